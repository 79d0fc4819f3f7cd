import { ApolloServer } from '@apollo/server'
import { ApolloServerPluginCacheControlDisabled } from '@apollo/server/plugin/disabled'
import { createYoga } from 'graphql-yoga'
import { expect, test } from 'vitest'
import { createSchema } from '../../lib'
import { withBindery } from '../../lib/apollo'
import { useBindery } from '../../lib/yoga'
import { wasFast } from '../fast/servers'
import { codeBlock } from '../support/docs'

const schema = createSchema({
  typeDefs: 'type Post { title: String } type Query { posts: [Post] }',
  resolvers: { Query: { posts: () => [{ title: 'Hello', secret: 1 }] } },
})

/** Runs the page's block that declares `name`, with `imports` in place of its import lines. */
function declared(name, imports) {
  const code = codeBlock('docs/fast-path.md', 'js', `const ${name} =`).replace(/^import .*/gm, '')
  const run = new Function('schema', ...Object.keys(imports), `${code}; return ${name}`)
  return run(schema, ...Object.values(imports))
}

test('the Yoga server of docs/fast-path.md takes the fast path', async () => {
  const yoga = declared('yoga', { createYoga, useBindery })
  const { execute, parse } = yoga.getEnveloped({})
  const { data } = await execute({
    schema,
    document: parse('{ posts { title } }'),
    contextValue: {},
  })
  expect([data.posts, wasFast(data.posts[0])]).toEqual([[{ title: 'Hello' }], true])
})

test('the Apollo Server of docs/fast-path.md takes the fast path', async () => {
  const imports = { ApolloServer, ApolloServerPluginCacheControlDisabled, withBindery }
  const server = declared('server', imports)
  const { body, http } = await server.executeOperation({ query: '{ posts { title } }' })
  await server.stop()
  const { posts } = body.singleResult.data
  expect([posts, wasFast(posts[0])]).toEqual([[{ title: 'Hello' }], true])
  expect(http.headers.has('cache-control')).toBe(false)
})
