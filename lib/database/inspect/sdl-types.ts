import type { Column } from '../catalog/catalog'
import type { ScalarType } from '../datamodel/model'
import type { DatabaseKind } from '../dialects/connection'

const TEXT = /^(\w*text|(var)?char|character)\b/
const INTEGER = /^(?!tinyint\(1\))((tiny|small|medium|big)?int|integer)\b/

/** Most telling first: text that fits several types is taken for a String. */
const COLUMN_TYPES: Partial<Record<ScalarType, readonly RegExp[]>> = {
  String: [TEXT],
  Int: [INTEGER],
  Float: [/^(numeric|decimal|real|double|float)\b/],
  Boolean: [/^(boolean|tinyint)\b/],
  DateTime: [/^(timestamp|datetime|date)\b/],
  UUID: [/^(uuid|(var)?char\(36\))/],
  Json: [TEXT, /^jsonb?\b/],
  Enum: [TEXT, /^enum\b/],
  ID: [TEXT],
}

/** Whether `column` is of a kind that holds values of `type`. */
export function holds(kind: DatabaseKind, column: Column, type: ScalarType): boolean {
  if (kind === 'sqlite' && type === 'Boolean') return INTEGER.test(column.type)
  if (kind === 'sqlite' && (type === 'DateTime' || type === 'UUID')) return TEXT.test(column.type)
  return !column.type.endsWith('[]') && COLUMN_TYPES[type]!.some((form) => form.test(column.type))
}

/** The first of `likely` that the column can hold, or else what it looks like. */
export function typeIn(
  kind: DatabaseKind,
  column: Column,
  likely: readonly (ScalarType | undefined)[],
): ScalarType | undefined {
  const all = Object.keys(COLUMN_TYPES) as ScalarType[]
  return [...likely, ...all].find((type) => type && holds(kind, column, type))
}
