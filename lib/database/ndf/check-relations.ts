import { BinderyError } from '../../support/errors'
import { stringifyJson } from '../../support/json'
import { heldLinks, idOf } from '../datamodel/keys'
import type { Datamodel, RelationField } from '../datamodel/model'
import { join, name, sql, table } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Access } from './access'
import { fromSelected, selected } from './columns'
import type { Link } from './early-links'
import type { Breach } from './foreign-keys'
import { scalarsOf } from './format'
import { pairsOf } from './links'
import type { NodeRecord, RecordReader } from './records'
import { recordError } from './source'
import type { Source, SourceFile } from './source'
import { show } from './values'

/**
 * Checks what no constraint does in the tables of SDL: that a to-one field holds at most one node, and a required one
 * at least one. Nodes that the import does not mention are not held against it.
 */
export async function checkRelations(
  access: Access,
  { relations, syntax }: Datamodel,
  source: Source,
  reader: RecordReader,
): Promise<void> {
  if (syntax === 'prisma') return
  for (const field of relations.flatMap(({ a, b }) => [a, b]).filter((side) => !side.list)) {
    const label = (id: unknown): string => `${field.model.name} ${show(id)}`
    const crowded = await crowdedNodes(access, field)
    for (const file of crowded.size > 0 ? source.files('relations').reverse() : []) {
      const links = (await file.records()).map((record) => reader.link(record))
      const ownerOf = (link: Link): unknown =>
        link.field === field ? link.id : link.field === field.back ? link.other : undefined
      const index = links.findLastIndex((link) => crowded.has(ownerOf(link)))
      if (index < 0) continue
      throw recordError(
        file,
        index,
        `${label(ownerOf(links[index]!))} already has another "${field.name}".`,
      )
    }
    const lonely = field.required ? await lonelyNodes(access, field) : new Set()
    const idIn = ({ fields, values }: NodeRecord): unknown =>
      values[fields.indexOf(idOf(field.model))]
    const isLonely = (node: NodeRecord): boolean =>
      node.model === field.model && lonely.has(idIn(node))
    const found = lonely.size > 0 && (await findNode(source, reader, isLonely))
    if (!found) continue
    const problem = `${label(idIn(found.node))} has no "${field.name}", which is required.`
    const fix = 'Add it under relations/, or make the field optional.'
    throw recordError(found.file, found.index, `${problem} ${fix}`)
  }
}

/** Names a record that refers to a row which is neither in the database nor in the import. */
export async function breachError(
  access: Access,
  { models }: Datamodel,
  source: Source,
  reader: RecordReader,
  { table: stored, key, rows }: Breach,
): Promise<BinderyError> {
  const model = models.find((each) => access.tableAt(each) === stored)!
  const all = [...scalarsOf(model), ...heldLinks(model).flatMap(({ columns }) => columns)]
  const fields = key.columns.flatMap((column) => all.find((field) => field.column === column) ?? [])
  const values = fields.map(
    (field, at) => sql`${selected(access, field, sql`t.${name(field.column)}`)} AS c${at}`,
  )
  const strays =
    fields.length === key.columns.length
      ? (await access.run(sql`SELECT DISTINCT ${join(values)} ${rows}`)).rows
      : []
  const missing = new Set(
    strays.map((row) =>
      stringifyJson(fields.map((field, at) => fromSelected(access, field, row[`c${at}`]))),
    ),
  )
  const valuesIn = (node: NodeRecord): unknown[] =>
    fields.map((field) => node.values[node.fields.indexOf(field)])
  const found = await findNode(
    source,
    reader,
    (node) => node.model === model && missing.has(stringifyJson(valuesIn(node))),
  )
  const absent = `a row of "${key.target}" that is neither in the database nor in this import.`
  if (!found)
    return new BinderyError('BAD_FILE', `A ${model.name} refers to ${absent} Nothing was imported.`)
  const given = valuesIn(found.node).map((value, at) => `${fields[at]!.name} ${show(value)}`)
  return recordError(
    found.file,
    found.index,
    `With ${given.join(' and ')}, this ${model.name} refers to ${absent}`,
  )
}

async function findNode(
  source: Source,
  reader: RecordReader,
  isSought: (node: NodeRecord) => boolean,
): Promise<{ file: SourceFile; index: number; node: NodeRecord } | undefined> {
  for (const file of source.files('nodes')) {
    const nodes = (await file.records()).map((record) => reader.node(record))
    const index = nodes.findIndex(isSought)
    if (index >= 0) return { file, index, node: nodes[index]! }
  }
  return undefined
}

async function crowdedNodes(access: Access, field: RelationField): Promise<Set<unknown>> {
  const { link } = field.relation
  if (link.kind === 'inline' && link.holder === field) return new Set()
  const pairs = pairsOf(field)
  const near = name(pairs.near.column)
  const linked = sql`SELECT ${near} AS id FROM ${table(pairs)} WHERE ${near} IS NOT NULL`
  return idsFrom(access, field, sql`${linked} GROUP BY ${near} HAVING COUNT(*) > 1`)
}

function lonelyNodes(access: Access, field: RelationField): Promise<Set<unknown>> {
  const { link } = field.relation
  const pairs = pairsOf(field)
  const id = sql`n.${name(idOf(field.model).column)}`
  const unlinked =
    link.kind === 'inline' && link.holder === field
      ? sql`n.${name(pairs.far.column)} IS NULL`
      : sql`NOT EXISTS (SELECT 1 FROM ${table(pairs)} p WHERE p.${name(pairs.near.column)} = ${id})`
  return idsFrom(
    access,
    field,
    sql`SELECT ${id} AS id FROM ${table(field.model)} n WHERE ${unlinked}`,
  )
}

async function idsFrom(access: Access, field: RelationField, query: Sql): Promise<Set<unknown>> {
  const { rows } = await access.run(query)
  return new Set(rows.map((row) => fromSelected(access, idOf(field.model), row.id)))
}
