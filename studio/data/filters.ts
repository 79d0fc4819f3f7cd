import type { FieldInfo, ModelInfo, ProjectInfo, Values } from '../../lib/studio/protocol'
import { fieldNamed, modelNamed, valueFields } from './models'
import { valueOf } from './values'
import type { Filter, Scope } from './view'

/** A way to filter a field. */
export interface Operator {
  readonly name: string
  readonly label: string
  /** A value of the field's type, any text, or nothing. */
  readonly takes: 'value' | 'text' | 'nothing'
  where(text: string): Values
}

const TEXT = {
  icontains: 'contains',
  contains: 'contains (same case)',
  not_contains: 'does not contain (same case)',
  istarts_with: 'starts with',
  iends_with: 'ends with',
}
const ORDER = { gt: '>', gte: '≥', lt: '<', lte: '≤' }
const TIME = { gt: 'is after', gte: 'is at or after', lt: 'is before', lte: 'is at or before' }

export function operatorsOf(project: ProjectInfo, field: FieldInfo): Operator[] {
  const offer = (
    name: string,
    label: string,
    takes: Operator['takes'],
    operand: (text: string) => unknown,
    apiOperator = name,
  ): Operator[] => {
    const key = field.filters[apiOperator]
    return key ? [{ name, label, takes, where: (text) => ({ [key]: operand(text) }) }] : []
  }
  if (field.kind === 'relation') {
    const search = (text: string): Values => searchFor(modelNamed(project, field.target), text)
    return [
      ...offer('matches', 'matches', 'text', search, field.list ? 'some' : 'is'),
      ...offer('some', 'has any', 'nothing', () => ({})),
      ...offer('none', 'has none', 'nothing', () => ({})),
      ...offer('null', 'is not linked', 'nothing', () => null, 'is'),
      ...offer('set', 'is linked', 'nothing', () => ({}), 'is'),
    ]
  }
  const value = (text: string): unknown => valueOf(field, text)
  if (field.list) return offer('contains', 'has the item', 'value', value)
  if (field.type === 'Json') return offer('path', 'has', 'text', jsonPath)
  const all = (labels: object, takes: 'value' | 'text'): Operator[] =>
    Object.entries(labels).flatMap(([name, label]: [string, string]) =>
      offer(name, label, takes, takes === 'text' ? String : value),
    )
  const mayBeNull = !field.required || field.guarded
  return [
    ...all(TEXT, 'text'),
    ...all({ equals: 'is', not: 'is not' }, 'value'),
    ...all(field.type === 'DateTime' ? TIME : ORDER, 'value'),
    ...(mayBeNull ? offer('null', 'is null', 'nothing', () => null, 'equals') : []),
    ...(mayBeNull ? offer('set', 'is not null', 'nothing', () => null, 'not') : []),
  ]
}

export function operatorOf(project: ProjectInfo, model: ModelInfo, filter: Filter): Operator {
  const operators = operatorsOf(project, fieldNamed(model, filter.field))
  const found = operators.find(({ name }) => name === filter.operator)
  if (!found) throw new Error(`${filter.field} cannot be filtered with "${filter.operator}".`)
  return found
}

/** The `WhereInput` of a scope. Throws if a filter does not fit the model. */
export function whereOf(project: ProjectInfo, scope: Scope): Values | undefined {
  const model = modelNamed(project, scope.model)
  const parts = scope.filters.map((it) => operatorOf(project, model, it).where(it.text))
  if (scope.search.trim()) parts.push(searchFor(model, scope.search))
  return parts.length > 1 ? { AND: parts } : parts[0]
}

/** Rows with the text in any text field, whatever its case, or whose key or enum value it is. */
function searchFor(model: ModelInfo, typed: string): Values {
  const text = typed.trim()
  const parts = valueFields(model).flatMap((field): Values[] => {
    const { icontains, contains, equals } = field.filters
    if (field.list) return field.type === 'String' && contains ? [{ [contains]: text }] : []
    if (icontains) return [{ [icontains]: text }]
    if (contains) return [{ [contains]: text.toLowerCase() }]
    const member = field.enum?.values.find((it) => it.toLowerCase() === text.toLowerCase())
    if (member && equals) return [{ [equals]: member }]
    const digits = field.type === 'Int' ? /^\d{1,9}$/ : field.type === 'BigInt' && /^\d{1,18}$/
    const isKey = model.identity?.fields.includes(field.name)
    return isKey && equals && digits && digits.test(text)
      ? [{ [equals]: valueOf(field, text) }]
      : []
  })
  return parts.length === 1 ? parts[0]! : { OR: parts }
}

/** `a.b` asks for any value there, and `a.b = 1` for that one. A bare word is a string. */
function jsonPath(text: string): Values {
  const [, keys = '', operand] = /^([^=]*)(?:=(.*))?$/s.exec(text)!
  const path = keys.trim() === '' ? [] : keys.trim().split('.')
  if (operand === undefined) return { path, exists: true }
  try {
    return { path, equals: JSON.parse(operand) as unknown }
  } catch {
    return { path, equals: operand.trim() }
  }
}
