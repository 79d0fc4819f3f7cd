import { printSchema } from 'graphql'
import { expect, test } from 'vitest'
import { nodeOutput, projectWith } from '../support/project'
import { startServer } from '../support/server'

test('a script that has finished its calls exits by itself', async () => {
  const { url, database } = await startServer()
  const folder = projectWith({
    'api.graphql': printSchema(database.schema),
    'main.mjs': `import { Prisma } from 'graphql-bindery'
      const db = new Prisma({ typeDefs: 'api.graphql', endpoint: '${url}', timeout: 600_000 })
      const events = await db.subscription.post({}, '{ node { title } }')
      await db.mutation.createPost({ data: { title: 'Done' } })
      for await (const { post } of events) {
        console.log(post.node.title)
        break
      }`,
  })
  expect(await nodeOutput(['main.mjs'], folder)).toBe('Done')
})

test('importing the package loads only graphql and its own core', async () => {
  const folder = projectWith({
    'main.cjs': `require('graphql-bindery')
      const others = Object.keys(require.cache).filter((path) => !/node_modules.graphql[^-]|main.cjs/.test(path))
      console.log(others.filter((path) => /node_modules|dist.(database|cli|generate)|socket/.test(path)), others.length > 0)`,
  })
  expect(await nodeOutput(['main.cjs'], folder)).toBe('[] true')
})
