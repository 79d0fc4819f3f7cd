import { makeExecutableSchema } from '@graphql-tools/schema'
import { GraphQLError } from 'graphql'
import { describe, expect, test } from 'vitest'
import { addFragmentToInfo, Binding, createSchema } from '../../lib'
import { run } from '../support/loopback'

const tags = [1, 2, 3, 4].map((id) => ({ id, name: 'dcba'[id - 1], shown: id % 2 === 1 }))
const items = [1, 2, 3].map((id) => ({ id, secret: 'hunter2', tagIds: [id, id + 1] }))
const withIds = (ids) => tags.filter(({ id }) => ids.includes(id))
const page = (_, { first }) => {
  const nodes = tags.slice(0, first)
  return { nodes, aggregate: { count: nodes.length } }
}
const calls: unknown[] = []
const up = new Binding({
  onCall: (call) => calls.push(call),
  schema: makeExecutableSchema({
    typeDefs: `
      type Query {
        items: [Item] item: Item tagPage(first: Int): TagPage
        tags(ids: [Int!], orderBy: String): [Tag!]! someTags(ids: [Int!], first: Int = 2): [Tag!]!
      }
      type Item {
        id: Int secret: String tagIds: [Int!] title: String icon(size: Int): String next: Item
        tags(first: Int): [Tag] tagPage(first: Int): TagPage
      }
      type Tag { id: Int name: String shown: Boolean }
      type TagPage { nodes: [Tag] aggregate: Count }
      type Count { count: Int }`,
    resolvers: {
      Query: {
        items: () => items,
        item: () => items[0],
        tagPage: page,
        tags: (_, { ids, orderBy }) => (orderBy ? withIds(ids).reverse() : withIds(ids)),
        someTags: (_, { ids, first }) => withIds(ids).slice(0, first),
      },
      Item: {
        title: () => new GraphQLError('No title'),
        icon: (_, { size }) => (size ? `icon${size}` : null),
        next: () => items[1],
        tags: (_, { first }) => tags.slice(0, first),
        tagPage: page,
      },
    },
  }),
})

const app = (itemFields, Item = {}, options = {}) =>
  createSchema({
    typeDefs: `
      type Query @forward(to: "up") { items: [Item] item: Item tagPage(first: Int): TagPage }
      type Item { id: Int ${itemFields} }
      type Tag { name: String }
      type TagPage { nodes: [Tag] aggregate: Count }
      type Count { count: Int }`,
    resolvers: { Item },
    bindings: { up },
    ...options,
  })
const pageSize = { default: 2, max: 3 }
const named = (names) => [...names].map((name) => ({ name }))

describe("a field's own resolver", () => {
  test('gets plain values for its needs, whatever arguments the client gives those fields', async () => {
    const schema = app(
      `icon(size: Int): String tags: [Tag] next: Item
       hasIcon: Boolean @needs(fields: "icon")
       nextTags: [Tag] @needs(fields: "next { tags { name } }")`,
      {
        hasIcon: (item) => !!item.icon,
        nextTags: (item) => item.next.tags,
        next: (item) => item.next,
      },
      { pageSize },
    )
    const source = '{ item { hasIcon icon(size: 1) nextTags { name } next { tags { name } } } }'
    expect(await run(schema, source)).toEqual({
      data: {
        item: {
          hasIcon: false,
          icon: 'icon1',
          nextTags: named('dcba'),
          next: { tags: named('dc') },
        },
      },
    })
  })

  test("finds what it needs of its own field on the client's rows", async () => {
    const schema = app('tags(first: Int): [Tag] @needs(fields: "tags { shown }")', {
      tags: (item) => item.tags.filter((tag) => tag.shown),
    })
    const { data } = await run(
      schema,
      '{ item { a: tags(first: 1) { name } b: tags(first: 3) { name } } }',
    )
    expect(data.item).toEqual({ a: named('d'), b: named('db') })
  })

  test('fails with its upstream value, unless it does without', async () => {
    const source = '{ item { title } }'
    const reads = await run(app('title: String', { title: (item) => `<${item.title}>` }), source)
    expect(reads).toMatchObject({
      data: { item: { title: null } },
      errors: [{ message: 'No title', path: ['item', 'title'] }],
    })
    const ignores = await run(
      app('title: String', { title: (item) => `#${item.id}` }),
      '{ item { id title } }',
    )
    expect(ignores).toEqual({ data: { item: { id: 1, title: '#1' } } })
  })
})

describe('a join', () => {
  test("loses no rows to the upstream's default page size", async () => {
    const schema = app('tag: Tag @join(to: "up", field: "someTags", from: "id")')
    calls.length = 0
    const { data } = await run(schema, '{ items { tag { name } } }')
    expect(data.items.map(({ tag }) => tag)).toEqual(named('dcb'))
    expect(calls).toHaveLength(2)
  })

  test("over a list of keys follows the client's order", async () => {
    const schema = app('all(orderBy: String): [Tag] @join(to: "up", field: "tags", from: "tagIds")')
    const { data } = await run(schema, '{ items { all(orderBy: "name") { name } } }')
    expect(data.items.map(({ all }) => all)).toEqual(['cd', 'bc', 'ab'].map(named))
  })

  test('refuses an argument that it would ignore', () => {
    expect(() =>
      app('all(first: Int): [Tag] @join(to: "up", field: "tags", from: "tagIds")'),
    ).toThrow('"tags" has no argument "first", so it would be ignored')
  })
})

test('the default page size leaves a count alone, and still holds for rows', async () => {
  const schema = app('tagPage(first: Int): TagPage next: Item', {}, { pageSize })
  const { data } = await run(
    schema,
    `{ ...Root item { ...Count next { ...Count tagPage { nodes { name } } } } }
     fragment Root on Query { tagPage { aggregate { count } } }
     fragment Count on Item { tagPage { aggregate { count } } }`,
  )
  expect(data.tagPage.aggregate.count).toBe(4)
  expect(data.item.tagPage.aggregate.count).toBe(4)
  expect(data.item.next.tagPage.nodes).toHaveLength(2)
})

test('a misspelt option does not switch the page limits off', () => {
  expect(() => app('', {}, { pagesize: pageSize })).toThrow('Did you mean "pageSize"?')
  expect(() => app('', {}, { pageSize: { default: 1, maximum: 5 } })).toThrow('no option "maximum"')
})

test("a wrong forward to the context's binding fails on first use, and shows no row", async () => {
  const schema = createSchema({ typeDefs: 'type Query { item: String @forward(to: "up") }' })
  const { errors } = await run(schema, '{ item }', undefined, { up })
  expect(errors.map(({ message }) => message)).toEqual([
    'Query.item forwards to "up". It returns String, but "item" returns Item.',
  ])
})

test("a variable in the application's selection is refused unless the operation has it", async () => {
  const problem = 'Nothing gives $n a value'
  await expect(up.query.item({}, '{ tags(first: $n) { id } }')).rejects.toThrow(problem)
  expect(() => app('n: Int @needs(fields: "id @include(if: $n)")')).toThrow(problem)
  const item = (_, __, ___, info) =>
    up.query.item({}, addFragmentToInfo(info, '{ icon(size: $n) }'))
  const schema = app('icon(size: Int): String', {}, { resolvers: { Query: { item } } })
  expect((await run(schema, '{ item { id } }')).errors[0].message).toContain(problem)
  const { data } = await run(schema, 'query ($n: Int = 2) { item { icon(size: $n) } }')
  expect(data.item.icon).toBe('icon2')
})

test('an internal enum value in a call without info is refused with the reason', async () => {
  const schema = makeExecutableSchema({ typeDefs: 'enum E { A } type Query { f(e: E): Int }' })
  await expect(new Binding({ schema }).query.f({ e: 0 })).rejects.toThrow('Only a call with info')
})
