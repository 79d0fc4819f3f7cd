import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { join } from 'node:path'
import { readJson } from '../database/server/body'
import { Refusal, errorsFor } from '../database/server/errors'
import { DEFAULT_LIMITS } from '../database/server/limits'
import { renderEditor } from '../support/editor'
import { stringifyJson } from '../support/json'
import type { Apis } from './apis'
import { checkCaller, checkToken, viewerOf } from './guard'
import type { ProjectInfo } from './protocol'
import { save } from './save'

export interface Site extends Apis {
  readonly token: string
  project(): Promise<ProjectInfo>
}

interface Answer {
  readonly type: string
  readonly body: string | Buffer
  readonly policy?: string
}

/** This path holds from lib/ as well as from dist/. */
const PAGE = join(__dirname, '../../dist/studio/page')
/** The page's own files hold no data, so they need no token. */
const FILES = new Map([
  ['/', { name: 'index.html', type: 'text/html' }],
  ['/studio.js', { name: 'studio.js', type: 'text/javascript' }],
  ['/studio.css', { name: 'studio.css', type: 'text/css' }],
])
const COMMON_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; font-src data:; " +
  "base-uri 'none'; form-action 'none'"
const PAGE_POLICY = `${COMMON_POLICY}; frame-ancestors 'none'`
const EDITOR_POLICY = `${COMMON_POLICY}; script-src 'unsafe-inline'; frame-ancestors 'self'`

/** Answers one request. Never rejects. */
export async function respond(
  site: Site,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const departure = new AbortController()
  response.once('close', () => departure.abort(new Refusal(400, 'The page left.')))
  const answer = await route(site, request, departure.signal).catch((error: unknown) => {
    if (error instanceof Refusal) response.statusCode = error.status
    return json(JSON.stringify({ errors: errorsFor(error) }))
  })
  response
    .setHeader('content-type', `${answer.type}; charset=utf-8`)
    .setHeader('content-security-policy', answer.policy ?? PAGE_POLICY)
    .setHeader('cross-origin-resource-policy', 'same-origin')
    .setHeader('cross-origin-opener-policy', 'same-origin')
    .setHeader('x-content-type-options', 'nosniff')
    .setHeader('referrer-policy', 'same-origin')
    .setHeader('cache-control', 'no-store')
    .end(answer.body)
}

async function route(site: Site, request: IncomingMessage, signal: AbortSignal): Promise<Answer> {
  checkCaller(request)
  const url = URL.parse(request.url ?? '', 'http://localhost') ?? notFound()
  const file = request.method === 'GET' && FILES.get(url.pathname)
  if (file) return { type: file.type, body: await readFile(join(PAGE, file.name)) }

  checkToken(url, site.token)
  const viewer = viewerOf(url)
  const body = (): Promise<unknown> => readJson(request, DEFAULT_LIMITS.maxBody)
  switch (`${request.method} ${url.pathname}`) {
    case 'GET /project':
      return json(stringifyJson(await site.project()))
    case 'POST /rows': {
      // One field that the viewer may not read must not take its whole row with it.
      const call = { ...site.grid.request(await body()), viewer, nullsInPlace: true, signal }
      return json(await site.grid.executor.executeText(call))
    }
    case 'POST /save':
      return json(stringifyJson(await save(site.own, await body(), viewer)))
    case 'GET /editor':
      return { type: 'text/html', body: await editorPage(site), policy: EDITOR_POLICY }
    case 'POST /editor':
      return json(
        await site.own.executor.executeText({ ...site.own.request(await body()), viewer }),
      )
    default:
      return notFound()
  }
}

async function editorPage(site: Site): Promise<string> {
  const { roots, fields } = (await site.project()).models[0]!
  const names = fields.filter(({ kind }) => kind === 'value').map(({ name }) => name)
  const selection = (names.length > 0 ? names.slice(0, 4) : ['__typename']).join('\n    ')
  return renderEditor({ query: `{\n  ${roots.list}(first: 10) {\n    ${selection}\n  }\n}\n` })
}

function json(body: string): Answer {
  return { type: 'application/json', body }
}

function notFound(): never {
  throw new Refusal(404, 'Studio has nothing at this address.')
}
