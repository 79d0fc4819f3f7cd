import { makeExecutableSchema } from '@graphql-tools/schema'
import { describe, expect, test } from 'vitest'
import { Binding, createSchema, joinTo } from '../../lib'
import { run } from '../support/loopback'

/** An upstream that gives at most `cap` rows a call, and compares keys by `look`. */
function setUp({ rows, keys, keyType = 'ID', cap = Infinity, look = String }) {
  const calls = []
  const upstream = new Binding({
    onCall: (call) => calls.push(call),
    schema: makeExecutableSchema({
      typeDefs: `scalar Key enum By { n_ASC n_DESC } type Row { key: ${keyType} n: Int }
        type Query { rows(keys: [${keyType}!]!, by: By, page: Int): [Row!]! }`,
      resolvers: {
        Query: {
          rows(_, { keys, by, page }) {
            const all = rows.map((key, n) => ({ key, n }))
            const found = all.filter(({ key }) => keys.map(look).includes(look(key)))
            if (by === 'n_DESC') found.reverse()
            return page ? found.slice(page - 1, page) : found.slice(0, cap)
          },
        },
      },
    }),
  })
  const join = '@join(to: "upstream", field: "rows", from: "key", on: "key")'
  const schema = createSchema({
    typeDefs: `enum By { n_ASC n_DESC } type Row { n: Int } type Query { parents: [Parent] }
      type Parent { one: Row ${join} all(by: By, page: Int): [Row] ${join} }`,
    resolvers: { Query: { parents: () => keys.map((key) => ({ key })) } },
    bindings: { upstream },
  })
  const ask = (field) => run(schema, `{ parents { it: ${field} { n } } }`)
  const numbers = async (field) => {
    const { data, errors } = await ask(field)
    expect(errors).toBeUndefined()
    return data.parents.map(({ it }) =>
      Array.isArray(it) ? it.map(({ n }) => n) : (it?.n ?? null),
    )
  }
  return { ask, numbers, calls, upstream }
}

describe.each([1, 2, 5, 6, Infinity])('an upstream that gives at most %s rows a call', (cap) => {
  const keys = [...'abcdefghijkl']

  test('fills every to-one join', async () => {
    const { numbers, calls } = setUp({ rows: keys, keys: [...keys, 'gone'], cap })
    expect(await numbers('one')).toEqual([...keys.keys(), null])
    expect(calls.length).toBeLessThanOrEqual(3)
  })

  test('fills a list of keys', async () => {
    expect(await setUp({ rows: keys, keys: [keys], cap }).numbers('all')).toEqual([
      [...keys.keys()],
    ])
  })

  test('gives each parent what it would get alone', async () => {
    for (let seed = 1, round = 0; round < 40; round++) {
      const next = (below) => (seed = (seed * 48271) % 2147483647) % below
      const rows = Array.from({ length: next(12) }, () => keys[next(1 + (round % 6))])
      const alone = (key) => [...rows.keys()].filter((n) => rows[n] === key).slice(0, cap)
      const { numbers } = setUp({ rows, keys: keys.slice(0, 6), cap })
      expect(await numbers('all')).toEqual(keys.slice(0, 6).map(alone))
    }
  })
})

test('a sorted list of keys that the upstream cuts short is refused', async () => {
  const keys = [...'abcdef']
  const { errors } = await setUp({ rows: keys, keys: [keys], cap: 5 }).ask('all(by: n_DESC)')
  expect(errors[0].message).toContain('gave only 5 of at least 6 rows')
  const { numbers } = setUp({ rows: keys, keys: [keys] })
  expect(await numbers('all(by: n_DESC)')).toEqual([[5, 4, 3, 2, 1, 0]])
})

test('a to-one join whose keys all have rows costs one root field', async () => {
  const { numbers, calls } = setUp({ rows: [...'abc'], keys: [...'cabc'] })
  expect(await numbers('one')).toEqual([2, 0, 1, 2])
  expect(calls.map(({ fields }) => fields)).toEqual([['rows']])
})

test('a page under any name is a page for each parent', async () => {
  const { numbers } = setUp({ rows: [...'aabbcc'], keys: [...'abc'] })
  expect(await numbers('all(page: 2)')).toEqual([[1], [3], [5]])
})

test.each([
  ['letter case', ['ab-1', 'cd-2'], ['AB-1', 'cd-2', 'ab-1'], (key) => key.toLowerCase()],
  ['its own rule', ['x', 'y'], ['id:x', 'y', 'id:x'], (key) => key.replace('id:', '')],
  [
    'date form',
    ['2024-05-06T00:00:00.000Z', '2024-05-07T00:00:00.000Z'],
    ['2024-05-06T02:00:00+02:00', new Date('2024-05-07'), '2024-05-06T00:00:00.000Z'],
    (key) => Date.parse(key),
  ],
])('keys that the upstream matches despite %s find their rows', async (_, rows, keys, look) => {
  const { numbers } = setUp({ rows, keys, look, keyType: 'Key' })
  expect(await numbers('one')).toEqual([0, 1, 0])
  expect(await numbers('all')).toEqual([[0], [1], [0]])
})

test('keys that differ in case stay apart where the upstream keeps them apart', async () => {
  const { numbers } = setUp({ rows: ['a', 'A'], keys: ['A', 'a', 'á'] })
  expect(await numbers('all')).toEqual([[1], [0], []])
})

test.each([
  ['Int', [7, 8], ['8', '07', 'seven']],
  ['String', ['7', '8'], [8, 7n, 9]],
  ['Float', [7.5, 8], ['8', '7.5', '']],
  ['ID', ['9007199254740992', '9007199254740993'], [9007199254740993n, '9007199254740992', 1]],
])('keys are converted to %s', async (keyType, rows, keys) => {
  expect(await setUp({ rows, keys, keyType }).numbers('one')).toEqual([1, 0, null])
})

test('a key too large for an Int fails its own parent alone', async () => {
  const { data, errors } = await setUp({
    rows: [7],
    keys: ['7', '3000000000'],
    keyType: 'Int',
  }).ask('one')
  expect(data.parents).toEqual([{ it: { n: 0 } }, { it: null }])
  expect(errors).toMatchObject([{ path: ['parents', 1, 'it'] }])
})

test('parents whose arguments a wrapper changes do not share a call', async () => {
  const { upstream } = setUp({ rows: [...'aabb'], keys: [] })
  const { resolve } = joinTo('upstream', { field: 'rows', from: 'key', on: 'key' })
  const schema = makeExecutableSchema({
    typeDefs: 'type Row { n: Int } type Parent { top: Row } type Query { parents: [Parent] }',
    resolvers: {
      Query: {
        parents: () => [
          { key: 'a', by: 'n_ASC' },
          { key: 'b', by: 'n_DESC' },
        ],
      },
      Parent: { top: (parent, _, ...rest) => resolve(parent, { by: parent.by }, ...rest) },
    },
  })
  const { data } = await run(schema, '{ parents { top { n } } }', {}, { upstream })
  expect(data.parents).toEqual([{ top: { n: 0 } }, { top: { n: 3 } }])
})

test("a filter without AND keeps the client's conditions beside the key", async () => {
  const types = 'input Is { _in: [ID] _neq: ID } input Where { id: Is } type Row { id: ID }'
  const rows = (_, { where: { id } }) =>
    id._in.filter((one) => one !== id._neq).map((id) => ({ id }))
  const typeDefs = `${types} type Query { rows(where: Where): [Row] }`
  const schema = createSchema({
    typeDefs: `${types} type Query { parent: Parent }
      type Parent { rows(where: Where): [Row] @join(to: "db", field: "rows", from: "ids") }`,
    resolvers: { Query: { parent: () => ({ ids: ['a', 'b'] }) } },
    bindings: {
      db: new Binding({
        schema: makeExecutableSchema({ typeDefs, resolvers: { Query: { rows } } }),
      }),
    },
  })
  const ask = (is) => run(schema, `{ parent { rows(where: { id: ${is} }) { id } } }`)
  expect((await ask('{ _neq: "a" }')).data.parent.rows).toEqual([{ id: 'b' }])
  expect((await ask('{ _in: ["b"] }')).errors[0].message).toContain('carries the key of a join')
})
