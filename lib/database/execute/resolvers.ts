import {
  GraphQLError,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
  locatedError,
  responsePathAsArray,
} from 'graphql'
import type {
  FieldNode,
  GraphQLObjectType,
  GraphQLResolveInfo,
  GraphQLSchema,
  OperationDefinitionNode,
} from 'graphql'
import type { Values } from '../../plan/variables'
import { BinderyError } from '../../support/errors'
import { parseJson } from '../../support/json'
import { TRANSACTION } from '../api'
import { ApiError } from '../errors'
import type { Answer, Call, Context } from '../read/call'
import { TYPE_KEY } from '../read/reader'
import type { Engine } from './engine'

/** The outcome of each root field by its key. */
export type Answers = Map<string, Answer | Error>

/**
 * The root value of an execution that a binding or the server has asked for. With `answers`, those
 * are used in place of running the fields, and graphql-js only places the errors and spreads the nulls.
 */
export class Execution {
  readonly context: Context
  readonly answers: Answers | undefined

  constructor(context: Context, answers?: Answers) {
    this.context = context
    this.answers = answers
  }
}

/** Makes the API schema executable. A root field fetches all below it, keyed as in the response. */
export function addResolvers(schema: GraphQLSchema, engine: Engine): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInterfaceType(type)) type.resolveType = (row: Values) => row[TYPE_KEY] as string
    if (!isObjectType(type) || isIntrospectionType(type)) continue
    if (type === schema.getQueryType() || type === schema.getMutationType()) addRoots(type, engine)
    else if (type === schema.getSubscriptionType()) addSubscriptions(type, engine)
    else for (const field of Object.values(type.getFields())) field.resolve = byResponseKey
  }
}

export function asksForTransaction({ directives }: OperationDefinitionNode): boolean {
  return directives?.some(({ name }) => name.value === TRANSACTION) ?? false
}

/** graphql-js wraps an error that has no path, and the wrapper would have no `code`. */
export function located(
  error: unknown,
  nodes: readonly FieldNode[],
  path: readonly (string | number)[],
): GraphQLError {
  if (error instanceof BinderyError) {
    // The database's own words stay an exception, which servers mask.
    const exposed = error.code === 'LIMIT' || error.code === 'NETWORK'
    return new ApiError(error.code, error.message, {
      nodes,
      path,
      originalError: exposed ? null : error,
    })
  }
  const code = error instanceof GraphQLError ? error.extensions.code : undefined
  if (!code) return locatedError(error, nodes, path)
  return new ApiError(code as number | string, (error as Error).message, { nodes, path })
}

function addRoots(type: GraphQLObjectType, engine: Engine): void {
  for (const field of Object.values(type.getFields())) {
    field.resolve = async (source: unknown, args: Values, _context, info) => {
      const answers = source instanceof Execution ? source.answers : undefined
      try {
        return valueOf(
          answers?.get(info.path.key as string) ??
            (await engine.answer(callOf(engine, type, source, args, info))),
        )
      } catch (error) {
        throw locatedAt(error, info)
      }
    }
  }
}

function addSubscriptions(type: GraphQLObjectType, engine: Engine): void {
  for (const field of Object.values(type.getFields())) {
    field.subscribe = async (source: unknown, args: Values, _context, info) => {
      try {
        return await engine.subscribe(callOf(engine, type, source, args, info))
      } catch (error) {
        throw locatedAt(error, info)
      }
    }
    field.resolve = (event: Answer | Error, _args, _context, info) => {
      if (event instanceof Error) throw locatedAt(event, info)
      return valueOf(event)
    }
  }
}

function valueOf(answer: Answer | Error): unknown {
  if (answer instanceof Error) throw answer
  return parseJson(answer.json)
}

function byResponseKey(source: Values, _: unknown, __: unknown, info: GraphQLResolveInfo): unknown {
  // A resolver added by whoever extends the schema returns objects keyed by field name.
  return source[Object.hasOwn(source, info.path.key) ? info.path.key : info.fieldName]
}

function callOf(
  engine: Engine,
  type: GraphQLObjectType,
  source: unknown,
  args: Values,
  info: GraphQLResolveInfo,
): Call {
  const { operation, fragments, variableValues, rootValue } = info
  const scope = { operation, fragments, variableValues }
  // A wrapper may have replaced either one.
  const execution = [rootValue, source].find((one) => one instanceof Execution)
  const context = execution?.context ?? engine.contextOf({})
  if (asksForTransaction(operation) && !context.transaction) {
    const message = `@${TRANSACTION} needs a binding or \`serve\` to run it, since another server runs each root field by itself.`
    throw new ApiError('BAD_OPTION', message)
  }
  return { root: engine.selections.ofField(type, info.fieldNodes, scope), args, scope, context }
}

function locatedAt(error: unknown, info: GraphQLResolveInfo): GraphQLError {
  return located(error, info.fieldNodes, responsePathAsArray(info.path))
}
