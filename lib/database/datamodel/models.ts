import { readDefault } from './defaults'
import type { WrittenField, WrittenType } from './definitions'
import type { Datamodel, Draft, Field, Model, ScalarField, ScalarListField } from './model'
import type { Problems } from './problems'

export const TIMESTAMPS = ['createdAt', 'updatedAt'] as const

/** A model whose relation fields are still to be paired. */
export type ModelDraft = Omit<Draft<Model>, 'fields'> & { fields: Field[] }

interface Scope {
  readonly type: WrittenType
  readonly model: ModelDraft
  readonly syntax: Datamodel['syntax']
  readonly problems: Problems
}

/** A type with its id, timestamps, scalars and scalar lists. */
export function readModel(
  type: WrittenType,
  { syntax, apiVersion }: Pick<Datamodel, 'syntax' | 'apiVersion'>,
  problems: Problems,
): ModelDraft {
  const model: ModelDraft = {
    name: type.name,
    oldName: type.directives.name('rename', 'oldName'),
    description: type.node.description?.value,
    table: type.directives.storageName() ?? type.name,
    syntax,
    apiVersion,
    key: [],
    uniques: [],
    fields: [],
  }
  const scope = { type, model, syntax, problems }
  for (const written of type.fields) {
    if (syntax === 'v1') checkSystemField(written, scope)
    if (!written.scalar) continue
    model.fields.push(written.list ? readList(written, scope) : readScalar(written, scope))
  }
  if (model.key.length === 0) addMissingId(scope)
  if (syntax === 'v1') {
    const missing = TIMESTAMPS.filter((name) => !type.fields.some((field) => field.name === name))
    model.fields.push(...missing.map((name) => hiddenTimestamp(model, name)))
  }
  return model
}

/** v1 tables keep `createdAt` and `updatedAt` whether or not the datamodel shows them. */
export function hiddenTimestamp(model: Model, name: (typeof TIMESTAMPS)[number]): ScalarField {
  return {
    ...hiddenField(model, name),
    type: 'DateTime',
    unique: false,
    timestamp: name,
    readOnly: true,
  }
}

function hiddenField(model: Model, name: string): Omit<ScalarField, 'type' | 'unique'> {
  return { kind: 'scalar', name, model, hidden: true, required: true, column: name }
}

function common(written: WrittenField, model: Model): Omit<ScalarListField, 'kind' | 'table'> {
  return {
    name: written.name,
    oldName: written.directives.name('rename', 'oldName'),
    description: written.node.description?.value,
    model,
    hidden: false,
    ...written.scalar!,
  }
}

function readList(written: WrittenField, { model }: Scope): ScalarListField {
  written.directives.choice('scalarList', 'strategy', ['RELATION'])
  const table = `${model.table}_${written.directives.storageName() ?? written.name}`
  return { kind: 'scalarList', ...common(written, model), table }
}

function readScalar(written: WrittenField, scope: Scope): ScalarField {
  const { directives } = written
  const { model, syntax, problems } = scope
  const field: Draft<ScalarField> = {
    kind: 'scalar',
    ...common(written, model),
    required: written.required,
    unique: directives.get('unique') !== undefined,
    timestamp: readTimestamp(written, scope),
    column: directives.storageName() ?? written.name,
  }
  if (field.timestamp) field.readOnly = true
  const isId = syntax === 'v1' ? written.name === 'id' : directives.get('id') !== undefined
  if (isId) readId(written, field, scope)
  const sequence = directives.get('sequence')
  if (sequence && !isId) problems.error(sequence, '@sequence belongs on the id field.')
  const value = directives.value('default', 'value')
  if (value && isId) problems.error(value, `The id of ${model.name} takes no @default.`)
  else if (value) field.default = readDefault(value, field, syntax, problems)
  return field
}

function readTimestamp(written: WrittenField, scope: Scope): ScalarField['timestamp'] {
  const { model, syntax, problems } = scope
  if (syntax === 'v1') return TIMESTAMPS.find((name) => name === written.name)
  const [timestamp, second] = TIMESTAMPS.filter((name) => written.directives.get(name))
  if (!timestamp) return undefined
  const where = `${model.name}.${written.name}`
  const node = written.directives.get(second ?? timestamp)!
  if (second) problems.error(node, `${where} cannot be both @createdAt and @updatedAt. Keep one.`)
  else if (written.typeName !== 'DateTime') {
    problems.error(node, `${where} has @${timestamp}, so its type must be DateTime or DateTime!.`)
  }
  return timestamp
}

function readId(written: WrittenField, field: Draft<ScalarField>, scope: Scope): void {
  const { model, syntax, problems } = scope
  const { directives, node } = written
  if (model.key[0]) {
    const message = `${model.name} already has the id "${model.key[0].name}". Use @unique here.`
    return problems.error(directives.get('id')!, message)
  }
  model.key = [field]
  field.unique = true
  if (syntax === 'v1.1' && !isIdType(written)) {
    problems.error(node.type, `The id of ${model.name} must be of type ID!, UUID! or Int!.`)
  }
  const strategy = directives.choice('id', 'strategy', ['AUTO', 'NONE', 'SEQUENCE'])
  if (field.type === 'Int') Object.assign(field, { filled: 'counter', readOnly: true })
  else if (strategy !== 'NONE') field.generator = { kind: field.type === 'UUID' ? 'uuid4' : 'cuid' }

  const sequence = directives.get('sequence')
  if (!sequence && strategy !== 'SEQUENCE') return
  if (strategy !== 'SEQUENCE' || field.type !== 'Int') {
    const form = 'Int! @id(strategy: SEQUENCE) @sequence(name:, initialValue:, allocationSize:)'
    return problems.error(sequence ?? directives.get('id')!, `A sequence is written ${form}.`)
  }
  const name = directives.name('sequence', 'name')
  const initialValue = directives.count('sequence', 'initialValue')
  directives.count('sequence', 'allocationSize')
  if (name && initialValue) model.sequence = { name, initialValue }
}

function isIdType({ typeName, required }: WrittenField): boolean {
  return required && ['ID', 'UUID', 'Int'].includes(typeName)
}

/** In v1, the names `id`, `createdAt` and `updatedAt` have a fixed meaning. */
function checkSystemField(written: WrittenField, { model, problems }: Scope): void {
  const { name, node, typeName, required } = written
  const unique = written.directives.get('unique') !== undefined
  if (name === 'id' && !(isIdType(written) && unique)) {
    const forms = '"id: ID! @id" or, in the older v1 syntax, "id: ID! @unique"'
    problems.error(node.name, `The id of ${model.name} is written ${forms}.`)
  }
  const isTimestamp = TIMESTAMPS.some((timestamp) => timestamp === name)
  if (isTimestamp && (typeName !== 'DateTime' || !required || unique)) {
    const form = `"${name}: DateTime!", without @unique`
    problems.error(node.name, `In the v1 syntax, ${model.name}.${name} is written ${form}.`)
  }
}

function addMissingId({ type, model, syntax, problems }: Scope): void {
  model.key = [
    { ...hiddenField(model, 'id'), type: 'ID', unique: true, generator: { kind: 'cuid' } },
  ]
  const fields = type.node.fields ?? []
  const id = fields.find(({ name }) => name.value === 'id')
  if (syntax === 'v1' && !id) model.fields.push(...model.key)
  // An id that was written but could not be read has been reported already.
  const marked = fields.some(({ directives }) => directives?.some((d) => d.name.value === 'id'))
  if (syntax === 'v1' || marked) return
  const fix = id ? 'Put @id on its field "id".' : 'Add "id: ID! @id".'
  problems.error(type.node.name, `${model.name} has no field with @id. ${fix}`)
}
