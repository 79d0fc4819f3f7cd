import { existsSync } from 'node:fs'
import { BinderyError } from '../../support/errors'
import { parseUrl } from './url'

/** Opening a mistyped SQLite path would leave an empty database there. */
export function requireDatabaseFile(url: string): void {
  const location = parseUrl(url)
  if (location.kind === 'sqlite' && location.path !== ':memory:') requireFile(location.path)
}

export function requireFile(path: string): void {
  if (existsSync(path)) return
  const fix = 'Check the path, or create it with `bindery migrate`.'
  throw new BinderyError('BAD_OPTION', `There is no database at ${path}. ${fix}`)
}
