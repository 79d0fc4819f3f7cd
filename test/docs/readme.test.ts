import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { printSchema } from 'graphql'
import { expect, test } from 'vitest'
import { buildApiSchema } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { codeBlock } from '../support/docs'
import { nodeOutput, projectRoot, projectWith } from '../support/project'

const datamodel = `type User { id: ID! @id name: String! password: String! posts: [Post!]! }
  type Post { id: ID! @id title: String! published: Boolean! author: User! }`

test('the schema and resolvers in the README answer, and hide the password', async () => {
  const files = {
    'generated/prisma.graphql': printSchema(buildApiSchema(loadDatamodel(datamodel))),
    'schema.graphql': codeBlock('README.md', 'graphql', '@hide'),
    'main.mjs': `import { graphql } from 'graphql'
      import { openDatabase } from 'graphql-bindery/database'
      const database = await openDatabase({ datamodel: \`${datamodel}\`, url: ':memory:' })
      await database.migrate()
      const db = database.binding()
      const posts = { create: [{ title: 'Soon', published: false }, { title: 'Out', published: true }] }
      await db.mutation.createUser({ data: { name: 'A', password: 'secret', posts } })
      ${codeBlock('README.md', 'js', 'createSchema(')}
      const ask = (source) => graphql({ schema, source, contextValue: { db } })
      console.log(JSON.stringify([
        await ask('{ feed { title author { name } } users(where: { name: "A" }) { name } }'),
        await ask('{ users(where: { password_starts_with: "s" }) { name } }'),
      ]))`,
  }
  const [answer, probe] = JSON.parse(await nodeOutput(['main.mjs'], projectWith(files)))
  expect(answer).toEqual({
    data: { feed: [{ title: 'Out', author: { name: 'A' } }], users: [{ name: 'A' }] },
  })
  expect(probe.errors[0].message).toContain('password_starts_with')
  expect(probe.data).toBeUndefined()
})

const pages = readdirSync(join(projectRoot, 'docs')).map((name) => `docs/${name}`)
const textOf = (page) => readFileSync(join(projectRoot, page), 'utf8')
const prose = (page) => textOf(page).replace(/^```[\s\S]*?^```$/gm, '')

function anchorsOf(page) {
  const headings = [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase())
  return headings.map((title) => title.replace(/[^\w -]/g, '').replaceAll(' ', '-'))
}

test('the README lists every page', () => {
  expect(pages.filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([])
})

test('every link between pages leads to a file and a heading', () => {
  const links = ['README.md', ...pages].flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      anchor,
    })),
  )
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(projectRoot, target)) || (anchor && !anchorsOf(target).includes(anchor))
  expect(links.length).toBeGreaterThan(pages.length)
  expect(links.filter(isBroken)).toEqual([])
})
