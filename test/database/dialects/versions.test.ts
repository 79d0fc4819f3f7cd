import { describe, expect, test } from 'vitest'
import { connect } from '../../../lib/database/dialects'
import { mysqlDialect } from '../../../lib/database/dialects/mysql-dialect'
import { connectTo, describeServers, freshUrl, isMysql5, kinds } from '../../support/databases'
import { migrated } from '../../support/open-database'
import { workbench } from '../migrate/workbench'
import { relayTo } from './relay'

test.each([
  ['5.7.44-log', false, false],
  ['8.0.13', true, false],
  ['8.4.2-0ubuntu1', true, true],
  ['10.4.34-MariaDB', false, false],
  ['5.5.5-10.11.6-MariaDB-0+deb12u1', true, false],
])('the dialect knows what %s can do', (version, renamesColumns, correlatesFrom) => {
  expect(mysqlDialect(version)).toMatchObject({ renamesColumns, correlatesFrom })
})

describeServers('an old %s', (kind) => {
  test('is refused by its version', async () => {
    const url = freshUrl(kind)
    const asked = kind === 'mysql' ? 'VERSION()' : `current_setting('server_version_num')`
    const [{ version }] = (await (await connectTo(url)).query(`SELECT ${asked} AS version`)).rows
    const older = (kind === 'mysql' ? '5.6.9' : '090624').padEnd(version.length, '-')
    const relay = await relayTo(url, (bytes) =>
      Buffer.from(bytes.toString('latin1').replace(version, older), 'latin1'),
    )
    await expect(connect(relay.url)).rejects.toThrow(
      kind === 'mysql'
        ? 'it is MySQL 5.6.9, and Bindery needs 5.7.9 or later'
        : 'it is version 9.6, and Bindery needs 10 or later',
    )
  })
})

describe.each(kinds)('on every version of %s', (kind) => {
  test('the characters that LIKE minds are only text, wherever they stand', async () => {
    const { db } = await migrated(kind, 'type Note { id: ID! @id text: String! }')
    const letters = [...'%!_\\a']
    const pairs = letters.flatMap((first) => letters.map((second) => first + second))
    const texts = [...pairs, ...pairs.map((pair) => `${pair[0]}x${pair[1]}`)]
    for (const text of texts) await db.mutation.createNote({ data: { text } })
    const searches = { contains: 'includes', starts_with: 'startsWith', ends_with: 'endsWith' }
    for (const [search, method] of Object.entries(searches)) {
      for (const part of [...letters, ...pairs]) {
        const found = await db.query.notes({ where: { [`text_${search}`]: part } }, '{ text }')
        expect(found.map(({ text }) => text).sort(), `${search} ${part}`).toEqual(
          texts.filter((text) => text[method](part)).sort(),
        )
      }
    }
  })

  test('a new link table has a primary key', async () => {
    const bench = await workbench(kind)
    await bench.to('type A { id: ID! @id bs: [B!]! } type B { id: ID! @id as: [A!]! }')
    const { indexes } = (await bench.catalog()).tables.get('_AToB')
    expect(indexes.filter(({ unique }) => unique)).toMatchObject([
      { primary: true, columns: ['A', 'B'] },
    ])
  })

  test('a column that is renamed and changed at once keeps its default', async () => {
    const bench = await workbench(kind)
    const note = (field) => `type Note { id: ID! @id ${field} }`
    await bench.run(note(''))
    await bench.sql('ALTER TABLE {Note} ADD COLUMN n integer DEFAULT 7')
    await bench.to(note('n: Int'))
    await bench.to(note('m: Int! @rename(oldName: "n")'))
    expect(await bench.sql(`INSERT INTO {Note} (id) VALUES ('a'); SELECT m FROM {Note}`)).toEqual([
      { m: 7 },
    ])
    await expect(bench.sql('UPDATE {Note} SET m = NULL')).rejects.toThrow(/null/i)
    if (isMysql5(bench.connection)) {
      expect(await bench.refusal(note('m: String!'))).toContain('only from 8.0.13')
    }
  })
})
