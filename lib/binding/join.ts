import { isDeepStrictEqual } from 'node:util'
import { getNamedType, isInputObjectType } from 'graphql'
import type { GraphQLInputType, GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { listDepth } from '../plan/counterparts'
import { filtersOf, isOrdering } from '../plan/filters'
import { callerOf, placeOf } from '../plan/info'
import type { FieldExtension } from '../plan/needs'
import { hasDefault } from '../plan/nested-arguments'
import { pageSizeOf } from '../plan/page-size'
import type { Values } from '../plan/variables'
import { checkKeys } from '../support/check-keys'
import { atEndOfTick } from '../support/end-of-tick'
import { BinderyError } from '../support/errors'
import { remember } from '../support/remember'
import { sameNodes } from '../support/selection/collect'
import { bindingFor } from './binding-for'
import { upstreamOf } from './delegate'
import type { Resolver } from './forward'
import { keysAs, keyText } from './join-keys'
import { routeJoin } from './join-route'
import type { JoinOptions, JoinRoute } from './join-route'
import { fetchApart, fetchTogether, fetchWhole } from './join-rows'
import type { JoinCall } from './join-rows'

interface Group extends JoinCall {
  readonly paged: boolean
  /** Whether the upstream must see all of a parent's keys at once. */
  readonly perParent: boolean
  /** Those that wait to be fetched together, if the route and the arguments allow it. */
  readonly parents: Parent[] | undefined
}

/** An argument that is `other` is not known to treat each row alone, so parents do not share its call. */
type Effect = 'pages' | 'sorts' | 'other'

interface Parent {
  readonly keys: readonly unknown[]
  readonly info: GraphQLResolveInfo
  settle(value: unknown): void
}

/** What a resolver from {@link joinTo} was made with. */
export interface Join extends JoinOptions {
  readonly to: string
}

const JOIN = Symbol('join')

const PAGING_ARGUMENTS = ['skip', 'offset', 'after', 'before', 'cursor', 'distinct_on']
const ORDERING_ARGUMENT = /^(order|sort)/

/**
 * A field's resolver and needs, to fill it from another binding with the client's sub-selection.
 * The parents in a response share their upstream requests. In SDL, write `@join` instead.
 *
 * @example Post: { author: joinTo('people', { field: 'users', from: 'authorId' }) }
 */
export function joinTo(
  bindingName: string,
  options: JoinOptions,
): { resolve: Resolver; extensions: { bindery: FieldExtension } } {
  checkKeys('joinTo', options, ['field', 'from', 'on', 'arg'])
  const routes = new WeakMap<GraphQLSchema, JoinRoute>()
  // By `variableValues`, which is an object of its own in each execution.
  const gathering = new WeakMap<object, Group[]>()

  function start(
    args: Values,
    context: unknown,
    info: GraphQLResolveInfo,
    listsKeys: boolean,
  ): Group {
    const binding = bindingFor(bindingName, context, info)
    const upstream = upstreamOf(binding)
    if (!upstream) throw new BinderyError('BAD_OPTION', `context.${bindingName} is not a binding.`)
    binding.before()
    const route = remember(routes, upstream.schema, (schema) =>
      routeJoin(schema, options, placeOf(info), callerOf(info)?.args),
    )
    const call = { upstream, route, args, context, info, toMany: listDepth(info.returnType) > 0 }
    const effects = effectsOf(call)
    const paged = effects.has('pages')
    // Rows that are fetched together are dealt out in the order of each parent's keys.
    const perParent = route.takesMany && (paged || (listsKeys && effects.has('sorts')))
    const together = route.takesMany && !perParent && !effects.has('other')
    const parents = together ? [] : undefined
    const group: Group = Object.assign(call, { paged, perParent, parents })
    const open = remember(gathering, info.variableValues, () => [])
    open.push(group)
    atEndOfTick(() => {
      open.splice(open.indexOf(group), 1)
      if (group.parents) void answerAll(group, group.parents)
    })
    return group
  }

  // Runs once for each parent, so it makes one promise and little else.
  const resolve: Resolver = (parent, args, context, info) => {
    const given = keysOf(parent, options.from, info)
    if (given.length === 0) return listDepth(info.returnType) > 0 ? [] : null
    const group =
      gathering.get(info.variableValues)?.find((open) => isSameField(open, args, context, info)) ??
      start(args, context, info, Array.isArray(parent[options.from]))
    const { parents, route } = group
    const keys = keysAs(route.keyType, given)
    if (keys.length === 0) return valueOf(group, [])
    if (!parents) return (group.perParent ? answerOne : answerByKey)(group, keys, info)
    return new Promise((settle) => parents.push({ keys, info, settle }))
  }
  Object.defineProperty(resolve, JOIN, { value: { ...options, to: bindingName } })
  return { resolve, extensions: { bindery: { needs: options.from } } }
}

export function joinOf(resolver: object | undefined): Join | undefined {
  return (resolver as { [JOIN]?: Join } | undefined)?.[JOIN]
}

function keysOf(parent: Values, from: string, info: GraphQLResolveInfo): unknown[] {
  const key = parent[from]
  if (key === undefined) {
    const message = `The join of ${placeOf(info)} reads "${from}", which its parent lacks. Fetch the parent with info, or select "${from}".`
    throw new BinderyError('BAD_SCHEMA', message)
  }
  return Array.isArray(key) ? key.filter((one) => one !== null) : key === null ? [] : [key]
}

/** What the client's arguments, and the page size, do to the upstream's list. */
function effectsOf({ upstream, route, args, info, toMany }: JoinCall): Set<Effect> {
  const { field } = route
  const effects = new Set<Effect>()
  const { sizes } = route
  if (toMany && sizes.length > 0 && pageSizeOf(info.schema)) effects.add('pages')
  if (sizes.some(hasDefault)) effects.add('other')
  for (const argument of field.args) {
    const { name, type } = argument
    if (args[name] === undefined || args[name] === null) continue
    if (PAGING_ARGUMENTS.includes(name) || sizes.includes(argument)) effects.add('pages')
    else if (isOrdering(type) || ORDERING_ARGUMENT.test(name)) effects.add('sorts')
    else if (filtersOf(upstream.schema).roleOf(argument, field)) continue
    else effects.add(holdsInt(type) ? 'pages' : 'other')
  }
  return effects
}

/** As `page: Int` and `pagination: { size: Int }` do. */
function holdsInt(type: GraphQLInputType): boolean {
  const named = getNamedType(type)
  const members = isInputObjectType(named) ? Object.values(named.getFields()) : [{ type }]
  return members.some((member) => getNamedType(member.type).name === 'Int')
}

function isSameField(
  group: Group,
  args: Values,
  context: unknown,
  info: GraphQLResolveInfo,
): boolean {
  return (
    group.context === context &&
    group.info.parentType === info.parentType &&
    sameNodes(group.info.fieldNodes, info.fieldNodes) &&
    sameArguments(group.args, args)
  )
}

/** They differ if a wrapper around the resolver changes them for each parent. */
function sameArguments(ours: Values, theirs: Values): boolean {
  for (const name in ours) if (!isDeepStrictEqual(ours[name], theirs[name])) return false
  for (const name in theirs) if (!(name in ours)) return false
  return true
}

async function answerAll(group: Group, parents: readonly Parent[]): Promise<void> {
  try {
    const distinct = new Map<string, unknown>()
    for (const { keys } of parents) for (const key of keys) distinct.set(keyText(key), key)
    const found = await fetchTogether(group, distinct)
    for (const { keys, info, settle } of parents) {
      const known = keys.map((key) => found.get(keyText(key)))
      if (known.every(Array.isArray))
        settle(valueOf(group, known.length === 1 ? known[0]! : known.flat()))
      else if (known.includes('untraced')) settle(answerOne(group, keys, info))
      else settle(answerByKey(group, keys, info, known as (unknown[] | undefined)[]))
    }
  } catch (error) {
    for (const { settle } of parents) settle(Promise.reject(error))
  }
}

/** One root field for all of a parent's keys, so that the upstream pages and sorts their rows. */
async function answerOne(
  group: Group,
  keys: readonly unknown[],
  info: GraphQLResolveInfo,
): Promise<unknown> {
  const fetch = group.paged || !group.toMany ? fetchApart : fetchWhole
  return valueOf(group, await fetch(group, keys, info))
}

/** A root field for each key whose rows are not `known`. */
async function answerByKey(
  group: Group,
  keys: readonly unknown[],
  info: GraphQLResolveInfo,
  known: readonly (unknown[] | undefined)[] = [],
): Promise<unknown> {
  const rows = keys.map((key, index) => known[index] ?? fetchApart(group, [key], info))
  return valueOf(group, (await Promise.all(rows)).flat())
}

function valueOf({ toMany }: Group, rows: unknown[]): unknown {
  return toMany ? [...rows] : (rows[0] ?? null)
}
