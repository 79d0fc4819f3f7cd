import { internalsOf } from '../database'
import type { Database } from '../database'
import { settingsFrom, targetFrom } from './settings'
import type { Webhook, WebhookOptions } from './settings'

export type { Webhook, WebhookOptions }

/** Webhooks that are being delivered. */
export interface Webhooks {
  /** Takes no more events, and gives those in hand ten seconds to arrive. The database stays open. */
  close(): Promise<void>
}

/**
 * Posts the events of each subscription to its address, as Prisma 1 did for the `subscriptions` in
 * prisma.yml. Of several processes on one PostgreSQL schema, one delivers.
 *
 * @example
 * await startWebhooks(database, {
 *   welcome: { query: 'subscription { user { node { email } } }', url: 'https://example.com/hook' },
 * })
 */
export async function startWebhooks(
  database: Database,
  webhooks: Readonly<Record<string, Webhook>>,
  options: WebhookOptions = {},
): Promise<Webhooks> {
  const internals = internalsOf(database)
  const settings = settingsFrom(options)
  const targets = Object.entries(webhooks).map(([name, webhook]) =>
    targetFrom(database.schema, name, webhook),
  )
  if (targets.length === 0) return { close: async () => {} }
  await internals.locate()
  const { deliver } = await import('./delivery')
  return deliver(internals, targets, settings)
}
