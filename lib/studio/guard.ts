import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { Refusal } from '../database/server/errors'
import { isRecord } from '../database/server/service'
import { parseJson } from '../support/json'

/** The names of this machine that no outsider's DNS can stand behind. Any port, for SSH tunnels. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i

/** Turns away other pages in the user's browser, also one whose domain points at 127.0.0.1. */
export function checkCaller({ headers: { host = '', origin } }: IncomingMessage): void {
  if (!OWN_HOST.test(host)) throw new Refusal(403, 'Studio answers only to localhost.')
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new Refusal(403, 'Studio answers only to its own page.')
  }
}

/** Turns away the machine's other users and programs. A cookie would not: it goes to every port. */
export function checkToken(url: URL, token: string): void {
  const [given, wanted] = [Buffer.from(url.searchParams.get('token') ?? ''), Buffer.from(token)]
  if (given.length === wanted.length && timingSafeEqual(given, wanted)) return
  throw new Refusal(401, 'Open the address that `bindery studio` printed. It is new at each start.')
}

/** Nothing for a trusted call. What cannot be read as a viewer is refused, never trusted. */
export function viewerOf(url: URL): object | undefined {
  const text = url.searchParams.get('as')
  if (text === null) return undefined
  try {
    const viewer = parseJson(text) ?? {}
    if (isRecord(viewer)) return viewer
  } catch {
    // The refusal below says what is wanted.
  }
  throw new Refusal(400, 'A viewer is a JSON object, such as {"id": "1"}.')
}
