import { defaultFieldResolver } from 'graphql'
import { describe, expect, test } from 'vitest'
import { run } from '../support/loopback'
import { builders, teamApp } from '../support/team'

const ids = (count) => ['u0', 'u1', 'u2'].slice(0, count).map((id) => ({ id }))
const names = (count) => ['Ada', 'Bo', 'Cy'].slice(0, count).map((name) => ({ name }))
const twice = '{ team { a: members(first: 1) { name } b: members(first: 2) { name } } }'

describe.each(Object.entries(builders))('in a schema from %s', (_, build) => {
  const own = '{ members { id } }'

  test.each([
    ['members(first: 1) { name }', undefined, { members: names(1) }],
    ['members { name }', { default: 2 }, { members: names(2) }],
    [
      'a: members(first: 0) { id } b: members(first: 2) { name }',
      undefined,
      { a: [], b: names(2) },
    ],
    ['members @trace { name }', undefined, { members: names(3) }],
  ])("the resolver's own list is plain and whole beside %s", async (selected, pageSize, team) => {
    const { schema, seen } = teamApp(build, { own, pageSize })
    expect(await run(schema, `{ team { ${selected} } }`)).toEqual({ data: { team } })
    expect(seen).toEqual([{ members: ids(3) }])
    expect(structuredClone(seen)).toEqual([{ members: ids(3) }])
  })

  test("the resolver's own null stays null", async () => {
    const { schema, seen } = teamApp(build, { own: '{ logo }', edit: (team) => ({ ...team }) })
    const { data } = await run(schema, '{ team { logo(size: 1) big: logo(size: 9) } }')
    expect(data.team).toEqual({ logo: 'logo1', big: 'logo9' })
    expect(JSON.stringify(seen)).toBe('[{"logo":null}]')
  })

  test("the resolver's alias and the client's field keep their own values", async () => {
    const { schema, seen } = teamApp(build, { own: '{ id: logo(size: 2) lead { name } }' })
    const { data } = await run(schema, '{ team { id lead { name @upper } } }')
    expect(data.team).toEqual({ id: 't', lead: { name: 'BO' } })
    expect(JSON.parse(JSON.stringify(seen))).toEqual([{ id: 'logo2', lead: { name: 'Bo' } }])
  })

  test("with only the client's selections, the property is the first of them", async () => {
    const { schema, seen } = teamApp(build)
    expect((await run(schema, twice)).data.team).toEqual({ a: names(1), b: names(2) })
    expect(seen).toEqual([{ members: names(1) }])
  })

  test('each selection keeps its rows in an object that the resolver builds', async () => {
    const { schema } = teamApp(build, { own, edit: ({ members }) => ({ members }) })
    expect((await run(schema, twice)).data.team).toEqual({ a: names(1), b: names(2) })
  })

  test('a value that the resolver replaces is replaced under every alias', async () => {
    const edit = (team) => ({ ...team, members: [], logo: 'masked' })
    const { schema } = teamApp(build, { edit })
    expect((await run(schema, twice)).data.team).toEqual({ a: [], b: [] })
    const { data } = await run(schema, '{ team { a: logo(size: 1) b: logo(size: 2) } }')
    expect(data.team).toEqual({ a: 'masked', b: 'masked' })
  })

  test.each([
    ['as a property', (team) => team.members.toReversed()],
    ['through the default resolver', (...given) => defaultFieldResolver(...given).toReversed()],
  ])("a field's resolver reads the value for its arguments %s", async (_, members) => {
    const { schema } = teamApp(build, {
      own,
      Team: { members, size: (team) => team.members.length },
    })
    const { data } = await run(schema, '{ team { size members(first: 2) { name } } }')
    expect(data.team).toEqual({ size: 3, members: names(2).reverse() })
  })

  test("a client's failing field cannot take a row out of the resolver's list", async () => {
    const edit = (team) => ({ size: team.members.filter(({ id }) => id === 'u1').length })
    expect(
      await run(teamApp(build, { own, edit }).schema, '{ team { size members { badge } } }'),
    ).toMatchObject({
      data: { team: null },
      errors: [{ message: 'No badge' }],
    })
    expect(
      await run(teamApp(build, { own }).schema, '{ team { members { badge } } }'),
    ).toMatchObject({
      data: { team: { members: [{ badge: 'gold' }, null, { badge: 'gold' }] } },
      errors: [{ message: 'No badge', path: ['team', 'members', 1, 'badge'] }],
    })
  })

  test('a failure under one alias leaves the other aliases their data', async () => {
    const { schema } = teamApp(build)
    const { data, errors } = await run(
      schema,
      '{ team { a: lead { name } b: lead { badge } c: members { pin } d: members { name } } }',
    )
    const pin = { pin: 'tin' }
    expect(data.team).toEqual({ a: { name: 'Bo' }, b: null, c: [pin, null, pin], d: names(3) })
    expect(errors.map(({ message, path }) => `${path.join('.')} ${message}`).sort()).toEqual([
      'team.b.badge No badge',
      'team.c.1.pin No pin',
    ])
  })

  test("aliases with the same arguments share the resolver's edits", async () => {
    const edit = (team) => ((team.lead.name = 'masked'), team)
    const { schema, seen } = teamApp(build, { edit })
    const { data } = await run(schema, '{ team { a: lead { id } b: lead { name } } }')
    expect(data.team).toEqual({ a: { id: 'u1' }, b: { name: 'masked' } })
    expect(seen).toEqual([{ lead: { id: 'u1', name: 'masked' } }])
  })
})
