import type { ResponseHeaders } from './exchange'
import { parseReply } from './json'
import type { Operation, Reply, ReplyError } from './transport'

/** An upstream's request to be called less often. */
interface Throttling {
  readonly status: number
  /** Seconds to wait, if the upstream said. */
  readonly retryAfter?: number
}

/** The GraphQL response in an HTTP body, or a phrase that says what came instead. */
export function readReply(
  given: Buffer | string,
  headers: ResponseHeaders,
  operation?: Operation,
): Reply | string {
  let body: unknown
  try {
    body = parseReply(given, operation)
  } catch {
    const text = given.toString()
    if (text === '') return 'an empty body'
    if (/html/.test(headers.get('content-type') ?? '') || /^\s*</.test(text)) return 'an HTML page'
    return /^\s*[{[]/.test(text) ? 'JSON that is cut off or malformed' : 'text that is not JSON'
  }
  if (isReply(body)) return body
  const { message, error } = Object(body) as Record<string, unknown>
  const said = [message, error].find((value) => typeof value === 'string')
  return `JSON that is not a GraphQL response${said ? ` (${JSON.stringify(said)})` : ''}`
}

export function isReply(body: unknown): body is Reply {
  if (typeof body !== 'object' || body === null) return false
  const { data, errors } = body as Reply
  const hasData = typeof data === 'object' && data !== null
  if (errors === undefined || errors === null) return hasData
  return (
    Array.isArray(errors) &&
    (hasData || errors.length > 0) &&
    errors.every((error) => typeof error?.message === 'string')
  )
}

/** Status 429, or any failure that says when to come back, as GitHub's 403 does. */
export function throttlingOf(status: number, headers: ResponseHeaders): Throttling | undefined {
  if (status < 400) return undefined
  const given = headers.get('retry-after')?.trim() ?? ''
  const seconds = /^\d+(\.\d+)?$/.test(given)
    ? Number(given)
    : (Date.parse(given) - Date.now()) / 1000
  if (Number.isFinite(seconds)) return { status, retryAfter: Math.max(0, Math.ceil(seconds)) }
  return status === 429 ? { status } : undefined
}

/** Not under `extensions.http`, which would make Yoga and Apollo answer their own client with that status. */
export function withThrottling(reply: Reply, throttling: Throttling): Reply {
  const errors = reply.errors?.map((error) => ({
    ...error,
    extensions: { ...throttling, ...error.extensions },
  }))
  return errors ? { ...reply, errors } : reply
}

export function isThrottled({ extensions }: ReplyError): boolean {
  return extensions?.status === 429 || extensions?.retryAfter !== undefined
}

/** Rejects with the code `ERR_BUFFER_TOO_LARGE` past `maxOutputLength`. */
export function decompress(
  body: Buffer,
  encoding: string,
  maxOutputLength: number,
): Promise<Buffer> {
  const zlib = process.getBuiltinModule('node:zlib')
  const inflate: typeof zlib.unzip = encoding === 'br' ? zlib.brotliDecompress : zlib.unzip
  return new Promise((resolve, reject) =>
    inflate(body, { maxOutputLength }, (error, bytes) => (error ? reject(error) : resolve(bytes))),
  )
}
