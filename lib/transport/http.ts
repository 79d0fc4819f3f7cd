import { holdsFile } from '../support/files'
import { stringifyJson } from '../support/json'
import { remember } from '../support/remember'
import { addressOf, headersFor } from './credentials'
import { USER_AGENT } from './exchange'
import type { Post } from './exchange'
import { sendPost } from './http-call'
import type { HttpOptions } from './remote'
import type { Operation, Reply, Request, Transport } from './transport'
import { preambleFor, viewerJson } from './viewer'

const quoted = new WeakMap<Operation, ReturnType<typeof quote>>()

/** Queries and mutations go over HTTP, subscriptions over a WebSocket or as server-sent events. */
export function httpTransport(options: HttpOptions): Transport {
  addressOf(options.endpoint)
  return {
    execute(request) {
      try {
        if (holdsFile(request.variables)) return sendWithFiles(options, request)
        return sendPost(options, request, postFor(options, request))
      } catch (error) {
        return Promise.reject(error)
      }
    },
    async subscribe(request) {
      const { subscribeRemotely } = await import('./subscription')
      return subscribeRemotely(options, request)
    },
  }
}

async function sendWithFiles(options: HttpOptions, request: Request): Promise<Reply> {
  const { takeFiles, withFiles } = await import('./multipart')
  const { variables, files } = await takeFiles(request.variables)
  return sendPost(options, request, withFiles(postFor(options, { ...request, variables }), files))
}

function postFor(options: HttpOptions, request: Request): Post & { body: string } {
  const headers = headersFor(options, request.headers, viewerJson(request))
  headers['content-type'] ??= 'application/json'
  headers.accept ??= 'application/graphql-response+json, application/json'
  headers['user-agent'] ??= USER_AGENT
  return { address: addressOf(options.endpoint), headers, body: bodyOf(request) }
}

function bodyOf(request: Request): string {
  const { operation, variables, operationName } = request
  const known = remember(quoted, operation, quote)
  let { query } = known
  if (request.viewer) query = JSON.stringify(preambleFor(request)).slice(0, -1) + query.slice(1)
  const name = operationName === undefined ? known.name : nameMember(operationName)
  return `{"query":${query},"variables":${stringifyJson(variables)}${name}}`
}

function quote({ text, name }: Operation): { query: string; name: string } {
  return { query: JSON.stringify(text), name: nameMember(name) }
}

function nameMember(name: string | undefined): string {
  return name ? `,"operationName":${JSON.stringify(name)}` : ''
}
