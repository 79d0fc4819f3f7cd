import type { GraphQLResolveInfo } from 'graphql'
import { createSchema } from 'graphql-bindery'
import { db } from './database.js'
import type { Post } from './generated/prisma.js'

interface NewPost {
  authorId: string
  title: string
  content: string
}

// Passing `info` on fetches just what the client selected.
const resolvers = {
  Query: {
    post: (_parent: unknown, { id }: { id: string }, _context: unknown, info: GraphQLResolveInfo) =>
      db.query.post({ where: { id } }, info),
  },
  Mutation: {
    writePost(_parent: unknown, args: NewPost, _context: unknown, info: GraphQLResolveInfo) {
      const { authorId, title, content } = args
      const author = { connect: { id: authorId } }
      return db.mutation.createPost({ data: { title, content, author } }, info)
    },
  },
  Post: {
    wordCount: ({ content }: Post) => content.match(/\S+/g)?.length ?? 0,
  },
}

export const schema = createSchema({
  typeDefs: 'src/schema.graphql',
  resolvers,
  bindings: { db },
  pageSize: { default: 20, max: 100 },
})

export const firstQuery = '{ posts { title wordCount author { id name } } }'
