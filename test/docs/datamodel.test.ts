import { join } from 'node:path'
import { expect, it } from 'vitest'
import { openDatabase } from '../../lib/database'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'
import { migrated } from '../support/open-database'

const page = 'docs/datamodel.md'
const blog = codeBlock(page, 'graphql', 'type User')
const AsyncFunction = (async () => {}).constructor

it('creates a post with the first datamodel', async () => {
  const folder = folderWith({ 'datamodel.graphql': blog })
  const open = (options) => openDatabase({ ...options, datamodel: join(folder, options.datamodel) })
  const run = AsyncFunction('openDatabase', `${codeBlock(page, 'js', 'createPost')}; return post`)
  expect(await run(open)).toEqual({ title: 'Hello', author: { role: 'READER' } })
})

it('reports a mistake as shown', () => {
  const folder = folderWith({ 'datamodel.graphql': blog.replace('title: String', 'title: Strng') })
  expect(() => loadDatamodel(join(folder, 'datamodel.graphql'))).toThrow(
    codeBlock(page, 'text', 'Strng').trim(),
  )
})

it('stores and guards the relations as described', async () => {
  const { db, sql } = await migrated('sqlite', codeBlock(page, 'graphql', 'type Person'))
  const data = { id: 'ann', passport: { create: {} }, follows: { create: { id: 'bob' } } }
  await db.mutation.createPerson({ data })
  expect(await sql('SELECT * FROM {Follows}')).toEqual([{ followed: 'bob', follower: 'ann' }])
  await expect(db.mutation.deletePerson({ where: { id: 'ann' } })).rejects.toMatchObject({
    code: 3042,
  })
})

it('keeps the hidden timestamp of the v1 datamodel', async () => {
  const { db, sql } = await migrated('sqlite', codeBlock(page, 'graphql', 'type Note'))
  const note = await db.mutation.createNote({ data: {} })
  expect(note).toEqual({ id: expect.any(String), updatedAt: expect.any(String), pinned: false })
  expect(await sql('SELECT createdAt FROM {Note}')).toEqual([{ createdAt: note.updatedAt }])
})

it('selects a seat by its row and number, which cannot repeat', async () => {
  const { db } = await migrated('sqlite', codeBlock(page, 'graphql', 'type Seat'))
  const create = (row, number) => db.mutation.createSeat({ data: { row, number, price: number } })
  for (const number of [3, 4]) await create('C', number)
  const where = { row_number: { row: 'C', number: 4 } }
  expect(await db.query.seat({ where }, '{ price }')).toEqual({ price: 4 })
  await expect(create('C', 4)).rejects.toMatchObject({ code: 3010 })
})
