import { idOf } from '../datamodel/keys'
import { BinderyError, messageOf } from '../../support/errors'
import { stringifyJson } from '../../support/json'
import type {
  Datamodel,
  Model,
  Relation,
  RelationField,
  ScalarField,
  ScalarListField,
} from '../datamodel/model'
import type { Connection } from '../dialects/connection'
import { listsOf, scalarsOf } from './format'
import type { Counts, OnProgress, ValueType } from './format'
import { pairsOf } from './links'
import { charactersIn, pagesOf } from './pages'
import type { Access, Scan } from './pages'
import { createTarget } from './target'
import type { Target } from './target'

/** The size of Prisma's own files, which its server takes in one request. */
const FILE_CHARACTERS = 1_000_000

/** Records as JSON text, a page at a time. */
type Records = AsyncGenerator<string[]>

/** Writes all data, as of one moment, to a new folder or zip. A failure leaves nothing behind. */
export async function exportData(
  connection: Connection,
  { models, relations }: Datamodel,
  path: string,
  onProgress: OnProgress = () => {},
): Promise<Counts> {
  const counts = { nodes: 0, lists: 0, relations: 0 }
  let target: Target | undefined
  try {
    const output = (target = await createTarget(path))
    const write = (type: ValueType, sources: Records[]): Promise<void> =>
      writeFiles(output, type, sources, (records) => {
        counts[type] += records
        onProgress(counts)
      })
    await connection.transaction(async (session) => {
      const access = { connection, session }
      await write(
        'nodes',
        models.map((model) => nodeRecords(access, model)),
      )
      await write(
        'lists',
        models.flatMap(listsOf).map((field) => listRecords(access, field)),
      )
      await write(
        'relations',
        relations.map((relation) => relationRecords(access, relation)),
      )
    }, 'snapshot')
    await output.finish()
    return counts
  } catch (cause) {
    await target?.discard()
    if (!(cause instanceof Error && 'syscall' in cause)) throw cause
    throw new BinderyError('BAD_FILE', `Cannot write ${path}: ${cause.message}.`, { cause })
  }
}

async function writeFiles(
  target: Target,
  type: ValueType,
  sources: readonly Records[],
  onWritten: (records: number) => void,
): Promise<void> {
  let records: string[] = []
  let characters = 0
  let files = 0
  async function flush(): Promise<void> {
    const name = `${type}/${String(++files).padStart(6, '0')}.json`
    await target.add(name, `{"valueType":"${type}","values":[\n${records.join(',\n')}\n]}\n`)
    onWritten(records.length)
    records = []
    characters = 0
  }
  for (const source of sources) {
    for await (const page of source) {
      for (const record of page) {
        records.push(record)
        if ((characters += record.length) >= FILE_CHARACTERS) await flush()
      }
    }
  }
  if (records.length > 0) await flush()
}

async function* nodeRecords(access: Access, model: Model): Records {
  const fields = scalarsOf(model).filter((field) => field !== idOf(model))
  const others = fields.map((field) => field.column)
  const scan: Scan = { table: model.table, key: [idOf(model).column], others }
  for await (const page of pagesOf(access, scan)) {
    yield page.map(([id, ...columns]) => {
      const values = fields.map((field, index) =>
        columns[index] === null
          ? ''
          : `,"${field.name}":${jsonOf(access, field, id, columns[index])}`,
      )
      return `{${identity(access, model, id)}${values.join('')}}`
    })
  }
}

/** A very long list takes several records, which an import joins again. */
async function* listRecords(access: Access, field: ScalarListField): Records {
  const scan: Scan = { table: field.table, key: ['nodeId', 'position'], others: ['value'] }
  let owner: unknown
  let values: string[] = []
  let characters = 0
  function take(): string[] {
    if (values.length === 0) return []
    const record = `{${identity(access, field.model, owner)},"${field.name}":[${values.join(',')}]}`
    values = []
    characters = 0
    return [record]
  }
  for await (const page of pagesOf(access, scan)) {
    yield page.flatMap(([id, , value]) => {
      const finished = id !== owner || characters > FILE_CHARACTERS ? take() : []
      owner = id
      values.push(jsonOf(access, field, id, value))
      characters += charactersIn([value])
      return finished
    })
  }
  yield take()
}

async function* relationRecords(access: Access, { a, b, link }: Relation): Records {
  const field = link.kind === 'inline' ? link.holder : a
  const { table, near, far } = pairsOf(field)
  const scan: Scan =
    link.kind === 'inline'
      ? { table, key: [near], others: [far] }
      : { table, key: [near, far], others: [] }
  for await (const page of pagesOf(access, scan)) {
    yield page
      .filter(([, other]) => other !== null)
      .map((ids) => (field === a ? ids : ids.reverse()))
      .map(([ofA, ofB]) => `[${side(access, a, ofA)},${side(access, b, ofB)}]`)
  }
}

function side(access: Access, field: RelationField, id: unknown): string {
  return `{${identity(access, field.model, id)}${field.hidden ? '' : `,"fieldName":"${field.name}"`}}`
}

/** The key is `id` whatever the id field is called. */
function identity(access: Access, model: Model, id: unknown): string {
  return `"_typeName":"${model.name}","id":${stringifyJson(access.connection.dialect.codec(idOf(model)).fromColumn(id))}`
}

function jsonOf(
  access: Access,
  field: ScalarField | ScalarListField,
  id: unknown,
  column: unknown,
): string {
  try {
    return stringifyJson(access.connection.dialect.codec(field).fromColumn(column))
  } catch (cause) {
    const place = `${field.model.name}.${field.name} of the node ${JSON.stringify(id)}`
    const message = `${place} holds no valid ${field.type} (${messageOf(cause)}). Correct it in the database.`
    throw new BinderyError('DATABASE', message, { cause })
  }
}
