import type { Publisher } from '../dialects/connection'
import { faultOf } from '../dialects/failures'
import { ApiError } from '../errors'
import type { Answer, Call } from '../read/call'
import { backOff, deadlocked } from '../transactions/retry'
import type { Clock } from './clock'
import { deleteRows, standsAlone } from './delete'
import { UNIQUE_VIOLATION } from './errors'
import { findRow, findRows, requireRow } from './find'
import { touchedLinks } from './foreign-keys'
import { rulesFor, settle } from './judge'
import type { Keys } from './keys'
import { insertAlone } from './lone-insert'
import { createRow, updateRow } from './nested'
import { countResult, readResult } from './result'
import type { Outcome } from './result'
import { assignmentsOf, givenFields, needsNoKeys, updateRows, writeMatching } from './update'
import { Writer } from './writer'
import type { Setting } from './writer'

const MAX_ATTEMPTS = 20
/** For a unique violation that may come from a race, and may as well be the caller's own. */
const DOUBTFUL_ATTEMPTS = 3

/**
 * Runs a plan as one transaction, or as one part of the call's. A transaction of its own starts
 * again if it loses a race or a deadlock.
 */
export async function mutate(
  given: Pick<Setting, 'reader' | 'policy' | 'plan'>,
  clock: Clock,
  call: Call,
): Promise<Answer> {
  const { context } = call
  const { transaction } = context
  const { reader, policy, plan } = given
  let [hasty, doubts] = [!transaction, 0]
  for (let attempt = 1; ; attempt++) {
    const time = plan.stamps.size > 0 ? await clock.next(plan) : 0
    let writer: Writer | undefined
    const work = (publisher: Publisher): Promise<Outcome> =>
      run((writer = new Writer(publisher, { reader, policy, plan, context, time, hasty })), call)
    try {
      const outcome = await (transaction
        ? transaction.part(work)
        : reader.connection.mutate(work, { hasty }))
      clock.ended(plan, time)
      return outcome()
    } catch (error) {
      const race = error instanceof ApiError && error.code === UNIQUE_VIOLATION && writer?.race
      if (transaction) throw race === 'certain' ? transaction.restart(error) : error
      if (hasty && (faultOf(error) === 'refused' || faultOf(error) === 'premise')) hasty = false
      else if (faultOf(error) === 'deadlock') {
        if (attempt >= MAX_ATTEMPTS) throw deadlocked('mutation', attempt, error)
        await backOff(attempt)
      } else if (
        !race ||
        attempt >= MAX_ATTEMPTS ||
        (race === 'possible' && ++doubts >= DOUBTFUL_ATTEMPTS)
      )
        throw error
    }
  }
}

async function run(writer: Writer, call: Call): Promise<Outcome> {
  try {
    const outcome = await runRoot(writer, call)
    writer.sendInserts()
    return outcome
  } catch (error) {
    // A statement that is still waiting comes earlier, so its failure is the one to report.
    if (error instanceof ApiError) await writer.flush()
    throw error
  }
}

async function runRoot(writer: Writer, call: Call): Promise<Outcome> {
  const { root } = writer.setting.plan
  const { model } = root
  const result = async (row: Keys | undefined): Promise<Outcome> => {
    if (writer.ledger) await settle(writer, 'owed')
    return readResult(writer, row!, call)
  }
  const counted = async (rows: { readonly count?: number }): Promise<Outcome> => {
    await settle(writer, 'owed')
    return countResult(call, rows)
  }
  switch (root.kind) {
    case 'create':
      return (
        insertAlone(writer, root.create, call) ??
        result(await createRow(writer, root.create, { keyed: true }))
      )
    case 'createMany': {
      const tally = root.skipDuplicates ? { count: 0 } : undefined
      for (const data of root.rows) await createRow(writer, data, { keyed: false, tally })
      return counted(tally ?? { count: root.rows.length })
    }
    case 'update':
    case 'upsert': {
      const row = await (root.kind === 'update' ? requireRow : findRow)(
        writer,
        root.where,
        'change',
      )
      if (row) await updateRow(writer, root.update, row)
      if (row || root.kind === 'update') return result(row)
      return result(await createRow(writer, root.create, { keyed: true, missed: root.where }))
    }
    case 'delete': {
      const row = await requireRow(writer, root.where, 'delete')
      const outcome = await readResult(writer, row, call)
      await deleteRows(writer, row, { root: true })
      return outcome
    }
    case 'updateMany': {
      const { update, filter } = root
      const values = assignmentsOf(writer, update)
      const isPlain =
        values.size > 0 && update.lists.size === 0 && touchedLinks(model, values).length === 0
      if (isPlain && needsNoKeys(writer, model, filter))
        return counted(writeMatching(writer, model, filter, values))
      const allowed = rulesFor(writer, model, 'update', givenFields(update))
      const rows = await findRows(writer, model, { lock: 'change', where: filter, allowed })
      await updateRows(writer, update, rows, { bulk: true })
      return counted(rows)
    }
    case 'deleteMany': {
      if (standsAlone(model) && needsNoKeys(writer, model, root.filter))
        return counted(writeMatching(writer, model, root.filter))
      const rows = await findRows(writer, model, {
        lock: 'delete',
        where: root.filter,
        allowed: rulesFor(writer, model, 'delete'),
      })
      await deleteRows(writer, rows)
      return counted(rows)
    }
  }
}
