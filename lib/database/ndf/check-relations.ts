import { idOf } from '../datamodel/keys'
import type { Datamodel, RelationField } from '../datamodel/model'
import { pairsOf } from './links'
import type { Access } from './pages'
import type { Link, RecordReader } from './records'
import { recordError } from './source'
import type { Source } from './source'
import { show } from './values'

/**
 * Checks what no constraint does: that a to-one field holds at most one node, and a required one
 * at least one. Nodes that the import does not mention are not held against it.
 */
export async function checkRelations(
  access: Access,
  { relations }: Datamodel,
  source: Source,
  reader: RecordReader,
): Promise<void> {
  for (const field of relations.flatMap(({ a, b }) => [a, b]).filter((side) => !side.list)) {
    const name = (id: unknown): string => `${field.model.name} ${show(id)}`
    const crowded = await crowdedNodes(access, field)
    for (const file of crowded.size > 0 ? source.files('relations').reverse() : []) {
      const links = (await file.records()).map((record) => reader.link(record))
      const endOf = (link: Link): unknown =>
        link.field === field ? link.id : link.field === field.back ? link.other : undefined
      const index = links.findLastIndex((link) => crowded.has(endOf(link)))
      if (index < 0) continue
      throw recordError(
        file,
        index,
        `${name(endOf(links[index]!))} already has another "${field.name}".`,
      )
    }
    const lonely = field.required ? await lonelyNodes(access, field) : new Set()
    for (const file of lonely.size > 0 ? source.files('nodes') : []) {
      const nodes = (await file.records()).map((record) => reader.node(record))
      const index = nodes.findIndex(({ model, id }) => model === field.model && lonely.has(id))
      if (index < 0) continue
      const problem = `${name(nodes[index]!.id)} has no "${field.name}", which is required.`
      throw recordError(
        file,
        index,
        `${problem} Add it under relations/, or make the field optional.`,
      )
    }
  }
}

async function crowdedNodes(access: Access, field: RelationField): Promise<Set<unknown>> {
  const { link } = field.relation
  if (link.kind === 'inline' && link.holder === field) return new Set()
  const { connection } = access
  const pairs = pairsOf(field)
  const near = connection.quote(pairs.near)
  const text = `SELECT ${near} AS id FROM ${connection.table(pairs.table)} WHERE ${near} IS NOT NULL`
  return idsFrom(access, field, `${text} GROUP BY ${near} HAVING COUNT(*) > 1`)
}

function lonelyNodes(access: Access, field: RelationField): Promise<Set<unknown>> {
  const { connection } = access
  const { link } = field.relation
  const { table, near, far } = pairsOf(field)
  const id = `n.${connection.quote(idOf(field.model).column)}`
  const unlinked =
    link.kind === 'inline' && link.holder === field
      ? `n.${connection.quote(far)} IS NULL`
      : `NOT EXISTS (SELECT 1 FROM ${connection.table(table)} p WHERE p.${connection.quote(near)} = ${id})`
  const text = `SELECT ${id} AS id FROM ${connection.table(field.model.table)} n WHERE ${unlinked}`
  return idsFrom(access, field, text)
}

async function idsFrom(
  { connection, session }: Access,
  field: RelationField,
  text: string,
): Promise<Set<unknown>> {
  const { rows } = await session.query(text)
  return new Set(rows.map((row) => connection.dialect.codec(idOf(field.model)).fromColumn(row.id)))
}
