import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import { serviceOf } from '../config/service'
import { Refusal } from './errors'
import type { Settings } from './settings'

/**
 * Throws unless the request is for our service, from a caller that may reach it.
 *
 * With no secret, any page open in a local browser could otherwise use the database: by a form
 * post or a WebSocket, neither of which CORS stops, or by pointing its own domain at 127.0.0.1.
 */
export function checkAccess(request: IncomingMessage, settings: Settings): void {
  const { host = '', origin } = request.headers
  if (settings.localOnly && !isDirectHost(host)) {
    const fix = 'Use localhost, or set a secret.'
    throw new Refusal(403, `A server with no secret does not answer to this host name. ${fix}`)
  }
  if (origin !== undefined && settings.secrets.length === 0) {
    const isOwn = origin === `http://${host}` || origin === `https://${host}`
    if (!isOwn && !isListed(origin, settings)) {
      throw new Refusal(403, 'Pages of this origin may not call the server. List it with --cors.')
    }
  }
  checkPath(pathOf(request), settings.paths)
}

export function isListed(origin: string, { cors }: Settings): boolean {
  return cors.includes(origin) || cors.includes('*')
}

export function pathOf({ url = '/' }: IncomingMessage): string {
  const query = url.indexOf('?')
  return query < 0 ? url : url.slice(0, query)
}

/** Whether a Host header is one that no outsider's DNS can stand behind. */
function isDirectHost(host: string): boolean {
  const name = host.replace(/:\d+$/, '')
  return isIP(name) !== 0 || /^(\[[\da-f:.]+\]|(.+\.)?localhost)$/i.test(name)
}

/** As in Prisma 1, `/`, `/default` and `/default/default` are one service. */
function checkPath(path: string, served: readonly string[]): void {
  if (served.includes(path)) return
  const project = serviceOf(path).join('@')
  if (served.some((each) => serviceOf(each).join('@') === project)) return
  const message = `Project not found: '${project}'. This server has one service, at ${served[0]}`
  throw new Refusal(404, { message, code: 3016, extensions: { code: 3016 } })
}
