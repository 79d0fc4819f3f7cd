import { expect, it, onTestFinished } from 'vitest'
import { openDatabase } from '../../lib/database'
import { codeBlock, codeBlocks } from '../support/docs'
import { migrated } from '../support/open-database'

const AsyncFunction = (async () => {}).constructor

/** Runs a page's first script on its first datamodel. */
async function runPage(page) {
  const open = async (options) => {
    const database = await openDatabase({ ...options, datamodel: codeBlocks(page, 'graphql')[0] })
    onTestFinished(() => database.close())
    return database
  }
  const script = codeBlocks(page, 'js')[0].replace(/^import .*/, '')
  return AsyncFunction('openDatabase', `${script}; return { db, seen }`)(open)
}

it.each(['rules', 'transactions', 'version-2'])(
  'docs/%s.md gives the result that it shows',
  async (name) => {
    const page = `docs/${name}.md`
    expect((await runPage(page)).seen).toEqual(JSON.parse(codeBlocks(page, 'json')[0]))
  },
)

it('runs the mutation of the page on transactions', async () => {
  const { db } = await runPage('docs/transactions.md')
  const reply = await db.request(codeBlock('docs/transactions.md', 'graphql', '@transaction'))
  expect(reply).toEqual({ data: { a: { cents: 0 }, b: { cents: 200 } } })
})

const recipes = new Function(
  `${codeBlock('docs/rules.md', 'js', 'const recipes')}; return recipes`,
)()
const OFFICE = `
  type User { id: ID! @id }
  type Team { id: ID! @id members: [User!]! }
  type Document { id: ID! @id title: String tenant: String owner: User team: Team }`

it.each([
  ['owner', { id: 'ada' }, 'a', 1],
  ['team', { id: 'ada' }, 'ab', 1],
  ['tenant', { tenant: 'y' }, 'bc', 2],
  ['admin', { id: 'ada' }, 'a', 1],
  ['admin', { admin: true }, 'abc', 3],
  ...Object.keys(recipes).map((name) => [name, null, '', 0]),
])('the %s recipe lets %j see "%s" and change %i', async (name, viewer, visible, count) => {
  const { db } = await migrated('sqlite', OFFICE, { rules: { Document: recipes[name] } })
  await db.mutation.createTeam({
    data: { id: 't', members: { create: [{ id: 'ada' }, { id: 'bob' }] } },
  })
  const [team, owner] = [{ connect: { id: 't' } }, (id) => ({ connect: { id } })]
  await db.mutation.createDocument({ data: { id: 'a', tenant: 'x', owner: owner('ada'), team } })
  await db.mutation.createDocument({ data: { id: 'b', tenant: 'y', owner: owner('bob'), team } })
  await db.mutation.createDocument({ data: { id: 'c', tenant: 'y' } })
  expect((await db.as(viewer).query.documents()).map(({ id }) => id).join('')).toBe(visible)
  expect(await db.as(viewer).mutation.updateManyDocuments({ data: { title: 'x' } })).toEqual({
    count,
  })
})
