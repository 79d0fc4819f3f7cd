import { execute, parse } from 'graphql'
import { expect, test } from 'vitest'
import { blogApp } from '../support/blog'

const range = (length) => Array.from({ length }, (_, index) => index)

/** Skips validation, whose own cost on such documents is the server's business. */
async function ask(source, variableValues?) {
  const { schema, db, requests } = await blogApp()
  const result = await execute({
    schema,
    document: parse(source),
    variableValues,
    contextValue: { db },
  })
  return { ...result, sent: requests[0]?.query }
}

const doubling = (body) =>
  `{ posts(first: 0) { ...F0 } } fragment F40 on Post { id } ` +
  range(40)
    .map((n) => `fragment F${n} on Post { ${body(`...F${n + 1}`)} }`)
    .join('\n')

test('fragments that double at each level are fetched once', async () => {
  const { errors, sent } = await ask(
    doubling((next) => `a: author { posts { ${next} } } b: author { posts { ${next} ${next} } }`),
  )
  expect(errors).toBeUndefined()
  expect(sent.match(/author/g)).toHaveLength(40)
})

test('fragments that really double the upstream operation are refused', async () => {
  const { errors, sent } = await ask(
    doubling((next) => `author { a: posts(first: 1) { ${next} } b: posts(first: 2) { ${next} } }`),
  )
  expect(errors[0].message).toBe('The selection comes to more than 20000 fields. Select less.')
  expect(sent).toBeUndefined()
})

test('interfaces within interfaces do not multiply by their types', async () => {
  const { sent } = await ask('{ authored { author { id } } node(id: "p0") { id } }')
  expect(sent).toBe('query { authored { __typename author { id } } }')
})

test('a very deep selection is refused', async () => {
  const { errors } = await ask(
    `{ posts { ${'author { posts { '.repeat(60)} id ${'} } '.repeat(60)} } }`,
  )
  expect(errors[0]).toMatchObject({
    message: expect.stringContaining('more than 100 levels deep'),
    extensions: { code: 'LIMIT' },
  })
})

test('a very deep or circular filter is refused', async () => {
  const { db } = await blogApp()
  const where = { AND: [] }
  where.AND.push(where)
  await expect(db.query.posts({ where })).rejects.toThrow('nested more than 200 levels deep')
})

test('thousands of aliases of one field cost one upstream field', async () => {
  const { data, sent } = await ask(
    `{ users(first: 1) { ${range(5000)
      .map((n) => `a${n}: id`)
      .join(' ')} } }`,
  )
  expect(data.users[0].a4999).toBe('u0')
  expect(sent).toContain('{ id }')
})

test('thousands of aliases with different arguments each get their own value', async () => {
  const { data } = await ask(
    `{ users(first: 1) { ${range(2000)
      .map((n) => `a${n}: avatar(size: ${n})`)
      .join(' ')} } }`,
  )
  expect(Object.values(data.users[0])).toEqual(range(2000).map((n) => `u0@${n}`))
})
