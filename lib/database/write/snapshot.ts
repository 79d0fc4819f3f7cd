import type { Values } from '../../plan/variables'
import { parseJson } from '../../support/json'
import { MAX_REMEMBERED_LINKS } from '../../support/limits'
import { relationsOf } from '../datamodel/keys'
import type { Model, RelationField } from '../datamodel/model'
import type { Json, JsonObject } from '../dialects/json'
import { valueJson } from '../read/json-sql'
import { WHOLE_LIST } from '../read/page'
import { pageRows } from '../read/page-sql'
import { allRows } from '../sql/filter-sql'
import type { Rows } from '../sql/rows'
import type { Keys } from './keys'
import type { Writer } from './writer'
import type { Change } from '../events/change'

interface Snapshot {
  readonly key: Values
  readonly values: Values
  readonly links: Record<string, Values[]>
}

export function creations({ dialect }: Writer, { model, tuples }: Keys): Change[] {
  return tuples!.map((tuple) => {
    const key = model.key.map((field, at) => dialect.codec(field).fromColumn(tuple[at]))
    return { model: model.name, mutation: 'CREATED', id: idOf(key) }
  })
}

/** The changes for rows that are about to be updated or deleted, with their present state. */
export async function snapshots(
  writer: Writer,
  keys: Keys,
  mutation: 'UPDATED' | 'DELETED',
): Promise<Change[]> {
  const { model } = keys
  const { reader } = writer.setting
  const relations = rememberedRelations(writer, model, mutation)
  const changes: Change[] = []
  for (const chunk of keys.chunks()) {
    const step = writer.step(`snapshot ${mutation}`, (query) => {
      const among = chunk.bind(query)
      return () => {
        const rows = allRows(query, model)
        const item = snapshotJson(rows, relations)
        return reader.select(
          { kind: 'list', item, from: rows.scan(rows.source(), among(rows.key)) },
          {},
        )
      }
    })
    const { json } = reader.answer(await writer.ask(step))
    for (const { key, values, links } of parseJson(json) as Snapshot[]) {
      const known = Object.entries(links).filter(
        ([, linked]) => linked.length <= MAX_REMEMBERED_LINKS,
      )
      const previousLinks = Object.fromEntries(
        known.map(([name, linked]) => [name, linked.map(Object.values)]),
      )
      changes.push({
        model: model.name,
        mutation,
        id: idOf(Object.values(key)),
        previousValues: values,
        previousLinks,
      })
    }
  }
  return changes
}

/** Lists can be long, so only a process that has rules itself remembers them. */
function rememberedRelations(
  { setting: { policy } }: Writer,
  model: Model,
  mutation: Change['mutation'],
): RelationField[] {
  if (mutation === 'UPDATED' && !policy?.guardsFields(model)) return []
  return relationsOf(model).filter(
    ({ hidden, list, target }) => !hidden && target.key.length > 0 && (policy || !list),
  )
}

function snapshotJson(rows: Rows, relations: readonly RelationField[]): JsonObject {
  const values = rows.model.fields.flatMap((field) =>
    field.hidden || field.kind === 'relation'
      ? []
      : [[field.name, valueJson(rows, field)] as const],
  )
  const links = relations.map((field) => {
    const linked = rows.follow(field)
    const item = keyJson(linked)
    const list: Json = {
      kind: 'list',
      item,
      ...pageRows(linked, { ...WHOLE_LIST, take: MAX_REMEMBERED_LINKS + 1 }),
    }
    return [field.name, list] as const
  })
  return object([
    ['key', keyJson(rows)],
    ['values', object(values)],
    ['links', object(links)],
  ])
}

function keyJson(rows: Rows): JsonObject {
  return object(rows.model.key.map((field) => [field.name, valueJson(rows, field)]))
}

function object(members: JsonObject['members']): JsonObject {
  return { kind: 'object', members }
}

function idOf(key: readonly unknown[]): unknown {
  return key.length === 1 ? key[0] : key
}
