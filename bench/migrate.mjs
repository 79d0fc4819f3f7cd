// How the time to migrate grows with the number of types, on SQLite and on each server whose URL is
// set (TEST_POSTGRES_URL, TEST_MYSQL_URL). Needs `npm run build`.
import assert from 'node:assert/strict'
import { openDatabase } from '../dist/database/index.js'
import { median } from './median.mjs'
import { withEmptyDatabase, KINDS } from './empty-database.mjs'

const [FEW, MANY] = [30, 300]
const RUNS = 3

/** Each type has a unique field, a list, a parent, and links in a table to another type. */
function datamodelOf(count, extra = '') {
  const type = (n) => `type T${n} {
    id: ID! @id  name: String! @unique  rank: Int  tags: [String]  ${n === 0 ? extra : ''}
    parent: T${(n + 1) % count}  children: [T${(n + count - 1) % count}]  likes: [T${(n + 7) % count}]
  }`
  return Array.from({ length: count }, (_, n) => type(n)).join('\n')
}

async function migrate(url, datamodel, expectsSteps) {
  const database = await openDatabase({ url, datamodel })
  try {
    const start = performance.now()
    const { steps } = await database.migrate()
    const time = performance.now() - start
    assert.equal(steps.length > 0, expectsSteps)
    return time
  } finally {
    await database.close()
  }
}

async function measure(kind, count) {
  const runs = []
  while (runs.length < RUNS) {
    await withEmptyDatabase(kind, async (url) => {
      runs.push({
        'create all': await migrate(url, datamodelOf(count), true),
        'nothing to do': await migrate(url, datamodelOf(count), false),
        'add one field': await migrate(url, datamodelOf(count, 'note: String'), true),
      })
    })
  }
  return Object.keys(runs[0]).map((task) => [task, median(runs.map((run) => run[task]))])
}

const table = {}
for (const kind of KINDS) {
  // The large one goes first, so that the small one runs on warm code and cannot flatter the ratio.
  const many = new Map(await measure(kind, MANY))
  for (const [task, few] of await measure(kind, FEW)) {
    table[`${kind}, ${task}`] = {
      [`${FEW} types, ms`]: Math.round(few),
      [`${MANY} types, ms`]: Math.round(many.get(task)),
      ratio: Number((many.get(task) / few).toFixed(1)),
    }
  }
}
console.table(table)
