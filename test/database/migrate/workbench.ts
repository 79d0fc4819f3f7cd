import { expect, onTestFinished } from 'vitest'
import { openDatabase } from '../../../lib/database'
import { loadDatamodel } from '../../../lib/database/datamodel/load'
import { readCatalog } from '../../../lib/database/catalog'
import { migrate } from '../../../lib/database/migrate'
import { connectTo, freshUrl } from '../../support/databases'

/** One database, taken through several datamodels. */
export async function workbench(kind, url = freshUrl(kind)) {
  const connection = await connectTo(url)
  const run = (sdl, options?) => migrate(connection, loadDatamodel(sdl), options)
  const catalog = () => connection.reserve((session) => readCatalog(session, connection))
  let current
  onTestFinished(() => current?.close())

  async function open(sdl) {
    await current?.close()
    current = await openDatabase({ datamodel: sdl, url })
    return current.binding()
  }

  /** Runs one statement, in which {Table} and [column] stand for quoted names. */
  async function statement(text) {
    const table = (name) => (kind === 'sqlite' ? connection.quote(name) : connection.table(name))
    const quoted = text
      .replace(/\[(\w+)\]/g, (_, name) => connection.quote(name))
      .replace(/\{(\w+)\}/g, (_, name) => table(name))
    return (await connection.query(quoted)).rows
  }

  return {
    url,
    connection,
    run,
    open,
    catalog,
    /** Migrates, checks that nothing is left to do, and gives a binding. */
    async to(sdl, options?) {
      await run(sdl, options)
      expect((await run(sdl, { dryRun: true })).steps).toEqual([])
      return open(sdl)
    },
    /** The message of a refusal, having checked that the tables are as they were. */
    async refusal(sdl, options?) {
      const before = await catalog()
      const error = await run(sdl, options).catch((thrown) => thrown)
      expect(error.code).toBe('MIGRATION')
      expect(await catalog()).toEqual(before)
      return error.message
    },
    steps: async (sdl, options?) => (await run(sdl, options)).steps.map((step) => step.description),
    tables: async () =>
      [...(await catalog()).tables.keys()]
        .filter((name) => !/^(_bindery|sqlite_)/.test(name))
        .sort(),
    statement,
    /** Runs several statements. Gives the last rows. */
    async sql(text) {
      let rows
      for (const part of text.split(';').filter((each) => each.trim())) rows = await statement(part)
      return rows
    },
  }
}

/** The same connection, but a migration on it is cut off after `count` statements that write. */
export function interruptedAfter(connection, count) {
  const cutOff = (session) => ({
    query(text, values) {
      if (/^(CREATE|ALTER|DROP|RENAME|INSERT|UPDATE)/.test(text) && count-- <= 0) {
        return Promise.reject(new Error('interrupted'))
      }
      return session.query(text, values)
    },
  })
  return new Proxy(connection, {
    get(target, key) {
      if (key === 'reserve') return (work) => target.reserve((session) => work(cutOff(session)))
      return typeof target[key] === 'function' ? target[key].bind(target) : target[key]
    },
  })
}
