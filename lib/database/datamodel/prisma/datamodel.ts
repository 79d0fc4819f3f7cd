import type { Source } from 'graphql'
import type { Datamodel, Draft, Field, Link, Relation, RelationField } from '../model'
import type { Problems } from '../problems'
import { checkSchema } from './check'
import { compositeUniques, serveEnum, serveModel, type Served } from './models'
import { memberNames, settleTypeNames, type NamedType } from './names'
import { parsePrisma } from './parse'
import { areUnique, isLeftOut } from './schema'
import type { Action, SchemaEnd, SchemaModel, SchemaRelation } from './schema'
import type { Name } from './tree'

/** The name that was written for each field that is not hidden. */
type WrittenNames = Map<Field, Name>

const ON_DELETE: Record<Action, RelationField['onDelete']> = {
  CASCADE: 'CASCADE',
  RESTRICT: 'RESTRICT',
  'NO ACTION': 'RESTRICT',
  'SET NULL': 'SET_NULL',
  'SET DEFAULT': 'SET_DEFAULT',
}

/** The part of a schema.prisma that the API can serve. What is left out gives a warning. */
export function readPrisma(sources: readonly Source[], problems: Problems): Datamodel {
  const declarations = sources.flatMap((source) => parsePrisma(source, problems))
  // Every use of what could not be parsed would look like one more mistake.
  problems.throwIfAny()
  const schema = checkSchema(declarations, problems)
  problems.throwIfAny()

  const filled = schema.enums.filter(({ values }) => values.length > 0)
  const enums = new Map(filled.map((written) => [written, serveEnum(written, problems)]))
  const served: Served = { enums, models: new Map(), columns: new Map(), problems }
  for (const model of schema.models) if (!isLeftOut(model)) serveModel(model, served)
  if (served.models.size === 0) {
    const message =
      'The schema has no model to serve. Start with: model User { id Int @id }. ' +
      'If the models are in other files, name their folder.'
    problems.errorAt(sources[0]!, { line: 1, column: 1 }, message)
    problems.throwIfAny()
  }

  const names: WrittenNames = new Map([...served.columns].map(([{ name }, field]) => [field, name]))
  const relations = schema.relations.flatMap((each) => serveRelation(each, served, names) ?? [])
  nameRelations(relations)
  for (const written of served.models.keys()) finishModel(written, served, names)
  const types = [...served.models, ...enums].map(([{ name }, type]): NamedType => [name, type])
  settleTypeNames(types, problems)
  return {
    syntax: 'prisma',
    apiVersion: 2,
    models: [...served.models.values()],
    enums: [...enums.values()],
    relations,
    warnings: problems.warnings,
    prisma: schema,
  }
}

function serveRelation(
  written: SchemaRelation,
  served: Served,
  names: WrittenNames,
): Draft<Relation> | undefined {
  const shown = written.ends.filter(
    ({ model, field }) => field && !isLeftOut(field) && served.models.has(model),
  )
  const obstacle = obstacleTo(written, served)
  if (obstacle) {
    for (const { model, field } of shown) {
      const path = `${model.name.text}.${field!.name.text}`
      served.problems.warn(field!.name, `${path} is left out, since ${obstacle}.`)
    }
  }
  if (obstacle || shown.length === 0) return undefined

  const relation = { name: written.name, linkChosen: true } as Draft<Relation>
  const fieldOf = (end: SchemaEnd, other: SchemaEnd): Draft<RelationField> => {
    const model = served.models.get(end.model)!
    const field: Omit<RelationField, 'back'> = {
      ...{ kind: 'relation', model, relation, target: served.models.get(other.model)! },
      name: end.field?.name.text ?? '',
      description: end.field?.description,
      hidden: !shown.includes(end),
      ...{ list: end.list, required: false, onDelete: 'SET_NULL' },
    }
    const draft = field as Draft<RelationField>
    model.fields.push(draft)
    if (!draft.hidden) names.set(draft, end.field!.name)
    return draft
  }
  const [near, far] = written.ends
  const [a, b] = [fieldOf(near, far), fieldOf(far, near)]
  a.back = b
  b.back = a
  if (written.kind === 'foreignKey') {
    a.required = !near.field!.optional && written.columns.every((column) => !column.optional)
    b.onDelete = ON_DELETE[written.onDelete]
  }
  return Object.assign(relation, { a, b, link: linkOf(written, a, served) })
}

/** Why a relation cannot be served, if it cannot. */
function obstacleTo(written: SchemaRelation, { models, columns }: Served): string | undefined {
  const absent = written.ends.find(({ model }) => !models.has(model))
  if (absent) return `${absent.model.name.text} is not served`
  const used = written.kind === 'table' ? written.ids : [...written.columns, ...written.references]
  const missing = used.find(
    (column) => !columns.has(column) || column.list || column.type === 'Json',
  )
  if (missing) return `the API cannot join rows by ${missing.name.text}`
  const target = written.ends[1].model
  if (written.kind === 'table' || areUnique(target, written.references)) return undefined
  return `the fields of ${target.name.text} that it refers to are not unique`
}

function linkOf(written: SchemaRelation, holder: RelationField, served: Served): Link {
  if (written.kind === 'table') {
    const { namespace } = written.ends[0].model
    return { kind: 'table', namespace, table: written.table, columnA: 'A', columnB: 'B' }
  }
  const columns = written.columns.map((column) => served.columns.get(column)!)
  const references = written.references.map((column) => served.columns.get(column)!)
  return { kind: 'inline', holder, columns, references }
}

/** Prisma lets relations between different models share a name, which a datamodel does not. */
function nameRelations(relations: readonly Draft<Relation>[]): void {
  const counts = new Map<string, number>()
  for (const { name } of relations) counts.set(name, (counts.get(name) ?? 0) + 1)
  for (const relation of relations) {
    const { name, a, b } = relation
    if (counts.get(name)! > 1) relation.name = `${name} (${a.model.name}, ${b.model.name})`
    // No field of the API starts with two underscores.
    for (const field of [a, b])
      if (field.hidden) Object.assign(field, { name: `__${relation.name}` })
  }
}

/** Puts the fields in the order written, and gives them and the unique sets their API names. */
function finishModel(written: SchemaModel, served: Served, names: WrittenNames): void {
  const model = served.models.get(written)!
  const shown = model.fields.filter((field) => !field.hidden)
  shown.sort(
    (a, b) =>
      names.get(a)!.line - names.get(b)!.line || names.get(a)!.column - names.get(b)!.column,
  )
  model.fields = [...shown, ...model.fields.filter((field) => field.hidden)]

  const relations = new Set(
    shown.flatMap((each) => (each.kind === 'relation' ? names.get(each) : [])),
  )
  // A relation's input types have its name with a capital: `UserCreateWithoutPostsInput`.
  const claimsOf = (name: Name, text: string): string[] =>
    relations.has(name) ? [text, `Without ${text[0]!.toUpperCase()}${text.slice(1)}`] : [text]
  const writtenNames = shown.map((field) => names.get(field)!)
  const apiNames = memberNames(writtenNames, ['AND', 'OR', 'NOT'], served.problems, claimsOf)
  for (const field of shown) Object.assign(field, { name: apiNames.get(names.get(field)!) })
  model.uniques = compositeUniques(written, served)
}
