import { describe, expect, it, onTestFinished } from 'vitest'
import { kinds } from '../../support/databases'
import { workbench } from '../migrate/workbench'

const depot = (fields = '') => `type Depot { id: Int! @id number: Int @unique ${fields} }`
const INLINE = `${depot()} type Truck { id: Int! @id depot: Depot }`
const TABLE = `${depot()} type Truck { id: Int! @id depots: [Depot] }`

const truck = (key) =>
  `CREATE TABLE {Truck} (id integer PRIMARY KEY, region integer, depot integer, ${key})`

describe.each(kinds)('foreign keys on %s', (kind) => {
  /** The number of each depot is the id of the other. */
  async function depots(tables) {
    const bench = await workbench(kind)
    if (kind !== 'sqlite')
      await bench.sql(`CREATE SCHEMA ${bench.connection.quote(bench.connection.namespace)}`)
    await bench.sql(`
      CREATE TABLE {Depot} (id integer PRIMARY KEY, number integer UNIQUE, region integer,
        UNIQUE (region, number), UNIQUE (region, id));
      INSERT INTO {Depot} VALUES (1, 2, 0), (2, 1, 0); ${tables}`)
    return bench
  }

  it.each([
    ['"Truck"."depot"', INLINE, truck('FOREIGN KEY (depot) REFERENCES {Depot} (number)')],
    [
      '"Truck"."depot"',
      INLINE,
      truck('FOREIGN KEY (region, depot) REFERENCES {Depot} (region, number)'),
    ],
    [
      '"_DepotToTruck"."A"',
      TABLE,
      `CREATE TABLE {Truck} (id integer PRIMARY KEY);
       CREATE TABLE {_DepotToTruck} ([A] integer, [B] integer,
        FOREIGN KEY ([A]) REFERENCES {Depot} (number), FOREIGN KEY ([B]) REFERENCES {Truck} (id))`,
    ],
    [
      '"Depot_tags"."nodeId"',
      depot('tags: [Int]'),
      `CREATE TABLE {Depot_tags} ([nodeId] integer, position integer, value integer,
        FOREIGN KEY ([nodeId]) REFERENCES {Depot} (number))`,
    ],
  ])('refuses %s, which does not hold the id (%#)', async (column, sdl, tables) => {
    const bench = await depots(tables)
    const reason = `the column ${column} refers to "Depot"."number", but it must hold the id of Depot, which is "Depot"."id".`
    await expect((await bench.open(sdl)).query.depots()).rejects.toThrow(reason)
    expect(await bench.refusal(sdl, { force: true })).toContain(reason)
  })

  it.each([
    'FOREIGN KEY (region, depot) REFERENCES {Depot} (region, id)',
    {
      sqlite: 'FOREIGN KEY (DEPOT) REFERENCES depot',
      postgres: 'FOREIGN KEY (depot) REFERENCES {Depot}',
      mysql: 'FOREIGN KEY (DEPOT) REFERENCES {Depot} (ID)',
    }[kind],
  ])('follows %s', async (key) => {
    const bench = await depots(`${truck(key)}; INSERT INTO {Truck} VALUES (7, 0, 1)`)
    const db = await bench.open(INLINE)
    expect(await db.query.trucks({}, '{ depot { number } }')).toEqual([{ depot: { number: 2 } }])
  })

  it.runIf(kind !== 'sqlite')('refuses a key to a table of the same name elsewhere', async () => {
    const elsewhere = await depots('')
    const bench = await depots(
      truck(`FOREIGN KEY (depot) REFERENCES ${elsewhere.connection.table('Depot')} (id)`),
    )
    onTestFinished(() => bench.sql('DROP TABLE {Truck}'))
    await expect((await bench.open(INLINE)).query.trucks()).rejects.toThrow(
      'has no column "depot" that refers to Depot',
    )
  })
})
