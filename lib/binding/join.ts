import type { GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { sameNodes } from '../plan/collect'
import { listDepth } from '../plan/counterparts'
import { addFragmentToInfo, callerOf, placeOf } from '../plan/info'
import type { FieldExtension } from '../plan/needs'
import { hasDefault } from '../plan/nested-arguments'
import { pageSizeOf, sizeArguments } from '../plan/page-size'
import { errorsStayedPut } from '../plan/upstream-errors'
import type { Values } from '../plan/variables'
import { atEndOfTick } from '../support/end-of-tick'
import { BinderyError } from '../support/errors'
import { remember } from '../support/remember'
import { upstreamOf } from './delegate'
import { bindingFor, checkKeys } from './forward'
import type { Resolver } from './forward'
import { routeJoin } from './join-route'
import type { JoinOptions, JoinRoute } from './join-route'
import { resultOf } from './call'
import type { Upstream } from './upstream'

/** What the parents of one field in one request have in common. */
interface Group {
  readonly upstream: Upstream
  readonly route: JoinRoute
  readonly args: Values
  readonly context: unknown
  readonly info: GraphQLResolveInfo
  readonly toMany: boolean
  /** Those that wait for a single call with all their keys, if the route allows one. */
  parents?: Parent[]
}

interface Parent {
  readonly keys: readonly unknown[]
  readonly info: GraphQLResolveInfo
  settle(value: unknown): void
}

/** What a resolver from {@link joinTo} was made with. */
export interface Join extends JoinOptions {
  readonly to: string
}

const joins = new WeakMap<object, Join>()

const PAGING_ARGUMENTS = ['skip', 'offset', 'after', 'before', 'cursor', 'distinct_on']
const ORDERING_ARGUMENT = /^(order|sort)/

/**
 * A field's resolver and needs, to fill it from another binding with the client's sub-selection.
 * All parents in a response share one upstream request. In SDL, write `@join` instead.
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
    const group: Group = {
      upstream,
      route,
      args,
      context,
      info,
      toMany: listDepth(info.returnType) > 0,
    }
    // Rows that are fetched together are dealt out in the order of each parent's keys.
    const reorders = listsKeys && givenNames(args).some((name) => ORDERING_ARGUMENT.test(name))
    if (route.takesMany && !isPaged(group) && !reorders) group.parents = []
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
    const keys = keysOf(parent, options.from, info)
    if (keys.length === 0) return listDepth(info.returnType) > 0 ? [] : null
    const group =
      gathering.get(info.variableValues)?.find((open) => isSameField(open, context, info)) ??
      start(args, context, info, Array.isArray(parent[options.from]))
    const { parents } = group
    if (!parents) return fetchForOne(group, keys, info)
    return new Promise((settle) => parents.push({ keys, info, settle }))
  }
  joins.set(resolve, { ...options, to: bindingName })
  return { resolve, extensions: { bindery: { needs: options.from } } }
}

export function joinOf(resolver: object | undefined): Join | undefined {
  return resolver && joins.get(resolver)
}

function keysOf(parent: Values, from: string, info: GraphQLResolveInfo): unknown[] {
  const key = parent[from]
  if (key === undefined) {
    const message = `The join of ${placeOf(info)} reads "${from}", which its parent lacks. Fetch the parent with info, or select "${from}".`
    throw new BinderyError('BAD_SCHEMA', message)
  }
  return Array.isArray(key) ? key.filter((one) => one !== null) : key === null ? [] : [key]
}

/** A page is per parent, so it cannot be cut from the rows of all parents together. */
function isPaged({ route, args, info, toMany }: Group): boolean {
  const sizes = sizeArguments(route.field)
  if (sizes.some(hasDefault)) return true
  if (toMany && sizes.length > 0 && pageSizeOf(info.schema)) return true
  const paging = [...sizes.map(({ name }) => name), ...PAGING_ARGUMENTS]
  return givenNames(args).some((name) => paging.includes(name))
}

function givenNames(args: Values): string[] {
  return Object.keys(args).filter((name) => args[name] !== undefined && args[name] !== null)
}

function isSameField(group: Group, context: unknown, info: GraphQLResolveInfo): boolean {
  return (
    group.context === context &&
    group.info.parentType === info.parentType &&
    sameNodes(group.info.fieldNodes, info.fieldNodes)
  )
}

async function answerAll(group: Group, parents: readonly Parent[]): Promise<void> {
  const distinct = new Map<string, unknown>()
  for (const { keys } of parents) for (const key of keys) distinct.set(keyText(key), key)
  try {
    const rowsByKey = await fetchForAll(group, [...distinct.values()])
    const rowsFor = (key: unknown): unknown[] => rowsByKey!.get(keyText(key)) ?? []
    for (const { keys, info, settle } of parents) {
      if (!rowsByKey) settle(fetchForOne(group, keys, info))
      else settle(group.toMany ? keys.flatMap(rowsFor) : (rowsFor(keys[0])[0] ?? null))
    }
  } catch (error) {
    for (const { settle } of parents) settle(Promise.reject(error))
  }
}

/** One call for every key. Gives undefined if an error cannot be traced to its row. */
async function fetchForAll(
  { upstream, route, args, context, info }: Group,
  keys: readonly unknown[],
): Promise<Map<string, unknown[]> | undefined> {
  const selection = addFragmentToInfo(info, `{ ${route.on} }`)
  const call = upstream.prepare('query', route.field.name, route.argsFor(keys, args), selection, {
    context,
    unpaged: true,
  })
  const reply = await upstream.send(call)
  const inRows = reply.errors?.filter(({ path }) => path && path.length > 1) ?? []
  const keyFailed = inRows.some(({ path }) => path![2] === route.on)
  if (keyFailed || !errorsStayedPut(call.plan.shape, reply.data?.[call.fieldName], inRows))
    return undefined

  const rowsByKey = new Map<string, unknown[]>()
  for (const row of (resultOf(call, reply) ?? []) as (Values | null)[]) {
    if (row === null) continue
    const held = row[route.on]
    for (const key of Array.isArray(held) ? held : [held])
      remember(rowsByKey, keyText(key), () => []).push(row)
  }
  return rowsByKey
}

/** A root field of its own for this parent, in the batch that the other parents join too. */
async function fetchForOne(
  { upstream, route, args, context, toMany }: Group,
  keys: readonly unknown[],
  info: GraphQLResolveInfo,
): Promise<unknown> {
  const fetch = async (some: readonly unknown[]): Promise<unknown> => {
    const call = upstream.prepare('query', route.field.name, route.argsFor(some, args), info, {
      context,
      batch: true,
    })
    return resultOf(call, await upstream.send(call))
  }
  const results = await Promise.all(
    route.takesMany ? [fetch(keys)] : keys.map((key) => fetch([key])),
  )
  const found = results.filter((result) => result !== null)
  const rows = route.returnsList ? found.flat() : found
  return toMany ? rows : (rows[0] ?? null)
}

/** Services may disagree on whether an id is a number or a string. */
function keyText(key: unknown): string {
  return typeof key === 'object' ? JSON.stringify(key).replace(/^"|"$/g, '') : String(key)
}
