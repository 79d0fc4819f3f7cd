import { writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { connect } from '../../../lib/database/dialects'
import { parseUrl } from '../../../lib/database/dialects/url'
import { connectTo, freshUrl, kinds } from '../../support/databases'
import { folderWith } from '../../support/files'

describe.each(kinds)('a connection to %s', (kind) => {
  async function withTable() {
    const url = freshUrl(kind)
    const connection = await connectTo(url)
    if (kind !== 'sqlite') {
      await connection.query(`CREATE SCHEMA ${connection.quote(connection.namespace)}`)
    }
    const table = connection.table('a"`b')
    await connection.query(`CREATE TABLE ${table} (n integer PRIMARY KEY)`)
    const insert = (session, n) =>
      session.query(`INSERT INTO ${table} VALUES (${connection.placeholder(1)})`, [n])
    const count = async (session) =>
      (await session.query(`SELECT count(*) AS n FROM ${table}`)).rows[0].n
    return { url, connection, insert, count }
  }

  test('commits, rolls back, and hides an open transaction', async () => {
    const { connection, insert, count } = await withTable()
    expect((await connection.transaction((session) => insert(session, 1))).changed).toBe(1)
    let seen
    const failing = connection.transaction(async (session) => {
      await insert(session, 2)
      seen = count(connection)
      await insert(session, 1)
    })
    await expect(failing).rejects.toMatchObject({ code: 'DATABASE', fault: 'unique' })
    expect([await seen, await count(connection)]).toEqual([1, 1])
  })

  test('a statement that is run often gives the columns that its table has now', async () => {
    const { connection, insert } = await withTable()
    const table = connection.table('a"`b')
    const all = async () =>
      (await connection.query(`SELECT * FROM ${table} WHERE n = ${connection.placeholder(1)}`, [1]))
        .rows
    await insert(connection, 1)
    for (let run = 0; run < 5; run++) expect(await all()).toEqual([{ n: 1 }])
    await connection.query(`ALTER TABLE ${table} ADD m integer`)
    // PostgreSQL refuses the old statement once, and the connection is then replaced.
    expect(await all().catch(all)).toEqual([{ n: 1, m: null }])
  })

  test('a snapshot sees one moment', async () => {
    const { url, connection, insert, count } = await withTable()
    const other = await connectTo(url)
    const counts = await connection.transaction(async (session) => {
      const before = await count(session)
      await insert(other, 1)
      return [before, await count(session)]
    }, 'snapshot')
    expect(counts).toEqual([0, 0])
  })

  test('two connections of one process take turns to write', async () => {
    const { url, connection, insert, count } = await withTable()
    const both = [connection, await connectTo(url)]
    const write = (n) => both[n % 2].transaction((session) => insert(session, n))
    await Promise.all([1, 2, 3, 4, 5, 6].map(write))
    expect(await count(connection)).toBe(6)
  })

  test('a reserved session leaves no transaction behind', async () => {
    const { connection, insert, count } = await withTable()
    await connection.reserve(async (session) => {
      await session.query('BEGIN')
      await insert(session, 1)
    })
    expect(await count(connection)).toBe(0)
  })

  test('closing finishes the work in hand and refuses more', async () => {
    const { url, connection, insert, count } = await withTable()
    const writing = connection.transaction((session) => insert(session, 1))
    await Promise.all([connection.close(), writing])
    await expect(count(connection)).rejects.toMatchObject({ code: 'CLOSED' })
    expect(await count(await connectTo(url))).toBe(1)
  })
})

describe('URLs', () => {
  test.each([
    ['postgres://u:p@h/db?schema=blog$dev', 'blog$dev'],
    ['postgresql://u:p@h/db?schema=blog%24dev&sslmode=require', 'blog$dev'],
    ['postgres://h/db', 'public'],
    ['mysql://u:p@h/blog@dev', 'blog@dev'],
    ['mysql://h:3306/blog@dev', 'blog@dev'],
    ['mysql://h/blog%40dev', 'blog@dev'],
  ])('%s has the namespace %s', (url, namespace) => {
    expect(parseUrl(url)).toMatchObject({ namespace })
  })

  test.each([
    [undefined, 'is missing'],
    ['dev.db', 'is of no known kind'],
    ['mongodb://u:hunter2@h/db', 'is of no known kind'],
    ['file:', 'names no file'],
    ['mysql://u:hunter2@h', 'names no database'],
    ['postgres://u:hunter2#x@h/db', 'Percent-encode'],
    ['postgres://u:12/hunter2@h/db', 'Percent-encode'],
    ['postgres://u:hunter2@h/db?connection_limit=none', 'connection_limit'],
  ])('%s is refused without being repeated', async (url, words) => {
    const error = await connect(url).catch((thrown) => thrown)
    expect(error).toMatchObject({ code: 'BAD_OPTION', message: expect.stringContaining(words) })
    expect(inspect(error)).not.toContain('hunter2')
  })
})

describe('failing to open', () => {
  test.each(['postgres', 'mysql'])('names the %s server and not the password', async (scheme) => {
    const server = createServer((socket) => socket.destroy())
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    const host = `127.0.0.1:${server.address().port}`
    const error = await connect(`${scheme}://u:hunter2@${host}/db`).catch((thrown) => thrown)
    server.close()
    expect(error).toMatchObject({ code: 'DATABASE', message: expect.stringContaining(host) })
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2')
  })

  test('names a file that is no database, or has no folder', async () => {
    const folder = folderWith()
    writeFileSync(join(folder, 'notes.txt'), 'These are notes, and nothing but notes.\n'.repeat(9))
    for (const path of [join(folder, 'notes.txt'), join(folder, 'none', 'a.db')]) {
      await expect(connect(`file:${path}`)).rejects.toThrow(`Cannot open ${path}`)
    }
  })

  test('refuses a time limit that is no number', async () => {
    await expect(connect(':memory:', { statementTimeout: '5s' })).rejects.toThrow("got '5s'")
  })
})
