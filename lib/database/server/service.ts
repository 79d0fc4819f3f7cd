import type { GraphQLSchema } from 'graphql'
import type { Request, Transport } from '../../transport/transport'
import type { Session } from '../dialects/connection'
import { Documents } from './documents'
import { Refusal } from './errors'
import type { Settings } from './settings'
import { Tokens } from './tokens'

/** What a server is started with. */
export interface Backend {
  readonly settings: Settings
  readonly schema: GraphQLSchema
  readonly connection: Session
  readonly executor: Transport & { executeText(request: Request): Promise<string> }
}

/** What the HTTP and WebSocket ends of one server share. */
export interface Service extends Pick<Backend, 'settings' | 'executor'> {
  readonly tokens: Tokens
  readonly documents: Documents
  /** Rejects if the database does not answer. */
  ping(): Promise<unknown>
}

export function createService({ settings, schema, connection, executor }: Backend): Service {
  // Health checks need no token, so however many arrive, they take one connection.
  let pinging: Promise<unknown> | undefined
  return {
    settings,
    executor,
    tokens: new Tokens(settings.secrets),
    documents: new Documents(schema, settings.limits),
    ping: () => (pinging ??= connection.query('SELECT 1').finally(() => (pinging = undefined))),
  }
}

/** Reads a client's `{ query, variables, operationName }`. Throws if it cannot run. */
export function requestFrom({ documents }: Service, payload: unknown): Request {
  if (!isRecord(payload) || typeof payload.query !== 'string') {
    throw new Refusal(400, 'A request is a JSON object whose "query" is a string.')
  }
  const variables = payload.variables ?? {}
  const operationName = payload.operationName || undefined
  if (!isRecord(variables)) throw new Refusal(400, '"variables" must be an object or null.')
  if (operationName !== undefined && typeof operationName !== 'string') {
    throw new Refusal(400, '"operationName" must be a string or null.')
  }
  return { operation: documents.operation(payload.query, operationName), variables, operationName }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
