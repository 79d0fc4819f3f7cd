import { getNamedType, isObjectType } from 'graphql'
import type { GraphQLSchema } from 'graphql'
import { joinOf } from '../binding/join'
import { listDepth } from '../plan/counterparts'
import { neededProperties } from '../plan/needs'
import { isConnection } from '../plan/page-size'
import { addReaderAhead } from '../plan/readers'
import type { Field } from '../plan/root-field'

/**
 * Readies a schema, in place, for an executor that compiles operations, such as graphql-jit: each
 * field that can be selected in several ways gets a resolver that tells them apart. `createSchema`
 * does this itself.
 *
 * @example compileQuery(prepareSchema(makeExecutableSchema({ typeDefs, resolvers })), document)
 */
export function prepareSchema<Schema extends GraphQLSchema>(schema: Schema): Schema {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    if (type.name.startsWith('__')) continue
    const fields = Object.values(type.getFields())
    const needed = new Set(fields.flatMap(({ name }) => neededProperties(type, name) ?? []))
    for (const field of fields) {
      const wanted = field.resolve
        ? !joinOf(field.resolve)
        : !roots.includes(type) && (varies(field) || needed.has(field.name))
      if (wanted) addReaderAhead(field)
    }
  }
  return schema
}

/** A list may take arguments upstream that the application does not show, such as its page size. */
function varies({ args, type }: Field): boolean {
  return args.length > 0 || listDepth(type) > 0 || isConnection(getNamedType(type))
}
