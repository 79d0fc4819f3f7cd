import { parseJson } from '../../../support/json'
import { toIsoDateTime } from '../date-time'
import type { Generator } from '../model'
import type { Problems } from '../problems'
import type { SchemaColumn, SchemaDefault } from './schema'
import type { Value } from './tree'

type Column = Pick<SchemaColumn, 'name' | 'type' | 'enum' | 'list'>

interface Reader {
  readonly kinds: readonly Value['kind'][]
  readonly expected: string
  read(text: string, column: Column): unknown
}

const READERS: Record<Column['type'], Reader> = {
  String: {
    kinds: ['string'],
    expected: 'text in quotes, with no NUL character',
    read: (text) => (/[\0\p{Cs}]/u.test(text) ? undefined : text),
  },
  Int: {
    kinds: ['number'],
    expected: 'a whole number',
    read: (text) => (/^-?\d{1,15}$/.test(text) ? Number(text) + 0 : undefined),
  },
  BigInt: {
    kinds: ['number', 'string'],
    expected: 'a whole number',
    read: (text) => (/^-?\d{1,20}$/.test(text) ? String(BigInt(text)) : undefined),
  },
  Float: {
    kinds: ['number'],
    expected: 'a number',
    read: (text) => (Number.isFinite(Number(text)) ? Number(text) : undefined),
  },
  Decimal: {
    kinds: ['number', 'string'],
    expected: 'a number such as 1.5',
    read: (text) => (/^-?\d+(\.\d+)?(e[+-]?\d{1,3})?$/i.test(text) ? text : undefined),
  },
  Boolean: {
    kinds: ['name'],
    expected: 'true or false',
    read: (text) => (text === 'true' || text === 'false' ? text === 'true' : undefined),
  },
  DateTime: {
    kinds: ['string'],
    expected: 'now(), or a date in quotes such as "2020-01-31T12:00:00Z"',
    read: toIsoDateTime,
  },
  Json: {
    kinds: ['string'],
    expected: 'JSON in quotes, such as "{}"',
    read(text) {
      try {
        return parseJson(text)
      } catch {
        return undefined
      }
    },
  },
  Bytes: {
    kinds: ['string'],
    expected: 'base64 in quotes',
    read: (text) =>
      /^[\w+/-]*={0,2}$/.test(text) ? Buffer.from(text, 'base64').toString('base64') : undefined,
  },
  Enum: {
    kinds: ['name', 'string'],
    expected: 'one of its values',
    read: (text, column) => column.enum!.values.find(({ name }) => name.text === text)?.stored,
  },
  Unsupported: { kinds: [], expected: 'dbgenerated("...")', read: () => undefined },
}

/** The types that each function suits. `dbgenerated` suits all. */
const FUNCTIONS = new Map<string, readonly Column['type'][]>([
  ['now', ['DateTime']],
  ['autoincrement', ['Int', 'BigInt']],
  ['sequence', ['Int', 'BigInt']],
  ...['cuid', 'uuid', 'nanoid', 'ulid'].map((name) => [name, ['String']] as [string, ['String']]),
])

/** What the value in `@default` means. */
export function readDefault(
  value: Value,
  column: Column,
  problems: Problems,
): SchemaDefault | undefined {
  if (value.kind === 'call') return readCall(value, column, problems)
  if (!column.list) return { kind: 'value', value: readLiteral(value, column, problems) }
  if (value.kind !== 'list') {
    return problems.error(value, `${column.name.text} is a list, so write its default in [].`)
  }
  const items = value.args.map((item) => readLiteral(item.value, column, problems))
  return { kind: 'value', value: items }
}

function readLiteral(value: Value, column: Column, problems: Problems): unknown {
  const { kinds, expected, read } = READERS[column.type]
  const result = kinds.includes(value.kind) ? read(value.text, column) : undefined
  if (result !== undefined) return result
  const names = column.enum?.values.map(({ name }) => name.text)
  const hint = names ? problems.suggest(value.text, names) : ''
  const type = column.enum?.name.text ?? column.type
  const message = `The default of ${column.name.text} does not suit ${type}: write ${expected}.`
  return problems.error(value, message + hint)
}

function readCall(call: Value, column: Column, problems: Problems): SchemaDefault | undefined {
  const argument = call.args[0]?.value
  if (call.text === 'dbgenerated') {
    if (!argument || argument.kind === 'string') {
      return { kind: 'expression', sql: argument?.text || undefined }
    }
    return problems.error(argument, 'dbgenerated() takes SQL in quotes.')
  }
  const types = FUNCTIONS.get(call.text)
  if (!types) {
    const hint =
      problems.suggest(call.text, FUNCTIONS.keys(), ['dbgenerated']) ||
      ` For a function of the database, write dbgenerated("${call.text}()").`
    return problems.error(call, `There is no default ${call.text}().${hint}`)
  }
  if (column.list || !types.includes(column.type)) {
    return problems.error(call, `${call.text}() is for fields of type ${types.join(' or ')}.`)
  }
  if (types.includes('Int')) return { kind: 'counter' }
  const generator = generatorOf(call.text, argument?.text)
  if (generator) return { kind: 'generator', generator }
  const forms = 'now(), cuid(), cuid(2), uuid(), uuid(7), ulid(), nanoid() or nanoid(2 to 255)'
  return problems.error(argument!, `${call.text}() does not take this. Write ${forms}.`)
}

const VERSIONS = new Map<string, Exclude<Generator['kind'], 'nanoid'>>([
  ['now()', 'now'],
  ['cuid()', 'cuid'],
  ['cuid(1)', 'cuid'],
  ['cuid(2)', 'cuid2'],
  ['uuid()', 'uuid4'],
  ['uuid(4)', 'uuid4'],
  ['uuid(7)', 'uuid7'],
  ['ulid()', 'ulid'],
])

function generatorOf(name: string, argument: string | undefined): Generator | undefined {
  if (name === 'nanoid') {
    const length = Number(argument ?? 21)
    return Number.isInteger(length) && length >= 2 && length <= 255
      ? { kind: name, length }
      : undefined
  }
  const kind = VERSIONS.get(`${name}(${argument ?? ''})`)
  return kind && { kind }
}
