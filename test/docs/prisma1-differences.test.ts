import { expect, it } from 'vitest'
import { codeBlock } from '../support/docs'
import { migrated } from '../support/open-database'

it('hears creates, and updates of the title alone', async () => {
  const { db, executor, request } = await migrated(
    'sqlite',
    'type Post { id: ID! @id title: String views: Int }',
  )
  const source = codeBlock('docs/prisma1-differences.md', 'graphql', 'subscription')
  const events = await executor.subscribe(request(source))
  await db.mutation.createPost({ data: { id: 'a' } })
  await db.mutation.updatePost({ where: { id: 'a' }, data: { views: 1 } })
  await db.mutation.updatePost({ where: { id: 'a' }, data: { title: 'New' } })
  await db.mutation.deletePost({ where: { id: 'a' } })
  await db.mutation.createPost({ data: { id: 'b' } })
  for (const mutation of ['CREATED', 'UPDATED', 'CREATED']) {
    expect((await events.next()).value.data.post.mutation).toBe(mutation)
  }
})
