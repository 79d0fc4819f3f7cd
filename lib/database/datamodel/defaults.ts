import { Kind, type ConstValueNode } from 'graphql'
import { toIsoDateTime } from './date-time'
import type { Datamodel, ScalarField } from './model'
import type { Problems } from './problems'
import { flawInText, isTooLong } from './wire'

interface Reader {
  /** The literals that v1.1 takes. v1 reads the text of any literal, so "42" suits an Int. */
  readonly kinds: readonly Kind[]
  readonly expected: string
  read(text: string, field: ScalarField): unknown
}

const READERS: Partial<Record<ScalarField['type'], Reader>> = {
  String: {
    kinds: [Kind.STRING],
    expected: 'text in quotes, with no NUL character',
    read: (text) => (flawInText(text) ? undefined : text),
  },
  Int: {
    kinds: [Kind.INT],
    expected: 'a whole number that fits 32 bits',
    read: (text) => (/^-?\d+$/.test(text) && (+text | 0) === +text ? +text | 0 : undefined),
  },
  Float: {
    kinds: [Kind.INT, Kind.FLOAT],
    expected: 'a number with at most 35 digits before the point',
    read: (text) =>
      text.trim() !== '' && Number.isFinite(+text) && !isTooLong('Float', +text)
        ? +text
        : undefined,
  },
  Boolean: {
    kinds: [Kind.BOOLEAN],
    expected: 'true or false',
    read: (text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined),
  },
  DateTime: {
    kinds: [Kind.STRING],
    expected: 'an ISO 8601 date in quotes, such as "2020-01-31T12:00:00Z"',
    read: toIsoDateTime,
  },
  Json: {
    kinds: [Kind.STRING],
    expected: 'JSON other than null, in quotes, such as "{}"',
    read(text) {
      try {
        return JSON.parse(text) ?? undefined
      } catch {
        return undefined
      }
    },
  },
  Enum: {
    kinds: [Kind.ENUM],
    expected: 'one of its values, without quotes',
    read: (text, field) => field.enum!.values.find((value) => value === text),
  },
}

/** The wire form of the value in `@default`. */
export function readDefault(
  node: ConstValueNode,
  field: ScalarField,
  syntax: Datamodel['syntax'],
  problems: Problems,
): unknown {
  const where = `${field.model.name}.${field.name}`
  const reader = syntax === 'v1' && field.type === 'ID' ? READERS.String : READERS[field.type]
  if (!reader) {
    return problems.error(node, `${where} is of type ${field.type}, which takes no @default.`)
  }
  const fits = 'value' in node && (syntax === 'v1' || reader.kinds.includes(node.kind))
  const value = fits ? reader.read(String(node.value), field) : undefined
  if (value !== undefined) return value
  const near = field.enum && fits ? problems.suggest(String(node.value), field.enum.values) : ''
  const type = field.enum?.name ?? field.type
  const message = `The default of ${where} does not suit ${type}: write ${reader.expected}.`
  return problems.error(node, message + near)
}
