import { sign } from 'jsonwebtoken'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { settingsFrom } from '../../../lib/database/server/settings'
import { call, openSocket, startServer } from '../../support/server'

const users = { query: '{ users { id } }' }
const statusWith = async (url, headers) => (await call(url, users, { headers })).status

describe('with secrets', () => {
  test('takes an HS256 token of any of them, and nothing else', async () => {
    const { url } = await startServer({ secret: ['old', 'new'] })
    for (const authorization of [`Bearer ${sign({}, 'old')}`, sign({ any: 1 }, 'new')]) {
      expect(await statusWith(url, { authorization })).toBe(200)
    }
    const bad = [
      '',
      'Bearer undefined',
      'new',
      sign({}, 'other'),
      sign({}, 'new', { expiresIn: -1 }),
      sign({}, 'new', { notBefore: 100 }),
      sign({}, 'new', { algorithm: 'HS512' }),
      sign({}, '', { algorithm: 'none' }),
    ]
    for (const authorization of bad) {
      expect(await call(url, [users], { headers: { authorization } })).toMatchObject({
        status: 401,
        body: {
          errors: [{ code: 3015, message: expect.stringMatching(/^Your token is invalid/) }],
        },
      })
    }
    expect((await call(url, { query: '{ __schema { types { name } } }' })).status).toBe(401)
  })

  test('a token that was accepted still expires', async () => {
    const { url } = await startServer({ secret: 's' })
    const authorization = sign({}, 's', { expiresIn: 600 })
    expect(await statusWith(url, { authorization })).toBe(200)
    vi.setSystemTime(Date.now() + 601_000)
    onTestFinished(() => vi.useRealTimers())
    expect(await statusWith(url, { authorization })).toBe(401)
  })

  test('answers behind a proxy, under any name', async () => {
    const { url } = await startServer({ secret: 's' })
    const headers = { authorization: sign({}, 's'), host: 'db', origin: 'https://db.example' }
    expect(await statusWith(url, headers)).toBe(200)
  })
})

describe('with no secret, pages of other sites', () => {
  test('cannot post a form or a script', async () => {
    const { url } = await startServer()
    for (const type of ['text/plain', 'text/plain; application/json', 'multipart/form-data', '']) {
      expect(await statusWith(url, { 'content-type': type })).toBe(415)
    }
    for (const origin of ['https://other.example', 'null', 'http://127.0.0.1:1']) {
      const { status, headers } = await call(url, users, { headers: { origin } })
      expect([status, headers['access-control-allow-origin']]).toEqual([403, undefined])
    }
    expect(await statusWith(url, { origin: new URL(url).origin })).toBe(200)
  })

  test('cannot open a WebSocket', async () => {
    const { url } = await startServer()
    const open = (options) => openSocket(url, 'graphql-ws', options)
    await expect(open({ origin: 'https://other.example' })).rejects.toThrow('403')
    await expect(open({ headers: { host: 'other.example' } })).rejects.toThrow('403')
    await open({ origin: new URL(url).origin })
  })

  test('cannot reach it through their own domain', async () => {
    const { url } = await startServer()
    for (const host of ['other.example:4466', 'localhost.example', '127.0.0.1.example']) {
      expect(await statusWith(url, { host, origin: `http://${host}` })).toBe(403)
    }
    for (const host of ['localhost:4466', 'db.localhost', '[::1]:4466']) {
      expect(await statusWith(url, { host })).toBe(200)
    }
    const open = await startServer({ allowUnauthenticated: true })
    expect(await statusWith(open.url, { host: 'prisma:4466' })).toBe(200)
  })

  test('are let in when their origin is listed', async () => {
    const { url } = await startServer({ cors: ['https://app.example/'] })
    const headers = { origin: 'https://app.example', 'access-control-request-headers': 'x-a' }
    expect(await call(url, undefined, { method: 'OPTIONS', headers })).toMatchObject({
      status: 204,
      headers: {
        'access-control-allow-origin': headers.origin,
        'access-control-allow-headers': 'x-a',
      },
    })
    expect(await statusWith(url, headers)).toBe(200)
    expect(await statusWith(url, { origin: 'https://other.example' })).toBe(403)
  })
})

test.each([
  [{ host: '0.0.0.0' }, 'Set a secret, or pass --allow-unauthenticated'],
  [{ host: '' }, 'Set a secret'],
  [{ host: '127.example' }, 'Set a secret'],
  [{ secret: undefined }, '"secret" has no value'],
  [{ secret: [] }, '"secret" has no value'],
  [{ secret: ['a', ''] }, '"secret" has no value'],
  [{ secrets: 'a' }, 'Did you mean "secret"?'],
  [{ port: 70_000 }, 'from 0 to 65535'],
  [{ path: 'blog' }, '/service/stage'],
  [{ cors: ['app.example'] }, 'A CORS origin looks like'],
  [{ maxDepth: 0 }, '"maxDepth" must be a whole number above 0'],
])('refuses the options %j', (options, message) => {
  expect(() => settingsFrom(options)).toThrow(message)
})

test('listens on loopback, unless a secret or the flag allows more', () => {
  expect(settingsFrom({})).toMatchObject({ host: '127.0.0.1', port: 4466, cors: [] })
  expect(settingsFrom({ host: '0.0.0.0', secret: 's' }).host).toBe('0.0.0.0')
  expect(settingsFrom({ host: '::', allowUnauthenticated: true }).host).toBe('::')
})
