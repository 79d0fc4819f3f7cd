import { buildSchema, printSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { Binding, forwardTo } from '../../lib'
import { run, serveSchema } from '../support/loopback'
import { builders, teamApp, teamUpstream } from '../support/team'

async function ask(source, variables?) {
  const { schema, calls } = teamApp(builders.createSchema)
  const { data, errors } = await run(schema, source, variables)
  expect(errors).toBeUndefined()
  return { data, query: calls[0].query, variables: calls[0].variables }
}

describe('a directive that the upstream declares on fields', () => {
  test('is sent for the selections that have it, at the root too', async () => {
    const { data } = await ask(
      '{ motto @upper quiet: motto team { lead { name loud: name @upper } } }',
    )
    expect(data).toEqual({
      motto: 'ONWARD',
      quiet: 'onward',
      team: { lead: { name: 'Bo', loud: 'BO' } },
    })
  })

  test("has its arguments sent as variables, with the application's defaults", async () => {
    const sent = await ask(
      'query ($n: Int) { team @trace(label: "$x") { id @trace(level: $n) } }',
      { n: 3 },
    )
    expect(sent.query).toBe(
      'query ($label1: String, $level2: Int, $label3: String) ' +
        '{ team @trace(label: $label3) { id @trace(label: $label1, level: $level2) } }',
    )
    expect(sent.variables).toEqual({ label1: 'app', level2: 3, label3: '$x' })
  })

  test('holds when the field is also selected without it', async () => {
    const { data } = await ask('{ team { lead { name } lead @trace { id name @upper } } }')
    expect(data.team.lead).toEqual({ id: 'u1', name: 'BO' })
  })

  test('is sent from a selection string, in a batch too', async () => {
    const db = new Binding({ schema: teamUpstream(), batch: true })
    const selection = '{ lead { name @upper @trace(level: 1) } }'
    const teams = await Promise.all([db.query.team({}, selection), db.query.team({}, selection)])
    expect(teams).toEqual([{ lead: { name: 'BO' } }, { lead: { name: 'BO' } }])
    await expect(db.query.team({}, '{ id @trace(levl: 1) }')).rejects.toThrow(
      'Did you mean "level"?',
    )
  })
})

test("the application's own directives, and those that shape its response, stay local", async () => {
  expect((await ask('{ team @local { id @onType @include(if: true) } }')).query).toBe(
    'query { team { id } }',
  )
  const { url: endpoint, requests } = await serveSchema(
    buildSchema('type Query { t: T } type T { a: [Int] }'),
  )
  const typeDefs = 'directive @stream on FIELD type Query { t: T } type T { a: [Int] }'
  await new Binding({ typeDefs, endpoint }).query.t({}, '{ a @stream }')
  expect(requests[0].query).toBe('query { t { a } }')
})

test("the upstream operation has the name of the client's", async () => {
  expect((await ask('query TeamPage { team { id } }')).query).toBe('query TeamPage { team { id } }')
  const { query } = await ask('query Logo { team { logo(size: 1) } }')
  expect(query).toBe('query Logo ($size1: Int) { team { logo(size: $size1) } }')
})

test.each([
  ['a call', {}, '{ team { id } }'],
  ['a batch', { batch: true }, '{ team { id } motto }'],
  ['a transformed call', { transforms: [{ transformRequest: (request) => request }] }, '{ motto }'],
])('%s over HTTP has that name too', async (_, options, body) => {
  const upstream = teamUpstream()
  const { url: endpoint } = await serveSchema(upstream)
  const bodies = []
  const send = (url, init) => (bodies.push(JSON.parse(init.body)), fetch(url, init))
  const db = new Binding({ typeDefs: printSchema(upstream), endpoint, fetch: send, ...options })
  const schema = builders.createSchema({ Query: { team: forwardTo('db'), motto: forwardTo('db') } })
  expect((await run(schema, `query Page ${body}`, {}, { db })).errors).toBeUndefined()
  expect(bodies).toMatchObject([
    { query: expect.stringMatching(/^query Page/), operationName: 'Page' },
  ])
})
