import { checkKeys } from '../../support/check-keys'
import { BinderyError } from '../../support/errors'
import type { Datamodel } from '../datamodel/model'
import type { Connection, Session } from '../dialects/connection'
import { spellingOf } from '../inspect/spelling'
import { applyPlan, namespaceSteps } from './apply'
import type { Statement } from './ddl/specs'
import { exclusively, freeze } from './lock'
import type { Check, PlanBase, Step } from './plan'
import { planFromSdl } from './planner'
import { planFromPrisma } from './prisma/planner'

export interface MigrateOptions {
  /** Works out the steps and what they would lose, and changes nothing. */
  readonly dryRun?: boolean
  /** Goes ahead even if data is lost, or a required field has to be filled with a blank. */
  readonly force?: boolean
}

/** What a migration did, or in a dry run would do. */
export interface Migration {
  /** Empty if the database already matched the datamodel. */
  readonly steps: readonly { readonly description: string; readonly sql: readonly string[] }[]
  /** What only `force` allows: values, with their number of rows, and what was added by hand. */
  readonly losses: readonly string[]
  /** Ignored parts of the datamodel, and rows of an adopted database that break its rules. */
  readonly warnings: readonly string[]
  /** False for a dry run. */
  readonly applied: boolean
}

/**
 * Changes the database to match the datamodel. Throws a `MIGRATION` error, having changed nothing,
 * if rows are in the way or if it would lose data without `force`.
 */
export async function migrate(
  connection: Connection,
  datamodel: Datamodel,
  options: MigrateOptions = {},
  onProgress?: (text: string) => void,
): Promise<Migration> {
  checkKeys('migrate', options, ['dryRun', 'force'])
  const work = (session: Session): Promise<Migration> =>
    run(session, connection, datamodel, options, onProgress)
  return exclusively(connection, options.dryRun ? 'read' : 'write', work)
}

async function run(
  session: Session,
  connection: Connection,
  datamodel: Datamodel,
  { dryRun, force }: MigrateOptions,
  onProgress: ((text: string) => void) | undefined,
): Promise<Migration> {
  const planned = datamodel.prisma
    ? await planFromPrisma(session, connection, datamodel.prisma, spellingOf(datamodel))
    : await planFromSdl(session, connection, datamodel)
  const { plan, renameAdvice } = planned
  if (!dryRun && plan.conflicts.length === 0) {
    const decisive = plan.checks.filter(({ severity }) => severity !== 'warning')
    await freeze(session, connection, [...plan.frozen, ...decisive.flatMap(({ tables }) => tables)])
  }
  onProgress?.('Checking the rows')
  const findings = await runChecks(session, plan)
  const conflicts = [...plan.conflicts, ...findings.conflict]
  const mayLose = dryRun || force === true
  if (conflicts.length > 0 || (findings.loss.length > 0 && !mayLose)) {
    throw refusal(conflicts, force === true ? [] : findings.loss, renameAdvice)
  }

  const first = await namespaceSteps(session, connection, planned.namespaces)
  if (!dryRun) await applyPlan(session, planned, first, onProgress)
  return {
    steps: [...first, ...plan.steps].map(describe),
    losses: findings.loss,
    warnings: [...datamodel.warnings, ...findings.warning],
    applied: !dryRun,
  }
}

async function runChecks(
  session: Session,
  plan: PlanBase,
): Promise<Record<Check['severity'], string[]>> {
  const findings: Record<Check['severity'], string[]> = { loss: [], conflict: [], warning: [] }
  for (const { severity, total = 'count(*)', from, values, message } of plan.checks) {
    const { rows } = await session.query(`SELECT ${total} AS total FROM ${from}`, values)
    const count = Number(rows[0]!.total)
    if (count === 0) continue
    findings[severity].push(
      message(count === 1 ? '1 row' : `${count.toLocaleString('en-US')} rows`),
    )
  }
  findings.loss.push(...plan.losses)
  findings.warning.push(...plan.warnings)
  return findings
}

function refusal(
  conflicts: readonly string[],
  losses: readonly string[],
  renameAdvice: string,
): BinderyError {
  const advice = `If a name changed, ${renameAdvice}. To go ahead anyway, use --force or { force: true }.`
  const lines = [
    'The migration was refused, and nothing was changed:',
    ...[...conflicts, ...losses].map((line) => `  ${line}`),
    ...(conflicts.length === 0 ? [advice] : []),
  ]
  return new BinderyError('MIGRATION', lines.join('\n'))
}

function describe({ description, statements }: Step): Migration['steps'][number] {
  const print = (statement: Statement): string =>
    typeof statement === 'string'
      ? `${statement};`
      : `${statement.text}; -- with ${JSON.stringify(statement.values)}`
  return { description, sql: statements.map(print) }
}
