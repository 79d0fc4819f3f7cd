import { BinderyError } from '../../support/errors'
import type { Datamodel } from '../datamodel/model'
import type { Connection } from '../dialects/connection'
import { disagreementsOf } from './disagreements'
import { surveyDatabase } from './match'
import { relocate } from './relocate'
import type { Survey } from './survey'

/**
 * A copy of the datamodel with the layout that the database has. Changes nothing. Throws a
 * `MIGRATION` error that lists each place where the two disagree.
 */
export async function locate(connection: Connection, datamodel: Datamodel): Promise<Datamodel> {
  const survey = await connection.transaction(
    (session) => surveyDatabase(session, connection, datamodel),
    'snapshot',
  )
  if (survey.tables.size === 0) throw nothingFound(survey, connection)
  const lines = datamodel.models.flatMap((model) => disagreementsOf(survey, model))
  if (lines.length === 0) return relocate(survey)
  const message = [
    'The database does not match the datamodel:',
    ...lines.map((line) => `  ${line}`),
    'Correct the datamodel, or change the database with `bindery migrate` or database.migrate().',
  ]
  throw new BinderyError('MIGRATION', message.join('\n'))
}

function nothingFound({ datamodel }: Survey, { kind, namespace }: Connection): BinderyError {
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
