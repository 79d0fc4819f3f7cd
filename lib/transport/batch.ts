import { BoundedCache } from '../support/bounded-cache'
import { atEndOfTick } from '../support/end-of-tick'
import { writeOperation } from '../support/operation'
import type { Operation, OperationParts } from '../support/operation'
import { remember } from '../support/remember'
import { isThrottled } from './http-reply'
import type { Reply, ReplyError, Request, Transport } from './transport'

/** Calls in one upstream request. */
const MAX_BATCH = 1000
/** Characters of selections in one upstream request, which keeps it under servers' body limits. */
const MAX_BATCH_TEXT = 200_000

interface Waiting {
  readonly request: Request
  readonly parts: OperationParts
  resolve(reply: Reply | Promise<Reply>): void
  reject(error: unknown): void
}

interface Batch {
  readonly headers: string
  readonly calls: Waiting[]
  textLength: number
}

const merged = new BoundedCache<string, Operation>(MAX_BATCH_TEXT * 2, (text) => text.length)

/**
 * Sends the queries of one tick as one operation with an aliased root field for each, which any
 * GraphQL server understands. Calls share a request only if their headers, context and signal are
 * the same. Nothing is cached or deduplicated: each call owns its result.
 */
export class Batcher {
  readonly #transport: Transport
  readonly #open = new Map<unknown, Batch[]>()

  constructor(transport: Transport) {
    this.#transport = transport
  }

  execute(request: Request): Promise<Reply> {
    const { kind, parts } = request.operation
    if (kind !== 'query' || !parts) return this.#transport.execute(request)
    return new Promise((resolve, reject) => {
      const batch = this.#batchFor(request)
      batch.textLength += parts.field.length + parts.declarations.length
      batch.calls.push({ request, parts, resolve, reject })
    })
  }

  #batchFor({ context, signal, headers: given }: Request): Batch {
    if (this.#open.size === 0) atEndOfTick(() => this.#flush())
    const batches = remember(this.#open, context, () => [])
    const headers = given ? JSON.stringify(Object.entries(given)) : ''
    let batch = batches.findLast(
      (open) => open.headers === headers && open.calls[0]!.request.signal === signal,
    )
    if (!batch || batch.calls.length >= MAX_BATCH || batch.textLength >= MAX_BATCH_TEXT) {
      batches.push((batch = { headers, calls: [], textLength: 0 }))
    }
    return batch
  }

  #flush(): void {
    const batches = [...this.#open.values()].flat()
    this.#open.clear()
    for (const { calls } of batches) this.#send(calls)
  }

  #send(calls: readonly Waiting[]): void {
    const [first] = calls
    if (!first) return
    const execute = async (request: () => Request): Promise<Reply> =>
      this.#transport.execute(request())
    if (calls.length === 1) return first.resolve(execute(() => first.request))
    execute(() => merge(calls))
      .then((reply) => this.#share(calls, reply))
      .catch((error: unknown) => calls.forEach((call) => call.reject(error)))
  }

  /** One call's failure can cost the others their data; those are asked again without it. */
  #share(calls: readonly Waiting[], { data, errors }: Reply): void {
    const errorsByAlias = new Map<unknown, ReplyError[]>()
    for (const error of errors ?? []) remember(errorsByAlias, error.path?.[0], () => []).push(error)
    // Asking again, call by call, is the last thing that a busy upstream needs.
    if (errorsByAlias.get(undefined)?.some(isThrottled)) {
      return calls.forEach((call) => call.resolve({ errors: errorsByAlias.get(undefined) }))
    }
    if (errorsByAlias.has(undefined)) return calls.forEach((call) => this.#send([call]))
    const unanswered = calls.filter((call, index) => {
      const { fieldName } = call.parts
      const own = errorsByAlias.get(`_${index}`)?.map((error) => rooted(error, fieldName))
      if (data) call.resolve({ data: { [fieldName]: data[`_${index}`] }, errors: own })
      else if (own) call.resolve({ data: null, errors: own })
      return !data && !own
    })
    const half = Math.ceil(unanswered.length / 2)
    this.#send(unanswered.slice(0, half))
    this.#send(unanswered.slice(half))
  }
}

function merge(calls: readonly Waiting[]): Request {
  const declarations: string[] = []
  const fields: string[] = []
  const variables: Record<string, unknown> = {}
  calls.forEach(({ request, parts }, index) => {
    // Planned text has no literals, so every `$` starts a variable.
    const prefix = `_${index}_`
    if (parts.declarations)
      declarations.push(parts.declarations.replaceAll('$', () => `$${prefix}`))
    fields.push(`_${index}: ${parts.field.replaceAll('$', () => `$${prefix}`)}`)
    for (const name in request.variables) variables[prefix + name] = request.variables[name]
  })
  const names = new Set(calls.map(({ request }) => request.operation.name).filter(Boolean))
  // Calls for several clients' operations have no one name.
  const name = names.size === 1 ? [...names][0] : undefined
  const written = writeOperation(
    'query',
    declarations.join(', '),
    fields.join(' '),
    undefined,
    name,
  )
  const operation = remember(merged, written.text, () => written)
  return { ...calls[0]!.request, operation, variables }
}

function rooted(error: ReplyError, fieldName: string): ReplyError {
  return Object.assign(error, { path: [fieldName, ...error.path!.slice(1)] })
}
