import { join } from 'node:path'
import { printSchema } from 'graphql'
import { expect, test } from 'vitest'
import { folderWith } from '../support/files'
import { nodeOutput, projectRoot } from '../support/project'
import { startServer } from '../support/server'

test.each([
  [200_000, 'documents'],
  [200_000, 'selections'],
  [100_000, 'bindings'],
  [10_000, 'subscriptions'],
])(
  'heap and sockets stay flat over %i short-lived %s',
  async (total, work) => {
    const { url, database, db } = await startServer()
    await db.mutation.createPost({ data: { title: 'Soak' } })
    const typeDefs = join(
      folderWith({ 'api.graphql': printSchema(database.schema) }),
      'api.graphql',
    )
    const flags = ['--expose-gc', '--max-old-space-size=256']
    const output = await nodeOutput(
      [...flags, 'test/soak/binding-load.mjs', work, `${total}`, url, typeDefs],
      projectRoot,
    )
    const { early, late } = JSON.parse(output)
    console.log(work, output)
    expect(late.heap - early.heap).toBeLessThan(6)
    expect(late.files - early.files).toBeLessThanOrEqual(4)
  },
  900_000,
)
