// How the time to open a database grows with its tables, up to the answer to the first query. On
// SQLite and on each server whose URL is set (TEST_POSTGRES_URL, TEST_MYSQL_URL). Needs `npm run build`.
import assert from 'node:assert/strict'
import { connect } from '../dist/database/dialects/index.js'
import { openDatabase } from '../dist/database/index.js'
import { introspectUrl } from '../dist/database/introspect/index.js'
import { KINDS, withEmptyDatabase } from './empty-database.mjs'
import { median } from './median.mjs'

const [FEW, MANY] = [100, 1000]
const RUNS = 3

/** Each table has ten columns, a unique index, and foreign keys to two earlier tables. */
async function createTables(url, count) {
  const connection = await connect(url)
  if (connection.kind !== 'sqlite') await connection.query(`CREATE SCHEMA ${connection.namespace}`)
  const nameOf = (n) => (connection.kind === 'sqlite' ? `t${n}` : connection.table(`t${n}`))
  for (let n = 0; n < count; n++) {
    await connection.query(`CREATE TABLE ${nameOf(n)} (
      id integer PRIMARY KEY, code varchar(20) NOT NULL UNIQUE, title text, note text,
      amount decimal(10,2), views bigint, is_live boolean, born_on date,
      owner_id integer, source_id integer,
      FOREIGN KEY (owner_id) REFERENCES ${nameOf(n >> 1)} (id),
      FOREIGN KEY (source_id) REFERENCES ${nameOf(Math.max(n - 1, 0))} (id))`)
  }
  await connection.query(`INSERT INTO ${nameOf(0)} (id, code) VALUES (1, 'first')`)
  await connection.close()
}

async function timeToOpen(options) {
  const times = []
  while (times.length < RUNS) {
    const start = performance.now()
    const database = await openDatabase(options)
    const rows = await database.binding().query.t0s({}, '{ code }')
    times.push(performance.now() - start)
    await database.close()
    assert.equal(rows[0].code, 'first')
  }
  return median(times)
}

function measure(kind, count) {
  return withEmptyDatabase(kind, async (url) => {
    await createTables(url, count)
    const { text } = await introspectUrl(url)
    return {
      'no datamodel': await timeToOpen({ url }),
      'schema.prisma': await timeToOpen({ url, datamodel: text }),
    }
  })
}

const table = {}
for (const kind of KINDS) {
  // The small one goes first, so that warm code cannot flatter its time.
  const few = await measure(kind, FEW)
  for (const [way, many] of Object.entries(await measure(kind, MANY))) {
    table[`${kind}, ${way}`] = {
      [`${FEW} tables, ms`]: Math.round(few[way]),
      [`${MANY} tables, ms`]: Math.round(many),
      ratio: Number((many / few[way]).toFixed(1)),
    }
  }
}
console.table(table)
