import { remember } from '../../support/remember'
import type { Datamodel, Model } from '../datamodel/model'
import type { Connection } from '../dialects/connection'
import { faultOf } from '../dialects/failures'
import { sql } from '../dialects/sql'
import { accessTo } from './access'
import type { Access } from './access'
import { breachError, checkRelations } from './check-relations'
import { PostponedKeys } from './foreign-keys'
import type { Counts, OnProgress, ValueType } from './format'
import { charactersIn } from './pages'
import { RecordReader } from './records'
import { advanceSequences } from './sequences'
import { openSource, recordError } from './source'
import type { SourceFile } from './source'
import { isRefusal, linkStore, listStore, nodeStore } from './store'
import type { Store } from './store'

// One statement stays well within every database's limits on parameters and packet size.
const BATCH_ITEMS = 200
const BATCH_VALUES = 20_000
const BATCH_CHARACTERS = 500_000

/** Items of one group, each with the index of the record that it came from. */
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
  const source = await openSource(path)
  try {
    await connection.transaction(async (session) => {
      const access = await accessTo(connection, session, datamodel)
      const reader = new RecordReader(access, datamodel)
      const keys = new PostponedKeys(access)
      const filled = new Set<Model>()
      async function load<Item>(
        type: ValueType,
        store: Store<Item>,
        read: Read<Item>,
      ): Promise<void> {
        for (const file of source.files(type)) {
          const records = await file.records()
          for (const batch of batchesOf(file, records, store, read))
            await write({ access, keys, file }, store, batch)
          counts[type] += records.length
          onProgress(counts)
        }
      }
      for (const file of reader.early.areNeeded ? source.files('relations') : []) {
        for (const [index, record] of (await file.records()).entries()) {
          reader.early.add(blaming(file, index, () => reader.link(record)))
        }
      }
      await load('nodes', nodeStore, (record) => {
        const node = reader.node(record)
        filled.add(node.model)
        return [node]
      })
      await load('lists', listStore, (record) => reader.list(record))
      await load('relations', linkStore, (record) =>
        [reader.link(record)].filter((link) => !reader.early.isWritten(link)),
      )
      const breach = await keys.breach()
      if (breach) throw await breachError(access, datamodel, source, reader, breach)
      await checkRelations(access, datamodel, source, reader)
      await keys.restore()
      await advanceSequences(access, [...filled].map(access.tableAt))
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
    for (const item of blaming(file, index, () => read(record))) {
      const [group, values] = [store.groupOf(item), store.valuesOf(item)]
      const batch = remember(open, group, () => ({
        items: [],
        indexes: [],
        values: 0,
        characters: 0,
      }))
      batch.items.push(item)
      batch.indexes.push(index)
      batch.values += values.length
      batch.characters += charactersIn(values)
      if (!isFull(batch)) continue
      // Those that began earlier may hold the rows that this one refers to.
      yield* open.values()
      open.clear()
    }
  }
  yield* open.values()
}

function isFull({ items, values, characters }: Batch<unknown>): boolean {
  return items.length >= BATCH_ITEMS || values >= BATCH_VALUES || characters >= BATCH_CHARACTERS
}

interface Writer {
  readonly access: Access
  readonly keys: PostponedKeys
  readonly file: SourceFile
}

/** A batch that the database refuses is undone and written item by item, to find the one to blame. */
async function write<Item>(writer: Writer, store: Store<Item>, batch: Batch<Item>): Promise<void> {
  const { access, keys, file } = writer
  const { items, indexes } = batch
  const table = store.referrerOf && access.tableAt(store.referrerOf(items[0]!))
  const isTooEarly = (error: unknown): boolean =>
    faultOf(error) === 'reference' && !!table && !keys.has(table)
  const oneByOne = async (refusal: unknown): Promise<void> => {
    if (!isRefusal(refusal) || isTooEarly(refusal)) throw refusal
    await access.run(sql`ROLLBACK TO SAVEPOINT batch`)
    for (const [at, item] of items.entries()) {
      await store.writeOne(access, item).catch((error: unknown) => {
        throw isTooEarly(error) ? error : blame(error, file, indexes[at]!)
      })
    }
  }
  await access.run(sql`SAVEPOINT batch`)
  try {
    await keys.around(table, () => store.write(access, items).catch(oneByOne))
  } catch (error) {
    if (!isTooEarly(error)) throw error
    await access.run(sql`ROLLBACK TO SAVEPOINT batch`)
    await access.run(sql`RELEASE SAVEPOINT batch`)
    await keys.add(table!)
    return write(writer, store, batch)
  }
  await access.run(sql`RELEASE SAVEPOINT batch`)
}

function blaming<T>(file: SourceFile, index: number, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw blame(error, file, index)
  }
}

function blame(error: unknown, file: SourceFile, index: number): unknown {
  return isRefusal(error) ? recordError(file, index, error.message.replace(/[^.?]$/, '$&.')) : error
}
