import type { DatabaseKind } from '../dialects/connection'

/**
 * Four questions that each database answers in the same shape, with flags as 0 or 1. Apart from
 * SQLite's, they take the namespace as their one value.
 */
interface CatalogQueries {
  /** `name`, `is_table`: everything whose name a new table or index could clash with. */
  readonly objects: string
  /**
   * `owner`, `name`, `type`, `collation_sql`, `nullable`, `filled`, and where the database has
   * them `sequence_name` and `self_updating`
   */
  readonly columns: string
  /** One row a column: `owner`, `name`, `column_name`, `is_unique`, `is_primary`, `is_constraint` */
  readonly indexes: string
  /**
   * One row a column, in order: `owner`, `name`, `column_name`, `target`, `target_column`.
   * A target in another namespace has that before its name.
   */
  readonly foreignKeys: string
}

const SQLITE_TABLES = `(SELECT name FROM sqlite_master
  WHERE type = 'table' AND sql NOT LIKE 'CREATE VIRTUAL%')`

const sqlite: CatalogQueries = {
  objects: `SELECT name, name IN ${SQLITE_TABLES} AS is_table FROM sqlite_master`,
  columns: `
    SELECT t.name AS owner, c.name, c.type, NOT (c."notnull" OR c.pk) AS nullable,
      c.dflt_value IS NOT NULL OR (c.pk AND lower(c.type) = 'integer') AS filled
    FROM ${SQLITE_TABLES} t, pragma_table_info(t.name) c ORDER BY t.name, c.cid`,
  // An integer primary key has no index to list.
  indexes: `
    SELECT t.name AS owner, 'PRIMARY' AS name, c.name AS column_name, 1 AS is_unique,
      1 AS is_primary, 0 AS is_constraint, c.pk AS position
    FROM ${SQLITE_TABLES} t, pragma_table_info(t.name) c WHERE c.pk
    UNION ALL
    SELECT t.name, i.name, c.name, i."unique" AND NOT i.partial, 0, i.origin = 'u', c.seqno
    FROM ${SQLITE_TABLES} t, pragma_index_list(t.name) i, pragma_index_info(i.name) c
    WHERE i.origin <> 'pk' ORDER BY name, position`,
  foreignKeys: `
    SELECT t.name AS owner, k.id AS name, k."from" AS column_name, k."table" AS target,
      k."to" AS target_column
    FROM ${SQLITE_TABLES} t, pragma_foreign_key_list(t.name) k ORDER BY k.id, k.seq`,
}

export const POSTGRES_NAMESPACE = '(SELECT oid FROM pg_catalog.pg_namespace WHERE nspname = $1)'

const postgres: CatalogQueries = {
  objects: `
    SELECT relname AS name, (relkind IN ('r', 'p'))::int AS is_table
    FROM pg_catalog.pg_class WHERE relnamespace = ${POSTGRES_NAMESPACE}`,
  columns: `
    SELECT t.relname AS owner, a.attname AS name,
      CASE WHEN y.typtype = 'e' THEN 'enum' ELSE format_type(a.atttypid, a.atttypmod) END AS type,
      CASE WHEN a.attcollation <> y.typcollation
        THEN 'COLLATE ' || a.attcollation::regcollation END AS collation_sql,
      (NOT a.attnotnull)::int AS nullable, (a.atthasdef OR a.attidentity <> '')::int AS filled,
      CASE WHEN a.atthasdef THEN (
        SELECT min(s.relname::text) FROM pg_catalog.pg_attrdef f
        JOIN pg_catalog.pg_depend d ON d.classid = f.tableoid AND d.objid = f.oid
        JOIN pg_catalog.pg_class s ON s.oid = d.refobjid AND s.relkind = 'S'
        WHERE f.adrelid = t.oid AND f.adnum = a.attnum) END AS sequence_name
    FROM pg_catalog.pg_class t
    JOIN pg_catalog.pg_attribute a ON a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped
    JOIN pg_catalog.pg_type y ON y.oid = a.atttypid
    WHERE t.relnamespace = ${POSTGRES_NAMESPACE} AND t.relkind IN ('r', 'p') ORDER BY a.attnum`,
  indexes: `
    SELECT t.relname AS owner, x.relname AS name, a.attname AS column_name,
      (i.indisunique AND i.indpred IS NULL)::int AS is_unique, i.indisprimary::int AS is_primary,
      (SELECT count(*) FROM pg_catalog.pg_constraint c
        WHERE c.conrelid = t.oid AND c.conindid = x.oid AND c.contype IN ('u', 'x')) AS is_constraint
    FROM pg_catalog.pg_index i
    JOIN pg_catalog.pg_class t ON t.oid = i.indrelid
    JOIN pg_catalog.pg_class x ON x.oid = i.indexrelid
    CROSS JOIN unnest(i.indkey) WITH ORDINALITY k(attnum, position)
    LEFT JOIN pg_catalog.pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.attnum
    WHERE t.relnamespace = ${POSTGRES_NAMESPACE} AND i.indisvalid AND k.position <= i.indnkeyatts
    ORDER BY x.relname, k.position`,
  foreignKeys: `
    SELECT t.relname AS owner, c.conname AS name, a.attname AS column_name,
      CASE WHEN r.relnamespace = t.relnamespace THEN r.relname::text
        ELSE r.relnamespace::regnamespace || '.' || r.relname END AS target,
      b.attname AS target_column
    FROM pg_catalog.pg_constraint c
    JOIN pg_catalog.pg_class t ON t.oid = c.conrelid
    JOIN pg_catalog.pg_class r ON r.oid = c.confrelid
    CROSS JOIN unnest(c.conkey, c.confkey) WITH ORDINALITY k(own, other, position)
    JOIN pg_catalog.pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.own
    JOIN pg_catalog.pg_attribute b ON b.attrelid = r.oid AND b.attnum = k.other
    WHERE c.contype = 'f' AND c.connamespace = ${POSTGRES_NAMESPACE}
    ORDER BY c.conname, k.position`,
}

const mysql: CatalogQueries = {
  objects: `
    SELECT table_name AS name, table_type <> 'VIEW' AS is_table
    FROM information_schema.tables WHERE table_schema = ?`,
  columns: `
    SELECT table_name AS owner, column_name AS name, column_type AS type,
      CONCAT('CHARACTER SET ', character_set_name, ' COLLATE ', collation_name) AS collation_sql,
      is_nullable = 'YES' AS nullable, column_default IS NOT NULL OR extra <> '' AS filled,
      extra LIKE '%on update%' AS self_updating
    FROM information_schema.columns WHERE table_schema = ? ORDER BY ordinal_position`,
  indexes: `
    SELECT table_name AS owner, index_name AS name, column_name AS column_name,
      non_unique = 0 AS is_unique, index_name = 'PRIMARY' AS is_primary
    FROM information_schema.statistics WHERE table_schema = ? ORDER BY index_name, seq_in_index`,
  foreignKeys: `
    SELECT table_name AS owner, constraint_name AS name, column_name AS column_name,
      IF(referenced_table_schema = table_schema, referenced_table_name,
        CONCAT(referenced_table_schema, '.', referenced_table_name)) AS target,
      referenced_column_name AS target_column
    FROM information_schema.key_column_usage
    WHERE table_schema = ? AND referenced_table_name IS NOT NULL
    ORDER BY constraint_name, ordinal_position`,
}

export const CATALOG_QUERIES: Record<DatabaseKind, CatalogQueries> = { sqlite, postgres, mysql }
