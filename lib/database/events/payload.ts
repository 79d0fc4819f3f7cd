import { isNonNullType } from 'graphql'
import type { Values } from '../../plan/variables'
import { parseJson, stringifyJson } from '../../support/json'
import { remember } from '../../support/remember'
import type { Model } from '../datamodel/model'
import type { Answer, Call } from '../read/call'
import { rowJson } from '../read/json-sql'
import { objectJson } from '../read/object-json'
import { find } from '../read/reader'
import type { Reader } from '../read/reader'
import type { Selected } from '../read/selection'
import { allOf, readFilter } from '../sql/filter'
import { filterSql, visibleRows } from '../sql/filter-sql'
import { Query } from '../sql/query'
import type { Ready } from '../sql/query'
import { keySelector, selectorFilter } from '../sql/selector'
import { asSeenBy } from './as-seen'
import { keyOf } from './change'
import type { Occasion } from './hub'
import { match, nodeFilters } from './match'

/** Throws what every event would, so that a wrong filter, page or rule fails at the start. */
export function checkSubscription(reader: Reader, model: Model, call: Call): void {
  nodesOf(reader, model, [], nodeFilters(whereOf(call)), call)
}

/** Nothing, if the filter rejects the change, the row has gone since, or the viewer may not read it. */
export async function payloadFor(
  reader: Reader,
  { change: whole, reads }: Occasion,
  call: Call,
): Promise<Answer | undefined> {
  const { context, root } = call
  const model = reader.model(whole.model)
  const run = (ready: Ready): Promise<Answer> =>
    remember(reads, ready.text + stringifyJson(ready.values), () => reader.run(ready, context))
  const change = context.viewer ? await asSeenBy(context.viewer, reader, model, whole, run) : whole
  const matched = change ? match(whereOf(call), change) : false
  if (!change || matched === false) return undefined

  let [nodes, isWhole]: [Values | null, boolean] = [null, true]
  const selectsNode = root.children.some(({ name }) => name === 'node')
  if (change.mutation !== 'DELETED' && (matched !== true || selectsNode || context.viewer)) {
    const answer = await run(
      nodesOf(reader, model, keyOf(model, change), matched === true ? {} : matched, call),
    )
    nodes = parseJson(answer.json) as Values | null
    isWhole = answer.whole
    if (nodes === null) return undefined
  }
  const project = (fields: readonly Selected[], valueOf: (field: Selected) => unknown): Values =>
    Object.fromEntries(
      fields.map((field) => {
        const value = field.name === '__typename' ? field.owner : (valueOf(field) ?? null)
        if (value === null && isNonNullType(field.definition?.type)) isWhole = false
        return [field.key, value]
      }),
    )
  const { previousValues } = change
  const payload = project(root.children, ({ key, name, children }) => {
    if (name === 'node') return nodes?.[key]
    if (name === 'previousValues')
      return previousValues && project(children, (field) => previousValues[field.name])
    return change[name as 'mutation' | 'updatedFields']
  })
  return { json: stringifyJson(payload), whole: isWhole }
}

/** Each `node` of the payload by its key, or null unless the row is visible and matches `where`. */
function nodesOf(
  reader: Reader,
  model: Model,
  key: readonly unknown[],
  where: Values,
  call: Call,
): Ready {
  const query = new Query(reader.connection, call.context.viewer)
  const filter = allOf([
    selectorFilter(keySelector(model, key), query),
    readFilter(model, where, query),
  ])
  return reader.prepare(call, query, (pages) => {
    const rows = visibleRows(query, model)
    const nodes = call.root.children.filter(({ name }) => name === 'node')
    const json = objectJson(rows, nodes, ({ children }) => rowJson(rows, children, pages))
    return reader.first([find(rows, filterSql(rows, filter), json)], call.context)
  })
}

function whereOf({ args }: Call): Values {
  return (args.where ?? {}) as Values
}
