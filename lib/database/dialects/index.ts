import { inspect } from 'node:util'
import { BinderyError } from '../../support/errors'
import type { Connection, ConnectOptions } from './connection'
import { parseUrl } from './url'

const DEFAULT_STATEMENT_TIMEOUT = 30_000

/** Opens the database at `url`, loading only its own driver. It need have no tables yet. */
export async function connect(
  url: string | undefined,
  options: ConnectOptions = {},
): Promise<Connection> {
  const location = parseUrl(url)
  const timeout = options.statementTimeout ?? DEFAULT_STATEMENT_TIMEOUT
  if (!Number.isInteger(timeout) || timeout < 0 || timeout >= 2 ** 31) {
    const wanted = 'a whole number of milliseconds, or 0 for no limit'
    throw new BinderyError(
      'BAD_OPTION',
      `statementTimeout must be ${wanted}: got ${inspect(timeout)}.`,
    )
  }
  switch (location.kind) {
    case 'sqlite':
      return (await import('./sqlite')).connectSqlite(location, timeout, options.keepsJournal)
    case 'postgres':
      return (await import('./postgres')).connectPostgres(location, timeout, options.directUrl)
    case 'mysql':
      return (await import('./mysql')).connectMysql(location, timeout)
  }
}
