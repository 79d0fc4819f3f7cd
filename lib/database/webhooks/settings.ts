import { getOperationAST, validate } from 'graphql'
import type { GraphQLSchema } from 'graphql'
import { checkKeys } from '../../support/check-keys'
import { BinderyError, messageOf } from '../../support/errors'
import { addressOf, headersFor } from '../../transport/credentials'
import type { Address } from '../../transport/credentials'
import { USER_AGENT } from '../../transport/exchange'
import { parseOperation } from '../../transport/operation'
import type { Operation } from '../../transport/transport'

/** A subscription whose events are posted to an address. */
export interface Webhook {
  /** A subscription, as text. Its filter chooses the changes, and its selection is the payload. */
  readonly query: string
  readonly url: string
  readonly headers?: Readonly<Record<string, string>>
}

export interface WebhookOptions {
  /** Milliseconds that a receiver has to answer. Default 10,000. */
  readonly timeout?: number
  /** Further attempts after a failure that may pass. Default 5. */
  readonly retries?: number
  /** Events that one webhook sends at a time. Default 8; with 1 they arrive in order. */
  readonly concurrency?: number
  /** Hears of each event that is given up. By default its message is printed. */
  readonly onError?: (error: BinderyError) => void
}

export type Settings = Required<WebhookOptions>

/** A webhook that has been checked. */
export interface Target {
  readonly name: string
  readonly operation: Operation
  readonly address: Address
  readonly headers: Record<string, string>
}

export function settingsFrom(options: WebhookOptions): Settings {
  checkKeys('startWebhooks', options, ['timeout', 'retries', 'concurrency', 'onError'])
  const { timeout = 10_000, retries = 5, concurrency = 8, onError = print } = options
  for (const [name, value] of Object.entries({ timeout, retries, concurrency })) {
    const least = name === 'retries' ? 0 : 1
    if (Number.isInteger(value) && value >= least && value < 2 ** 31) continue
    const message = `"${name}" must be a whole number of ${least} or more, not ${String(value)}.`
    throw new BinderyError('BAD_OPTION', message)
  }
  const report = (error: BinderyError): void => {
    const hear = async (): Promise<void> => onError(error)
    hear().catch((thrown) => process.emitWarning(`The onError hook threw: ${messageOf(thrown)}`))
  }
  return { timeout, retries, concurrency, onError: report }
}

export function targetFrom(schema: GraphQLSchema, name: string, webhook: Webhook): Target {
  checkKeys(`The webhook "${name}"`, webhook ?? {}, ['query', 'url', 'headers'])
  try {
    const { query, url, headers } = webhook ?? {}
    // The address is not shown, since it often holds a key.
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
      throw new Error('Its url must start with http:// or https://.')
    }
    return {
      name,
      operation: subscriptionFrom(schema, query),
      address: addressOf(url),
      headers: {
        'content-type': 'application/json',
        'user-agent': USER_AGENT,
        ...headersFor({ endpoint: url, headers }),
      },
    }
  } catch (error) {
    throw new BinderyError('BAD_OPTION', `The webhook "${name}" is wrong. ${messageOf(error)}`)
  }
}

function subscriptionFrom(schema: GraphQLSchema, query: unknown): Operation {
  const operation = typeof query === 'string' ? parseOperation(query) : undefined
  if (!operation || getOperationAST(operation.document)?.operation !== 'subscription') {
    throw new Error('Its query must be the text of one subscription.')
  }
  const [problem] = validate(schema, operation.document)
  if (problem) throw problem
  return operation
}

function print({ message }: BinderyError): void {
  console.error(message)
}
