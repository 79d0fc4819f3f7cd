import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { serve } from '../../../lib/database'
import { connect } from '../../../lib/database/dialects'
import { connectTo, describeServers, freshUrl } from '../../support/databases'
import { open } from '../../support/open-database'
import { relayTo, withParameters } from './relay'

describeServers('when %s falls silent', (kind) => {
  const relayed = () =>
    relayTo(withParameters(freshUrl(kind), 'connection_limit=1&connect_timeout=3'))

  test('the call in hand and all that wait fail, and later ones work', async () => {
    const relay = await relayed()
    const connection = await connectTo(relay.url, { statementTimeout: 200 })
    // A connection with nothing to wait for may be quiet for longer than the limit.
    await sleep(5500)
    relay.isSilent = true
    // One after another, these would take longer than a test may.
    const calls = Array.from({ length: 200 }, () => connection.query('SELECT 1').catch((e) => e))
    const errors = await Promise.all(calls)
    expect(errors[0].message).toContain('sent nothing for 5.2 seconds')
    expect(new Set(errors.map(({ code }) => code))).toEqual(new Set(['DATABASE']))
    relay.isSilent = false
    await expect
      .poll(() => connection.query('SELECT 1 AS n'), { timeout: 20_000 })
      .toMatchObject({ rows: [{ n: 1 }] })
  })

  test('/health says so, whatever the time limit', async () => {
    const relay = await relayed()
    const { database } = await open('type A { id: ID! @id }', relay.url, { statementTimeout: 0 })
    await database.migrate()
    const server = await serve(database, { port: 0 })
    onTestFinished(() => server.close())
    const status = async () => (await fetch(new URL('/health', server.url))).status
    expect(await status()).toBe(200)
    relay.isSilent = true
    expect(await status()).toBe(503)
    relay.cut()
  })

  test('closing ends, and opening fails', async () => {
    const relay = await relayed()
    const connection = await connect(relay.url)
    relay.isSilent = true
    const [, error] = await Promise.all([connection.close(), connect(relay.url).catch((e) => e)])
    expect(error.message).toMatch(/^Cannot open .*(timeout|ETIMEDOUT)/)
  })
})
