import { isDeepStrictEqual } from 'node:util'
import { Refusal, errorsFor } from '../database/server/errors'
import { isRecord } from '../database/server/service'
import type { Reply, Request } from '../transport/transport'
import type { Api } from './apis'
import type { Call, Failure, SaveResult, Setback, Step, Values } from './protocol'

const TIMEOUT = 60_000
const NOT_FOUND = 3039

/** Thrown to undo the transaction. */
class Undo extends Error {
  readonly setbacks: SaveResult

  constructor(setbacks: SaveResult) {
    super('Nothing was saved.')
    this.setbacks = setbacks
  }
}

/**
 * Makes all the changes or none. The checks come first, so that each sees its row as other people
 * left it, and they share the transaction, so that nothing slips in between check and write.
 */
export async function save(api: Api, body: unknown, viewer?: object): Promise<SaveResult> {
  if (!Array.isArray(body) || !body.every(isRecord)) throw new Refusal(400, 'Send a list of steps.')
  const steps = body as unknown as Step[]
  const writes = steps.map(({ write }) => api.request(write))

  const work = async (transaction: object): Promise<void> => {
    const run = (request: Request, as?: object): Promise<Reply> =>
      api.executor.execute({ ...request, viewer: as, nullsInPlace: true, transaction })
    const rowOf = async (step: number, read: Call, as?: object): Promise<Values | null> => {
      const { data, errors } = await run(api.request(read), as)
      if (errors) throw new Undo([{ step, error: errors[0] as Failure }])
      return data!.row as Values | null
    }

    const conflicts: Setback[] = []
    for (const [step, { check }] of steps.entries()) {
      if (!check) continue
      const found = await rowOf(step, check.read, viewer)
      if (!isDeepStrictEqual(found, check.expected)) conflicts.push({ step, found })
    }
    if (conflicts.length > 0) throw new Undo(conflicts)

    for (const [step, { check, deletes }] of steps.entries()) {
      const error = (await run(writes[step]!, viewer)).errors?.[0] as Failure | undefined
      if (!error) continue
      // To a viewer, a row that is still there can look missing, so this read is made as no viewer.
      const mayBeGone = deletes && check && error.extensions?.code === NOT_FOUND
      if (mayBeGone && (await rowOf(step, check.read)) === null) continue
      throw new Undo([{ step, error: { message: error.message, extensions: error.extensions } }])
    }
  }

  try {
    await api.engine.transaction(work, { timeout: TIMEOUT })
    return []
  } catch (error) {
    if (error instanceof Undo) return error.setbacks
    throw new Refusal(409, errorsFor(error)[0]!)
  }
}
