// A load generator on bare sockets, so that it takes little CPU from the servers it measures.
import { once } from 'node:events'
import { connect } from 'node:net'

const CONNECTIONS = 16
const WARM_UP_SECONDS = 3

/**
 * Posts `nextBody()` for `seconds`, each connection waiting for its answer before the next, and
 * gives the requests a second. Every answer must be a 200 with a body of `answerBytes`.
 */
export async function requestsPerSecond({ url, token, nextBody, answerBytes }, seconds) {
  const { hostname, host, port, pathname } = new URL(url)
  const head =
    `POST ${pathname} HTTP/1.1\r\nhost: ${host}\r\ncontent-type: application/json\r\n` +
    `authorization: Bearer ${token}\r\ncontent-length: `
  const nextRequest = () => {
    const body = nextBody()
    return `${head}${body.length}\r\n\r\n${body}`
  }
  const sockets = Array.from({ length: CONNECTIONS }, () =>
    connect({ host: hostname, port, noDelay: true }),
  )
  await Promise.all(sockets.map((socket) => once(socket, 'connect')))
  const start = performance.now()
  const end = start + seconds * 1000
  const counts = await Promise.all(
    sockets.map((socket) => drive(socket, nextRequest, answerBytes, end)),
  )
  return (counts.reduce((sum, count) => sum + count) * 1000) / (performance.now() - start)
}

function drive(socket, nextRequest, answerBytes, end) {
  return new Promise((resolve, reject) => {
    let count = 0
    let missing = 0
    socket.on('error', reject).on('close', () => reject(new Error('The server hung up.')))
    socket.on('data', (chunk) => {
      if (missing === 0) {
        const bodyStart = chunk.indexOf('\r\n\r\n') + 4
        const head = chunk.latin1Slice(0, bodyStart)
        const length = Number(/content-length: (\d+)/i.exec(head)?.[1])
        if (!head.startsWith('HTTP/1.1 200') || length !== answerBytes) {
          return reject(new Error(`Unexpected answer: ${chunk.toString().slice(0, 600)}`))
        }
        missing = bodyStart + length
      }
      missing -= chunk.length
      if (missing > 0) return
      count++
      if (performance.now() < end) return socket.write(nextRequest())
      resolve(count)
      socket.destroy()
    })
    socket.write(nextRequest())
  })
}

/** Calls a second of `call`, one after another. */
export async function callsPerSecond(call, seconds) {
  const start = performance.now()
  let count = 0
  for (; performance.now() - start < seconds * 1000; count++) await call()
  return (count * 1000) / (performance.now() - start)
}

/**
 * Warms each contender up, then runs them in turns, so that a slow spell of the machine falls on
 * all alike. A contender is `(seconds) => rate`. Gives each one's mean rate: where a machine has a
 * quick state and a slow one, two medians may each fall in another.
 */
export async function compare(contenders, { rounds, seconds }) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, total: 0 }))
  for (const { run } of entries) await run(WARM_UP_SECONDS)
  for (let round = 0; round < rounds; round++) {
    for (const entry of entries) entry.total += await entry.run(seconds)
    entries.push(entries.shift())
  }
  return Object.fromEntries(entries.map(({ name, total }) => [name, total / rounds]))
}
