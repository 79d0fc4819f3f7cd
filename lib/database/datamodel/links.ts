import type { WrittenField, WrittenType } from './definitions'
import { columnOf, inlineLink } from './keys'
import type { Datamodel, Link, Relation, RelationField, TableLink } from './model'
import { pathOf, type End } from './pairing'
import type { Problems } from './problems'

export interface Side {
  readonly field: RelationField
  /** Absent on the hidden side of a one-sided relation. */
  readonly end: End | undefined
}

interface Scope {
  readonly syntax: Datamodel['syntax']
  readonly problems: Problems
}

/** Where a relation keeps its links, as far as the datamodel can say. `sides` are A, then B. */
export function readLink(
  name: string,
  sides: readonly [Side, Side],
  table: WrittenType | undefined,
  { syntax, problems }: Scope,
): Pick<Relation, 'link' | 'linkChosen'> {
  const asked = sides.flatMap((side) => askedLink(name, side, problems) ?? [])
  const [first, second] = asked
  if (first && second && !agree(first.link, second.link)) {
    const both = `${pathOf(first.end)} and ${pathOf(second.end)} both say where the link is kept`
    problems.error(second.end.node.name, `${both}. Say it on one side only.`)
  }
  if (table && first?.link.kind === 'inline') {
    const message = `${pathOf(first.end)} is INLINE, but the type ${name} describes a table for it.`
    problems.error(first.end.node.name, `${message} Remove one of the two.`)
  }
  const chosen = table ? describedTable(table, sides, problems) : first?.link
  if (chosen) return { link: chosen, linkChosen: true }
  const link = syntax === 'v1' ? defaultTable(name) : defaultLink(name, sides, problems)
  return { link, linkChosen: false }
}

export function defaultTable(relationName: string): TableLink {
  return { kind: 'table', table: `_${relationName}`, columnA: 'A', columnB: 'B' }
}

function defaultLink(name: string, sides: readonly Side[], problems: Problems): Link {
  const [holder, other] = sides.filter(({ field }) => !field.list)
  if (!holder) return defaultTable(name)
  const attempted = sides.some(({ end }) => end?.directives.value('relation', 'link'))
  if (other && !attempted) {
    problems.error(
      holder.end!.node.name,
      `${pathOf(holder.end!)} and ${pathOf(other.end!)} are one-to-one, so either could keep the ` +
        'link. Add @relation(link: INLINE) to the one that gets the column, or link: TABLE.',
    )
  }
  return inline(holder.field, holder.end!)
}

function inline(holder: RelationField, end: End): Link {
  return inlineLink(holder, end.directives.storageName() ?? end.name)
}

function askedLink(
  name: string,
  { field, end }: Side,
  problems: Problems,
): { end: End; link: Link } | undefined {
  if (!end) return undefined
  const kind = end.directives.choice('relation', 'link', ['INLINE', 'TABLE'])
  if (kind === 'TABLE') return { end, link: defaultTable(name) }
  if (kind === 'INLINE' && !field.list) return { end, link: inline(field, end) }
  if (kind === 'INLINE') {
    const message = `${pathOf(end)} is a list, which no column can hold.`
    const node = end.directives.value('relation', 'link')!
    return problems.error(node, `${message} Put INLINE on a to-one field, or use TABLE.`)
  }
  const link = postgresLink(field, end, problems)
  return link && { end, link }
}

/** How v1 describes a relation in a PostgreSQL database that was there before it. */
function postgresLink(field: RelationField, end: End, problems: Problems): Link | undefined {
  const { directives } = end
  const column = directives.name('pgRelation', 'column')
  if (column) {
    const holder = field.list ? field.back : field
    if (!holder.list) return inlineLink(holder, column)
    const message = `${pathOf(end)} is many-to-many, which no column can hold.`
    return problems.error(directives.get('pgRelation')!, `${message} Use @pgRelationTable.`)
  }
  const table = directives.name('pgRelationTable', 'table')
  if (!table) return undefined
  const isA = field === field.relation.a
  const own = directives.name('pgRelationTable', 'relationColumn') ?? (isA ? 'A' : 'B')
  const other = directives.name('pgRelationTable', 'targetColumn') ?? (isA ? 'B' : 'A')
  return { kind: 'table', table, columnA: isA ? own : other, columnB: isA ? other : own }
}

function agree(one: Link, other: Link): boolean {
  return one.kind === 'inline'
    ? other.kind === 'inline' && one.holder === other.holder && columnOf(one) === columnOf(other)
    : other.kind === 'table' && one.table === other.table
}

function describedTable(
  type: WrittenType,
  [a, b]: readonly [Side, Side],
  problems: Problems,
): TableLink {
  const nameOf = (field: WrittenField): string => field.directives.storageName() ?? field.name
  const scalars = type.fields.filter(({ scalar }) => scalar)
  const id = scalars.find((f) => f.typeName === 'ID' && f.required && f.directives.get('id'))
  for (const { name, node } of scalars.filter((field) => field !== id)) {
    const rule = 'a @relationTable has no scalar field but an optional "id: ID! @id"'
    problems.error(node.name, `Remove ${type.name}.${name}: ${rule}.`)
  }
  const links = type.fields.filter(({ scalar }) => !scalar)
  const [typeA, typeB] = [a.field.model.name, b.field.model.name]
  const toA = links.find(({ typeName }) => typeName === typeA)
  const toB = links.find((field) => field !== toA && field.typeName === typeB)
  if (!toA || !toB || links.length > 2 || toA.list || toB.list) {
    const wanted = `exactly two relation fields, one of type ${typeA} and one of type ${typeB}`
    problems.error(type.node.name, `The @relationTable ${type.name} needs ${wanted}.`)
    return defaultTable(type.name)
  }
  const table = type.directives.storageName() ?? type.name
  const idColumn = id && nameOf(id)
  const link: TableLink = { kind: 'table', table, columnA: nameOf(toA), columnB: nameOf(toB) }
  const columns = [link.columnA, link.columnB, idColumn].map((name) => name?.toLowerCase())
  if (new Set(columns).size < columns.length) {
    problems.error(type.node.name, `Two fields of ${type.name} have the same column. Change @db.`)
  }
  return { ...link, idColumn }
}
