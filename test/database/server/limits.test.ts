import fc from 'fast-check'
import { OverlappingFieldsCanBeMergedRule, parse, validate } from 'graphql'
import { expect, test } from 'vitest'
import { buildApiSchema } from '../../../lib/database/api'
import { loadDatamodel } from '../../../lib/database/datamodel/load'
import { Documents } from '../../../lib/database/server/documents'
import { DEFAULT_LIMITS } from '../../../lib/database/server/limits'
import { pastJsonLimits, pastLimits, withinLimits } from '../../support/large-documents'
import { blog, call, startServer } from '../../support/server'

const schema = buildApiSchema(loadDatamodel(blog))

test.each(Object.keys(pastLimits))('refuses %s', async (name) => {
  const [query, message] = pastLimits[name]
  const { status, body } = await call((await startServer()).url, { query })
  expect([status, body.data]).toEqual([200, undefined])
  expect(body.errors[0].message).toContain(message)
})

test.each(Object.keys(pastJsonLimits))('refuses %s', async (name) => {
  const [text, message] = pastJsonLimits[name]
  expect(await call((await startServer()).url, text)).toMatchObject({
    status: 413,
    body: {
      errors: [{ message: expect.stringContaining(message), extensions: { code: 'LIMIT' } }],
    },
  })
})

test.each(Object.keys(withinLimits))('answers %s', async (name) => {
  const { body } = await call((await startServer()).url, { query: withinLimits[name] })
  expect(body.errors).toBeUndefined()
  expect(Object.values(body.data)[0]).toEqual([])
})

test('each changeable limit lets its value through, and refuses one more', async () => {
  const { url } = await startServer({ maxBody: 200, maxBatch: 2, maxDepth: 2, maxAliases: 1 })
  const refusal = async (...args) => (await call(url, ...args)).body.errors?.[0].message
  const one = { query: '{ a: users { id } }' }
  const padded = (size) => JSON.stringify(one).padEnd(size)
  expect(await refusal(padded(200))).toBeUndefined()
  expect(await refusal([one, one])).toBeUndefined()
  expect(await refusal(padded(201))).toMatch('200 bytes')
  const chunked = { headers: { 'transfer-encoding': 'chunked' } }
  expect(await refusal(padded(500_000), chunked)).toMatch('200 bytes')
  expect(await refusal([one, one, one])).toMatch('2 operations')
  expect(await refusal({ query: '{ users { posts { id } } }' })).toMatch('2 levels of fields')
  expect(await refusal({ query: '{ a: users { b: id } }' })).toMatch('1 aliases')
})

test('a document is parsed once, until enough others have pushed it out', () => {
  const documents = new Documents(schema, DEFAULT_LIMITS)
  const first = documents.operation('{ users { id } }')
  expect(documents.operation('{ users { id } }')).toBe(first)
  for (let i = 0; i < 100; i++) documents.operation(`{ users { id } } #${i}`.padEnd(10_000))
  expect(documents.operation('{ users { id } }')).not.toBe(first)
})

test('finds the same conflicts between fields as graphql-js', () => {
  const some = (item) =>
    fc.array(item, { minLength: 1, maxLength: 3 }).map((list) => list.join(' '))
  const where = fc.constantFrom(
    '',
    '(first: 1, where: { title: "a", id: "b" })',
    '(where: { id: "b", title: "a" }, first: 1)',
    '(first: 2)',
  )
  const post = some(
    fc.constantFrom('id', 'title', 'a: id', 'a: title', 'author { ...U }', 'author { a: email }'),
  )
  const { user } = fc.letrec((tie) => ({
    user: some(
      fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('id', 'a: id', 'b: name', '...U', '... on Node { b: id }'),
        fc.tuple(where, post).map(([args, inner]) => `posts${args} { ${inner} }`),
        tie('user').map((inner) => `... on User { ${inner} }`),
      ),
    ),
  }))
  const documents = new Documents(schema, DEFAULT_LIMITS)
  const outcomes = new Set()
  const property = fc.property(user, fc.constantFrom('id', 'b: id'), (selection, onNode) => {
    const text = `{ node(id: 1) { ${onNode} ... on User { ${selection} } } users { ...U } } fragment U on User { a: id }`
    const conflicts = validate(schema, parse(text), [OverlappingFieldsCanBeMergedRule]).length > 0
    outcomes.add(conflicts)
    if (conflicts) expect(() => documents.operation(text)).toThrow('conflict')
    else expect(documents.operation(text).kind).toBe('query')
  })
  fc.assert(property, { seed: 3, numRuns: 300 })
  expect(outcomes.size).toBe(2)
})
