import { GraphQLError } from 'graphql'
import type { GraphQLResolveInfo } from 'graphql'
import { placeOf } from '../plan/info'
import { kindOf } from '../plan/root-field'
import { checkKeys } from '../support/check-keys'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import { bindingFor } from './binding-for'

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

const FORWARD = Symbol('forward')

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
    const method = methods?.[name]
    if (!method) {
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
    return await method.call(methods, sent, info, { context })
  }
  return Object.defineProperty(forward, FORWARD, { value: { ...options, to: bindingName } })
}

export function forwardOf(resolver: object | undefined): Forward | undefined {
  return (resolver as { [FORWARD]?: Forward } | undefined)?.[FORWARD]
}
