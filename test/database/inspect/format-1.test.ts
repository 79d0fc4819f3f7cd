import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { kinds } from '../../support/databases'
import { workbench } from '../migrate/workbench'

const frozen = (name) => readFileSync(new URL(`format-1/${name}`, import.meta.url), 'utf8')

const LONG_NAME = 'aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull'

describe.each(kinds)('a database in format version 1 on %s', (kind) => {
  it('opens, reads, writes and migrates', async () => {
    const bench = await workbench(kind)
    const { connection } = bench
    const moment = kind === 'sqlite' ? '2020-01-02T03:04:05.678Z' : '2020-01-02 03:04:05.678'
    await bench.sql(frozen(`${kind}.sql`).replaceAll('NAMESPACE', () => connection.namespace))
    await connection.query(
      `INSERT INTO ${connection.table('_bindery_layout')} VALUES (1, 1, ${connection.placeholder(1)})`,
      [frozen('layout.json')],
    )
    // Only the record says that a rename has made `idols` side A.
    await bench.sql(`
      INSERT INTO {Author} VALUES ('a1', 'ann@example.com', 'EDITOR', '{"dark":true}', '${moment}');
      INSERT INTO {Author} VALUES ('a2', 'bob@example.com', 'READER', NULL, '${moment}');
      INSERT INTO {_Follows} VALUES ('a2', 'a1');
      INSERT INTO {Post} VALUES (${kind === 'postgres' ? 'DEFAULT' : 'NULL'}, true, 1.5, 9, 'a1');
      INSERT INTO {Post_tags} VALUES (1, 1000, 'old')`)

    const sdl = frozen('datamodel.graphql')
    const selection = `{ role settings joined fans { id } posts { id live score tags long: ${LONG_NAME} } }`
    const ann = {
      role: 'EDITOR',
      settings: { dark: true },
      joined: '2020-01-02T03:04:05.678Z',
      fans: [{ id: 'a2' }],
      posts: [{ id: 1, live: true, score: 1.5, tags: ['old'], long: 9 }],
    }
    const db = await bench.open(sdl)
    expect(await db.query.author({ where: { id: 'a1' } }, selection)).toEqual(ann)
    const data = { live: false, author: { connect: { id: 'a2' } } }
    expect(await db.mutation.createPost({ data }, '{ id }')).toEqual({ id: 2 })

    expect((await bench.run(sdl)).losses).toEqual([])
    expect(await bench.refusal(sdl.replace('score: Float', ''))).toContain('Post.score loses')
    const later = await bench.to(sdl.replace('score: Float', '$& views: Int'))
    expect(await later.query.author({ where: { id: 'a1' } }, selection)).toEqual(ann)
  })
})
