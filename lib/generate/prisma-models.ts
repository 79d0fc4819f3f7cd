import { getNamedType, isObjectType } from 'graphql'
import type { GraphQLField, GraphQLSchema } from 'graphql'

/** The names of the types that have Prisma's filterable `...Connection` with its `aggregate`. */
export function prismaModelsOf(schema: GraphQLSchema): Set<string> {
  const models = Object.values(schema.getQueryType()?.getFields() ?? {}).flatMap((field) => {
    const type = getNamedType(field.type)
    const model = type.name.replace(/Connection$/, '')
    const aggregate = isObjectType(type) ? type.getFields().aggregate : undefined
    const hasAggregate = getNamedType(aggregate?.type)?.name === `Aggregate${model}`
    return hasAggregate && filters(field, model) ? [model] : []
  })
  return new Set(models)
}

/** Prisma declares its lists of rows as `[User]!`, but never puts a null in one. */
export function isListOfRows(
  field: GraphQLField<unknown, unknown>,
  models: ReadonlySet<string>,
): boolean {
  const { name } = getNamedType(field.type)
  return models.has(name) && String(field.type) === `[${name}]!` && filters(field, name)
}

function filters(field: GraphQLField<unknown, unknown>, model: string): boolean {
  return field.args.some((arg) => getNamedType(arg.type).name === `${model}WhereInput`)
}
