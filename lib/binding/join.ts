import type { GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { sameNodes } from '../plan/collect'
import { listDepth } from '../plan/counterparts'
import { addFragmentToInfo, placeOf } from '../plan/info'
import type { FieldExtension } from '../plan/needs'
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
import { resultOf } from './upstream'
import type { Upstream } from './upstream'

/** What the parents of one field in one request have in common. */
interface Group {
  readonly upstream: Upstream
  readonly route: JoinRoute
  readonly args: Values
  readonly context: unknown
  readonly info: GraphQLResolveInfo
  readonly toMany: boolean
}

/** A group whose keys are being gathered for a single call. */
interface Gathering extends Group {
  readonly keys: Map<string, unknown>
  /** Undefined if an error cannot be traced to its row. */
  readonly rowsByKey: Promise<Map<string, unknown[]> | undefined>
}

/** What a resolver from {@link joinTo} was made with. */
export interface Join extends JoinOptions {
  readonly to: string
}

const joins = new WeakMap<object, Join>()

const PAGING_ARGUMENTS = ['skip', 'offset', 'after', 'before']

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
  const gathering = new WeakMap<object, Gathering[]>()

  const resolve: Resolver = async (parent, args, context, info) => {
    const toMany = listDepth(info.returnType) > 0
    const keys = keysOf(parent, options.from, info)
    if (keys.length === 0) return toMany ? [] : null
    const binding = bindingFor(bindingName, context, info)
    const upstream = upstreamOf(binding)
    if (!upstream) throw new BinderyError('BAD_OPTION', `context.${bindingName} is not a binding.`)

    const open = remember(gathering, info.variableValues, () => [])
    let shared = open.find(
      (one) =>
        one.upstream === upstream &&
        one.context === context &&
        one.info.returnType === info.returnType &&
        sameNodes(one.info.fieldNodes, info.fieldNodes),
    )
    if (!shared) {
      binding.before()
      const route = remember(routes, upstream.schema, (schema) =>
        routeJoin(schema, options, placeOf(info)),
      )
      const group = { upstream, route, args, context, info, toMany }
      if (!route.takesMany || isPaged(group)) return fetchForOne(group, keys)
      open.push((shared = gather(group, () => open.splice(open.indexOf(shared!), 1))))
    }
    for (const key of keys) shared.keys.set(keyText(key), key)
    const rowsByKey = await shared.rowsByKey
    if (!rowsByKey) return fetchForOne({ ...shared, info }, keys)
    const rows = keys.flatMap((key) => rowsByKey.get(keyText(key)) ?? [])
    return toMany ? rows : (rows[0] ?? null)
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
  const sizes = sizeArguments(route.field).map(({ name }) => name)
  if (toMany && sizes.length > 0 && pageSizeOf(info.schema)) return true
  return [...sizes, ...PAGING_ARGUMENTS].some(
    (name) => args[name] !== undefined && args[name] !== null,
  )
}

function gather(group: Group, close: () => void): Gathering {
  const keys = new Map<string, unknown>()
  const rowsByKey = new Promise<void>(atEndOfTick).then(() => {
    close()
    return fetchForAll(group, [...keys.values()])
  })
  return { ...group, keys, rowsByKey }
}

/** One call for every key, whose rows are then sorted to their parents. */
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
    for (const key of [row[route.on]].flat()) remember(rowsByKey, keyText(key), () => []).push(row)
  }
  return rowsByKey
}

/** A root field of its own for this parent, in the batch that the other parents join too. */
async function fetchForOne(
  { upstream, route, args, context, info, toMany }: Group,
  keys: readonly unknown[],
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
