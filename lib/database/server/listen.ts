import { once } from 'node:events'
import { createServer, IncomingMessage } from 'node:http'
import type { Server as HttpServer } from 'node:http'
import { isIPv6 } from 'node:net'
import type { AddressInfo } from 'node:net'
import { BinderyError, messageOf } from '../../support/errors'
import { handleRequest } from './http'
import { createService } from './service'
import type { Backend } from './service'
import type { Settings } from './settings'
import { Sockets } from './sockets'

/** Longer than the idle timeouts of common load balancers, so they close a connection first. */
const KEEP_ALIVE_TIMEOUT = 72_000
/** How long running requests get to finish once the server is stopping. */
const GRACE = 10_000

/**
 * Node hands every request that offers an upgrade to the WebSocket end, by this property. An offer
 * may be ignored, and Java's client makes one for HTTP/2 with each POST.
 */
class Incoming extends IncomingMessage {
  declare private offersUpgrade: boolean

  get upgrade(): boolean {
    return this.offersUpgrade && /\bwebsocket\b/i.test(this.headers.upgrade ?? '')
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered
  }
}

export async function listen(backend: Backend): Promise<{ url: string; close(): Promise<void> }> {
  const service = createService(backend)
  const sockets = new Sockets(service)
  const options = { keepAliveTimeout: KEEP_ALIVE_TIMEOUT, IncomingMessage: Incoming }
  const server = createServer(options, (request, response) => {
    void handleRequest(service, request, response)
  })
  server.on('upgrade', (request, connection, head) => sockets.upgrade(request, connection, head))
  const { host, port, paths } = service.settings
  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    throw cannotListen(error, service.settings)
  }
  let stopped: Promise<void> | undefined
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}${paths[0]}`,
    close: () => (stopped ??= stop(server, sockets)),
  }
}

async function stop(server: HttpServer, sockets: Sockets): Promise<void> {
  const closed = once(server.close(), 'close')
  sockets.close()
  // A busy client sends its next request before its connection is ever seen idle.
  server.prependListener('request', (_request, response) => {
    response.setHeader('connection', 'close')
  })
  const sweep = setInterval(() => server.closeIdleConnections(), 20)
  const deadline = setTimeout(() => {
    server.closeAllConnections()
    sockets.terminate()
  }, GRACE)
  await closed
  clearInterval(sweep)
  clearTimeout(deadline)
}

function cannotListen(error: unknown, { host, port }: Settings): BinderyError {
  const reason =
    (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
      ? 'it is in use. Stop the other server, or choose another port'
      : messageOf(error)
  const message = `Cannot listen on port ${port} of ${host}: ${reason}.`
  return new BinderyError('BAD_OPTION', message, { cause: error })
}
