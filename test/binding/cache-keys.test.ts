import { makeExecutableSchema } from '@graphql-tools/schema'
import { buildSchema, parse, validate } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { Binding, createSchema, joinTo } from '../../lib'
import { run } from '../support/loopback'
import { projectWith } from '../support/project'

const bind = (typeDefs, Query, options = {}) =>
  new Binding({ schema: makeExecutableSchema({ typeDefs, resolvers: { Query } }), ...options })

test('calls in one tick keep their own context and signal', async () => {
  const who = (_, __, context, { path }) => `${context.user} ${path.key}`
  const { query } = bind('type Query { who: String }', { who }, { batch: true })
  const [a, b] = [{ user: 'a' }, { user: 'b' }]
  const { signal } = new AbortController()
  const options = [{ context: a }, { context: b }, { context: a }, { context: a, signal }]
  const answers = await Promise.all(options.map((one) => query.who({}, undefined, one)))
  expect(answers).toEqual(['a _0', 'b who', 'a _1', 'a who'])
})

test('a relative typeDefs path is read again in another folder', () => {
  const home = process.cwd()
  onTestFinished(() => process.chdir(home))
  const folders = ['a', 'b'].map((name) =>
    projectWith({ 'up.graphql': `type Query { ${name}: Int }` }),
  )
  for (const [index, name] of ['a', 'b'].entries()) {
    process.chdir(folders[index])
    const { query } = new Binding({ typeDefs: 'up.graphql', endpoint: 'http://127.0.0.1/' })
    expect(Object.keys(query)).toEqual([name])
  }
})

test('one selection gets a variable for each type that the upstream declares it with', async () => {
  const rows = () => ['A', 'B'].map((__typename) => ({ __typename, echo: ({ n }) => `${n}` }))
  const db = bind(
    `type A { echo(n: Int): String } type B { echo(n: ID): String }
    union Row = A | B type Query { rows: [Row] }`,
    { rows },
    { onCall: ({ query }) => sent.push(query) },
  )
  const sent = []
  const schema = createSchema({
    typeDefs: 'type Row { echo(n: Int): String } type Query { rows: [Row] @forward(to: "db") }',
    bindings: { db },
  })
  expect(await run(schema, '{ rows { echo(n: 1) } }')).toEqual({
    data: { rows: [{ echo: '1' }, { echo: '1' }] },
  })
  expect(validate(db.schema, parse(sent[0]))).toEqual([])
})

test("a join follows each request's upstream", async () => {
  const schema = buildSchema(`type Row { id: ID }
    type A { id: ID row: Row } type Query { a: A }`)
  Object.assign(schema.getType('A').getFields().row, joinTo('db', { field: 'rows', from: 'id' }))
  schema.getQueryType().getFields().a.resolve = () => ({ id: '1' })
  for (const name of ['ids', 'id_in']) {
    const rows = (_, args) => args[name].map((id) => ({ id }))
    const db = bind(`type Row { id: ID } type Query { rows(${name}: [ID]): [Row] }`, { rows })
    expect(await run(schema, '{ a { row { id } } }', {}, { db })).toEqual({
      data: { a: { row: { id: '1' } } },
    })
  }
})

test('types that share a join and a selection each get the fields of their own rows', async () => {
  const rows = (_, { ids }) => ids.map((id) => ({ id, x: 'x', y: 'y' }))
  const db = bind('type Row { id: ID x: ID y: ID } type Query { rows(ids: [ID]): [Row] }', { rows })
  const row = joinTo('db', { field: 'rows', from: 'id' })
  const schema = makeExecutableSchema({
    typeDefs: `interface Row { id: ID } type X implements Row { id: ID x: ID } type Y implements Row { id: ID y: ID }
      interface Owner { row: Row } type A implements Owner { row: X } type B implements Owner { row: Y }
      type Query { owners: [Owner] }`,
    resolvers: {
      Query: { owners: () => ['A', 'B'].map((__typename) => ({ __typename, id: 1 })) },
      A: { row },
      B: { row },
    },
  })
  const { data } = await run(
    schema,
    '{ owners { row { ... on X { x } ... on Y { y } } } }',
    {},
    { db },
  )
  expect(data.owners).toEqual([{ row: { x: 'x' } }, { row: { y: 'y' } }])
})
