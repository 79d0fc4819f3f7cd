// Calls a second through a binding on a SQLite file, against prepared statements on the same file.
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { createBlog, idOf } from './data.mjs'
import { callsPerSecond, compare } from './load.mjs'

// In newer versions of SQLite a subquery gives plain text, so `json` has to mark it.
const readSql = (first) => `
  SELECT json_group_array(json_object(
    'id', p.id, 'title', p.title,
    'author', json((SELECT json_object('id', id, 'name', name) FROM User WHERE id = p.author)),
    'comments', json((
      SELECT json_group_array(json_object('id', id, 'text', text))
      FROM (SELECT id, text FROM Comment WHERE post = p.id ORDER BY id LIMIT 5)
    ))
  )) AS json FROM (SELECT id, title, author FROM Post ORDER BY id LIMIT ${first}) p`

export async function measureInProcess(atEnd) {
  const folder = mkdtempSync(join(tmpdir(), 'bindery-bench-'))
  atEnd(() => rmSync(folder, { recursive: true }))
  const { database } = await createBlog(`file:${join(folder, 'blog.db')}`, 1000)
  const bare = new DatabaseSync(join(folder, 'blog.db'))
  bare.exec('PRAGMA synchronous = FULL')
  atEnd(() => (bare.close(), database.close()))
  const db = database.binding()

  const rows = []
  for (const first of [1, 50]) {
    const statement = bare.prepare(readSql(first))
    const selection = '{ id title author { id name } comments(first: 5) { id text } }'
    const floor = () => JSON.parse(statement.get().json)
    rows.push(
      await measure(first === 1 ? '1 post' : '50 posts', floor, () =>
        db.query.posts({ first }, selection),
      ),
    )
  }
  let written = 0
  const author = idOf('u', 0)
  const insert = bare.prepare(
    `INSERT INTO Post (id, title, body, author) VALUES (?, ?, ?, ?) RETURNING title`,
  )
  const floor = () => ({ ...insert.all(idOf('w', ++written), 'New', 'Words.', author)[0] })
  const data = () => ({
    id: idOf('w', ++written),
    title: 'New',
    body: 'Words.',
    author: { connect: { id: author } },
  })
  rows.push(
    await measure('create a post', floor, () =>
      db.mutation.createPost({ data: data() }, '{ title }'),
    ),
  )
  return rows
}

async function measure(name, floor, bindery) {
  assert.deepEqual(await bindery(), floor())
  const contenders = {
    floor: (seconds) => callsPerSecond(floor, seconds),
    bindery: (seconds) => callsPerSecond(bindery, seconds),
  }
  const rates = await compare(contenders, { rounds: 40, seconds: 0.1 })
  return {
    'SQLite in process, calls/s': name,
    floor: Math.round(rates.floor),
    Bindery: Math.round(rates.bindery),
    'Bindery / floor': (rates.bindery / rates.floor).toFixed(2),
  }
}
