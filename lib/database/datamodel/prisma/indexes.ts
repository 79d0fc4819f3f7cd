import type { Problems } from '../problems'
import { Arguments, type Attributes } from './attributes'
import type { IndexPart, SchemaColumn, SchemaIndex, SchemaModel } from './schema'
import type { Value } from './tree'

const METHODS = {
  ...{ BTree: 'btree', Hash: 'hash', Gist: 'gist' },
  ...{ Gin: 'gin', SpGist: 'spgist', Brin: 'brin' },
}

/** The indexes that `@id` and `@unique` on a field ask for. */
export function fieldIndexes(column: SchemaColumn, attributes: Attributes): SchemaIndex[] {
  return attributes.all('id', 'unique').map((args) => ({
    kind: args.name.text as SchemaIndex['kind'],
    parts: [partOf(column, args)],
    map: args.text('map'),
    partial: partialOf(args),
  }))
}

/** The indexes that `@@id`, `@@unique`, `@@index` and `@@fulltext` ask for. */
export function blockIndexes(
  model: SchemaModel,
  attributes: Attributes,
  problems: Problems,
): SchemaIndex[] {
  return attributes.all('id', 'unique', 'index', 'fulltext').flatMap((args) => {
    const kind = args.name.text as SchemaIndex['kind']
    const items = args.items('fields')
    if (items.length === 0) {
      problems.error(args.name, `@@${kind} names no field. Write it like @@${kind}([a, b]).`)
    }
    const columns = columnsNamed(items, model, problems)
    if (!columns?.length) return []
    const parts = items.map((item, at) => {
      const call = { name: item, args: item.args }
      const options = new Arguments(call, item.text, ['sort', 'length', 'ops'], problems)
      return partOf(columns[at]!, options)
    })
    const [name, map] = [args.text('name'), args.text('map')]
    // On a plain index, `name` is the older spelling of `map`.
    const names =
      kind === 'id' || kind === 'unique' ? { selector: name, map } : { map: map ?? name }
    return { kind, parts, ...names, method: args.choice('type', METHODS), partial: partialOf(args) }
  })
}

/** The columns that a list of field names stands for, unless one of the names is wrong. */
export function columnsNamed(
  items: readonly Value[],
  model: SchemaModel,
  problems: Problems,
): SchemaColumn[] | undefined {
  const columns: SchemaColumn[] = []
  for (const item of items) {
    const column = model.columns.find(({ name }) => name.text === item.text)
    if (!column) {
      const names = model.columns.map(({ name }) => name.text)
      const hint = problems.suggest(item.text, names)
      problems.error(item, `${model.name.text} has no scalar field "${item.text}".${hint}`)
    } else if (columns.includes(column)) {
      problems.error(item, `"${item.text}" is in this list twice. Keep one.`)
    } else columns.push(column)
  }
  return columns.length === items.length ? columns : undefined
}

function partOf(column: SchemaColumn, args: Arguments): IndexPart {
  const descending = args.choice('sort', { Asc: false, Desc: true })
  return { column, descending, length: args.count('length'), operators: operatorsOf(args) }
}

/** Prisma's `JsonbPathOps` is PostgreSQL's `jsonb_path_ops`. */
function operatorsOf(args: Arguments): string | undefined {
  const value = args.get('ops')
  if (value?.kind !== 'name') return rawIn(value)
  return value.text
    .replace(/MinMax|VarBit|TimestampTz|TimeTz/g, (word) => word[0] + word.slice(1).toLowerCase())
    .replace(/(?<=.)[A-Z]/g, '_$&')
    .toLowerCase()
}

function partialOf(args: Arguments): SchemaIndex['partial'] {
  const where = args.get('where')
  return where && { sql: rawIn(where) }
}

function rawIn(value: Value | undefined): string | undefined {
  return value?.kind === 'call' && value.text === 'raw' ? value.args[0]?.value.text : undefined
}
