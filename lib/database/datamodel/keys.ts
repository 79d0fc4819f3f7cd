import type { InlineLink, Model, RelationField, ScalarField, TableLink } from './model'

/** Where the links of a relation are stored, as seen from one of its fields. */
export type Storage =
  /** In columns of the field's own table, or of its target's. */
  | (Omit<InlineLink, 'kind'> & { readonly kind: 'own' | 'other' })
  | (TableLink & { readonly near: string; readonly far: string })

export function storageOf(field: RelationField): Storage {
  const { link, a } = field.relation
  if (link.kind === 'inline') return { ...link, kind: link.holder === field ? 'own' : 'other' }
  const [near, far] = field === a ? [link.columnA, link.columnB] : [link.columnB, link.columnA]
  return { ...link, near, far }
}

/** The link of `field`, if that is kept in columns of its own table. */
export function heldLink(field: RelationField): InlineLink | undefined {
  const { link } = field.relation
  return link.kind === 'inline' && link.holder === field ? link : undefined
}

/** The links that are kept in a model's table. */
export function heldLinks(model: Model): InlineLink[] {
  return relationsOf(model)
    .map(heldLink)
    .filter((link) => link !== undefined)
}

export function relationsOf(model: Model): RelationField[] {
  return model.fields.filter((field) => field.kind === 'relation')
}

export function sameFields(one: readonly ScalarField[], other: readonly ScalarField[]): boolean {
  return one.length === other.length && one.every((field, at) => field === other[at])
}

export function isForeignKey(field: ScalarField): boolean {
  return heldLinks(field.model).some(({ columns }) => columns.includes(field))
}

/** Those of `among` that no other relation uses, or all of them if each is shared. */
export function privateColumns(link: InlineLink, among = link.columns): readonly ScalarField[] {
  const others = heldLinks(link.holder.model).filter((other) => other !== link)
  const own = among.filter((column) => !others.some(({ columns }) => columns.includes(column)))
  return own.length > 0 ? own : among
}

/** The key of a model from SDL, or at one end of a link table, which is always a single field. */
export function idOf(model: Model): ScalarField {
  if (model.key.length === 1) return model.key[0]!
  throw new TypeError(`${model.name} has no key of exactly one field.`)
}

/** The link of an SDL relation, kept in one column that no field shows. */
export function inlineLink(holder: RelationField, column: string, notNull = false): InlineLink {
  const id = idOf(holder.target)
  const { kind, type, columnType } = id
  const { name, model } = holder
  const standIn = { kind, type, columnType, name, model, column, hidden: true, unique: false }
  const columns = [{ ...standIn, required: notNull }]
  return { kind: 'inline', holder, columns, references: [id] }
}

/** The name of the one column of an SDL relation. */
export function columnOf({ columns }: InlineLink): string {
  return columns[0]!.column
}
