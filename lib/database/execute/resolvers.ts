import {
  getNamedType,
  GraphQLError,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
  responsePathAsArray,
} from 'graphql'
import type { GraphQLObjectType, GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import type { Values } from '../../plan/variables'
import { BinderyError } from '../../support/errors'
import type { Payload } from '../events/payload'
import { ApiError } from '../read/errors'
import { TYPE_KEY } from '../read/reader'
import type { Call } from '../read/reader'
import type { Engine } from './engine'

/**
 * As the context of an execution: the outcome of each root field by its key, to be used in place
 * of running it. graphql-js then places the errors and spreads the nulls.
 */
export class Answers extends Map<string, string | Error> {}

/** Makes the API schema executable. A root field fetches all below it, keyed as in the response. */
export function addResolvers(schema: GraphQLSchema, engine: Engine): void {
  const [query, mutation] = [schema.getQueryType(), schema.getMutationType()]
  const subscription = schema.getSubscriptionType()
  const byName = new Set<unknown>()
  if (subscription) addSubscriptions(subscription, engine, byName)
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInterfaceType(type)) type.resolveType = (row: Values) => row[TYPE_KEY] as string
    if (!isObjectType(type) || isIntrospectionType(type) || byName.has(type)) continue
    if (type === query || type === mutation) addRoots(type, engine)
    else for (const field of Object.values(type.getFields())) field.resolve = byResponseKey
  }
}

function addRoots(type: GraphQLObjectType, engine: Engine): void {
  for (const field of Object.values(type.getFields())) {
    field.resolve = async (_source, args: Values, context: unknown, info) => {
      try {
        const answer =
          context instanceof Answers
            ? context.get(info.path.key as string)!
            : await engine.answer(callOf(engine, type, args, info))
        if (answer instanceof Error) throw answer
        return JSON.parse(answer) as unknown
      } catch (error) {
        throw located(error, info)
      }
    }
  }
}

/** Adds to `byName` the types whose values are keyed by field name. */
function addSubscriptions(type: GraphQLObjectType, engine: Engine, byName: Set<unknown>): void {
  byName.add(type)
  for (const field of Object.values(type.getFields())) {
    field.subscribe = async (_source, args: Values, _context, info) => {
      try {
        return await engine.subscribe(callOf(engine, type, args, info))
      } catch (error) {
        throw located(error, info)
      }
    }
    field.resolve = (event: Payload | Error, _args, _context, info) => {
      if (event instanceof Error) throw located(event, info)
      return event
    }
    const payload = getNamedType(field.type) as GraphQLObjectType
    const { node, previousValues } = payload.getFields()
    node!.resolve = ({ nodes }: Payload, _args, _context, info) => nodes?.[info.path.key]
    byName.add(payload).add(getNamedType(previousValues?.type))
  }
}

function byResponseKey(source: Values, _: unknown, __: unknown, info: GraphQLResolveInfo): unknown {
  // A resolver added by whoever extends the schema returns objects keyed by field name.
  return source[Object.hasOwn(source, info.path.key) ? info.path.key : info.fieldName]
}

function callOf(
  engine: Engine,
  type: GraphQLObjectType,
  args: Values,
  info: GraphQLResolveInfo,
): Call {
  const { operation, fragments, variableValues } = info
  const scope = { operation, fragments, variableValues }
  return { root: engine.selections.ofField(type, info.fieldNodes, scope), args, scope }
}

/** graphql-js wraps an error that has no path, and the wrapper would have no `code`. */
function located(error: unknown, info: GraphQLResolveInfo): unknown {
  const place = { nodes: info.fieldNodes, path: responsePathAsArray(info.path) }
  if (error instanceof BinderyError) {
    // The database's own words stay an exception, which servers mask.
    const exposed = error.code === 'LIMIT' || error.code === 'NETWORK'
    return new ApiError(error.code, error.message, {
      ...place,
      originalError: exposed ? null : error,
    })
  }
  const code = error instanceof GraphQLError ? error.extensions.code : undefined
  return code ? new ApiError(code as number | string, (error as Error).message, place) : error
}
