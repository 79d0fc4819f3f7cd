import { GraphQLError } from 'graphql'
import type { GraphQLObjectType, GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { placeOf } from '../plan/info'
import type { OperationKind } from '../plan/root-field'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import type { Binding } from './binding'

/* eslint-disable @typescript-eslint/no-explicit-any -- resolvers of any schema */

type Hook<Result, Context> = (
  args: any,
  context: Context,
  info: GraphQLResolveInfo,
  parent: any,
) => Result | Promise<Result>

export interface ForwardOptions<Context = any> {
  /** The upstream's root field, if its name differs. */
  field?: string
  /** Gives the arguments to send in place of the client's. */
  args?: Hook<Record<string, any>, Context>
  /** Runs first. Unless it returns something truthy, the client gets a FORBIDDEN error. */
  guard?: Hook<unknown, Context>
}

export type Resolver<Context = any> = (
  parent: any,
  args: any,
  context: Context,
  info: GraphQLResolveInfo,
) => any

/* eslint-enable @typescript-eslint/no-explicit-any */

/** What a resolver from {@link forwardTo} was made with. */
export interface Forward extends ForwardOptions {
  readonly to: string
}

const forwards = new WeakMap<object, Forward>()

/**
 * A resolver that hands its field to the binding in `context[bindingName]`. For a subscription, use
 * it as `subscribe`.
 *
 * @example
 * posts: forwardTo('db'),
 * drafts: forwardTo('db', {
 *   field: 'posts',
 *   guard: (_, { userId }) => userId !== undefined,
 *   args: (args, { userId }) => ({ ...args, where: { author: { id: userId } } }),
 * }),
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function forwardTo<Context = any>(
  bindingName: string,
  options: ForwardOptions<Context> = {},
): Resolver<Context> {
  checkKeys('forwardTo', options, ['field', 'args', 'guard'])
  const { field, args: rewrite, guard } = options
  const forward: Resolver<Context> = async (parent, args, context, info) => {
    if (guard && !(await guard(args, context, info, parent))) {
      throw new GraphQLError(`Not allowed to use ${placeOf(info)}.`, {
        extensions: { code: 'FORBIDDEN' },
      })
    }
    const kind = kindOf(info.schema, info.parentType)
    const name = field ?? info.fieldName
    const methods = bindingFor(bindingName, context, info)[kind]
    if (!methods?.[name]) {
      const hint = didYouMean(name, Object.keys(methods ?? {}))
      const message = `${placeOf(info)} forwards to "${bindingName}", which has no ${kind} field "${name}".${hint}`
      throw new BinderyError('BAD_SCHEMA', message)
    }
    const sent = rewrite ? await rewrite(args, context, info, parent) : args
    if (!sent && rewrite) {
      throw new BinderyError(
        'BAD_OPTION',
        `The \`args\` of ${placeOf(info)} must return an object.`,
      )
    }
    return methods[name](sent, info, { context })
  }
  forwards.set(forward, { ...options, to: bindingName })
  return forward
}

export function forwardOf(resolver: object | undefined): Forward | undefined {
  return resolver && forwards.get(resolver)
}

/** The binding of that name in the context, or else among those given to `createSchema`. */
export function bindingFor(name: string, context: unknown, info: GraphQLResolveInfo): Binding {
  type Bindings = Record<string, Binding | undefined> | undefined
  const binding =
    (context as Bindings)?.[name] ??
    (info.schema.extensions?.bindery as { bindings?: Bindings } | undefined)?.bindings?.[name]
  if (binding) return binding
  const hint = didYouMean(name, Object.keys(context ?? {})) || ' Add it to the context.'
  throw new BinderyError(
    'BAD_OPTION',
    `${placeOf(info)} uses the binding "${name}", but context.${name} is missing.${hint}`,
  )
}

/** A misspelt `guard` must not leave a field open. */
export function checkKeys(caller: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown === undefined) return
  throw new BinderyError(
    'BAD_OPTION',
    `${caller} has no option "${unknown}".${didYouMean(unknown, known)}`,
  )
}

/** A field below the root forwards to a query, also inside a mutation's result. */
export function kindOf(schema: GraphQLSchema, parentType: GraphQLObjectType): OperationKind {
  if (parentType === schema.getMutationType()) return 'mutation'
  return parentType === schema.getSubscriptionType() ? 'subscription' : 'query'
}
