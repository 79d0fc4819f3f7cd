import { createSchema, createYoga } from 'graphql-yoga'
import { expect, test } from 'vitest'
import { codeBlock } from '../support/docs'
import { listen } from '../support/loopback'
import { nodeOutput, projectWith } from '../support/project'

const typeDefs = `scalar File
  type Query { greeting: String }
  type Mutation { read(file: File!): String }`

async function expectPrinted(marker, setUp = '') {
  const code = codeBlock('docs/network.md', 'js', marker)
  const folder = projectWith(
    { 'main.mjs': `const typeDefs = \`${typeDefs}\`\n${setUp}\n${code}` },
    ['undici'],
  )
  expect(await nodeOutput(['main.mjs'], folder)).toBe(/^console.* \/\/ (.*)$/m.exec(code)[1])
}

test.each(['createSchema', 'MockAgent'])('the mock with %s answers', (marker) =>
  expectPrinted(marker),
)

test('the upload reaches Yoga', async () => {
  const resolvers = { Mutation: { read: (_, { file }) => file.text() } }
  const { url } = await listen(createYoga({ schema: createSchema({ typeDefs, resolvers }) }))
  await expectPrinted(
    'new File',
    `import { Binding } from 'graphql-bindery'
    const db = new Binding({ typeDefs, endpoint: '${url}' })`,
  )
})
