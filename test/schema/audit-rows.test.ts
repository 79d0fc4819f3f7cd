import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { audit } from '../../lib/schema/audit'
import { prisma } from '../imports/apis'
import { strapi, version2 } from '../imports/generators'
import { folderWith } from '../support/files'

const db = prisma(`
  type User { id: ID! @id  name: String  posts: [Post] }
  type Post { id: ID! @id  title: String  author: User }
  type Plan { id: ID! @id  price: Int }
`)

function check(sdl, { api = db, names = '*', rules = undefined } = {}) {
  const folder = folderWith({
    'db.graphql': api,
    'schema.graphql': `# import ${names} from "./db.graphql"\n${sdl}`,
  })
  const report = audit(join(folder, 'schema.graphql'), { rules })
  const noted = report.notes
    .filter(({ rule }) => !rule.startsWith('hidden'))
    .map(({ rule, subject, path }) => `${rule} ${subject}: ${path.join(' > ')}`)
  return { ...report, noted }
}

describe('with no rules', () => {
  const past = 'unfiltered-relation Post: Query.feed > Post.author > User.posts'

  test("a relation that leads past a resolver's filter is a note, and no finding", () => {
    const { noted, notes, findings } = check('type Query { feed: [Post!]! }')
    expect([noted, findings]).toEqual([[past], []])
    expect(notes[0].message).toContain('Query.feed chooses which Post rows')
  })

  test.each([
    ['a connection', 'type Query { feed: PostConnection }'],
    ['an envelope of its own', 'type Query { feed: Page } type Page { items: [Post] }'],
    ['a union', 'type Query { feed: [Item] } union Item = Post | Plan'],
    ['a subscription', 'type Query { a: Int } type Subscription { feed: PostSubscriptionPayload }'],
    ['a type that forwards the rest', 'type Query @forward(to: "db") { feed: [Post] }'],
  ])('also through %s', (_, sdl) => {
    expect(check(sdl).noted).toEqual([
      expect.stringMatching(/^unfiltered-relation Post: .*User.posts$/),
    ])
  })

  test("and inside another generator's envelopes", () => {
    const { noted } = check('type Query { feed: PostEntityResponseCollection }', { api: strapi })
    expect(noted).toEqual([expect.stringMatching(/^unfiltered-relation Post: .*User.posts$/)])
  })

  test.each([
    [
      'no relation leads back',
      'type Query { feed: PostConnection }\nextend type User @hide(fields: "posts")',
    ],
    ['the type has no relations', 'type Query { plans: [Plan] }'],
    ['the field is forwarded', 'type Query { feed: [Post] @forward(to: "db", field: "posts") }'],
    [
      'it is accepted',
      'type Query { feed: [Post] }\n# bindery-accept unfiltered-relation Post: public',
    ],
  ])('nothing is said if %s', (_, sdl) => {
    expect(check(sdl)).toMatchObject({ noted: [], warnings: [] })
  })
})

describe('with rules', () => {
  const mine = () => ({ published: true })

  test('the reachable types that anyone may read are listed, with the path', () => {
    const rules = { Post: { read: mine }, User: { read: true }, Plan: { read: true } }
    expect(check('type Query { feed: [Post] }', { rules })).toMatchObject({
      noted: ['unrestricted-rows User: Query.feed > Post.author'],
      findings: [],
      warnings: [],
    })
  })

  test('a type with no rule, or a false one, is read by nobody', () => {
    const rules = { Post: { read: false }, User: { write: true } }
    expect(check('type Query { feed: [Post] plans: [Plan] }', { rules }).noted).toEqual([])
  })

  test('a type counts under another name, and where only an aggregate tells of it', () => {
    const rules = { Plan: { read: true } }
    expect(check('', { names: 'Query.plans, Plan as Tariff', rules }).noted).toEqual([
      'unrestricted-rows Tariff: Query.plans',
    ])
    const options = { api: version2, names: 'Query.tagsAggregate', rules: { Tag: { read: true } } }
    expect(check('', options).noted).toEqual([
      expect.stringMatching(/^unrestricted-rows Tag: Query.tagsAggregate/),
    ])
  })

  test('a misspelt type is a warning', () => {
    expect(
      check('type Query { feed: [Post] }', { rules: { Psot: { read: true } } }).warnings,
    ).toEqual(['The rules name the type Psot, which no upstream has. Did you mean "Post"?'])
  })
})
