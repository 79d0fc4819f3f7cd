import type { Draft, EnumType, Field, Model, ScalarField, Unique } from '../model'
import type { Problems } from '../problems'
import { graphqlName, memberNames } from './names'
import { uniqueIndexes } from './schema'
import type { SchemaColumn, SchemaEnum, SchemaIndex, SchemaModel } from './schema'

/** A model whose relation fields are still to come. */
export type ModelDraft = Omit<Draft<Model>, 'fields'> & { fields: Field[] }

/** What each served part of a schema has become. */
export interface Served {
  readonly enums: ReadonlyMap<SchemaEnum, EnumType>
  readonly models: Map<SchemaModel, ModelDraft>
  readonly columns: Map<SchemaColumn, Draft<ScalarField>>
  readonly problems: Problems
}

export function serveEnum(written: SchemaEnum, problems: Problems): Draft<EnumType> {
  const names = written.values.map(({ name }) => name)
  const apiNames = memberNames(names, ['true', 'false', 'null'], problems)
  const values = names.map((name) => apiNames.get(name)!)
  const stored = written.values.map((value) => value.stored)
  const differs = stored.some((value, at) => value !== values[at])
  const { name, description } = written
  return { name: name.text, description, values, ...(differs && { stored }) }
}

/** Adds a model with its scalar fields and its key, unless it has no column that can be served. */
export function serveModel(written: SchemaModel, served: Served): void {
  const { name, description, table, namespace } = written
  const { problems } = served
  const model: ModelDraft = {
    ...{ name: name.text, description, table, namespace },
    ...{ syntax: 'prisma', apiVersion: 2, key: [], uniques: [], fields: [] },
  }
  const columns = written.columns.filter((column) => canServe(column, written, problems))
  if (columns.length === 0) {
    return problems.warn(name, `${name.text} is left out, since it has no field to serve.`)
  }
  for (const column of columns) {
    const field = scalarField(column, model, served)
    served.columns.set(column, field)
    model.fields.push(field)
  }
  served.models.set(written, model)

  const sets = uniqueSets(written, served)
  for (const { fields } of sets) if (fields.length === 1) fields[0]!.unique = true
  model.key = sets.find(({ fields }) => fields.every((field) => field.required))?.fields ?? []
  const isMeant = written.isView || written.readOnly
  if (isMeant || model.key.length === 0) model.readOnly = true
  if (isMeant) return
  const needed = written.columns.find((column) => !served.columns.has(column) && isNeeded(column))
  if (model.readOnly) {
    const fix = 'Give it an @id, or a @unique on required fields.'
    problems.warn(name, `${name.text} is read-only, since nothing tells its rows apart. ${fix}`)
  } else if (needed) {
    model.noCreate = true
    const reason = `${needed.name.text} is left out, is required and has no default in the database`
    problems.warn(needed.name, `The API cannot create a ${name.text}, since ${reason}.`)
  }
}

/** The unique sets of several fields, under names that no field has. Fields are named by now. */
export function compositeUniques(written: SchemaModel, served: Served): Unique[] {
  const taken = new Set(served.models.get(written)!.fields.map(({ name }) => name))
  const uniques: Unique[] = []
  for (const { index, fields } of uniqueSets(written, served)) {
    const isSame = (other: Unique): boolean =>
      other.fields.length === fields.length && other.fields.every((each, at) => each === fields[at])
    if (fields.length === 1 || uniques.some(isSame)) continue
    const selector = index.selector?.replace(/[^\p{L}\p{N}]/gu, '_')
    const base = graphqlName(selector ?? fields.map(({ name }) => name).join('_'))
    let name = base
    for (let count = 2; taken.has(name); count++) name = `${base}${count}`
    taken.add(name)
    uniques.push({ name, fields })
  }
  return uniques
}

/** Lists and Json have no equality that a row could be selected by. */
function uniqueSets(
  written: SchemaModel,
  { columns }: Served,
): { index: SchemaIndex; fields: Draft<ScalarField>[] }[] {
  return uniqueIndexes(written).flatMap((index) => {
    const fields = index.parts.flatMap(({ column }) =>
      column.list || column.type === 'Json' ? [] : (columns.get(column) ?? []),
    )
    return fields.length === index.parts.length ? { index, fields } : []
  })
}

function canServe(column: SchemaColumn, model: SchemaModel, problems: Problems): boolean {
  if (column.ignored) return false
  if (column.type !== 'Unsupported' && column.enum?.values.length !== 0) return true
  const reason = column.enum
    ? `the enum ${column.enum.name.text} has no values`
    : `the API has no type for ${column.unsupported}`
  problems.warn(column.name, `${model.name.text}.${column.name.text} is left out, since ${reason}.`)
  return false
}

/** Whether an insert that leaves the column out fails. Of the generators, only now() is stored. */
function isNeeded({ optional, list, default: given }: SchemaColumn): boolean {
  const isFilled = given && (given.kind !== 'generator' || given.generator.kind === 'now')
  return !optional && !list && !isFilled
}

function scalarField(column: SchemaColumn, model: Model, served: Served): Draft<ScalarField> {
  const field: Draft<ScalarField> = {
    kind: 'scalar',
    name: column.name.text,
    description: column.description,
    model,
    hidden: false,
    type: column.type as ScalarField['type'],
    enum: column.enum && served.enums.get(column.enum),
    required: !column.optional,
    unique: false,
    column: column.column,
  }
  if (column.list) field.array = true
  if (column.readOnly) field.readOnly = true
  if (column.updatedAt) field.timestamp = 'updatedAt'
  const given = column.default
  if (given?.kind === 'generator') field.generator = given.generator
  else if (given && given.kind !== 'value') field.filled = given.kind
  // On the wire, JSON's null cannot be told from no value, so only the database can write it.
  else if (given?.value === null) field.filled = 'expression'
  else if (given) field.default = field.enum ? apiValue(given.value, field.enum) : given.value
  return field
}

function apiValue(stored: unknown, type: EnumType): unknown {
  if (Array.isArray(stored)) return stored.map((item) => apiValue(item, type))
  return type.values[(type.stored ?? type.values).indexOf(stored as string)]
}
