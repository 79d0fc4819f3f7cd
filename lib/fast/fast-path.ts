import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isCompositeType,
  isListType,
} from 'graphql'
import type { DocumentNode, GraphQLObjectType, GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { isObject } from '../plan/variants'
import { attachments } from './attachments'
import { surveyOf } from './documents'
import { Run } from './run'
import { Twin } from './twin'
import type { Resolver } from './twin'

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] }

/** Where graphql 17 tells tracers of each field that it resolves. */
const tracing = process
  .getBuiltinModule?.('node:diagnostics_channel')
  ?.tracingChannel?.('graphql:resolve')

/**
 * Spares a server's executor its walk over lists of objects, which is most of what a large response
 * costs. The executor runs {@link FastPath.schema} and does all else: variables, order, waiting and
 * errors. A list that is plain and sound is completed here, and the executor gets an empty one, which
 * {@link Run.finish} replaces in the result.
 */
export class FastPath {
  readonly #original: GraphQLSchema
  readonly #twin: Twin
  /** By context, the one thing of ours that every server hands to resolvers. */
  readonly #runs = attachments<Run>()

  constructor(original: GraphQLSchema) {
    this.#original = original
    this.#twin = new Twin(original, (type, name) => this.#resolverFor(type, name))
  }

  /** Behaves as the original does, except in an execution for which {@link start} gave a run. */
  get schema(): GraphQLSchema {
    return this.#twin.schema
  }

  /** A context serves one run, since resolvers of an execution may outlast its result. */
  start(document: DocumentNode, context: unknown): Run | undefined {
    const survey = surveyOf(document)
    if (!survey || !isObject(context) || this.#runs.get(context) || isTraced()) return undefined
    const run = new Run(this.#twin, survey)
    this.#runs.set(context, run)
    return run
  }

  #resolverFor(parentType: GraphQLObjectType, name: string): Resolver {
    const { type } = parentType.getFields()[name]!
    const isRows = isListType(getNullableType(type)) && isCompositeType(getNamedType(type))
    return (source, args, context, info: Writable<GraphQLResolveInfo>) => {
      info.schema = this.#original
      info.parentType = parentType
      info.returnType = type
      const resolver = parentType.getFields()[name]!.resolve ?? defaultFieldResolver
      if (!isRows && resolver === defaultFieldResolver && isObject(source)) {
        const value = source[name]
        if (typeof value !== 'function') return value
      }
      const run = isObject(context) && this.#runs.get(context)
      if (!run) return resolver(source, args, context, info)
      if (!isRows || !this.#twin.resolvesDirectly(parentType, name)) {
        return run.resolve(resolver, source, args, context, info)
      }
      // The resolver may change its `info`, and the fields below it must not inherit that.
      const untouched = { ...info, fieldNodes: info.fieldNodes.slice() }
      const result = run.resolve(resolver, source, args, context, info)
      return after(result, (value) => run.take(value, context, untouched))
    }
  }
}

/**
 * A promise of our own would take one more step of the job queue, and so could change the order of
 * errors. A thenable takes none, except in graphql 17's executor, which awaits it.
 */
function after(result: unknown, change: (value: unknown) => unknown): unknown {
  if (!isObject(result) || typeof result.then !== 'function') return change(result)
  const pending = result as unknown as PromiseLike<unknown>
  return {
    then: (onValue: (value: unknown) => unknown, onError?: (error: unknown) => unknown) =>
      pending.then((value) => onValue(change(value)), onError),
  }
}

function isTraced(): boolean {
  if (!tracing) return false
  const { start, end, asyncStart, asyncEnd, error } = tracing
  return [start, end, asyncStart, asyncEnd, error].some((channel) => channel.hasSubscribers)
}
