import type { DatabaseKind } from '../dialects/connection'

const POSTGRES_NAMESPACE = '(SELECT oid FROM pg_catalog.pg_namespace WHERE nspname = $1)'
const IN_NAMESPACE = `t.relnamespace = ${POSTGRES_NAMESPACE} AND t.relkind IN ('r', 'p')`

const joined = (catalog: string, alias: string): string =>
  `LEFT JOIN pg_catalog.${catalog} ${alias}
    ON d.classid = 'pg_catalog.${catalog}'::regclass AND ${alias}.oid = d.objid`

/**
 * PostgreSQL knows what depends on each column. Its own triggers carry out foreign keys.
 * `attgenerated` is read through JSON because versions before 12 lack it.
 */
const POSTGRES_DEPENDENTS = `
  SELECT * FROM (
    SELECT t.relname AS owner, a.attname AS column_name, o.attname AS on_column, p.prosrc AS body,
      coalesce(x.relname, c.conname, g.tgname, y.polname, s.stxname, v.relname, r.rulename) AS name,
      CASE WHEN x.relkind IN ('i', 'I') OR c.contype IN ('u', 'x') THEN 'index'
        WHEN c.contype = 'c' THEN 'check'
        WHEN NOT g.tgisinternal THEN 'trigger'
        WHEN y.oid IS NOT NULL THEN 'policy'
        WHEN s.oid IS NOT NULL THEN 'statistics'
        WHEN v.oid IS NOT NULL THEN 'view'
        WHEN r.oid IS NOT NULL THEN 'rule'
        WHEN row_to_json(o) ->> 'attgenerated' <> '' THEN 'formula'
        WHEN f.oid IS NOT NULL THEN 'default' END AS kind
    FROM pg_catalog.pg_class t
    JOIN pg_catalog.pg_depend d ON d.refclassid = 'pg_catalog.pg_class'::regclass AND d.refobjid = t.oid
    LEFT JOIN pg_catalog.pg_attribute a ON a.attrelid = t.oid AND a.attnum = d.refobjsubid
    ${joined('pg_class', 'x')}
    ${joined('pg_constraint', 'c')}
    ${joined('pg_trigger', 'g')}
    ${joined('pg_policy', 'y')}
    ${joined('pg_statistic_ext', 's')}
    ${joined('pg_rewrite', 'r')}
    ${joined('pg_attrdef', 'f')}
    LEFT JOIN pg_catalog.pg_proc p ON p.oid = g.tgfoid AND NOT g.tgisinternal
    LEFT JOIN pg_catalog.pg_class v ON v.oid = r.ev_class AND v.relkind IN ('v', 'm')
    LEFT JOIN pg_catalog.pg_attribute o ON o.attrelid = f.adrelid AND o.attnum = f.adnum
    WHERE ${IN_NAMESPACE}
  ) AS found WHERE kind IS NOT NULL ORDER BY kind, name, on_column, owner, column_name`

const POSTGRES_COMMENTS = `
  SELECT 'comment' AS kind, t.relname AS owner, a.attname AS column_name, a.attname AS on_column
  FROM pg_catalog.pg_class t
  JOIN pg_catalog.pg_description d ON d.objoid = t.oid AND d.classoid = 'pg_catalog.pg_class'::regclass
  LEFT JOIN pg_catalog.pg_attribute a ON a.attrelid = t.oid AND a.attnum = d.objsubid
  WHERE ${IN_NAMESPACE} ORDER BY a.attnum`

const POSTGRES_COLLATIONS = `
  SELECT 'collation' AS kind, t.relname AS owner, a.attname AS column_name, a.attname AS on_column
  FROM pg_catalog.pg_class t
  JOIN pg_catalog.pg_attribute a ON a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped
  JOIN pg_catalog.pg_collation c ON c.oid = a.attcollation AND c.collname NOT IN ('default', 'C')
  WHERE ${IN_NAMESPACE} ORDER BY a.attnum`

/**
 * Each row has a `kind`, and as many as apply of `name`, `owner` (a table), `body` (its text),
 * `column_name` (one that it uses) and `on_column`. Apart from SQLite's, they take the namespace.
 */
export const DETAIL_QUERIES: Record<DatabaseKind, readonly string[]> = {
  sqlite: [
    'SELECT type AS kind, name, tbl_name AS owner, sql AS body FROM sqlite_master WHERE sql NOT NULL',
  ],
  postgres: [POSTGRES_DEPENDENTS, POSTGRES_COMMENTS, POSTGRES_COLLATIONS],
  mysql: [
    `SELECT 'view' AS kind, table_name AS name, view_definition AS body
      FROM information_schema.views WHERE table_schema = ? ORDER BY table_name`,
    `SELECT 'trigger' AS kind, trigger_name AS name, event_object_table AS owner,
      action_statement AS body FROM information_schema.triggers WHERE event_object_schema = ?
      ORDER BY trigger_name`,
  ],
}
