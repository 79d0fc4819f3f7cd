import { toIsoDateTime } from '../../lib/database/datamodel/date-time'
import { plainDecimal, UUID } from '../../lib/database/datamodel/wire'
import type { FieldInfo, ValueInfo, ValueType } from '../../lib/studio/protocol'
import { parseJson, stringifyJson } from '../../lib/support/json'

export function isNumeric(type: ValueType): boolean {
  return type === 'Int' || type === 'Float' || type === 'BigInt' || type === 'Decimal'
}

/** All that can be typed for a field, if that is little enough to choose from. */
export function choicesOf(field: FieldInfo): readonly string[] | undefined {
  if (field.kind === 'relation') return undefined
  return field.type === 'Boolean' ? ['true', 'false'] : field.enum?.values
}

/** One value as a person would type it. */
export function textOf(type: ValueType, value: unknown): string {
  return type === 'Json' ? stringifyJson(value) : String(value)
}

/** The value that a text stands for, in the form that the API gives. Throws, saying what is wanted. */
export function valueOf(field: ValueInfo, typed: string): unknown {
  const text = typed.trim()
  switch (field.type) {
    case 'ID':
    case 'String':
      return typed
    case 'Int':
      if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text)
      return refuse('Enter a whole number, such as 42.')
    case 'BigInt':
      return /^-?\d+$/.test(text) ? String(BigInt(text)) : refuse('Enter a whole number.')
    case 'Float':
      if (plainDecimal(text) && Number.isFinite(Number(text))) return Number(text)
      return refuse('Enter a number, such as 1.5.')
    case 'Decimal':
      return plainDecimal(text) ?? refuse('Enter a number, such as 19.99.')
    case 'Boolean':
      return text === 'true' || (text === 'false' ? false : refuse('Choose true or false.'))
    case 'Enum':
      return field.enum!.values.includes(text) ? text : refuse(`Choose a ${field.enum!.name}.`)
    case 'UUID':
      return UUID.test(text) ? text.toLowerCase() : refuse('Enter a UUID, with its hyphens.')
    case 'DateTime':
      return (
        toIsoDateTime(text) ?? refuse('Enter a date, such as 2026-01-31 or 2026-01-31 12:00:00.')
      )
    case 'Bytes':
      return /^[A-Za-z\d+/]*={0,2}$/.test(text) ? text : refuse('Enter base64, such as aGVsbG8=.')
    case 'Json':
      try {
        return parseJson(text)
      } catch (error) {
        return refuse(`This is not JSON. ${(error as Error).message}`)
      }
  }
}

/** JSON with a line for each member. It works on the text, so that large integers keep their digits. */
export function indentJson(value: unknown): string {
  let depth = 0
  const line = (): string => `\n${'  '.repeat(depth)}`
  return stringifyJson(value).replace(/"(?:[^"\\]|\\.)*"|\{\}|\[\]|[{}[\],:]/g, (token) => {
    if (token === '{' || token === '[') depth++
    else if (token === '}' || token === ']') return (depth--, line() + token)
    else if (token === ':') return ': '
    else if (token !== ',') return token
    return token + line()
  })
}

export function isSame(one: unknown, other: unknown): boolean {
  return stringifyJson(one) === stringifyJson(other)
}

function refuse(message: string): never {
  throw new Error(message)
}
