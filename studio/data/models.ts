import type {
  FieldInfo,
  ModelInfo,
  ProjectInfo,
  RelationInfo,
  ValueInfo,
  Values,
} from '../../lib/studio/protocol'
import { stringifyJson } from '../../lib/support/json'

/** As the API gives it, keyed by field name. */
export type Row = Values

export function modelNamed({ models }: ProjectInfo, name: string): ModelInfo {
  const model = models.find((it) => it.name === name)
  if (!model) throw new Error(`There is no model named ${name}.`)
  return model
}

export function fieldNamed(model: ModelInfo, name: string): FieldInfo {
  const field = model.fields.find((it) => it.name === name)
  if (!field) throw new Error(`${model.name} has no field named ${name}.`)
  return field
}

export function valueFields(model: ModelInfo): ValueInfo[] {
  return model.fields.filter((field) => field.kind === 'value')
}

export function isToMany(field: FieldInfo): field is RelationInfo & { list: true } {
  return field.kind === 'relation' && field.list
}

export function typeName(field: FieldInfo): string {
  const name = field.kind === 'relation' ? field.target : (field.enum?.name ?? field.type)
  return field.list ? `${name}[]` : field.required ? name : `${name}?`
}

/** The values that tell a row from the others. */
export function keyOf({ identity }: ModelInfo, row: Row): Values {
  return Object.fromEntries((identity?.fields ?? []).map((name) => [name, row[name]]))
}

export function idOf(model: ModelInfo, row: Row): string {
  return `${model.name} ${stringifyJson(keyOf(model, row))}`
}

/** A `WhereUniqueInput` for the row. */
export function selectorOf(model: ModelInfo, row: Row): Values {
  const key = keyOf(model, row)
  return model.identity!.fields.length === 1 ? key : { [model.identity!.name]: key }
}

/** A `WhereInput` for just these rows. */
export function among(model: ModelInfo, rows: readonly Row[]): Values {
  const [only, ...others] = model.identity!.fields
  const filter = others.length === 0 && fieldNamed(model, only!).filters.in
  return filter
    ? { [filter]: rows.map((row) => row[only!]) }
    : { OR: rows.map((row) => keyOf(model, row)) }
}

export function keyText(model: ModelInfo, row: Row): string {
  return Object.values(keyOf(model, row)).join(', ')
}

/** A short text that a person knows the row by. */
export function labelOf(model: ModelInfo, row: Row): string {
  const field = valueFields(model).find(({ isLabel }) => isLabel)
  const label = field && (row[field.name] as string | null | undefined)
  return label?.slice(0, 200) || keyText(model, row) || model.name
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`
}
