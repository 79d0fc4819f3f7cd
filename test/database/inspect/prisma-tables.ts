import { workbench } from '../migrate/workbench'

const TYPES = {
  postgres: {
    CUID: 'varchar(25)',
    TEXT: 'text',
    MOMENT: 'timestamp(3)',
    FLAG: 'boolean',
    COUNTED: 'serial',
    KEYED: '',
  },
  mysql: {
    CUID: 'char(25) CHARACTER SET utf8',
    TEXT: 'mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci',
    MOMENT: 'datetime(3)',
    FLAG: 'tinyint(1)',
    COUNTED: 'int AUTO_INCREMENT',
    KEYED: '(191)',
  },
}

export const ID = 'id CUID NOT NULL PRIMARY KEY'
export const STAMPS = '[updatedAt] MOMENT NOT NULL, [createdAt] MOMENT NOT NULL'
export const THEN = `'2019-01-02 03:04:05.678', '2018-01-02 03:04:05.678'`

export const refers = (column, table, onDelete = 'CASCADE') =>
  `FOREIGN KEY ([${column}]) REFERENCES {${table}} (id) ON DELETE ${onDelete}`

/** A relation table as v1.1 made it or, `withId`, as v1 did. */
export function linkTable(name, a, b, { withId = false } = {}) {
  return `CREATE TABLE {${name}} (${withId ? 'id char(25) NOT NULL PRIMARY KEY,' : ''}
    [A] CUID NOT NULL, [B] CUID NOT NULL, ${refers('A', a)}, ${refers('B', b)});
    CREATE UNIQUE INDEX [${name}_AB_unique] ON {${name}} ([A], [B]);
    CREATE INDEX [${name}_B] ON {${name}} ([B]);`
}

export function listTable(name, owner, type) {
  return `CREATE TABLE {${name}} ([nodeId] CUID NOT NULL, [position] integer NOT NULL, [value] ${type} NOT NULL,
    PRIMARY KEY ([nodeId], [position]), ${refers('nodeId', owner, 'NO ACTION')});`
}

/** A database with the given tables and rows, in Prisma's column types and with no record of ours. */
export async function prismaDatabase(kind, statements) {
  const bench = await workbench(kind)
  await bench.sql(`CREATE SCHEMA ${bench.connection.quote(bench.connection.namespace)}`)
  await bench.sql(
    statements.replace(/\b(CUID|TEXT|MOMENT|FLAG|COUNTED|KEYED)\b/g, (word) => TYPES[kind][word]),
  )
  return bench
}
