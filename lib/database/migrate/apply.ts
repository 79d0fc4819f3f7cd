import { BinderyError, messageOf } from '../../support/errors'
import type { Connection, Session } from '../dialects/connection'
import { faultOf } from '../dialects/failures'
import type { Statement } from './ddl/specs'
import { writeLayout } from './layout'
import type { PlanBase, Planned, Step } from './plan'

/** The steps that make the PostgreSQL schemas or the MySQL database, unless they are there. */
export async function namespaceSteps(
  session: Session,
  connection: Connection,
  others: readonly string[],
): Promise<Step[]> {
  const { kind } = connection
  if (kind === 'sqlite') return []
  const query =
    kind === 'postgres'
      ? 'SELECT 1 FROM pg_catalog.pg_namespace WHERE nspname = $1'
      : 'SELECT 1 FROM information_schema.schemata WHERE schema_name = ?'
  const noun = kind === 'postgres' ? 'schema' : 'database'
  const steps: Step[] = []
  for (const namespace of new Set([connection.namespace, ...others])) {
    if ((await session.query(query, [namespace])).rows.length > 0) continue
    const statement = `CREATE ${noun.toUpperCase()} ${connection.quote(namespace)}`
    steps.push({ description: `Create the ${noun} "${namespace}"`, statements: [statement] })
  }
  return steps
}

/** Runs the steps and records the result. The `first` steps make the place for the record. */
export async function applyPlan(
  session: Session,
  { plan, recorded, underway, after }: Planned,
  first: readonly Step[],
  onProgress?: (text: string) => void,
): Promise<void> {
  const { connection, ddl, steps } = plan
  for (const step of first) await runStep(session, plan, step)
  if (!ddl.transactional && steps.length > 0) await writeLayout(session, connection, underway)
  for (const [index, step] of steps.entries()) {
    onProgress?.(`Step ${index + 1} of ${steps.length}: ${step.description}`)
    await runStep(session, plan, step)
  }
  if (steps.length > 0 || JSON.stringify(after) !== JSON.stringify(recorded)) {
    await writeLayout(session, connection, after)
  }
}

async function runStep(session: Session, { ddl }: PlanBase, step: Step): Promise<void> {
  try {
    for (const statement of step.statements) await run(session, statement)
  } catch (cause) {
    if (faultOf(cause) === 'deadlock') throw cause
    const outcome = ddl.transactional
      ? 'Nothing was changed.'
      : 'The steps before it are done; migrate again to go on from there.'
    const reason = messageOf(cause).replace(/\.?$/, '.')
    const message = `The migration failed at "${step.description}". ${reason} ${outcome}`
    throw new BinderyError('MIGRATION', message, { cause })
  }
}

function run(session: Session, statement: Statement): Promise<unknown> {
  return typeof statement === 'string'
    ? session.query(statement)
    : session.query(statement.text, statement.values)
}
