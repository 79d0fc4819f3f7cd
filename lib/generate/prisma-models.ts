import { DirectiveLocation, getNamedType, isObjectType } from 'graphql'
import type { GraphQLField, GraphQLSchema } from 'graphql'

type Field = GraphQLField<unknown, unknown>

/** The names of the types that stand for tables, in Prisma 1's API or in that of Bindery's database. */
export function prismaModelsOf(schema: GraphQLSchema): Set<string> {
  // A table without a key has no connection, but only Bindery serves such tables.
  const modelOf = isDatabaseApi(schema) ? listedModel : connectedModel
  return new Set(queriesOf(schema).flatMap((field) => modelOf(field) ?? []))
}

/** Whether Bindery's database layer made the schema, or the one that it was printed from. */
export function isDatabaseApi(schema: GraphQLSchema): boolean {
  const transaction = schema.getDirective('transaction')
  return (
    transaction?.args.length === 0 &&
    String(transaction.locations) === DirectiveLocation.MUTATION &&
    queriesOf(schema).some(listedModel)
  )
}

function queriesOf(schema: GraphQLSchema): Field[] {
  return Object.values(schema.getQueryType()?.getFields() ?? {})
}

/** The type behind Prisma's filterable `...Connection` with its `aggregate`. */
function connectedModel(field: Field): string | undefined {
  const type = getNamedType(field.type)
  const model = type.name.replace(/Connection$/, '')
  const aggregate = isObjectType(type) ? type.getFields().aggregate : undefined
  const hasAggregate = getNamedType(aggregate?.type)?.name === `Aggregate${model}`
  return hasAggregate && filters(field, model) ? model : undefined
}

/** The type behind a field such as `users(where: UserWhereInput): [User]!`. */
function listedModel(field: Field): string | undefined {
  const { name } = getNamedType(field.type)
  return String(field.type) === `[${name}]!` && filters(field, name) ? name : undefined
}

/** Prisma declares its lists of rows as `[User]!`, but never puts a null in one. */
export function isListOfRows(field: Field, models: ReadonlySet<string>): boolean {
  return models.has(listedModel(field) ?? '')
}

function filters(field: Field, model: string): boolean {
  return field.args.some((arg) => getNamedType(arg.type).name === `${model}WhereInput`)
}
