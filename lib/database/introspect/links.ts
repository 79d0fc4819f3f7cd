import { tableFinder } from '../catalog/catalog'
import type { Catalog, ForeignKey } from '../catalog/catalog'
import { canServe } from '../catalog/column-types'
import { hasKey, indexesOf, isComparable, placeOf } from './outline'
import type { ColumnOutline, Link, ModelOutline, Outline } from './outline'

/** A foreign key that can be a relation. */
export interface Reference extends Link {
  readonly holder: ModelOutline
  readonly target: ModelOutline
}

/** In the order of their columns. Every other foreign key gets a warning, and stays plain columns. */
export function findReferences(catalog: Catalog, { models, warnings }: Outline): Reference[] {
  const findTable = tableFinder(catalog)
  const modelOf = new Map(models.map((model) => [model.table, model]))
  const skip = (holder: ModelOutline, key: ForeignKey, reason: string): [] => {
    const place = `${placeOf(holder.table, key.columns.join(', '))} to ${JSON.stringify(key.target)}`
    warnings.push(`The foreign key from ${place} is not a relation: ${reason}.`)
    return []
  }
  const references = models.flatMap((holder) => {
    const found = holder.table.foreignKeys.flatMap((key) => {
      const table = findTable(key.target, key.targetNamespace)
      const target = table && modelOf.get(table)
      const outcome = target ? toReference(holder, target, key) : whyAbsent(catalog, key)
      return typeof outcome === 'string' ? skip(holder, key, outcome) : [outcome]
    })
    const order = ({ fields, target }: Reference): string =>
      [
        ...fields.map((field) => String(holder.columns.indexOf(field)).padStart(4)),
        target.name,
      ].join()
    const distinct = new Map(found.map((reference) => [order(reference), reference]))
    return [...distinct.keys()].sort().map((key) => distinct.get(key)!)
  })
  alignTypes(catalog, references)
  return references.flatMap((reference) =>
    reference.fields.every((field, at) => haveOneType(field, reference.references[at]!))
      ? [reference]
      : skip(reference.holder, reference.key, 'the columns on its two sides differ in type'),
  )
}

function whyAbsent({ kind, all }: Catalog, { targetNamespace }: ForeignKey): string {
  if (all.some(({ namespace }) => namespace === targetNamespace)) return 'that table has no model'
  const name = JSON.stringify(targetNamespace)
  if (kind === 'mysql') return `that table is in the database ${name}`
  return `that table is in the schema ${name}, which \`bindery introspect --schema\` can add`
}

function toReference(
  holder: ModelOutline,
  target: ModelOutline,
  key: ForeignKey,
): Reference | string {
  const unique = indexesOf(target).find(
    ({ index: { unique, columns } }) =>
      unique &&
      columns.length === key.targetColumns.length &&
      columns.every((name) => key.targetColumns.includes(name)),
  )
  if (!unique) return 'what it refers to is not unique, or is of a type that cannot be compared'
  if (!hasKey(target)) return 'that table has no key'
  // Prisma wants the columns in the order of the index that they refer to.
  const fields = unique.index.columns.map((name) => {
    const own = key.columns[key.targetColumns.indexOf(name)]
    return holder.columns.find(({ column }) => column.name === own)
  })
  if (!fields.every(isComparable)) return 'its type cannot be compared'
  if (new Set(fields).size < fields.length) return 'it names a column twice'
  return { holder, target, key, fields, references: unique.fields }
}

/**
 * A foreign key holds only values of the column that it refers to, so it can take that one's type:
 * an `integer` that refers to a `bigint` is a BigInt. The change may have to pass along a chain.
 */
function alignTypes({ kind }: Catalog, references: readonly Reference[]): void {
  const sources = new Map<ColumnOutline, ColumnOutline>()
  for (const { fields, references: others } of references) {
    fields.forEach((field, at) => sources.has(field) || sources.set(field, others[at]!))
  }
  for (const field of sources.keys()) {
    const chain = new Set([field])
    for (const link of chain) chain.add(sources.get(link) ?? link)
    const origin = [...chain].at(-1)!
    if (haveOneType(field, origin) || !canServe(kind, field.column, origin.type!.type)) continue
    field.type = { type: origin.type!.type, enum: origin.type!.enum }
  }
}

function haveOneType({ type: a }: ColumnOutline, { type: b }: ColumnOutline): boolean {
  return a!.type === b!.type && a!.enum === b!.enum
}
