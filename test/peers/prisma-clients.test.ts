import { createRequire } from 'node:module'
import { printSchema } from 'graphql'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { buildApiSchema } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { runCli } from '../support/cli'
import { freshUrl, kinds } from '../support/databases'
import { folderWith } from '../support/files'
import { blog, startServeCommand } from '../support/server'

const legacy = createRequire(new URL('../../bench/peers/legacy/package.json', import.meta.url))
const { Prisma, forwardTo } = legacy('prisma-binding')
const { makePrismaClientClass } = legacy('prisma-client-lib')
const { graphql } = legacy('graphql')
const { makeExecutableSchema } = legacy('graphql-tools')

const typeDefs = printSchema(buildApiSchema(loadDatamodel(blog)))
const secret = 'the-service-secret'
const ann = { email: 'ann@example.com', name: 'Ann' }
const withPosts = {
  ...ann,
  posts: { create: [{ title: 'One', published: true }, { title: 'Two' }] },
}

async function startService(kind) {
  const cwd = folderWith({
    'prisma.yml':
      'endpoint: http://localhost:4466/blog/dev\ndatamodel: blog.prisma\nsecret: ${env:KEY}',
    'blog.prisma': blog,
    '.env': `KEY=${secret}\nDATABASE_URL=${freshUrl(kind)}`,
  })
  expect(await runCli(['migrate'], { cwd })).toMatchObject({ status: 0 })
  return (await startServeCommand([], { cwd })).url
}

/** The old clients do not say when they are listening, so this writes until one hears. */
async function firstEvent(stream, write) {
  let event
  const next = stream.next().then((step) => (event = step.value))
  await vi.waitUntil(async () => event ?? void (await write()), { timeout: 20_000, interval: 100 })
  await next
  await stream.return()
  return event
}

describe.each(kinds)('bindery serve on %s', (kind) => {
  test('serves prisma-binding', async () => {
    // It prints every error that it gets.
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const endpoint = await startService(kind)
    const db = new Prisma({ typeDefs, endpoint, secret, disableCache: true })

    const user = await db.mutation.createUser({ data: withPosts })
    expect(user).toEqual({ id: expect.stringMatching(/^c\w{24}$/), ...ann })
    expect(
      await db.query.postsConnection(
        { first: 1 },
        '{ pageInfo { hasNextPage } edges { node { title } } }',
      ),
    ).toEqual({ pageInfo: { hasNextPage: true }, edges: [{ node: { title: 'One' } }] })
    expect(await db.exists.Post({ title: 'Two', author: { id: user.id } })).toBe(true)
    expect(await db.exists.Post({ title: 'Three' })).toBe(false)
    expect(await db.request('{ users { name } }')).toEqual({ data: { users: [{ name: 'Ann' }] } })

    const schema = makeExecutableSchema({
      typeDefs,
      resolvers: { Query: { users: forwardTo('db'), node: forwardTo('db') } },
      resolverValidationOptions: { requireResolversForResolveType: false },
    })
    const query = `query ($yes: Boolean) { users { ...Mine } }
      fragment Mine on User { name posts(where: { published: $yes }) { title } }`
    expect(await graphql(schema, query, null, { db }, { yes: true })).toEqual({
      data: { users: [{ name: 'Ann', posts: [{ title: 'One' }] }] },
    })

    await expect(db.mutation.createUser({ data: ann })).rejects.toThrow(
      'A unique constraint would be violated on User',
    )
    const events = await db.subscription.post(
      { where: { mutation_in: ['CREATED'] } },
      '{ mutation node { title } }',
    )
    const write = () => db.mutation.createPost({ data: { title: 'Live' } })
    expect(await firstEvent(events, write)).toEqual({
      post: { mutation: 'CREATED', node: { title: 'Live' } },
    })

    const stranger = new Prisma({ typeDefs, endpoint, secret: 'wrong', disableCache: true })
    await expect(stranger.query.users()).rejects.toThrow('Your token is invalid')
  })

  test('serves prisma-binding with the schema of an early Prisma', async () => {
    const early = typeDefs
      .replace('data: PostUpdateManyMutationInput!', 'data: PostUpdateInput!')
      .replace(/^ {2}author: User$/m, '  author(where: UserWhereInput): User')
    const db = new Prisma({
      typeDefs: early,
      endpoint: await startService(kind),
      secret,
      disableCache: true,
    })
    await db.mutation.createUser({ data: withPosts })
    expect(await db.mutation.updateManyPosts({ data: { published: true } })).toEqual({ count: 2 })
    const authorIf = (name) =>
      db.query.posts({ first: 1 }, `{ author(where: { name: "${name}" }) { name } }`)
    expect(await authorIf('Ann')).toEqual([{ author: { name: 'Ann' } }])
    expect(await authorIf('Bob')).toEqual([{ author: null }])
  })

  test('serves prisma-client-lib', async () => {
    const endpoint = await startService(kind)
    const models = ['User', 'Post'].map((name) => ({ name, embedded: false }))
    const Client = makePrismaClientClass({ typeDefs, models, endpoint, secret })
    const prisma = new Client()
    onTestFinished(() => prisma._subscriptionClient.close())

    const { id } = await prisma.createUser(withPosts)
    const posts = await prisma.user({ id }).posts({ orderBy: 'title_DESC' })
    expect(posts.map((post) => post.title)).toEqual(['Two', 'One'])
    expect(await prisma.post({ id: posts[0].id }).author().name()).toBe('Ann')
    expect(await prisma.postsConnection().aggregate().count()).toBe(2)
    expect(await prisma.$exists.user({ posts_some: { title: 'One' } })).toBe(true)
    expect(await prisma.$exists.user({ name: 'Bob' })).toBe(false)
    expect(
      await prisma.users().$fragment('fragment F on User { name posts(first: 1) { title } }'),
    ).toEqual([{ name: 'Ann', posts: [{ title: 'One' }] }])
    expect(await prisma.$graphql('{ users { name } }')).toEqual({ users: [{ name: 'Ann' }] })
    expect(await prisma.updateManyPosts({ data: { published: true } })).toEqual({ count: 2 })

    const inOneBatch = await Promise.all(
      Array.from({ length: 1500 }, () => prisma.user({ id }).name()),
    )
    expect(new Set(inOneBatch)).toEqual(new Set(['Ann']))
    await expect(prisma.deletePost({ id: 'none' })).rejects.toMatchObject({
      result: { errors: [{ code: 3039 }] },
    })

    const events = await prisma.$subscribe.post({ mutation_in: ['CREATED'] }).node()
    const write = () => prisma.createPost({ title: 'Live' })
    expect(await firstEvent(events, write)).toMatchObject({ title: 'Live', published: false })

    await expect(new Client({ secret: 'wrong' }).users()).rejects.toMatchObject({
      result: { errors: [{ code: 3015 }] },
    })
  })
})
