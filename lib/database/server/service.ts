import type { GraphQLSchema } from 'graphql'
import type { Request, Transport } from '../../transport/transport'
import { readPreamble } from '../../transport/viewer'
import type { Session } from '../dialects/connection'
import { Documents } from './documents'
import { INVALID_TOKEN, NO_RULES, Refusal } from './errors'
import type { Settings } from './settings'
import { Tokens } from './tokens'
import type { Caller } from './tokens'
import { settleIntegers } from './variables'

/** A probe should hear of a silent database long before a call gives up on it. */
const PING_TIMEOUT = 5000

/** What a server is started with. */
export interface Backend {
  readonly settings: Settings
  readonly schema: GraphQLSchema
  readonly connection: Session
  readonly hasRules: boolean
  readonly executor: Transport & { executeText(request: Request): Promise<string> }
}

/** What the HTTP and WebSocket ends of one server share. */
export interface Service extends Pick<Backend, 'settings' | 'schema' | 'executor' | 'hasRules'> {
  readonly tokens: Tokens
  readonly documents: Documents
  /** Rejects if the database does not answer. */
  ping(): Promise<unknown>
}

export function createService(backend: Backend): Service {
  const { settings, schema, connection, executor, hasRules } = backend
  // Health checks need no token, so however many arrive, they take one connection.
  let pinging: Promise<unknown> | undefined
  return {
    settings,
    schema,
    executor,
    hasRules,
    tokens: new Tokens(settings.secrets),
    documents: new Documents(schema, settings.limits),
    ping: () =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error('No answer')), PING_TIMEOUT).unref()
        pinging ??= connection.query('SELECT 1').finally(() => (pinging = undefined))
        void pinging.then(resolve, reject).finally(() => clearTimeout(timer))
      }),
  }
}

/** Who holds the token. Throws a Refusal unless they may call. */
export function admit({ tokens, hasRules }: Service, authorization: unknown): Caller {
  const caller = tokens.callerOf(authorization)
  if (!caller) throw new Refusal(401, INVALID_TOKEN)
  if (caller.viewer && !hasRules) throw new Refusal(403, NO_RULES)
  return caller
}

/** Reads a client's `{ query, variables, operationName }`. Throws if it cannot run. */
export function requestFrom(
  { documents, schema }: Service,
  { viewer }: Caller,
  payload: unknown,
): Request {
  if (!isRecord(payload) || typeof payload.query !== 'string') {
    throw new Refusal(400, 'A request is a JSON object whose "query" is a string.')
  }
  const variables = payload.variables ?? {}
  const operationName = payload.operationName || undefined
  if (!isRecord(variables)) throw new Refusal(400, '"variables" must be an object or null.')
  if (operationName !== undefined && typeof operationName !== 'string') {
    throw new Refusal(400, '"operationName" must be a string or null.')
  }
  const preamble = readPreamble(payload.query)
  // There is no secret, or something on the way has put its own token in place of the viewer's.
  if (preamble && !viewer) {
    throw new Refusal(403, "The call is for a viewer, but this server found no viewer's token.")
  }
  const operation = documents.operation(preamble?.text ?? payload.query, operationName)
  const request = {
    operation,
    variables,
    operationName,
    viewer,
    nullsInPlace: preamble?.nullsInPlace,
  }
  settleIntegers(schema, request)
  return request
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
