import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { GraphQLError } from 'graphql'
import { renderEditor } from '../../support/editor'
import { remember } from '../../support/remember'
import type { Request } from '../../transport/transport'
import { RULES_APPLIED } from '../../transport/viewer'
import { checkAccess, isListed, pathOf } from './access'
import { answerBatch } from './batch'
import { readJson } from './body'
import { Refusal, errorsFor } from './errors'
import { pastLimit } from './limits'
import { GRAPHQL_TYPE, JSON_TYPE, replyTypeFor } from './media-type'
import { admit, requestFrom } from './service'
import type { Service } from './service'

/** The second is Prisma 1's, which existing probes use. */
const HEALTH_PATHS = ['/health', '/status']
/** One signal for a connection, since making one for each request is slow. */
const departures = new WeakMap<Socket, AbortSignal>()

/** Answers one HTTP request. Never rejects. */
export async function handleRequest(
  service: Service,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  try {
    const { method } = request
    const reads = method === 'GET' || method === 'HEAD'
    if (reads && HEALTH_PATHS.includes(pathOf(request))) return await sendHealth(service, response)
    if (service.settings.cors.length > 0) allowOrigin(service, request, response)
    checkAccess(request, service.settings)
    if (method === 'POST') await answerPost(service, request, response)
    else if (reads) sendEditor(service, response)
    else if (method === 'OPTIONS') response.writeHead(204).end()
    else {
      response.setHeader('allow', 'GET, HEAD, OPTIONS, POST')
      throw new Refusal(405, 'Send GraphQL with POST.')
    }
  } catch (error) {
    const text = JSON.stringify({ errors: errorsFor(error) })
    if (response.headersSent) response.destroy()
    else sendReply(request, response, statusFor(error), text)
  }
}

async function answerPost(
  service: Service,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const caller = admit(service, request.headers.authorization)
  if (caller.viewer) response.setHeader(RULES_APPLIED, 'applied')
  const { maxBody, maxBatch } = service.settings.limits
  const body = await readJson(request, maxBody)
  const answerOne = (payload: unknown): Promise<string> =>
    answer(service, requestFrom(service, caller, payload), request.socket)
  if (!Array.isArray(body)) return sendReply(request, response, 200, await answerOne(body))
  if (body.length > maxBatch) {
    throw new Refusal(413, pastLimit('The batch', maxBatch, 'operations').toJSON())
  }
  response.setHeader('content-type', JSON_TYPE)
  await answerBatch(response, body, async (item) => {
    try {
      return await answerOne(item)
    } catch (error) {
      return JSON.stringify({ errors: errorsFor(error) })
    }
  })
}

function answer({ executor }: Service, request: Request, socket: Socket): Promise<string> {
  const { kind } = request.operation
  if (kind === 'subscription') {
    throw new GraphQLError('A subscription needs a WebSocket. Open one to this same URL.')
  }
  // A read stops when its client leaves; a mutation runs to its end.
  const signal = kind === 'query' ? remember(departures, socket, departureOf) : undefined
  return executor.executeText(Object.assign(request, { signal }))
}

/** Sends a GraphQL response in the media type that the client prefers. */
function sendReply(
  request: IncomingMessage,
  response: ServerResponse,
  status: number,
  text: string,
): void {
  const type = replyTypeFor(request.headers.accept)
  const neverRan = status === 200 && type === GRAPHQL_TYPE && !hasData(text)
  if (status === 401) response.setHeader('www-authenticate', 'Bearer')
  send(response, neverRan ? 400 : status, text, type)
}

/** Only a reply that starts with its errors is parsed. */
function hasData(text: string): boolean {
  return text.startsWith('{"data":') || 'data' in JSON.parse(text)
}

function departureOf(socket: Socket): AbortSignal {
  const controller = new AbortController()
  socket.once('close', () => controller.abort(new Refusal(400, 'The client left.')))
  return controller.signal
}

/** A well-formed request gets 200 even if its document is wrong, as clients of plain JSON expect. */
function statusFor(error: unknown): number {
  if (error instanceof Refusal) return error.status
  return error instanceof GraphQLError || error instanceof AggregateError ? 200 : 500
}

function allowOrigin(service: Service, request: IncomingMessage, response: ServerResponse): void {
  const { origin, 'access-control-request-headers': wanted = '' } = request.headers
  response.setHeader('vary', 'origin')
  if (origin === undefined || !isListed(origin, service.settings)) return
  response.setHeader('access-control-allow-origin', origin)
  if (request.method !== 'OPTIONS') return
  response.setHeader('access-control-allow-headers', wanted)
  response.setHeader('access-control-max-age', 600)
}

async function sendHealth(service: Service, response: ServerResponse): Promise<void> {
  try {
    await service.ping()
  } catch {
    return send(response, 503, '{"status":"The database does not answer."}')
  }
  send(response, 200, '{"status":"ok"}')
}

function sendEditor({ settings }: Service, response: ServerResponse): void {
  const page = renderEditor({ title: `Bindery ${settings.paths[0]}` })
  response.setHeader('x-frame-options', 'DENY')
  send(response, 200, page, 'text/html; charset=utf-8')
}

function send(response: ServerResponse, status: number, text: string, type = JSON_TYPE): void {
  const headers = { 'content-type': type, 'content-length': Buffer.byteLength(text) }
  response.writeHead(status, headers).end(text)
}
