import type { Premises } from './dialect'
import { PREMISE_MARK } from './failures'
import { failIf } from './postgres-json'
import { join, literal, sql } from './sql'
import type { Sql } from './sql'

/** The internal triggers are those of constraints. */
const NOT_PLAIN = `SELECT 1 AS unmet FROM pg_catalog.pg_class t WHERE t.oid = %s AND (
  relkind <> 'r' OR relhasrules OR relrowsecurity OR relispartition
  OR EXISTS (SELECT FROM pg_catalog.pg_trigger WHERE tgrelid = t.oid AND NOT tgisinternal))`

/**
 * A foreign key sees past row security, and with some collations it takes one spelling for another.
 * The column that tells those came with version 12, so it is read as JSON.
 */
const NOT_ENFORCED = `SELECT 1 AS unmet WHERE current_setting('session_replication_role') = 'replica'
  OR NOT EXISTS (
    SELECT FROM pg_catalog.pg_constraint c
    JOIN pg_catalog.pg_class r ON r.oid = c.confrelid AND r.relkind = 'r' AND NOT r.relrowsecurity
    JOIN pg_catalog.pg_attribute a ON a.attrelid = c.conrelid AND c.conkey = ARRAY[a.attnum]
    JOIN pg_catalog.pg_attribute b ON b.attrelid = c.confrelid AND c.confkey = ARRAY[b.attnum]
    WHERE c.contype = 'f' AND NOT c.condeferrable
      AND c.conrelid = %s AND a.attname = %L AND c.confrelid = %s AND b.attname = %L
      AND a.atttypid = b.atttypid AND NOT EXISTS (SELECT FROM pg_catalog.pg_collation l
        WHERE l.oid = b.attcollation AND to_jsonb(l) ->> 'collisdeterministic' = 'false')
      AND (SELECT bool_and(tgenabled = 'O') FROM pg_catalog.pg_trigger WHERE tgconstraint = c.oid))`

/**
 * Asks the catalog only when that can have changed. The server reads a prepared statement anew once
 * a table that it names has been altered, and that is also when it works out a literal 'now'. The
 * questions are text, since a subquery would be set up on every run, even where it is not needed.
 */
export function refuseUnless({ table, keys }: Premises): Sql {
  const idOf = (quoted: string): Sql => sql`${literal(quoted)}::regclass::oid`
  const questions = [
    sql`format(${literal(NOT_PLAIN)}, ${idOf(table)})`,
    ...keys.map(({ column, target, reference }) => {
      const values = [idOf(table), literal(column), idOf(target), literal(reference)]
      return sql`format(${literal(NOT_ENFORCED)}, ${join(values)})`
    }),
  ]
  const query = join(questions, ` || ' UNION ALL ' || `)
  const isUnmet = sql`query_to_xml(${query}, false, true, '')::text <> ''`
  return failIf(sql`CASE WHEN 'now'::timestamptz = now() THEN ${isUnmet} END`, PREMISE_MARK)
}
