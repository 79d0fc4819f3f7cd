import { makeExecutableSchema } from '@graphql-tools/schema'
import { GraphQLError } from 'graphql'
import { addFragmentToInfo, Binding, createSchema } from '../../lib'

/* A team whose resolver checks its members, for tests of what a client's selection can change. */

const people = ['Ada', 'Bo', 'Cy'].map((name, n) => ({ id: `u${n}`, name }))
const shout = (value, { fieldNodes }) =>
  fieldNodes[0].directives?.some(({ name }) => name.value === 'upper') ? value.toUpperCase() : value

export const teamUpstream = () =>
  makeExecutableSchema({
    typeDefs: `
      directive @upper on FIELD
      directive @trace(label: String = "none", level: Int) on FIELD
      directive @onType on OBJECT
      type Query { team: Team motto: String }
      type Team { id: ID! lead: User members(first: Int): [User] logo(size: Int): String note: String }
      type User { id: ID! name: String! badge: String! pin: String! }`,
    resolvers: {
      Query: { team: () => ({ id: 't' }), motto: (_, __, ___, info) => shout('onward', info) },
      Team: {
        lead: () => people[1],
        members: (_, { first }) => people.slice(0, first ?? undefined),
        logo: (_, { size }) => (size ? `logo${size}` : null),
        note: () => new GraphQLError('No note'),
      },
      User: {
        name: ({ name }, _, __, info) => shout(name, info),
        badge: ({ id }) => (id === 'u1' ? new GraphQLError('No badge') : 'gold'),
        pin: ({ id }) => (id === 'u1' ? new GraphQLError('No pin') : 'tin'),
      },
    },
  })

const typeDefs = `
  directive @upper on FIELD
  directive @trace(label: String = "app", level: Int) on FIELD
  directive @onType on FIELD
  directive @local on FIELD
  type Query { team: Team motto: String }
  type Team { id: ID! lead: User members(first: Int): [User] logo(size: Int): String note: String size: Int }
  type User { id: ID! name: String! badge: String! pin: String! }`

export const builders = {
  createSchema: (resolvers, pageSize) => createSchema({ typeDefs, resolvers, pageSize }),
  makeExecutableSchema: (resolvers, pageSize) =>
    makeExecutableSchema({
      typeDefs,
      resolvers,
      schemaExtensions: { schemaExtensions: { bindery: { pageSize } }, types: {} },
    }),
}

/** `Query.team` adds `own` to the client's selection, notes the result in `seen`, and returns `edit(team)`. */
export function teamApp(build, { own, edit = (team) => team, Team = {}, pageSize } = {}) {
  const calls = []
  const seen = []
  const db = new Binding({ schema: teamUpstream(), onCall: (call) => calls.push(call) })
  const Query = {
    async team(_, __, ___, info) {
      seen.push(await db.query.team({}, own ? addFragmentToInfo(info, own) : info))
      return edit(seen.at(-1))
    },
    motto: (_, __, ___, info) => db.query.motto({}, info),
  }
  return { schema: build({ Query, Team }, pageSize), db, calls, seen }
}
