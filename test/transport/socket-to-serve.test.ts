import { printSchema } from 'graphql'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Prisma } from '../../lib'
import { freshUrl } from '../support/databases'
import { startServer } from '../support/server'

const secret = 'the service secret'

test.each([undefined, 'graphql-ws', 'graphql-transport-ws'])(
  'a binding subscribes to `serve` with the protocol %s, across a restart',
  async (protocol) => {
    const file = freshUrl('sqlite')
    const first = await startServer({ secret, url: file })
    const options = {
      typeDefs: printSchema(first.database.schema),
      endpoint: first.url,
      subscriptions: { protocol },
    }
    const db = new Prisma({ ...options, secret })
    onTestFinished(() => db.close())
    const stream = await db.subscription.post(
      { where: { mutation_in: 'CREATED' } },
      '{ node { title } }',
    )
    await db.mutation.createPost({ data: { title: 'Before' } })
    expect((await stream.next()).value).toEqual({ post: { node: { title: 'Before' } } })

    await expect(new Prisma({ ...options, secret: 'wrong' }).subscription.post()).rejects.toThrow(
      /4403|token is invalid/,
    )
    const stale = new Prisma({
      ...options,
      secret,
      typeDefs: `${options.typeDefs} extend type Post { gone: Int }`,
    })
    await expect(stale.subscription.post({}, '{ node { gone } }')).rejects.toThrow(
      'Cannot query field "gone"',
    )

    await first.server.close()
    const second = await startServer({ secret, url: file, port: Number(new URL(first.url).port) })
    let event
    void stream.next().then((step) => (event = step))
    await vi.waitUntil(
      async () => event ?? void (await second.db.mutation.createPost({ data: { title: 'After' } })),
      { timeout: 20_000, interval: 100 },
    )
    expect(event.value).toEqual({ post: { node: { title: 'After' } } })
  },
)
