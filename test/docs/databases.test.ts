import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parseUrl } from '../../lib/database/dialects/url'
import { workbench } from '../database/migrate/workbench'
import { describeServers } from '../support/databases'
import { codeBlock } from '../support/docs'

const PAGE = 'docs/databases.md'
const text = readFileSync(PAGE, 'utf8')
const urls = (marker) => codeBlock(PAGE, 'text', marker).trim().split('\n').map(parseUrl)

test('the URLs mean what the page says', () => {
  expect(urls(':memory:').map(({ path, namespace }) => path ?? namespace)).toEqual([
    ':memory:',
    'dev.db',
    'blog$dev',
    'blog@dev',
  ])
  expect(urls('sslmode').map(({ tls }) => tls)).toMatchObject([
    { mode: 'verify-full', files: { ca: 'authority.pem' } },
    { mode: 'verify-full' },
  ])
})

test.each(['disable', 'no-verify', 'verify-ca', 'verify-full'])('the spellings of %s', (mode) => {
  const row = text.split('\n').find((line) => line.startsWith(`| \`${mode}\``))
  const spellings = row.match(/[\w-]+=[\w-]+/g)
  expect(spellings.length).toBeGreaterThan(1)
  for (const spelling of spellings) {
    expect(parseUrl(`mysql://h/db?${spelling}&sslrootcert=ca.pem`).tls.mode).toBe(mode)
  }
})

describeServers('on %s', (kind) => {
  test('a link table that is given a primary key has nothing to migrate', async () => {
    const sdl = 'type Post { id: ID! @id tags: [Tag!]! } type Tag { id: ID! @id posts: [Post!]! }'
    const bench = await workbench(kind)
    await bench.run(sdl)
    await bench.sql(`CREATE UNIQUE INDEX [_PostToTag_AB_unique] ON {_PostToTag} ([A], [B]);
      ALTER TABLE {_PostToTag} DROP ${kind === 'mysql' ? 'PRIMARY KEY' : 'CONSTRAINT [_PostToTag_pkey]'}`)
    const [, statement] = /`(ALTER TABLE.*?)`/.exec(text)
    await bench.sql(statement.replace(/"(_\w+)"/, '{$1}').replace(/"(\w)"/g, '[$1]'))
    expect(await bench.steps(sdl)).toEqual([])
  })
})
