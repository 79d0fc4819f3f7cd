import { join } from 'node:path'
import { expect, test } from 'vitest'
import { webhooksIn } from '../../../lib/database/webhooks/prisma-yml'
import { folderWith } from '../../support/files'
import { open } from '../../support/open-database'
import { blog } from '../../support/server'

const query = 'subscription { user { mutation } }'

async function read(text) {
  const folder = folderWith({ 'prisma.yml': text, 'user.graphql': `\uFEFF${query}` })
  const { database } = await open(blog, ':memory:')
  return webhooksIn(join(folder, 'prisma.yml'), { KEY: 'k' }, database.schema)
}

test('reads both forms of a query and of a webhook, and leaves out each wrong one', async () => {
  const { webhooks, warnings } = await read(`subscriptions:
  short: { query: user.graphql, webhook: "http://localhost/a" }
  long:
    query: "${query}"
    webhook: { url: "http://localhost/b", headers: { key: "\${env:KEY}", n: 007 } }
  unset: { query: user.graphql, webhook: "\${env:UNSET}" }
  missing: { query: none.graphql, webhook: "http://localhost/c" }
  invalid: { query: "subscription { nope }", webhook: "http://localhost/d" }
  half: { query: user.graphql }
`)
  expect(webhooks).toEqual({
    short: { query, url: 'http://localhost/a', headers: {} },
    long: { query, url: 'http://localhost/b', headers: { key: 'k', n: '007' } },
  })
  expect(warnings).toEqual(
    [
      /prisma.yml:6:.*env:UNSET.*"unset" will not be called/,
      /none.graphql.*"missing" will not be called/,
      /Cannot query field "nope".*"invalid" will not be called/,
      /prisma.yml:9:.*needs a "query" and a "webhook"/,
    ].map((pattern) => expect.stringMatching(pattern)),
  )
})

test.each([
  ['custom: {}', 0],
  ['subscriptions:', 0],
  ['subscriptions: [a]', 1],
])('%j has no webhooks, and %i warnings', async (text, length) => {
  expect(await read(text)).toMatchObject({ webhooks: {}, warnings: { length } })
})
