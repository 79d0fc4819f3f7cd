import { BinderyError } from '../support/errors'
import { holdsFile, isBlob, isFileUpload, isWireFile } from '../support/files'
import type { WireFile } from '../support/files'
import type { Post, StreamedBody } from './exchange'

/* The GraphQL multipart request: the operation with nulls for its files, a map to those, and the files. */

type Variables = Record<string, unknown>

interface Attachment {
  /** The places in the operation that the file fills. */
  readonly paths: readonly string[]
  readonly name: string
  readonly type: string
  readonly size: number | undefined
  open(): AsyncIterable<Uint8Array>
}

/**
 * Replaces the files in `given` with nulls. It waits until each is there to be read, since an
 * upstream may start the mutation before the first file arrives.
 */
export async function takeFiles(
  given: Variables,
): Promise<{ variables: Variables; files: Attachment[] }> {
  const places = new Map<WireFile, string[]>()
  const take = (value: unknown, path: string): unknown => {
    if (!holdsFile(value)) return value
    if (isWireFile(value)) {
      places.set(value, [...(places.get(value) ?? []), path])
      return null
    }
    if (Array.isArray(value)) return value.map((item, index) => take(item, `${path}.${index}`))
    const members = Object.entries(value as Variables)
    return Object.fromEntries(members.map(([key, member]) => [key, take(member, `${path}.${key}`)]))
  }
  const variables = take(given, 'variables') as Variables
  const files = [...places].map(async ([file, paths]) => attachmentOf(await file, paths))
  return { variables, files: await Promise.all(files) }
}

/** `post`, whose body is the operation, as a form that reads each file while it is sent. */
export function withFiles(post: Post & { body: string }, files: readonly Attachment[]): Post {
  const boundary = `bindery-${crypto.randomUUID()}`
  const head = (field: string, rest = ''): string =>
    `--${boundary}\r\nContent-Disposition: form-data; name="${field}"${rest}\r\n\r\n`
  const map = JSON.stringify({ ...files.map(({ paths }) => paths) })
  const parts = [
    `${head('operations')}${post.body}\r\n${head('map')}${map}\r\n`,
    ...files.flatMap((file, index) => [
      head(String(index), `; filename="${escaped(file.name)}"\r\nContent-Type: ${file.type}`),
      file,
      '\r\n',
    ]),
    `--${boundary}--\r\n`,
  ].map((part) => (typeof part === 'string' ? Buffer.from(part) : part))

  const body: StreamedBody = {
    async *[Symbol.asyncIterator]() {
      try {
        for (const part of parts) yield* 'open' in part ? part.open() : [part]
      } catch (error) {
        throw (body.failure = error as Error)
      }
    },
  }
  const length = parts.reduce(
    (sum, part) => sum + Number('open' in part ? part.size : part.length),
    0,
  )
  const headers = {
    // Apollo Server refuses a form without a header that no browser would send unasked.
    'apollo-require-preflight': 'true',
    ...post.headers,
    'content-type': `multipart/form-data; boundary=${boundary}`,
    ...(Number.isInteger(length) && { 'content-length': String(length) }),
  }
  return { ...post, headers, body }
}

function attachmentOf(file: unknown, paths: readonly string[]): Attachment {
  const described = (name?: string, type = ''): Omit<Attachment, 'size' | 'open'> => ({
    paths,
    name: name || 'blob',
    type: /^[ -~]+$/.test(type) ? type : 'application/octet-stream',
  })
  if (isBlob(file)) {
    return { ...described(file.name, file.type), size: file.size, open: () => file.stream() }
  }
  if (isFileUpload(file)) {
    const open = (): AsyncIterable<Uint8Array> => file.createReadStream()
    return { ...described(file.filename, file.mimetype), size: undefined, open }
  }
  const message = `The promise at ${paths[0]} did not resolve to a file. Is an \`await\` missing?`
  throw new BinderyError('BAD_ARGUMENT', message)
}

/** As browsers do, and the backslash too, which parsers take for an escape. */
function escaped(name: string): string {
  return name.replace(/["\\\r\n\0]/g, encodeURIComponent)
}
