import { GraphQLError } from 'graphql'
import { forwardTo, subInfo } from 'graphql-bindery'
import { hashPassword, passwordMatches, tokenFor } from './auth'
import type { Prisma } from './generated/prisma'
import type { Resolvers } from './generated/resolvers'

export interface Context {
  /** Held to the rules, for whoever sent the request. */
  db: Prisma
  /** Sees everything. Only `login` needs it, to read a password. */
  trusted: Prisma
  userId: string | undefined
}

const signedIn = (_: unknown, { userId }: Context): boolean => userId !== undefined

const Query: Resolvers<Context>['Query'] = {
  feed: forwardTo('db', {
    field: 'postsConnection',
    args: (args) => ({ ...args, where: { AND: [{ published: true }, args.where ?? {}] } }),
  }),
  drafts: forwardTo<Context>('db', {
    field: 'posts',
    guard: signedIn,
    args: (args) => ({ ...args, where: { published: false } }),
  }),
  me: (_, __, { db, userId }, info) =>
    userId ? db.query.user({ where: { id: userId } }, info) : null,
}

const Mutation: Resolvers<Context>['Mutation'] = {
  async signup(_, args, { db }, info) {
    const data = { ...args, password: await hashPassword(args.password) }
    const user = await db.mutation.createUser({ data }, subInfo(info, 'user', '{ id }'))
    return { token: tokenFor(user.id), user }
  },
  async login(_, { email, password }, { trusted }, info) {
    const found = await trusted.query.user({ where: { email } }, '{ id password }')
    if (!found || !(await passwordMatches(password, found.password))) {
      throw new GraphQLError('Wrong email or password.')
    }
    const { id } = found
    const user = await trusted.as({ id }).query.user({ where: { id } }, subInfo(info, 'user'))
    return { token: tokenFor(id), user: user! }
  },
  createDraft: forwardTo<Context>('db', {
    field: 'createPost',
    guard: signedIn,
    args: (args, { userId }) => ({ data: { ...args, author: { connect: { id: userId } } } }),
  }),
  publish: (_, { id }, { db }, info) =>
    db.mutation.updatePost({ where: { id }, data: { published: true } }, info),
}

const Subscription: Resolvers<Context>['Subscription'] = {
  published: forwardTo('db', {
    field: 'post',
    args: () => ({ where: { updatedFields_contains: 'published', node: { published: true } } }),
  }),
}

const User: Resolvers<Context>['User'] = {
  name: (user) => `${user.firstName} ${user.lastName}`,
}

export const resolvers: Resolvers<Context> = { Query, Mutation, Subscription, User }
