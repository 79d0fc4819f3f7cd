import type { Values } from '../../plan/variables'
import { remember } from '../../support/remember'
import type { Call, Reader } from '../read/reader'
import type { Change } from './change'
import { match, nodeFilters } from './match'

export interface Payload {
  readonly mutation: Change['mutation']
  readonly updatedFields: readonly string[] | null
  readonly previousValues: Values | null
  /** Each selection of `node`, by its response key. */
  readonly nodes: Values | null
}

/** Subscribers who ask the same of a change share one statement. */
const reads = new WeakMap<Change, Map<string, Promise<string>>>()

/** Throws what every event would, so that a wrong filter or page fails at the start. */
export function checkSubscription(reader: Reader, modelName: string, call: Call): void {
  const { id } = reader.model(modelName)
  reader.changed({ field: id, value: null }, nodeFilters(whereOf(call)), call)
}

/** Nothing, if the filter rejects the change or the row has gone since. */
export async function payloadFor(
  reader: Reader,
  change: Change,
  call: Call,
): Promise<Payload | undefined> {
  const matched = match(whereOf(call), change)
  if (matched === false) return undefined
  const selects = (name: string): boolean => call.root.children.some((one) => one.name === name)
  let nodes: Values | null = null
  if (change.mutation !== 'DELETED' && (matched !== true || selects('node'))) {
    const row = { field: reader.model(change.model).id, value: change.id }
    const read = reader.changed(row, matched === true ? {} : matched, call)
    const shared = remember(reads, change, () => new Map())
    const json = await remember(shared, read.text + JSON.stringify(read.values), () =>
      reader.run(read),
    )
    nodes = JSON.parse(json) as Values | null
    if (nodes === null) return undefined
  }
  const { mutation, updatedFields = null, previousValues = null } = change
  const previous = selects('previousValues') ? structuredClone(previousValues) : null
  return { mutation, updatedFields, previousValues: previous, nodes }
}

function whereOf({ args }: Call): Values {
  return (args.where ?? {}) as Values
}
