// First, since it may have to make `require` work.
import '../support/bundled'

export { openDatabase, type Database, type DatabaseOptions } from './database'
export type { MigrateOptions, Migration } from './migrate'
export type { Rules } from './rules/policy'
export { serve, type ServeOptions, type Server } from './server'
export { startWebhooks, type Webhook, type WebhookOptions, type Webhooks } from './webhooks'
