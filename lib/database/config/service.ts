import { RECORD_TABLE } from '../datamodel/clashes'

/**
 * Points a database URL at the place where Prisma 1 kept the service at `endpoint`, unless the URL
 * already names a PostgreSQL schema or a MySQL database.
 */
export function withServiceNamespace(url: string, endpoint: () => string | undefined): string {
  const parts = /^(postgres(?:ql)?|mysql|mariadb)(:\/\/[^/?#]*)([^?#]*)(\?[^#]*)?$/i.exec(url)
  if (!parts) return url
  const [, scheme = '', authority, path = '', query = ''] = parts
  const isPostgres = scheme.toLowerCase().startsWith('postgres')
  const named = isPostgres ? new URLSearchParams(query).has('schema') : path.length > 1
  const address = named ? undefined : endpoint()
  if (address === undefined) return url
  const name = encodeURIComponent(serviceOf(new URL(address).pathname).join(isPostgres ? '$' : '@'))
  return isPostgres
    ? `${url}${query ? '&' : '?'}schema=${name}`
    : `${scheme}${authority}/${name}${query}`
}

/** Whether Bindery has migrated the default schema of a PostgreSQL URL. MySQL has no default. */
export async function holdsOwnTables(url: string): Promise<boolean> {
  if (!/^postgres/i.test(url)) return false
  const { connect } = await import('../dialects')
  const connection = await connect(url)
  try {
    const { rows } = await connection.query(
      'SELECT 1 FROM pg_tables WHERE schemaname = $1 AND tablename = $2',
      [connection.namespace, RECORD_TABLE],
    )
    return rows.length > 0
  } finally {
    await connection.close()
  }
}

/** The service and stage that a path names. A third segment in front is a workspace. */
export function serviceOf(path: string): [service: string, stage: string] {
  const segments = path.split('/').filter(Boolean)
  const stage = segments.length > 1 ? segments.pop()! : 'default'
  return [segments.join('~') || 'default', stage]
}
