import { STATUS_CODES } from 'node:http'
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { WebSocketServer } from 'ws'
import { checkAccess } from './access'
import { Refusal } from './errors'
import { speakLegacyProtocol } from './legacy-protocol'
import { speakModernProtocol } from './modern-protocol'
import { Peer } from './peer'
import type { Service } from './service'

/** In order of preference. */
const PROTOCOLS = new Map([
  ['graphql-transport-ws', speakModernProtocol],
  ['graphql-ws', speakLegacyProtocol],
])

/** The WebSocket end of a server. */
export class Sockets {
  readonly #service: Service
  readonly #server: WebSocketServer

  constructor(service: Service) {
    this.#service = service
    this.#server = new WebSocketServer({
      noServer: true,
      autoPong: false,
      maxPayload: service.settings.limits.maxBody,
      handleProtocols: (offered) =>
        [...PROTOCOLS.keys()].find((name) => offered.has(name)) ?? false,
    })
  }

  upgrade(request: IncomingMessage, connection: Duplex, head: Buffer): void {
    try {
      checkAccess(request, this.#service.settings)
    } catch (error) {
      if (error instanceof Refusal) return refuse(connection, error)
      throw error
    }
    this.#server.handleUpgrade(request, connection, head, (socket) => {
      const peer = new Peer(socket, this.#service)
      const speak = PROTOCOLS.get(socket.protocol)
      if (speak) speak(peer)
      else socket.close(4406, 'Offer the sub-protocol graphql-transport-ws or graphql-ws')
    })
  }

  /** Takes no more clients, and tells the present ones to reconnect elsewhere. */
  close(): void {
    this.#server.close()
    for (const socket of this.#server.clients) socket.close(1001, 'The server is stopping')
  }

  terminate(): void {
    for (const socket of this.#server.clients) socket.terminate()
  }
}

function refuse(connection: Duplex, { status, error }: Refusal): void {
  const body = JSON.stringify({ errors: [error] })
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ]
  connection.on('error', () => connection.destroy())
  connection.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => connection.destroy())
}
