import { isUtf8 } from 'node:buffer'
import type { IncomingMessage } from 'node:http'
import { messageOf } from '../../support/errors'
import { parseJson } from '../../support/json'
import { Refusal, errorsFor } from './errors'
import { pastLimit } from './limits'
import { scanJson } from './scan'

/** Reads a request's JSON. Rejects with a Refusal as soon as it is known to be unacceptable. */
export function readJson(request: IncomingMessage, maxBytes: number): Promise<unknown> {
  return new Promise<Buffer>((resolve, reject) => {
    const { 'content-type': type = '', 'content-encoding': encoding = 'identity' } = request.headers
    // A browser sends this type to another site only after asking it, unlike a form's types.
    if (!/^application\/json\s*(;|$)/i.test(type) || encoding !== 'identity') {
      throw new Refusal(415, 'Send uncompressed JSON, with "Content-Type: application/json".')
    }
    if (Number(request.headers['content-length']) > maxBytes) throw tooLarge(maxBytes)
    const chunks: Buffer[] = []
    let size = 0
    request.on('data', (chunk: Buffer) => {
      const fitted = size <= maxBytes
      size += chunk.length
      if (size <= maxBytes) chunks.push(chunk)
      else if (fitted) reject(tooLarge(maxBytes))
    })
    request.on('end', () => resolve(chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)))
    request.on('error', () => reject(new Refusal(400, 'The request was cut off.')))
  }).then(parseBody)
}

function parseBody(bytes: Buffer): unknown {
  if (!isUtf8(bytes)) throw new Refusal(400, 'The request is not UTF-8 text.')
  const decoded = bytes.toString()
  const text = decoded.startsWith('\uFEFF') ? decoded.slice(1) : decoded
  try {
    scanJson(text)
    return parseJson(text)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw new Refusal(413, errorsFor(error)[0]!)
    throw new Refusal(400, `The request is not valid JSON: ${messageOf(error)}`)
  }
}

function tooLarge(maxBytes: number): Refusal {
  return new Refusal(413, pastLimit('The request', maxBytes, 'bytes').toJSON())
}
