import { makeExecutableSchema } from '@graphql-tools/schema'
import { stitchSchemas } from '@graphql-tools/stitch'
import { RenameRootFields, TransformQuery, WrapQuery } from '@graphql-tools/wrap'
import { Kind } from 'graphql'
import { expect, test } from 'vitest'
import { Binding } from '../../lib'
import { EventStream } from '../../lib/support/event-stream'
import { blogApp, remoteBlog } from '../support/blog'
import { run } from '../support/loopback'

const within = (name, selectionSet) => ({
  kind: Kind.FIELD,
  name: { kind: Kind.NAME, value: name },
  selectionSet,
})

test('subschema works in stitchSchemas, with its credentials and errors', async () => {
  const { db, requests } = await remoteBlog({ headers: { 'x-key': 'k' } })
  const transforms = [new RenameRootFields((_, name) => `blog_${name}`)]
  const schema = stitchSchemas({ subschemas: [{ ...db.subschema, transforms }] })
  expect(await run(schema, '{ blog_users(first: 2) { name: first flaky } }')).toMatchObject({
    data: {
      blog_users: [
        { name: 'Ada', flaky: 'fine' },
        { name: 'Bo', flaky: null },
      ],
    },
    errors: [
      { message: 'Flaked', path: ['blog_users', 1, 'flaky'], extensions: { code: 'FLAKE' } },
    ],
  })
  expect(requests[0].headers['x-key']).toBe('k')
})

test.each([
  new WrapQuery(
    ['user'],
    (selections) => within('address', selections),
    (user) => user.address,
  ),
  new TransformQuery({
    path: ['user'],
    queryTransformer: (selections) => ({
      kind: Kind.SELECTION_SET,
      selections: [within('address', selections)],
    }),
    resultTransformer: (user) => user.address,
  }),
])("a transform can move the client's selection elsewhere (%#)", async (transform) => {
  const options = { transforms: [transform], headers: { 'x-call': '1' } }
  const { ask, requests } = await blogApp(
    'type Query { home: Place } type Place { city: String }',
    {
      Query: {
        home: (_, __, { db }, info) => db.query.user({ where: { id: 'u0' } }, info, options),
      },
    },
  )
  expect(await ask('{ h: home { town: city } }')).toEqual({ data: { h: { town: 'Leeds' } } })
  expect(requests[0].headers['x-call']).toBe('1')
})

test('a transform sees each event of a subscription', async () => {
  const events = new EventStream(() => {})
  const schema = makeExecutableSchema({
    typeDefs: 'type Query { a: Int } type Subscription { n: Int }',
    resolvers: { Subscription: { n: { subscribe: () => events } } },
  })
  const transforms = [{ transformResult: ({ data }) => ({ data: { n: data.n * 2 } }) }]
  const stream = await new Binding({ schema }).subscription.n({}, undefined, { transforms })
  events.push({ n: 21 })
  expect((await stream.next()).value).toEqual({ n: 42 })
  await stream.return()
})
