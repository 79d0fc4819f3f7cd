import { createRequire } from 'node:module'
import { versionInfo } from 'graphql'
import { describe, expect, test } from 'vitest'
import { Binding, createSchema } from '../../lib'
import { upstreamSchema } from '../support/blog'
import { run } from '../support/loopback'

// Their ES builds would load a second copy of graphql.
const require = createRequire(import.meta.url)

describe.runIf(versionInfo.major === 16)('the fragments of middleware reach a binding', () => {
  const create = (options?) =>
    createSchema({
      typeDefs: `type Query { users: [User] @forward(to: "db") }
        type User { first: String last: String initials: String }`,
      resolvers: { User: { initials: (user) => user.first[0] + user.last[0] } },
      bindings: { db: new Binding({ schema: upstreamSchema(), ...options }) },
    })

  test('from the rules of graphql-shield, for hidden fields too', async () => {
    const { and, rule, shield } = require('graphql-shield')
    const has = (name, value) =>
      rule({ cache: 'strict', fragment: `fragment F on User { ${name} }` })(
        (user) => user[name] === value,
      )
    const rules = { User: { last: and(has('first', 'Ada'), has('role', 'ADMIN')) } }
    const schema = require('graphql-middleware').applyMiddleware(create(), shield(rules))
    const { data, errors } = await run(schema, '{ users { last } }', {}, {})
    expect(data.users.slice(0, 2)).toEqual([{ last: 'Lovelace' }, { last: null }])
    expect(errors[0].message).toBe('Not Authorised!')
  })

  test("from graphql-middleware, beside the binding's own", async () => {
    const fragmentReplacements = [{ field: 'initials', fragment: '... on User { first }' }]
    const initials = {
      fragment: '... on User { last }',
      resolve: async (resolve) => `${await resolve()}.`,
    }
    const { applyMiddleware } = require('graphql-middleware')
    const schema = applyMiddleware(create({ fragmentReplacements }), { User: { initials } })
    expect((await run(schema, '{ users { initials } }')).data.users[0]).toEqual({ initials: 'AL.' })
  })
})
