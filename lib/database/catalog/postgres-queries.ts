/** Each query that is about tables takes their schemas as its one value. */
const ASKED = `t.relnamespace IN (
  SELECT oid FROM pg_catalog.pg_namespace WHERE nspname = ANY($1::text[]))`
const WITH_ROWS = `t.relkind IN ('r', 'p', 'f', 'v', 'm')`

const commentOn = (catalog: string, object: string, part = '0'): string => `
  (SELECT description FROM pg_catalog.pg_description
    WHERE objoid = ${object} AND classoid = 'pg_catalog.${catalog}'::regclass AND objsubid = ${part})`

export const OBJECTS = `
  SELECT t.oid::text AS id, n.nspname AS namespace, t.relname AS name, t.relkind::text AS kind,
    (${WITH_ROWS})::int AS has_rows, ${commentOn('pg_class', 't.oid')} AS comment,
    (t.relhassubclass AND t.relkind = 'r')::int AS has_heirs,
    (t.relispartition OR EXISTS (SELECT 1 FROM pg_catalog.pg_depend
      WHERE classid = t.tableoid AND objid = t.oid AND deptype = 'e'))::int AS is_part
  FROM pg_catalog.pg_class t JOIN pg_catalog.pg_namespace n ON n.oid = t.relnamespace
  WHERE ${ASKED}`

/** Of every schema, since a column may have a type from any. -1 asks for no length, as in `bpchar`. */
export const TYPES = `
  SELECT y.oid::text AS id, y.typarray::text AS array_id, n.nspname AS namespace,
    y.typname AS name, y.typtype::text AS kind, format_type(y.oid, -1) AS cast_sql,
    y.typbasetype::text AS base_id, format_type(y.typbasetype, y.typtypmod) AS base,
    y.typnotnull::int AS required, pg_get_expr(y.typdefaultbin, 0) AS default_sql,
    CASE WHEN y.typtype = 'e' THEN (
      SELECT json_agg(enumlabel ORDER BY enumsortorder)::text
      FROM pg_catalog.pg_enum WHERE enumtypid = y.oid) END AS labels,
    ${commentOn('pg_type', 'y.oid')} AS comment
  FROM pg_catalog.pg_type y JOIN pg_catalog.pg_namespace n ON n.oid = y.typnamespace
  WHERE y.typtype <> 'c' AND (y.typarray <> 0 OR y.typtype = 'd')`

/** Generated columns came with version 12. */
export const columns = (version: number): string => `
  SELECT t.oid::text AS owner, a.attname AS name, a.atttypid::text AS type_id,
    format_type(a.atttypid, a.atttypmod) AS type, a.attndims AS dimensions,
    CASE WHEN a.attcollation <> (SELECT typcollation FROM pg_catalog.pg_type WHERE oid = a.atttypid)
      THEN (
        SELECT 'COLLATE ' || CASE WHEN pg_collation_is_visible(oid) THEN ''
          ELSE collnamespace::regnamespace || '.' END || quote_ident(collname)
        FROM pg_catalog.pg_collation WHERE oid = a.attcollation) END AS collation_sql,
    a.attnotnull::int AS required, a.attidentity::text AS identity_kind,
    (${version >= 12 ? `a.attgenerated <> ''` : 'false'})::int AS is_generated,
    pg_get_expr(f.adbin, f.adrelid) AS default_sql,
    CASE WHEN a.atthasdef THEN (
      SELECT min(s.relname::text) FROM pg_catalog.pg_depend d
      JOIN pg_catalog.pg_class s ON s.oid = d.refobjid AND s.relkind = 'S'
      WHERE d.classid = f.tableoid AND d.objid = f.oid) END AS sequence_name,
    ${commentOn('pg_class', 't.oid', 'a.attnum')} AS comment
  FROM pg_catalog.pg_class t
  JOIN pg_catalog.pg_attribute a ON a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped
  LEFT JOIN pg_catalog.pg_attrdef f ON f.adrelid = t.oid AND f.adnum = a.attnum
  WHERE ${ASKED} AND ${WITH_ROWS} ORDER BY a.attnum`

const nameOfColumn = (table: string, number: string): string =>
  `(SELECT attname FROM pg_catalog.pg_attribute WHERE attrelid = ${table} AND attnum = ${number})`

/** Since version 11 an index can include columns that are no part of its key. */
export const indexes = (version: number): string => `
  SELECT t.oid::text AS owner, x.relname AS name, ${nameOfColumn('t.oid', 'k.attnum')} AS column_name,
    (i.indisunique AND i.indpred IS NULL)::int AS is_unique, i.indisprimary::int AS is_primary,
    (m.amname = 'btree' AND i.indpred IS NULL)::int AS is_plain,
    (SELECT count(*) FROM pg_catalog.pg_constraint c
      WHERE c.conrelid = t.oid AND c.conindid = x.oid AND c.contype IN ('u', 'x')) AS is_constraint
  FROM pg_catalog.pg_index i
  JOIN pg_catalog.pg_class t ON t.oid = i.indrelid
  JOIN pg_catalog.pg_class x ON x.oid = i.indexrelid
  JOIN pg_catalog.pg_am m ON m.oid = x.relam
  CROSS JOIN unnest(i.indkey) WITH ORDINALITY k(attnum, position)
  WHERE ${ASKED} AND i.indisvalid AND k.position <= i.${version >= 11 ? 'indnkeyatts' : 'indnatts'}
  ORDER BY x.relname, k.position`

const IS_COPY = `EXISTS (
  SELECT 1 FROM pg_catalog.pg_constraint p WHERE p.oid = c.conparentid AND p.conrelid = c.conrelid)`

/** Since version 12 a key to a partitioned table has a copy for each partition. */
export const foreignKeys = (version: number): string => `
  SELECT t.oid::text AS owner, c.conname AS name, n.nspname AS target_namespace, r.relname AS target,
    ${nameOfColumn('t.oid', 'k.own')} AS column_name,
    ${nameOfColumn('r.oid', 'k.other')} AS reference,
    c.confdeltype::text AS on_delete, c.confupdtype::text AS on_update,
    c.condeferrable::int AS is_deferrable
  FROM pg_catalog.pg_constraint c
  JOIN pg_catalog.pg_class t ON t.oid = c.conrelid
  JOIN pg_catalog.pg_class r ON r.oid = c.confrelid
  JOIN pg_catalog.pg_namespace n ON n.oid = r.relnamespace
  CROSS JOIN unnest(c.conkey, c.confkey) WITH ORDINALITY k(own, other, position)
  WHERE c.contype = 'f' AND ${ASKED} ${version >= 12 ? `AND NOT ${IS_COPY}` : ''}
  ORDER BY c.conname, k.position`
