import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { internalsOf } from '../../../lib/database/database'
import { exportData } from '../../../lib/database/ndf/export'
import { importData } from '../../../lib/database/ndf/import'
import { kinds } from '../../support/databases'
import { folderWith } from '../../support/files'
import { migrated, open } from '../../support/open-database'
import { ndfFolder, recordsIn } from '../../support/transfer'
import { databaseOf, POSTGRES_TYPES, shop } from '../introspect/schemas'

async function withTransfer(handles) {
  const { connection, database } = handles
  const datamodel = await internalsOf(database).locate()
  const warnings = []
  return {
    ...handles,
    warnings,
    load: (data) =>
      importData(connection, datamodel, typeof data === 'string' ? data : ndfFolder(data)),
    async save() {
      const path = join(folderWith({}), 'data')
      await exportData(connection, datamodel, path, undefined, (warning) => warnings.push(warning))
      return path
    },
  }
}

const opened = async (kind, script, datamodel?) =>
  withTransfer(await open(datamodel, await databaseOf(kind, script)))
const node = (_typeName, fields) => ({ _typeName, ...fields })

/** Each department must have a head, and each person a department. */
function cycle(kind) {
  const head = 'FOREIGN KEY (head_id) REFERENCES people (id)'
  return `
    CREATE TABLE departments (id integer PRIMARY KEY, head_id integer NOT NULL ${kind === 'sqlite' ? `, ${head}` : ''});
    CREATE TABLE people (id integer PRIMARY KEY, department_id integer NOT NULL, FOREIGN KEY (department_id) REFERENCES departments (id));
    ${kind === 'sqlite' ? '' : `ALTER TABLE departments ADD ${head};`}
  `
}

describe.each(kinds)('tables of other programs on %s', (kind) => {
  test('composite keys, keyless tables and forward links make the round trip, over several pages', async () => {
    const times = (make) => Array.from({ length: 260 }, (_, n) => make(n))
    const staffId = (n) => String(2n ** 53n + BigInt(n))
    const nodes = [
      ...times((n) =>
        node('StaffMember', {
          staffId: staffId(n),
          fullName: 'x',
          reportsToId: staffId((n + 1) % 260),
        }),
      ),
      ...times((n) => node('Product', { id: n + 1, sku: 's', price: '0.25' })),
      ...[1, 2].map((id) => node('Order', { id, note: '', createdById: staffId(id) })),
      ...times((n) =>
        node('OrderLine', { orderId: (n % 2) + 1, productId: n + 1, quantity: n, doubled: 2 * n }),
      ),
      ...times((n) => node('AuditLog', { message: `${n % 7}` })),
    ]
    const [first, second] = [await opened(kind, shop(kind)), await opened(kind, shop(kind))]
    await first.load({ nodes: nodes.toReversed() })
    await second.load(await first.save())
    expect(await recordsIn(await second.save())).toEqual(await recordsIn(ndfFolder({ nodes })))
    expect(second.warnings).toEqual([])
    expect(await second.db.mutation.createProduct({ data: { sku: 'next' } }, '{ id }')).toEqual({
      id: 261,
    })
  })

  test('a cycle of NOT NULL links goes in whole or not at all, and stays guarded', async () => {
    const { load, sql, db } = await opened(kind, cycle(kind))
    const nodes = [
      node('Department', { id: 1, headId: 5 }),
      node('Person', { id: 5, departmentId: 1 }),
    ]
    await expect(
      load({ nodes: [...nodes, node('Department', { id: 2, headId: 6 })] }),
    ).rejects.toThrow(
      'record 3: With headId 6, this Department refers to a row of "people" that is neither',
    )
    await expect(load({ nodes: [...nodes, nodes[0]] })).rejects.toThrow(
      'record 3: Another Department has the id 1',
    )
    expect(await db.query.departments()).toEqual([])
    await load({ nodes })
    expect(await db.query.departments({}, '{ head { department { id } } }')).toEqual([
      { head: { department: { id: 1 } } },
    ])
    await expect(sql('INSERT INTO {departments} VALUES (9, 9)')).rejects.toThrow(/foreign key/i)
    if (kind !== 'postgres') return
    expect(
      await sql(
        `SELECT conname FROM pg_constraint WHERE conrelid = '{departments}'::regclass AND condeferrable`,
      ),
    ).toEqual([])
  })

  test('pairs under relations/ fill NOT NULL columns, for SDL and for schema.prisma', async () => {
    const sdl = `
      type Department @db(name: "departments") { id: Int! @id  head: Person! @relation(name: "Heads", link: INLINE) @db(name: "head_id") }
      type Person @db(name: "people") { id: Int! @id  department: Department! @relation(name: "In", link: INLINE) @db(name: "department_id") }`
    const [department, person] = [node('Department', { id: 1 }), node('Person', { id: 5 })]
    const relations = [
      [{ ...department, fieldName: 'head' }, person],
      [{ ...person, fieldName: 'department' }, department],
    ]
    for (const datamodel of [sdl, undefined]) {
      const { load, sql } = await opened(kind, cycle(kind), datamodel)
      await expect(
        load({ nodes: [department, person], relations: relations.slice(1) }),
      ).rejects.toThrow(/record 1: .*head.*required/)
      await load({ nodes: [department, person], relations })
      expect(await sql('SELECT * FROM {departments}')).toEqual([{ id: 1, head_id: 5 }])
    }
  })

  test('what does not fit is named', async () => {
    const { load } = await opened(kind, shop(kind))
    const line = node('OrderLine', { orderId: 1, productId: 1 })
    const cases = [
      [[node('CheapProduct', { id: 1 })], 'CheapProduct is a view'],
      [[node('StaffMember', { staffId: '1.5', fullName: '' })], 'needs a value of type BigInt'],
      [[node('OrderLine', { orderId: 1 })], 'OrderLine.productId is required'],
      [[line, line], 'record 2: Another OrderLine has the orderId 1 and the productId 1'],
    ]
    for (const [nodes, message] of cases) await expect(load({ nodes })).rejects.toThrow(message)
  })

  test('microseconds, and large integers in Json, keep every digit', async () => {
    const type = { sqlite: 'datetime', postgres: 'timestamptz', mysql: 'datetime(6)' }[kind]
    const script = `CREATE TABLE events (at ${type} PRIMARY KEY, data json);\n`
    const moments = Array.from({ length: 30 }, (_, n) => `2024-01-01T00:00:00.000${n + 10}1`)
    const rows = moments.map((at) => `('${at}', '[9007199254740993]')`)
    const first = await opened(kind, `${script}INSERT INTO events VALUES ${rows};\n`)
    const second = await opened(kind, script)
    await second.load(await first.save())
    const text = readFileSync(join(await second.save(), 'nodes/000001.json'), 'utf8')
    expect(text.match(/"at".*\]/g)).toEqual(
      moments.map((at) => `"at":"${at}Z","data":[9007199254740993]`),
    )

    const sdl = await withTransfer(await migrated(kind, 'type A { id: ID! @id  data: Json }'))
    const values = '[{"_typeName":"A","id":"a","data":{"n":-12345678901234567891}}]'
    await sdl.load(folderWith({ 'nodes/1.json': `{"valueType":"nodes","values":${values}}` }))
    expect(readFileSync(join(await sdl.save(), 'nodes/000001.json'), 'utf8')).toContain(
      values.slice(1, -1),
    )
  })
})

test.runIf(kinds.includes('postgres'))(
  'on PostgreSQL, arrays, identities and heirs are copied, and what is not is named',
  async () => {
    const script = `${POSTGRES_TYPES}
    CREATE TABLE lists (id integer PRIMARY KEY, a bigint[], b bytea[], c jsonb[], d timestamp[], e money[], f boolean[], g money, h inet, i timetz, j real);
    CREATE TABLE more_lists () INHERITS (lists);
  `
    const rows = `
    INSERT INTO samples (moods, tags, bytes, amount) VALUES ('{"null"}', '{"a,\\"b",NULL}', '\\x00ff', 1e40), (NULL, '{}', NULL, 0.5);
    INSERT INTO readings VALUES (1, '2019-01-01', 1), (1, '2021-01-01', 2);
    INSERT INTO lists VALUES (1, '{9007199254740993}', ARRAY['\\x5c00'::bytea], ARRAY['[1]'::jsonb], '{2020-01-01 00:00:00.000001}', '{1234.5}', '{t,f}', 1234.5, '::1', '01:02:03.000004+00', 0.1);
    INSERT INTO more_lists (id) VALUES (2);
  `
    const [first, second] = [
      await opened('postgres', script + rows),
      await opened('postgres', script),
    ]
    await second.load(await first.save())
    for (const table of ['samples', 'readings', 'lists']) {
      const all = `SELECT t::text FROM {${table}} t ORDER BY 1`
      expect(await second.sql(all)).toEqual(await first.sql(all))
    }
    expect(first.warnings).toContain(
      'The column "samples"."span" is not exported: no field serves it.',
    )
    expect(await second.db.mutation.createSample({ data: {} }, '{ id }')).toEqual({ id: '3' })
  },
)

test.runIf(kinds.includes('mysql'))(
  'on MySQL, a key that sorts by position loses no row',
  async () => {
    const values = [...'zyxwvutsrqponmlkjihgfedcba'].map((letter) => `'${letter}'`)
    const script = `CREATE TABLE grades (mark enum(${values}) PRIMARY KEY, f float, b bit(9));\n`
    const first = await opened(
      'mysql',
      `${script}INSERT INTO grades VALUES ${values.map((value) => `(${value}, 1.2345678, 257)`)};\n`,
    )
    const second = await opened('mysql', script)
    await second.load(await first.save())
    const all = 'SELECT mark, f + 0e0 AS f, b + 0 AS b FROM {grades}'
    expect(await second.sql(all)).toEqual(await first.sql(all))
  },
)
