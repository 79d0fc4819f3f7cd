// The application's schema for each kind of work: written by hand, and with Bindery.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { makeExecutableSchema } from '@graphql-tools/schema'
import { argsFor, fixedQuery } from '../delegation/contenders.mjs'
import { appTypeDefs, FIELDS, upstreamTypeDefs } from '../delegation/services.mjs'

const typeDefs = `${appTypeDefs} extend type Post { headline: String! }`
const IN_PROCESS = 'the in-process database'

const headline = ({ title }) => title.toUpperCase()
const postResolvers = (work) => ({
  headline: /awaited/.test(work) ? async (post) => headline(post) : headline,
})

/** Drops every tenth row and changes the others. */
function edited(posts) {
  const kept = posts.filter((_, index) => index % 10 !== 9)
  for (const post of kept) post.views++
  return kept
}

async function blog() {
  const { createBlog } = await import('../database/data.mjs')
  const folder = mkdtempSync(join(tmpdir(), 'bindery-bench-'))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  const file = join(folder, 'blog.db')
  return { file, ...(await createBlog(`file:${file}`, 100)) }
}

export async function byHand(work, endpoint) {
  const query = `query ($first: Int) { posts(where: { published: true }, first: $first) ${FIELDS} }`
  const send = fixedQuery(endpoint, query)
  let feed = /filters/.test(work)
    ? async (_, { first }) => edited((await send({ first })).posts)
    : async (_, { first }) => (await send({ first })).posts
  if (work === IN_PROCESS) {
    const { default: Database } = await import('better-sqlite3')
    const statement = new Database((await blog()).file).prepare(`
      SELECT json_group_array(json_object(
        'id', p.id, 'title', p.title,
        'author', json((SELECT json_object('id', id, 'name', name) FROM User WHERE id = p.author))
      )) AS json FROM (SELECT id, title, author FROM Post ORDER BY id LIMIT ?) p`)
    feed = (_, { first }) => JSON.parse(statement.get(first).json)
  }
  return makeExecutableSchema({
    typeDefs,
    resolvers: { Query: { feed }, Post: postResolvers(work) },
  })
}

export async function withBinding(work, endpoint) {
  const { createSchema, forwardTo, Prisma } = await import('graphql-bindery')
  const db =
    work === IN_PROCESS
      ? (await blog()).database.binding()
      : new Prisma({ typeDefs: upstreamTypeDefs, endpoint, secret: 'a service secret' })
  const feed = /filters/.test(work)
    ? async (_, args, __, info) => edited(await db.query.posts(argsFor(args), info))
    : forwardTo('db', { field: 'posts', args: work === IN_PROCESS ? (args) => args : argsFor })
  return createSchema({
    // The blog's posts have neither of these fields.
    typeDefs: work === IN_PROCESS ? typeDefs.replace(/published.*views: Int!/, '') : typeDefs,
    resolvers: { Query: { feed }, Post: postResolvers(work) },
    bindings: { db },
  })
}
