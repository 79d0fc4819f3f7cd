import { BinderyError, messageOf } from '../../support/errors'
import type { Connection, Session } from '../dialects/connection'
import { faultOf } from '../dialects/failures'
import type { Layout } from '../inspect/record'
import type { Statement } from './ddl/specs'
import { layoutOf, writeLayout } from './layout'
import type { Plan, Step } from './plan'

/** The step that makes the PostgreSQL schema or MySQL database, unless it is there. */
export async function namespaceStep(
  session: Session,
  connection: Connection,
): Promise<Step | undefined> {
  const { kind, namespace } = connection
  if (kind === 'sqlite') return undefined
  const query =
    kind === 'postgres'
      ? 'SELECT 1 FROM pg_catalog.pg_namespace WHERE nspname = $1'
      : 'SELECT 1 FROM information_schema.schemata WHERE schema_name = ?'
  if ((await session.query(query, [namespace])).rows.length > 0) return undefined
  const noun = kind === 'postgres' ? 'schema' : 'database'
  const statement = `CREATE ${noun.toUpperCase()} ${connection.quote(namespace)}`
  return { description: `Create the ${noun} "${namespace}"`, statements: [statement] }
}

/** Runs the steps and records the result. `before` is the layout that they start from. */
export async function applyPlan(session: Session, plan: Plan, before: Layout): Promise<void> {
  const { connection, survey, ddl } = plan
  if (!ddl.transactional && plan.steps.length > 0) {
    // If this run is cut short, the next must know which tables and columns are its own.
    const creating = [...(before.creating ?? []), ...plan.creating]
    await writeLayout(session, connection, { ...before, creating, renaming: plan.renaming })
  }
  for (const step of plan.steps) await runStep(session, plan, step)
  const after = layoutOf(survey, plan.target)
  if (plan.steps.length > 0 || JSON.stringify(after) !== JSON.stringify(survey.layout)) {
    await writeLayout(session, connection, after)
  }
}

export async function runStep(session: Session, { ddl }: Plan, step: Step): Promise<void> {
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
