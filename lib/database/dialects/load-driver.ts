import { BinderyError, messageOf } from '../../support/errors'

/* eslint-disable @typescript-eslint/no-require-imports -- see loadDriver */

interface Drivers {
  pg: typeof import('pg')
  mysql2: typeof import('mysql2')
  'better-sqlite3': unknown
}

/**
 * Loads an optional peer. Each `require` has a literal name and stands directly in the `try`: that
 * is the one form in which bundlers take a package if it is installed, and let it go if it is not.
 */
export function loadDriver<Name extends keyof Drivers>(name: Name, purpose: string): Drivers[Name] {
  try {
    if (name === 'pg') return require('pg')
    return name === 'mysql2' ? require('mysql2') : require('better-sqlite3')
  } catch (cause) {
    const missing = /MODULE_NOT_FOUND$/.test(String((cause as { code?: unknown }).code))
    const state = missing ? 'is not installed' : `failed to load (${messageOf(cause)})`
    const message = `${purpose} needs the package "${name}", which ${state}. Run: npm install ${name}`
    throw new BinderyError('DATABASE', message, { cause })
  }
}
