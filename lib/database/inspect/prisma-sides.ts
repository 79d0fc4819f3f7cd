import type { Connection, Session } from '../dialects/connection'

/** The side of each relation field, by the name of its type and then by its own. */
export type Sides = ReadonlyMap<string, ReadonlyMap<string, unknown>>

interface PrismaSchema {
  models: { name: string; fields: { name: string; relationSide?: string }[] }[]
}

const HISTORY = {
  postgres: {
    table: '"management"."Migration"',
    readable: `
      SELECT 1 FROM information_schema.columns c
      JOIN pg_catalog.pg_namespace n ON n.nspname = c.table_schema
      WHERE table_schema = 'management' AND table_name = 'Migration'
        AND has_schema_privilege(n.oid, 'USAGE')
        AND column_name IN ('projectId', 'revision', 'schema', 'status')`,
  },
  mysql: {
    table: '`prisma`.`Migration`',
    readable: `
      SELECT 1 FROM information_schema.columns
      WHERE table_schema = 'prisma' AND table_name = 'Migration'
        AND column_name IN ('projectId', 'revision', 'schema', 'status')`,
  },
}

/**
 * Both columns of a self relation refer to one table, so foreign keys cannot tell its sides apart,
 * and after a rename the alphabet cannot either. Prisma's last deployed schema can, if it is there.
 */
export async function readPrismaSides(session: Session, connection: Connection): Promise<Sides> {
  if (connection.kind === 'sqlite') return new Map()
  const { table, readable } = HISTORY[connection.kind]
  if ((await session.query(readable)).rows.length < 4) return new Map()
  const { rows } = await session.query(
    `SELECT ${connection.quote('schema')} AS deployed FROM ${table}
     WHERE ${connection.quote('projectId')} = ${connection.placeholder(1)} AND status = 'SUCCESS'
     ORDER BY revision DESC LIMIT 1`,
    [connection.namespace],
  )
  const deployed = rows[0]?.deployed
  if (typeof deployed !== 'string') return new Map()
  return new Map(
    (JSON.parse(deployed) as PrismaSchema).models.map(({ name, fields }) => [
      name,
      new Map(fields.map((field) => [field.name, field.relationSide])),
    ]),
  )
}
