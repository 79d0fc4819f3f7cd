import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from 'graphql-bindery/database'
import { seed } from '../../lib/database/seed'
import { folderWith } from '../support/files'
import { blog } from '../support/server'

/** Seeds a new database from one file: the emails that it then holds, and any error. */
async function seedWith(name, content) {
  const database = await openDatabase({ datamodel: blog, url: ':memory:' })
  onTestFinished(() => database.close())
  await database.migrate()
  const error = await seed(database, join(folderWith({ [name]: content }), name)).catch(
    (thrown) => thrown,
  )
  const users = await database.binding().query.users({ orderBy: 'email_ASC' })
  return { emails: users.map((user) => user.email), message: error?.message }
}

const create = (email, selection = 'id') =>
  `mutation { createUser(data: { email: "${email}" }) { ${selection} } }\r\n`

test('runs every operation of a file, anonymous ones and fragments too', async () => {
  const text = `\uFEFF${create('a')}${create('b', '...F')}fragment F on User { id }`
  expect(await seedWith('seed.graphql', text)).toEqual({ emails: ['a', 'b'] })
})

test.each([
  [create('b', 'mail'), [], /seed.graphql:2:47: Cannot query field "mail".*\nNothing was written/],
  ['mutation {', [], /seed.graphql:2:11: Syntax Error/],
  ['type A { a: ID }', [], /seed.graphql:2:1: A seed file holds mutations/],
  [create('a') + create('c'), ['a'], /seed.graphql:2:12: A unique constraint.*\nThe seed stopped/],
])('locates the mistake in %j', async (second, emails, message) => {
  const result = await seedWith('seed.graphql', create('a') + second)
  expect(result).toEqual({ emails, message: expect.stringMatching(message) })
})

test.each([
  ['seed.ts', 'export default async (db: any): Promise<void> =>'],
  ['seed.mjs', 'export default (db) =>'],
  ['seed.cjs', 'module.exports = (db) =>'],
])('gives %s the binding', async (name, head) => {
  const script = `${head} db.mutation.createUser({ data: { email: 'a' } })`
  expect(await seedWith(name, script)).toEqual({ emails: ['a'] })
})

test('explains a script that exports nothing, or throws', async () => {
  expect((await seedWith('seed.cjs', '')).message).toMatch('exports no function')
  const throwing = 'module.exports = () => {\n  throw new Error("no luck")\n}'
  expect((await seedWith('seed.cjs', throwing)).message).toMatch(/failed: no luck\n.*seed.cjs:2/)
})
