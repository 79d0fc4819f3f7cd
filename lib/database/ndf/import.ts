import { remember } from '../../support/remember'
import type { Datamodel } from '../datamodel/model'
import type { Connection } from '../dialects/connection'
import { checkRelations } from './check-relations'
import type { Counts, OnProgress, ValueType } from './format'
import { charactersIn } from './pages'
import type { Access } from './pages'
import { RecordReader } from './records'
import { openSource, recordError } from './source'
import type { SourceFile } from './source'
import { isRefusal, linkStore, listStore, nodeStore } from './store'
import type { Store } from './store'

// One statement stays well within every database's limits on parameters and packet size.
const BATCH_ITEMS = 200
const BATCH_VALUES = 20_000
const BATCH_CHARACTERS = 500_000

/** Items for one table, each with the index of the record that it came from. */
interface Batch<Item> {
  readonly items: Item[]
  readonly indexes: number[]
  values: number
  characters: number
}

/** Adds the data in a folder or zip to the database, in one transaction: all of it, or none. */
export async function importData(
  connection: Connection,
  datamodel: Datamodel,
  path: string,
  onProgress: OnProgress = () => {},
): Promise<Counts> {
  const counts = { nodes: 0, lists: 0, relations: 0 }
  const reader = new RecordReader(datamodel)
  const source = await openSource(path)
  try {
    await connection.transaction(async (session) => {
      const access = { connection, session }
      async function load<Item>(
        type: ValueType,
        store: Store<Item>,
        read: Read<Item>,
      ): Promise<void> {
        for (const file of source.files(type)) {
          const records = await file.records()
          for (const batch of batchesOf(file, records, store, read))
            await write(access, file, store, batch)
          counts[type] += records.length
          onProgress(counts)
        }
      }
      await load('nodes', nodeStore, (record) => [reader.node(record)])
      await load('lists', listStore, (record) => reader.list(record))
      await load('relations', linkStore, (record) => [reader.link(record)])
      await checkRelations(access, datamodel, source, reader)
      if (connection.kind === 'postgres') await advanceSequences(access, datamodel)
    })
  } finally {
    source.close()
  }
  return counts
}

type Read<Item> = (record: unknown) => Item[]

function* batchesOf<Item>(
  file: SourceFile,
  records: readonly unknown[],
  store: Store<Item>,
  read: Read<Item>,
): Generator<Batch<Item>> {
  const open = new Map<object, Batch<Item>>()
  for (const [index, record] of records.entries()) {
    let items: Item[]
    try {
      items = read(record)
    } catch (error) {
      throw blame(error, file, index)
    }
    for (const item of items) {
      const [table, values] = [store.tableOf(item), store.valuesOf(item)]
      const batch = remember(open, table, () => ({
        items: [],
        indexes: [],
        values: 0,
        characters: 0,
      }))
      batch.items.push(item)
      batch.indexes.push(index)
      batch.values += values.length
      batch.characters += charactersIn(values)
      if (isFull(batch) && open.delete(table)) yield batch
    }
  }
  yield* open.values()
}

function isFull({ items, values, characters }: Batch<unknown>): boolean {
  return items.length >= BATCH_ITEMS || values >= BATCH_VALUES || characters >= BATCH_CHARACTERS
}

/** A batch that the database refuses is undone and written item by item, to find the one to blame. */
async function write<Item>(
  access: Access,
  file: SourceFile,
  store: Store<Item>,
  { items, indexes }: Batch<Item>,
): Promise<void> {
  const { session } = access
  await session.query('SAVEPOINT batch')
  try {
    await store.write(access, items)
  } catch (refusal) {
    if (!isRefusal(refusal)) throw refusal
    await session.query('ROLLBACK TO SAVEPOINT batch')
    for (const [at, item] of items.entries()) {
      await store.writeOne(access, item).catch((error: unknown) => {
        throw blame(error, file, indexes[at]!)
      })
    }
  }
  await session.query('RELEASE SAVEPOINT batch')
}

function blame(error: unknown, file: SourceFile, index: number): unknown {
  return isRefusal(error) ? recordError(file, index, error.message.replace(/[^.?]$/, '$&.')) : error
}

/** SQLite and MySQL move their counters past a given id by themselves. */
async function advanceSequences(
  { connection, session }: Access,
  { models }: Datamodel,
): Promise<void> {
  for (const {
    key: [id],
    table,
    sequence,
  } of models) {
    if (!id?.filled || !sequence) continue
    const name = connection.table(sequence.name)
    const highest = `SELECT MAX(${connection.quote(id.column)}) AS id FROM ${connection.table(table)}`
    await session.query(
      `SELECT setval($1, t.id) FROM (${highest}) t, ${name} s WHERE t.id >= s.last_value`,
      [name],
    )
  }
}
