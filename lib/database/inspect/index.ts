import { BinderyError } from '../../support/errors'
import type { Datamodel } from '../datamodel/model'
import type { Connection, Session } from '../dialects/connection'
import { disagreementsOf } from './disagreements'
import { surveyDatabase } from './match'
import { locatePrisma } from './prisma-layout'
import { relocate } from './relocate'

/**
 * A copy of the datamodel with the layout that the database has. Changes nothing. Throws a
 * `MIGRATION` error that lists each place where the two disagree.
 */
export async function locate(connection: Connection, datamodel: Datamodel): Promise<Datamodel> {
  const find = datamodel.syntax === 'prisma' ? locatePrisma : locateSdl
  const found = await connection.transaction(
    (session) => find(session, connection, datamodel),
    'snapshot',
  )
  if (!('misfits' in found)) return found
  if (found.isAbsent) throw nothingFound(datamodel, connection)
  const message = [
    'The database does not match the datamodel:',
    ...found.misfits.map((line) => `  ${line}`),
    'Correct the datamodel, or change the database with `bindery migrate` or database.migrate().',
  ]
  throw new BinderyError('MIGRATION', message.join('\n'))
}

async function locateSdl(
  session: Session,
  connection: Connection,
  datamodel: Datamodel,
): ReturnType<typeof locatePrisma> {
  const survey = await surveyDatabase(session, connection, datamodel)
  const misfits = datamodel.models.flatMap((model) => disagreementsOf(survey, model))
  return misfits.length === 0 ? relocate(survey) : { misfits, isAbsent: survey.tables.size === 0 }
}

function nothingFound(datamodel: Datamodel, { kind, namespace }: Connection): BinderyError {
  const where = {
    sqlite: 'database',
    postgres: `schema "${namespace}"`,
    mysql: `database "${namespace}"`,
  }
  return new BinderyError(
    'MIGRATION',
    `The ${where[kind]} has no table "${datamodel.models[0]!.table}", nor any other of the ` +
      'datamodel. Create them with `bindery migrate` or database.migrate(), or check the URL.',
  )
}
