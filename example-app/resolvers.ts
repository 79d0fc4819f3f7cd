import { GraphQLError } from 'graphql'
import type { GraphQLFieldResolver } from 'graphql'
import { forwardTo, subInfo } from 'graphql-bindery'
import { hashPassword, passwordMatches, tokenFor } from './auth'
import type { Prisma } from './generated/prisma'

export interface Context {
  db: Prisma
  userId: string | undefined
}

type Resolvers = Record<string, GraphQLFieldResolver<unknown, Context>>

const signedIn = (_: unknown, { userId }: Context): boolean => userId !== undefined

const Query: Resolvers = {
  feed: forwardTo('db', {
    field: 'postsConnection',
    args: (args) => ({ ...args, where: { AND: [{ published: true }, args.where ?? {}] } }),
  }),
  drafts: forwardTo<Context>('db', {
    field: 'posts',
    guard: signedIn,
    args: (args, { userId }) => ({ ...args, where: { published: false, author: { id: userId } } }),
  }),
  me: (_, __, { db, userId }, info) => userId && db.query.user({ where: { id: userId } }, info),
}

const Mutation: Resolvers = {
  async signup(_, args, { db }, info) {
    const data = { ...args, password: await hashPassword(args.password) }
    const user = await db.mutation.createUser({ data }, subInfo(info, 'user', '{ id }'))
    return { token: tokenFor(user.id), user }
  },
  async login(_, { email, password }, { db }, info) {
    const user = await db.query.user({ where: { email } }, subInfo(info, 'user', '{ id password }'))
    if (user && (await passwordMatches(password, user.password)))
      return { token: tokenFor(user.id), user }
    throw new GraphQLError('Wrong email or password.')
  },
  createDraft: forwardTo<Context>('db', {
    field: 'createPost',
    guard: signedIn,
    args: (args, { userId }) => ({ data: { ...args, author: { connect: { id: userId } } } }),
  }),
  async publish(_, { id }, { db, userId }, info) {
    if (userId && (await db.exists.Post({ id, author: { id: userId } }))) {
      return db.mutation.updatePost({ where: { id }, data: { published: true } }, info)
    }
    throw new GraphQLError('You have no post with that id.')
  },
}

const Subscription: Resolvers = {
  published: forwardTo('db', {
    field: 'post',
    args: () => ({ where: { updatedFields_contains: 'published', node: { published: true } } }),
  }),
}

const User = {
  name: (user: { firstName: string; lastName: string }) => `${user.firstName} ${user.lastName}`,
}

export const resolvers = { Query, Mutation, Subscription, User }
