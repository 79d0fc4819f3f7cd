import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { internalsOf } from '../../../lib/database/database'
import { exportData } from '../../../lib/database/ndf/export'
import { importData } from '../../../lib/database/ndf/import'
import { kinds } from '../../support/databases'
import { folderWith } from '../../support/files'
import { open } from '../../support/open-database'
import { databaseOf } from './schemas'

const TEXT = ['a', 'b']
const INT = [-1, 2]
const BIG = ['9007199254740992', '9007199254740993']
const FLOAT = [-0.1, 1.5]
const DECIMAL = ['9.5', '10.25']
const FLAG = [false, true]
const MOMENT = ['1999-12-31T23:59:59.000Z', '2024-02-29T12:00:00.000Z']
const DAY = ['1999-12-31T00:00:00.000Z', '2024-02-29T00:00:00.000Z']
const TIME = ['1970-01-01T01:02:03.000Z', '1970-01-01T23:59:59.000Z']
const JSONS = [{ a: [1] }, 'text']
const BYTES = ['AAE=', Buffer.alloc(70, 255).toString('base64')]
const UUIDS = ['0', 'f'].map((digit) => `${digit}23e4567-e89b-42d3-a456-426614174000`)

/** Each type that the docs list, with a lesser and a greater value. */
const TYPES = {
  postgres: [
    [TEXT, 'text', 'varchar(5)', 'char(1)'],
    [UUIDS, 'uuid'],
    [['10.0.0.1', '10.0.0.2/8'], 'inet'],
    [['<a/>', '<b/>'], 'xml'],
    [['01', '10'], 'bit(2)', 'varbit'],
    [INT, 'smallint', 'integer'],
    [[1, 2], 'oid'],
    [BIG, 'bigint'],
    [FLOAT, 'real', 'double precision'],
    [DECIMAL, 'numeric', 'numeric(6,3)', 'money'],
    [FLAG, 'boolean'],
    [MOMENT, 'timestamp(0)', 'timestamptz'],
    [DAY, 'date'],
    [TIME, 'time', 'timetz'],
    [JSONS, 'json', 'jsonb'],
    [BYTES, 'bytea'],
  ],
  mysql: [
    [
      TEXT,
      'varchar(5)',
      'char(3)',
      'text CHARACTER SET latin1',
      'longtext COLLATE utf8mb4_bin',
      "set('a','b')",
      "enum('a','b')",
    ],
    [INT, 'tinyint', 'smallint', 'mediumint', 'int'],
    [[2001, 2024], 'year', 'int(8) unsigned zerofill'],
    [BIG, 'bigint', 'bigint unsigned'],
    [FLOAT, 'float', 'double'],
    [DECIMAL, 'decimal(6,3)'],
    [FLAG, 'tinyint(1)', 'bit(1)'],
    [MOMENT, 'datetime', 'datetime(6)', 'timestamp NULL'],
    [DAY, 'date'],
    [TIME, 'time', 'time(6)'],
    [JSONS, 'json'],
    [BYTES, 'blob', 'varbinary(80)'],
    [['AAE=', 'AQA='], 'binary(2)', 'bit(9)'],
  ],
  sqlite: [
    [TEXT, 'TEXT', 'VARCHAR(5)', 'TIME', ''],
    [UUIDS, 'UUID'],
    [INT, 'INTEGER'],
    [BIG, 'BIGINT'],
    [FLOAT, 'REAL', 'DOUBLE'],
    [DECIMAL, 'DECIMAL(6,3)', 'NUMERIC'],
    [FLAG, 'BOOLEAN'],
    [MOMENT, 'DATETIME', 'TIMESTAMP'],
    [DAY, 'DATE'],
    [JSONS, 'JSON'],
    [[1, 2.5], 'JSON'],
    [BYTES, 'BLOB'],
  ],
}

describe.each(kinds)('on %s', (kind) => {
  const cases = TYPES[kind].flatMap(([values, ...types]) => types.map((type) => [type, values]))

  test.each(cases)(
    'a column of type "%s" is written, read, found, sorted and copied',
    async (type, values) => {
      const hasArrays = kind === 'postgres'
      const script = `CREATE TABLE items (id integer PRIMARY KEY, v ${type} ${hasArrays ? `, vs ${type}[]` : ''});\n`
      const [first, second] = [
        await open(undefined, await databaseOf(kind, script)),
        await open(undefined, await databaseOf(kind, script)),
      ]
      const { db } = first
      const [low, high] = values
      const selection = hasArrays ? '{ id v vs }' : '{ id v }'
      const rows = [high, low, null].map((v, at) => ({
        id: at + 1,
        v,
        ...(hasArrays && { vs: values }),
      }))
      for (const row of rows) {
        const data = {
          ...row,
          v: row.v === low ? high : (row.v ?? undefined),
          ...(hasArrays && { vs: { set: values } }),
        }
        await db.mutation.createItem({ data })
      }
      expect(
        await db.mutation.updateItem({ where: { id: 2 }, data: { v: low } }, selection),
      ).toEqual(rows[1])
      expect(await db.query.items({}, selection)).toEqual(rows)

      const path = join(folderWith({}), 'data')
      await exportData(first.connection, await internalsOf(first.database).locate(), path)
      await importData(second.connection, await internalsOf(second.database).locate(), path)
      expect(await second.db.query.items({}, selection)).toEqual(rows)
      if (/json/i.test(type)) return

      const idsOf = async (args) => (await db.query.items(args, '{ id }')).map(({ id }) => id)
      const filters = first.database.schema.getType('ItemWhereInput').getFields()
      expect(await idsOf({ where: { v: high } })).toEqual([1])
      expect(await idsOf({ where: { v_not: null }, orderBy: 'v_ASC' })).toEqual([2, 1])
      if (filters.v_in) expect(await idsOf({ where: { v_in: [low] } })).toEqual([2])
      if (filters.v_gt) expect(await idsOf({ where: { v_gt: low } })).toEqual([1])
      if (filters.v_contains) expect(await idsOf({ where: { v_contains: high } })).toEqual([1])
      if (hasArrays) expect(await idsOf({ where: { vs_contains: high } })).toEqual([1, 2, 3])
      const groups = await db.query.itemsGroups(
        { by: ['v'], where: { v_not: null } },
        '{ key { v } }',
      )
      expect(groups.map(({ key }) => key.v)).toEqual(values)
    },
  )
})
