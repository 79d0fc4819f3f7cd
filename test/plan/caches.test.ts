import { buildSchema, execute, extendSchema, parse } from 'graphql'
import { describe, expect, test } from 'vitest'
import { addFragmentToInfo, Binding, buildInfo, subInfo } from '../../lib'
import { compileNeeds } from '../../lib/plan/needs'
import { planFor } from '../../lib/plan/plan'

/* Each test changes one thing that shapes a cached value, and keeps every other part of the key. */

const sdl = `interface Named { name(case: Int): String }
  type User implements Named { id: ID name(case: Int): String email: String pets(first: Int): [Pet] pet: Pet boss: User }
  type Pet implements Named { id: ID name(case: Int): String age: Int }
  type Query { user(id: ID, key: ID): User me: User pet: Pet named: Named }
  type Mutation { user: Pet }`
const upstream = buildSchema(sdl)
const appSdl = `interface Named { name(case: Int): String }
  type User implements Named { id: ID name(case: Int = 1): String domain: String pets: [Pet] pet: Pet boss: Brief }
  type Pet implements Named { id: ID name(case: Int = 2): String age: Int }
  type Brief { id: ID }
  type Query { user: User brief: Brief named: Named }`
const app = buildSchema(appSdl)
const field = (schema, name) => schema.getQueryType().getFields()[name]
const target = {
  upstream,
  kind: 'query',
  field: field(upstream, 'user'),
  needs: compileNeeds([]),
  transformed: false,
}

/** The `info` of the document's first root field. */
function infoOf(document, { schema = app, ...args } = {}) {
  let found
  execute({
    schema,
    document: typeof document === 'string' ? parse(document) : document,
    fieldResolver: (_, __, ___, info) => void (found ??= info),
    ...args,
  })
  // graphql 17 aborts the signal when the execution ends.
  return { ...found, getAbortSignal: undefined }
}
const text = (info, changes = {}, args = {}) =>
  planFor({ ...target, ...changes }, info).operation(args).text
const needing = (fragment) => [{ field: 'domain', fragment }]

describe('a plan', () => {
  test('is found again for another execution of the document', () => {
    const document = parse('{ user { ...F } } fragment F on User { id }')
    expect(planFor({ ...target }, infoOf(document))).toBe(planFor({ ...target }, infoOf(document)))
  })

  test.each([
    ['needs', { needs: compileNeeds(needing('{ email }')) }, 'query { user { id email } }'],
    ['field', { field: field(upstream, 'me') }, 'query { me { id } }'],
    ['kind', { kind: 'subscription' }, 'subscription { user { id } }'],
    ['transformed', { transformed: true }, 'query { user { __typename id domain } }'],
  ])("depends on the target's %s", (_, changes, expected) => {
    const info = infoOf('{ user { id domain } }')
    expect([text(info), text(info, changes)]).toEqual(['query { user { id } }', expected])
  })

  test('depends on the upstream, where two share their types', () => {
    const schema = extendSchema(app, parse('directive @cached on FIELD'))
    const config = upstream.toConfig()
    const directives = [...config.directives, schema.getDirective('cached')]
    const other = new upstream.constructor({ ...config, directives })
    const info = infoOf('{ user { id @cached } }', { schema })
    expect([text(info), text(info, { upstream: other })]).toEqual([
      'query { user { id } }',
      'query { user { id @cached } }',
    ])
  })

  test("depends on the application's schema, where two share their types", () => {
    const info = infoOf('{ user { pets { id } } }')
    const schema = new app.constructor({
      ...app.toConfig(),
      extensions: { bindery: { pageSize: { max: 5 } } },
    })
    expect(text(info)).not.toContain('first')
    expect(text({ ...info, schema })).toContain('pets(first: $first1)')
  })

  test('depends on the type that the resolver returns', () => {
    const info = infoOf('{ user { id pet { id } } }')
    expect(text(info)).toContain('pet')
    expect(text({ ...info, returnType: app.getType('Brief') })).toBe('query { user { id } }')
  })

  test('depends on the operation that a fragment is used in', () => {
    const document = parse('query A { ...F } query B { ...F } fragment F on Query { user { id } }')
    const texts = ['A', 'B'].map((operationName) => text(infoOf(document, { operationName })))
    expect(texts).toEqual(['query A { user { id } }', 'query B { user { id } }'])
  })

  test('depends on the fragments that an operation is put together with', () => {
    const document = parse('{ user { ...F } }')
    const texts = ['id', 'pet { id }'].map((body) => {
      const { definitions } = parse(`fragment F on User { ${body} }`)
      return text(infoOf({ ...document, definitions: [...document.definitions, ...definitions] }))
    })
    expect(texts).toEqual(['query { user { id } }', 'query { user { pet { id } } }'])
  })

  test.each([
    ['every node of the field', 'user { id } user @include(if: $x) { pet { id } }'],
    ['a condition on a field', 'user { id pet @include(if: $x) { id } }'],
    ['a condition on a fragment', 'user { id ... @include(if: $x) { pet { id } } }'],
  ])('depends on %s', (_, body) => {
    const document = parse(`query ($x: Boolean!) { ${body} }`)
    const texts = [false, true, false].map((x) => text(infoOf(document, { variableValues: { x } })))
    expect(texts.map((one) => one.includes('pet'))).toEqual([false, true, false])
  })

  test('has an operation for each set of arguments', () => {
    const info = infoOf('{ user { id } }')
    expect([{}, { id: 1 }, { key: 1 }].map((args) => text(info, {}, args))).toEqual([
      'query { user { id } }',
      'query ($id: ID) { user(id: $id) { id } }',
      'query ($key: ID) { user(key: $key) { id } }',
    ])
  })
})

describe('within a plan', () => {
  test('a selection depends on its nodes', () => {
    expect(text(infoOf('{ user { pet { id } pets { age } } }'))).toContain(
      'pet { id } pets { age }',
    )
  })

  test.each([
    [
      'upstream',
      'type X { a: Int } type Y { b: Int }',
      'X',
      'Y',
      'type V { a: Int b: Int }',
      'V',
      'V',
    ],
    [
      'application',
      'type V { a: Int b: Int }',
      'V',
      'V',
      'type X { a: Int } type Y { b: Int }',
      'X',
      'Y',
    ],
  ])("a selection depends on the %s's type", (_, ...types) => {
    const [theirs, ours] = [types.slice(0, 3), types.slice(3)].map(([rest, inA, inB]) =>
      buildSchema(
        `${rest} type A { v: ${inA} } type B { v: ${inB} } union U = A | B type Query { u: U }`,
      ),
    )
    const info = infoOf('{ u { ... { v { a b } } } }', { schema: ours })
    expect(text(info, { upstream: theirs, field: field(theirs, 'u') })).toContain(
      '... on A { v { a } } ... on B { v_2: v { b } }',
    )
  })

  test("arguments depend on their values, and on each type's default", () => {
    const values = (source, changes) => {
      const info = infoOf(source)
      return Object.values(planFor({ ...target, ...changes }, info).variables.fill({}, info))
    }
    expect(values('{ named { name } }', { field: field(upstream, 'named') })).toEqual([1, 2])
    expect(values('{ user { a: name(case: 5) b: name(case: 6) c: name(case: 5) } }')).toEqual([
      5, 6,
    ])
  })

  test("arguments depend on their types on either side, and on the field's name", () => {
    const schemaWith = (inA, inB) =>
      buildSchema(`enum E { X } enum F { X } type A { f(x: ${inA}): Int g(x: ${inA}): Int } type B { f(x: ${inB}): Int }
        type Q { a: A b: B } type Query { q: Q }`)
    const count = (theirs, schema, body = 'a { f(x: X) } b { f(x: X) }') => {
      const info = infoOf(`{ q { ${body} } }`, { schema })
      return planFor({ ...target, upstream: theirs, field: field(theirs, 'q') }, info).variables
        .declarations.length
    }
    const [same, different] = [schemaWith('E', 'E'), schemaWith('E', 'F')]
    expect([count(same, same), count(different, same), count(same, different)]).toEqual([1, 2, 2])
    expect(count(same, same, 'a { f(x: X) g(x: X) }')).toBe(2)
  })
})

test("bindings that differ only in their fragments do not share a client's plan", async () => {
  const info = infoOf('{ user { domain } }')
  const queries = []
  const list = needing('{ email }')
  const call = (fragmentReplacements) =>
    new Binding({
      schema: upstream,
      fragmentReplacements,
      onCall: ({ query }) => queries.push(query),
    }).query.user({}, info)
  for (const given of [
    undefined,
    list,
    needing('{ id }'),
    [{ field: 'id', fragment: '{ email }' }],
  ])
    await call(given)
  list[0].fragment = '{ name }'
  await call(list)
  expect(queries.map((query) => query.split(' ')[4])).toEqual([
    '__typename',
    'email',
    'id',
    '__typename',
    'name',
  ])
})

test('the info for a selection string depends on the schema, the kind, the field and the text', () => {
  const info = buildInfo('user', 'query', upstream, '{ id }')
  expect(buildInfo('user', 'query', upstream, '{ id }')).toBe(info)
  expect(buildInfo('user', 'query', app, '{ id }').schema).toBe(app)
  expect(buildInfo('user', 'mutation', upstream, '{ id }').returnType.name).toBe('Pet')
  expect(buildInfo('me', 'query', upstream, '{ id }').fieldName).toBe('me')
  const selections = ['{ email }', parse('{ name }'), parse('{ id }')]
  const texts = selections.map((one) => text(buildInfo('user', 'query', upstream, one)))
  expect(texts.map((one) => one.split(' ')[4])).toEqual(['email', 'name', 'id'])
})

test('a derived info depends on the field and on the fragment, and shares its plan otherwise', () => {
  const [one, other] = [infoOf('{ user { id } }'), infoOf('{ user { pet { id } } }')]
  expect([
    text(addFragmentToInfo(one, '{ email }')),
    text(addFragmentToInfo(one, '{ name }')),
    text(addFragmentToInfo(other, '{ email }')),
  ]).toEqual(
    ['id email', 'id name', 'pet { id } email'].map((body) => `query { user { ${body} } }`),
  )
  const plans = [1, 2].map(() => planFor(target, subInfo(one, 'boss', '{ email }')))
  expect(plans[0]).toBe(plans[1])
  expect(['boss', 'pet'].map((name) => subInfo(one, name).fieldNodes[0].name.value)).toEqual([
    'boss',
    'pet',
  ])
})
