import { afterAll, beforeAll, onTestFinished, vi } from 'vitest'
import { internalsOf, openDatabase } from '../../lib/database/database'
import { parseOperation } from '../../lib/transport/operation'
import { emptyDatabase, freshUrl } from './databases'

/** Set when TEST_POSTGRES_URL is that of a pooler. */
const directUrl = process.env.TEST_DIRECT_URL

/** A database that is closed when the running test ends. */
export async function open(datamodel, url, options?) {
  const database = await openDatabase({ datamodel, url, directUrl, ...options })
  onTestFinished(() => database.close())
  return handles(database, url)
}

/** A migrated, empty database for the running test. */
export async function migrated(kind, datamodel, options?) {
  const opened = await open(datamodel, freshUrl(kind), options)
  await opened.database.migrate()
  return opened
}

/** One migrated database for all the tests of the enclosing `describe`, filled in before they run. */
export function shared(kind, datamodel, fill?, options?) {
  const opened = {}
  let drop
  beforeAll(async () => {
    const empty = emptyDatabase(kind)
    drop = empty.drop
    Object.assign(
      opened,
      handles(await openDatabase({ datamodel, url: empty.url, directUrl, ...options }), empty.url),
    )
    await opened.database.migrate()
    await fill?.(opened)
  })
  afterAll(async () => {
    await opened.database?.close()
    await drop()
  })
  return opened
}

function handles(database, url) {
  const { connection, executor } = internalsOf(database)
  const request = (text, variables = {}) => ({ operation: parseOperation(text), variables })
  return {
    url,
    database,
    connection,
    executor,
    db: database.binding(),
    request,
    /** The response as a client of the server would see it. */
    run: async (text, variables?) =>
      JSON.parse(await executor.executeText(request(text, variables))),
    /** Runs SQL in which `{Name}` is a table and `[name]` a column. */
    sql: async (text, values?) => {
      const quoted = text
        .replace(/\{(\w+)\}/g, (_, name) => connection.table(name))
        .replace(/\[(\w+)\]/g, (_, name) => connection.quote(name))
      return (await connection.query(quoted, values)).rows
    },
    /** The text and values of each statement that `work` runs outside a transaction. */
    async statements(work) {
      await internalsOf(database).locate()
      const spy = vi.spyOn(connection, 'query')
      try {
        await work()
        return [...spy.mock.calls]
      } finally {
        spy.mockRestore()
      }
    },
  }
}
