import type { Prisma } from './generated/prisma.js'
import type { Resolvers } from './generated/resolvers.js'
import { login, signedIn, signup } from './login.js'
import type { Viewer } from './rules.js'

export interface Context {
  viewer: Viewer | null
  /** The database as the viewer may use it. No resolver has to check who owns a row. */
  db: Prisma
}

// Passing `info` on fetches just what the client selected.
export const resolvers: Resolvers<Context> = {
  Query: {
    post: (_, { id }, { db }, info) => db.query.post({ where: { id } }, info),
    me: (_, _args, { db, viewer }, info) =>
      viewer && db.query.user({ where: { id: viewer.id } }, info),
  },
  Mutation: {
    signup: (_, args) => signup(args),
    login: (_, args) => login(args),
    createDraft(_, { title, content }, { db, viewer }, info) {
      const author = { connect: { id: signedIn(viewer).id } }
      return db.mutation.createPost({ data: { title, content, author } }, info)
    },
    publish: (_, { id }, { db }, info) =>
      db.mutation.updatePost({ where: { id }, data: { published: true } }, info),
  },
  Post: {
    wordCount: ({ content }) => content.match(/\S+/g)?.length ?? 0,
  },
}
