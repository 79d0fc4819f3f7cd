import type { Client, ClientConfig } from 'pg'
import { exactInteger } from './step'
import { tlsOptions } from './tls'
import type { Tls } from './tls'
import type { ServerLocation } from './url'

export type Driver = typeof import('pg')
export type ParserOf = (oid: number) => (text: string) => unknown
export type ClientClass = new (more?: ClientConfig) => Client

const INT8 = 20
/** date, timestamp, timestamptz, json and jsonb, which the driver would turn into objects. */
const KEPT_AS_TEXT = new Set([1082, 1114, 1184, 114, 3802])

export function parsers(driver: Driver): ParserOf {
  return (oid) =>
    oid === INT8 ? exactInteger : KEPT_AS_TEXT.has(oid) ? String : driver.types.getTypeParser(oid)
}

/** Set on the pool, the time limit on connecting would also cut short the wait for a turn. */
export function clientClass(driver: Driver, location: ServerLocation): ClientClass {
  const config = {
    connectionString: location.url,
    connectionTimeoutMillis: location.connectTimeout,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    fallback_application_name: 'bindery',
    types: { getTypeParser: parsers(driver) },
    ...location.driverOptions,
  } as ClientConfig
  const ssl = location.tls && sslOf(location.tls)
  return class extends driver.Client {
    constructor({ query_timeout }: ClientConfig = {}) {
      // The driver hides the key in the object that it is given, so each client gets its own.
      super({ ...config, ssl: ssl && { ...ssl }, query_timeout })
      // A break between two statements is reported by the next; unheard, it would end the process.
      this.on('error', () => {})
    }
  }
}

function sslOf(tls: Tls): object | false {
  if (tls.mode === 'disable') return false
  return {
    ...tlsOptions(tls),
    ...(tls.mode === 'verify-ca' && { checkServerIdentity: () => undefined }),
  }
}
