import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { graphql } from 'graphql'
import { describe, expect, test } from 'vitest'
import { openDatabase } from '../../lib/database'
import { blog, fillBlog } from '../support/blog-datamodel'
import { freshUrl, kinds } from '../support/databases'
import { migrated, open } from '../support/open-database'

const note = (fields) => `type Note { id: ID! @id ${fields} }`

describe.each(kinds)('a database on %s', (kind) => {
  test('refuses calls until someone has migrated it', async () => {
    const url = freshUrl(kind)
    const [waiting, other] = [
      await open(note('text: String'), url),
      await open(note('text: String'), url),
    ]
    await expect(waiting.db.query.notes()).rejects.toMatchObject({
      name: 'BinderyError',
      code: 'MIGRATION',
    })
    const plain = await graphql({ schema: waiting.database.schema, source: '{ notes { id } }' })
    expect(plain.errors[0].extensions.code).toBe('MIGRATION')
    await other.database.migrate()
    expect(await waiting.db.query.notes()).toEqual([])
  })

  test('notices a migration by someone else, and one back again', async () => {
    const old = await migrated(kind, note('text: String'))
    for (const text of ['a', 'b', 'c']) await old.db.mutation.createNote({ data: { text } })
    const newer = await open(note('body: String @rename(oldName: "text")'), old.url)
    await newer.database.migrate()
    const mismatch = { code: 'MIGRATION', message: expect.stringContaining('text') }
    await expect(old.db.mutation.createNote({ data: { text: 'd' } })).rejects.toMatchObject(
      mismatch,
    )
    await expect(old.db.query.notes()).rejects.toMatchObject(mismatch)
    await (await open(note('text: String @rename(oldName: "body")'), old.url)).database.migrate()
    expect(await old.db.query.notes({}, '{ text }')).toEqual([
      { text: 'a' },
      { text: 'b' },
      { text: 'c' },
    ])
  })

  test('reports a required relation that the data lacks at its path', async () => {
    const on = await migrated(kind, blog)
    await fillBlog(on)
    await on.sql(`UPDATE {Post} SET [author] = NULL WHERE [id] = 'p2'`)
    expect(await on.run('{ all: posts { by: author { id } } }')).toMatchObject({
      data: { all: [{ by: { id: 'ann' } }, null, { by: { id: 'bob' } }] },
      errors: [{ path: ['all', 1, 'by'], message: expect.stringContaining('Post.author') }],
    })
  })

  test('finishes the calls in hand as it closes, and refuses more', async () => {
    const { database, db, executor, request, url } = await migrated(kind, note(''))
    const writing = executor.execute(request('mutation { createNote(data: { id: "n" }) { id } }'))
    await database.close()
    expect(await writing).toEqual({ data: { createNote: { id: 'n' } } })
    await expect(db.query.notes()).rejects.toMatchObject({ code: 'CLOSED' })
    expect(await (await open(note(''), url)).db.query.notes()).toEqual([{ id: 'n' }])
  })

  test('lets a script exit without close()', async () => {
    const script = `
      require('./lib/database').openDatabase(JSON.parse(process.argv[1])).then(async (database) => {
        await database.migrate()
        const db = database.binding()
        const events = await db.subscription.note({}, '{ mutation }')
        await Promise.all([db.mutation.createNote({ data: {} }), db.query.notes()])
        for await (const { note } of events) { console.log(note.mutation); break }
      })`
    const options = JSON.stringify({ datamodel: note(''), url: freshUrl(kind) })
    const args = ['--import', 'tsx', '-e', script, options]
    const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 50_000 })
    expect(stdout).toBe('CREATED\n')
  })
})

test.each([
  [undefined, 'needs a datamodel'],
  [{ datamodel: note('') }, 'The database URL is missing'],
  [{ dataModel: note(''), url: ':memory:' }, 'Did you mean "datamodel"?'],
])('wrong options are named: %j', async (options, words) => {
  await expect(openDatabase(options)).rejects.toThrow(words)
})

test('bad variables and operation names are errors in the reply', async () => {
  const { run, executor, request } = await migrated('sqlite', note(''))
  expect(
    (await run('query ($n: Int) { notes(first: $n) { id } }', { n: 'x' })).errors[0].message,
  ).toContain('$n')
  const two = request('query A { a: notes { id } } query B { b: notes { id } }')
  expect(await executor.execute({ ...two, operationName: 'B' })).toEqual({ data: { b: [] } })
  expect((await executor.execute({ ...two, operationName: 'C' })).errors[0].message).toContain(
    '"C"',
  )
})
