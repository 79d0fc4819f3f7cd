import type { FieldNode, GraphQLResolveInfo } from 'graphql'
import { addFragmentToInfo, placeOf } from '../plan/info'
import { errorsStayedPut } from '../plan/place-errors'
import type { Values } from '../plan/variables'
import { BinderyError } from '../support/errors'
import { remember } from '../support/remember'
import { resultOf } from './call'
import type { Call, CallOptions } from './call'
import { keyText, lookalikes, mayBeRefused } from './join-keys'
import type { JoinRoute } from './join-route'
import type { Upstream } from './upstream'

/*
 * Fetching the rows of a join. An upstream may cut a list short without saying so, and may match a
 * key that it spells otherwise. A call for many keys is therefore trusted only as far as it can be
 * proved right, and any other key gets a root field of its own.
 */

/** What the parents of one field in one request have in common. */
export interface JoinCall {
  readonly upstream: Upstream
  readonly route: JoinRoute
  readonly args: Values
  readonly context: unknown
  readonly info: GraphQLResolveInfo
  readonly toMany: boolean
}

/** For a key's text: its rows, or `untraced` if an error among them could not be traced to its row. */
export type RowsByKey = Map<string, unknown[] | 'untraced'>

/** The reply to one call for several keys. */
interface Part {
  readonly keys: readonly unknown[]
  readonly count: number
  /** `stray` if a row holds none of the keys as they were sent. */
  readonly rows: Map<string, unknown[]> | 'untraced' | 'stray'
}

const unselected = new WeakMap<FieldNode, FieldNode>()

/** Asks for the keys, given by their text, together. A key that is missing from the answer must be asked for alone. */
export async function fetchTogether(
  join: JoinCall,
  distinct: Map<string, unknown>,
): Promise<RowsByKey> {
  for (const text of lookalikes(distinct.keys())) distinct.delete(text)
  const keys = [...distinct.values()].filter((key) => !mayBeRefused(join.route.keyType, key))
  const found: RowsByKey = new Map()
  if (keys.length === 0) return found
  await (join.toMany ? findAllRows : findFirstRows)(join, keys, found)
  return found
}

/** A key that has a row is done. Those without one are asked again, in case the list was cut short. */
async function findFirstRows(join: JoinCall, keys: unknown[], found: RowsByKey): Promise<void> {
  let open = keys
  for (let round = 0; round < 2 && open.length > 0; round++) {
    const part = await fetchPart(join, open, false)
    record(part, part.count === 0 || open.length === 1, found)
    if (part.rows === 'stray') return
    open = open.filter((key) => !found.has(keyText(key)))
  }
}

/** A list that is shorter than another from the same field was not cut, so the halves are compared with the whole. */
async function findAllRows(join: JoinCall, keys: unknown[], found: RowsByKey): Promise<void> {
  if (keys.length === 1) return record(await fetchPart(join, keys, false), true, found)
  const [whole, ...parts] = await Promise.all([
    countRows(join, keys),
    ...halves(keys).map((half) => fetchPart(join, half, true)),
  ])
  for (const part of parts) {
    const complete = part.count < whole || part.count === 0 || part.keys.length === 1
    if (complete || part.rows === 'untraced') record(part, complete, found)
  }
}

function record({ keys, rows }: Part, complete: boolean, found: RowsByKey): void {
  if (rows === 'stray') return
  for (const text of keys.map(keyText)) {
    const own = rows === 'untraced' ? rows : (rows.get(text) ?? (complete ? [] : undefined))
    if (own) found.set(text, own)
  }
}

async function fetchPart(join: JoinCall, keys: unknown[], batch: boolean): Promise<Part> {
  const { on } = join.route
  const info = addFragmentToInfo(join.info, `{ ${on} }`)
  const call = prepare(join, keys, info, { unpaged: true, batch: batch || undefined })
  const reply = await join.upstream.send(call)
  const data = reply.data?.[call.fieldName]
  const count = Array.isArray(data) ? data.length : 0
  const inRows = reply.errors?.filter(({ path }) => path && path.length > 1) ?? []
  const keyFailed = inRows.some(({ path }) => path![2] === on)
  if (keyFailed || !errorsStayedPut(call.plan.shape, data, inRows)) {
    return { keys, count, rows: 'untraced' }
  }

  const asked = new Set(keys.map(keyText))
  const rows = new Map<string, unknown[]>()
  const given = ((resultOf(call, reply) ?? []) as (Values | null)[]).filter((row) => row !== null)
  if (join.route.rowHoldsMany && hasLookalike(given, on, asked))
    return { keys, count, rows: 'stray' }
  for (const row of given) {
    const texts = keys.length === 1 ? asked : askedAmong(row[on], asked)
    if (!texts) return { keys, count, rows: 'stray' }
    for (const text of texts) remember(rows, text, () => []).push(row)
  }
  return { keys, count, rows }
}

/** The keys that a row was fetched for, or undefined if its own spelling hides that. */
function askedAmong(held: unknown, asked: ReadonlySet<string>): string[] | undefined {
  const texts = Array.isArray(held) ? [...new Set(held.map(keyText))] : [keyText(held)]
  const matched = texts.filter((text) => asked.has(text))
  return matched.length > 0 ? matched : undefined
}

/** A row with several keys may hold one as it was sent, and another in its own spelling. */
function hasLookalike(rows: readonly Values[], on: string, asked: ReadonlySet<string>): boolean {
  const held = rows.flatMap((row) => row[on]).map(keyText)
  return [...lookalikes(new Set([...asked, ...held]))].some((text) => asked.has(text))
}

/** How many rows the upstream gives for these keys; none if it fails. */
async function countRows(join: JoinCall, keys: readonly unknown[]): Promise<number> {
  const bare = remember(unselected, join.info.fieldNodes[0]!, (node) => ({
    ...node,
    selectionSet: undefined,
  }))
  const info = addFragmentToInfo({ ...join.info, fieldNodes: [bare] }, '{ __typename }')
  const call = prepare(join, keys, info, { unpaged: true, batch: true })
  const rows = (await join.upstream.send(call)).data?.[call.fieldName]
  return Array.isArray(rows) ? rows.length : 0
}

/** The rows of these keys, from a root field of their own in the batch that other parents join too. */
export async function fetchApart(
  join: JoinCall,
  keys: readonly unknown[],
  info: GraphQLResolveInfo,
): Promise<unknown[]> {
  const call = prepare(join, keys, info, { batch: true })
  const result = resultOf(call, await join.upstream.send(call))
  return result === null ? [] : join.route.returnsList ? (result as unknown[]) : [result]
}

/** Rows that only the upstream can put in order cannot be fetched in parts, so a cut list is refused. */
export async function fetchWhole(
  join: JoinCall,
  keys: readonly unknown[],
  info: GraphQLResolveInfo,
): Promise<unknown[]> {
  const distinct = [...new Map(keys.map((key) => [keyText(key), key])).values()]
  if (distinct.length === 1) return fetchApart(join, distinct, info)
  const [rows, ...counts] = await Promise.all([
    fetchApart(join, distinct, info),
    ...halves(distinct).map((half) => countRows(join, half)),
  ])
  // Where a row holds several keys, it may be in both halves.
  const least = join.route.rowHoldsMany ? Math.max(...counts) : counts[0]! + counts[1]!
  if (rows.length >= least) return rows
  const message = `The join of ${placeOf(info)}: "${join.route.field.name}" gave only ${rows.length} of at least ${least} rows. Ask for a page, or raise the upstream's limit.`
  throw new BinderyError('LIMIT', message)
}

function prepare(
  { upstream, route, args, context }: JoinCall,
  keys: readonly unknown[],
  info: GraphQLResolveInfo,
  options: CallOptions,
): Call {
  const narrowed = route.argsFor(keys, args)
  return upstream.prepare(
    'query',
    route.field.name,
    narrowed,
    info,
    Object.assign(options, { context }),
  )
}

/** Alternate keys, so that rows that cluster among neighbours fall in both. */
function halves(keys: readonly unknown[]): unknown[][] {
  return [0, 1].map((side) => keys.filter((_, index) => index % 2 === side))
}
