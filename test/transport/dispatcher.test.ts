import { execFile } from 'node:child_process'
import { connect } from 'node:net'
import { promisify } from 'node:util'
import {
  Agent,
  getGlobalDispatcher,
  interceptors,
  MockAgent,
  Pool,
  ProxyAgent,
  setGlobalDispatcher,
} from 'undici'
import { expect, onTestFinished, test, vi } from 'vitest'
import { isStockAgent } from '../../lib/transport/stock-agent'
import { listen } from '../support/loopback'

const typeDefs = 'type Query { n: Int }'

/** A binding from modules that have not yet looked at the environment. */
async function bindAfresh(endpoint, dispatcher, variables = {}) {
  const before = getGlobalDispatcher()
  setGlobalDispatcher(dispatcher)
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  onTestFinished(() => {
    setGlobalDispatcher(before)
    // Test files share modules, and these have seen the variables.
    vi.unstubAllEnvs().resetModules()
  })
  vi.resetModules()
  const { Binding } = await import('../../lib')
  return new Binding({ typeDefs, endpoint })
}

const startUpstream = () => listen((_, response) => response.end('{"data":{"n":1}}'))

/** A proxy that tunnels to `upstream`, and to nothing else. */
async function startProxy(upstream) {
  const proxy = await listen((_, response) => response.writeHead(405).end())
  const asked = []
  proxy.server.on('connect', ({ url }, client) => {
    asked.push(url)
    const onward = connect(upstream.port, '127.0.0.1').on('error', () => {})
    client.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n')
    client.pipe(onward).pipe(client)
  })
  return { asked, origin: new URL(proxy.url).origin }
}

test('a call goes through the global dispatcher, whenever that was set', async () => {
  const upstream = await startUpstream()
  const db = await bindAfresh(upstream.url, new Agent())
  expect(await db.query.n()).toBe(1)

  const mock = new MockAgent()
  mock.disableNetConnect()
  const pool = mock.get(new URL(upstream.url).origin)
  pool.intercept({ path: '/graphql', method: 'POST' }).reply(200, { data: { n: 2 } })
  setGlobalDispatcher(mock)
  expect(await db.query.n()).toBe(2)
  await expect(db.query.n()).rejects.toThrow('Mock dispatch not matched')
})

test.each([
  [{ NODE_USE_ENV_PROXY: '1' }, true],
  [{ NODE_USE_ENV_PROXY: '1', no_proxy: '127.0.0.1' }, false],
  [{ NODE_USE_ENV_PROXY: '' }, false],
])('with http_proxy and %o, using the proxy is %s', async (variables, isProxied) => {
  const upstream = await startUpstream()
  const { origin, asked } = await startProxy(upstream)
  const environment = { http_proxy: origin, no_proxy: '', ...variables }
  const db = await bindAfresh(upstream.url, new Agent(), environment)
  expect(await db.query.n()).toBe(1)
  expect(asked).toEqual(isProxied ? [`127.0.0.1:${upstream.port}`] : [])
})

test("where undici's API is missing, fetch sends the call", async () => {
  const upstream = await startUpstream()
  const db = await bindAfresh(upstream.url, new Agent())
  getGlobalDispatcher().dispatch = undefined
  vi.stubGlobal('fetch', async () => Response.json({ data: { n: 3 } }))
  onTestFinished(() => vi.unstubAllGlobals())
  expect(await db.query.n()).toBe(3)
})

test('an agent counts as stock only if nothing at all was set up in it', async () => {
  const used = new Agent()
  await (
    await used.request({
      origin: new URL((await startUpstream()).url).origin,
      path: '/',
      method: 'GET',
    })
  ).body.text()
  expect([new Agent(), used].map(isStockAgent)).toEqual([true, true])
  await used.close()

  const Base = Agent
  const others = {
    closed: used,
    certificates: new Agent({ connect: { ca: 'ours' } }),
    connector: new Agent({ connect: () => {} }),
    limit: new Agent({ connections: 1 }),
    factory: new Agent({ factory: (origin) => new Pool(origin) }),
    composed: new Agent().compose(interceptors.retry()),
    spied: Object.assign(new Agent(), { dispatch: () => true }),
    proxy: new ProxyAgent('http://127.0.0.1:1'),
    mock: new MockAgent(),
    subclass: new (class Agent extends Base {
      constructor() {
        super({ connect: { ca: 'ours' } })
      }
    })(),
    plain: { dispatch: () => true },
  }
  expect(Object.keys(others).filter((name) => isStockAgent(others[name]))).toEqual([])
})

test.each([
  ['leaves', '', 2],
  [
    'stays with',
    'globalThis[key] = new globalThis[key].constructor({ keepAliveTimeout: 9000 })',
    1,
  ],
])("a binding %s Node's own agent after `%s`", async (_, setUp, copies) => {
  const upstream = await startUpstream()
  const script = `
    const key = Symbol.for('undici.globalDispatcher.1')
    new Headers()
    ${setUp}
    const { Binding } = require('./dist')
    const db = new Binding({ typeDefs: '${typeDefs}', endpoint: '${upstream.url}' })
    const classes = new Set()
    require('node:diagnostics_channel').subscribe('undici:request:create', ({ request }) => classes.add(request.constructor))
    Promise.all([db.query.n(), fetch('${upstream.url}')]).then(([n]) => console.log(n, classes.size))`
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', script])
  expect(stdout).toBe(`1 ${copies}\n`)
})
