import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/** Stands between a client and the server of `url`. `alter` may change what the server sends. */
export async function relayTo(url, alter = (bytes) => bytes) {
  const target = new URL(url)
  const sockets = new Set()
  const cut = () => sockets.forEach((socket) => socket.destroy())
  const relay = { url: '', isSilent: false, roundTrips: 0, cut }
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const upstream = connect({ host: target.hostname, port: target.port, noDelay: true })
    let isAnswered = true
    client.on('data', (bytes) => {
      if (isAnswered) relay.roundTrips++
      isAnswered = false
      if (!relay.isSilent) upstream.write(bytes)
    })
    upstream.on('data', (bytes) => {
      isAnswered = true
      if (!relay.isSilent) client.write(alter(bytes))
    })
    for (const [one, other] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(one)
      one.on('error', () => {}).on('end', () => relay.isSilent || other.end())
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    cut()
    server.close()
  })
  relay.url = Object.assign(new URL(url), { port: server.address().port }).href
  return relay
}

export function withParameters(url, parameters) {
  return `${url}${url.includes('?') ? '&' : '?'}${parameters}`
}
