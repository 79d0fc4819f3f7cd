import { getNamedType, isObjectType } from 'graphql'
import type { GraphQLObjectType, GraphQLSchema } from 'graphql'
import { joinOf } from '../binding/join'
import { listDepth } from '../plan/counterparts'
import { neededProperties } from '../plan/needs'
import { isConnection } from '../plan/page-size'
import { addReaderAhead } from '../plan/readers'
import type { Field } from '../plan/root-field'

/**
 * Readies a schema, in place, for an executor that compiles operations, such as graphql-jit: each
 * field that can be selected in several ways gets a resolver that tells them apart. A `fieldResolver`
 * given to `execute` no longer sees those fields.
 *
 * @example compileQuery(prepareSchema(createSchema({ typeDefs, resolvers })), document)
 */
export function prepareSchema<Schema extends GraphQLSchema>(schema: Schema): Schema {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
  for (const type of objectTypesOf(prepareResolvers(schema))) {
    if (roots.includes(type)) continue
    const fields = Object.values(type.getFields())
    const needed = new Set(fields.flatMap(({ name }) => neededProperties(type, name) ?? []))
    for (const field of fields) {
      if (!field.resolve && (varies(field) || needed.has(field.name))) addReaderAhead(field)
    }
  }
  return schema
}

/** The part of {@link prepareSchema} that hides no field from a `fieldResolver`. */
export function prepareResolvers<Schema extends GraphQLSchema>(schema: Schema): Schema {
  for (const field of objectTypesOf(schema).flatMap((type) => Object.values(type.getFields()))) {
    if (field.resolve && !joinOf(field.resolve)) addReaderAhead(field)
  }
  return schema
}

function objectTypesOf(schema: GraphQLSchema): GraphQLObjectType[] {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType)
  return types.filter(({ name }) => !name.startsWith('__'))
}

/** A list may take arguments upstream that the application does not show, such as its page size. */
function varies({ args, type }: Field): boolean {
  return args.length > 0 || listDepth(type) > 0 || isConnection(getNamedType(type))
}
