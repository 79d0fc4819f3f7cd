import { expect, test } from 'vitest'
import { Prisma } from '../../lib'
import { upstreamSchema } from '../support/blog'

const schema = upstreamSchema()

test('a class from prisma-binding 1 is told to be generated anew', async () => {
  class Generated extends Prisma {
    exists = { User: (where) => super.existsDelegate('query', 'users', { where }, {}, '{ id }') }
    query = { users: (args, info) => super.delegate('query', 'users', args, {}, info) }
    subscription = { user: (args, info) => super.delegateSubscription('user', args, {}, info) }
  }
  const typeDefs = 'type Query { users: [Int] } type Subscription { user: Int }'
  const db = new Generated({ typeDefs, endpoint: 'http://127.0.0.1:1' })
  for (const call of [db.exists.User, db.query.users, db.subscription.user])
    await expect(call({}, '{ id }')).rejects.toThrow(/prisma-binding 1 .* `bindery generate`/)
})

test('NaN is left out with strict: false, and otherwise refused', async () => {
  const users = (options, args) => new Prisma({ schema, ...options }).query.users(args, '{ id }')
  const all = await users({}, {})
  expect(await users({ strict: false }, { first: NaN, where: { id: NaN } })).toEqual(all)
  await expect(users({}, { first: NaN })).rejects.toThrow('Expected Int but got NaN')
  await expect(users({ strict: false }, { where: { id_in: [NaN] } })).rejects.toThrow('NaN')
  await expect(
    users({ strict: false, strictFilters: true }, { where: { id: NaN } }),
  ).rejects.toThrow('would match more rows')
})
