import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { locate } from '../../lib/database/inspect'
import { workbench } from '../database/migrate/workbench'
import { kinds } from '../support/databases'

const KILLS = 50
const ROWS = 2000
const script = fileURLToPath(new URL('migrate-once.mjs', import.meta.url))

// Each renames a type, a field and a list of the other, changes constraints, and moves the links.
const SHAPES = [
  {
    sdl: `
      type User @rename(oldName: "Member") {
        id: ID! @id name: String @rename(oldName: "title") tags: [Int] @rename(oldName: "labels") posts: [Post]
      }
      type Post { id: ID! @id author: User }`,
    read: (db) => db.query.users({}, '{ id name tags posts { id } }'),
  },
  {
    sdl: `
      type Member @rename(oldName: "User") {
        id: ID! @id title: String! @unique @rename(oldName: "name") labels: [Int] @rename(oldName: "tags") posts: [Post]
      }
      type Post { id: ID! @id author: Member! @relation(link: TABLE) topic: Topic }
      type Topic { id: Int! @id }`,
    read: (db) => db.query.members({}, '{ id name: title tags: labels posts { id } }'),
  },
]

/** Migrates in another process, and kills it `delay` milliseconds in, if it lasts that long. */
async function migrateElsewhere(url, sdl, delay?) {
  const child = spawn(process.execPath, [script, url, sdl], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  let [output, started, lasted, timer] = ['', 0, 0, undefined]
  child.stdout.on('data', (text) => {
    output += text
    if (!started) {
      started = performance.now()
      if (delay !== undefined) timer = setTimeout(() => child.kill('SIGKILL'), delay)
    }
    if (!lasted && output.includes('done')) lasted = performance.now() - started
  })
  const [status, signal] = await once(child, 'close')
  clearTimeout(timer)
  if (!signal) expect(status).toBe(0)
  return { acknowledged: output.includes('done'), lasted }
}

describe.each(kinds)('migrating on %s', (kind) => {
  async function filled() {
    const bench = await workbench(kind)
    await bench.run(SHAPES[0].sdl)
    const values = (row) => Array.from({ length: ROWS }, (_, n) => `(${row(n)})`).join()
    await bench.sql(`
      INSERT INTO {User} VALUES ${values((n) => `'u${n}', 'name ${n}'`)};
      INSERT INTO {User_tags} VALUES ${values((n) => `'u${n}', 1000, ${n}`)};
      INSERT INTO {Post} VALUES ${values((n) => `'p${n}', 'u${n >> 1}'`)}`)
    const expected = await SHAPES[0].read(await bench.open(SHAPES[0].sdl))
    expect(expected.flatMap(({ posts }) => posts)).toHaveLength(ROWS)
    return { bench, expected }
  }

  it(`loses nothing to ${KILLS} kills`, { timeout: 1_800_000 }, async () => {
    const { bench, expected } = await filled()
    const fits = ({ sdl }) =>
      locate(bench.connection, loadDatamodel(sdl)).then(
        () => true,
        () => false,
      )
    let { lasted: usual } = await migrateElsewhere(bench.url, SHAPES[1].sdl)
    let [kills, undone] = [0, 0]

    for (let round = 0; kills < KILLS; round++) {
      const [to, from] = [SHAPES[round % 2], SHAPES[(round + 1) % 2]]
      // Multiples of the golden ratio spread the kills evenly over a migration.
      const delay = ((round * 0.618034) % 1) * usual
      const { acknowledged, lasted } = await migrateElsewhere(bench.url, to.sdl, delay)
      if (acknowledged) usual = (usual + lasted) / 2
      else kills++
      const [isOld, isNew] = [await fits(from), await fits(to)]
      if (acknowledged) expect(isNew).toBe(true)
      if (!isNew) undone++
      // The commit may be on its way when its process dies, so both looks can find their shape.
      if (kind !== 'mysql') expect(isOld || isNew).toBe(true)
      expect(await to.read(await bench.to(to.sdl))).toEqual(expected)
      expect(await bench.tables()).toHaveLength(to === SHAPES[0] ? 3 : 5)
    }
    expect(undone).toBeGreaterThan(KILLS / 2)
  })

  it('is safe from four processes at once', { timeout: 300_000 }, async () => {
    const { bench, expected } = await filled()
    for (const { sdl, read } of [SHAPES[1], SHAPES[0], SHAPES[1]]) {
      await Promise.all([1, 2, 3, 4].map(() => migrateElsewhere(bench.url, sdl)))
      expect(await read(await bench.open(sdl))).toEqual(expected)
    }
  })
})
