import { resolve } from 'node:path'
import { bareObject } from '../../support/bare-object'
import type { Result, Row } from './connection'
import { exactInteger } from './step'
import { cannotOpen } from './failures'
import { loadDriver } from './load-driver'
import { piecesOf } from './sql-text'

/** What node:sqlite and better-sqlite3 have in common. */
export interface Handle {
  prepare(text: string): Prepared
  exec(text: string): unknown
  function(name: string, options: object, body: (...values: never[]) => unknown): unknown
  close(): unknown
}

interface Prepared {
  /** Whether it returns rows. Only better-sqlite3 has it, and only that driver minds. */
  readonly reader?: boolean
  /** Each driver has one of these two ways to read integers exactly. */
  safeIntegers?(on: boolean): unknown
  setReadBigInts?(on: boolean): unknown
  /** Later releases of node:sqlite have these two. */
  setReturnArrays?(on: boolean): unknown
  columns(): { name: string }[]
  all(...values: readonly unknown[]): unknown[]
  get(...values: readonly unknown[]): unknown
  run(...values: readonly unknown[]): { changes: number | bigint }
}

export type Run = (values: readonly unknown[], isOneRow?: boolean) => Result

type Driver = new (path: string) => Handle

export async function openHandle(path: string): Promise<Handle> {
  const Database = await driver()
  try {
    return new Database(path === ':memory:' ? path : resolve(path))
  } catch (cause) {
    throw cannotOpenFile(path, cause)
  }
}

export function cannotOpenFile(path: string, cause: unknown): Error {
  const advice = 'Check that its folder exists and is writable, and that it is a SQLite file.'
  return cannotOpen(resolve(path), cause, advice)
}

export function prepare(handle: Handle, text: string): Run {
  const statement = handle.prepare(text)
  if (statement.reader !== undefined || !selectsAll(text)) return runnerOf(statement, text)
  // node:sqlite may count the columns before SQLite has noticed that a table changed. Any read
  // makes it notice.
  return (values) => {
    handle.exec('SELECT 1 FROM sqlite_master LIMIT 1')
    return runnerOf(handle.prepare(text), text)(values)
  }
}

/** Whether a `*` stands outside all parentheses, where it may mean the columns of a table. */
function selectsAll(text: string): boolean {
  return text.includes('*') && piecesOf('sqlite', text).some((piece) => piece.text === '*')
}

function runnerOf(statement: Prepared, text: string): Run {
  const writes = /^\s*(INSERT|UPDATE|DELETE|REPLACE)\b/i.test(text)
  if (!(statement.reader ?? (!writes || /\bRETURNING\b/i.test(text)))) {
    return (values) => ({ rows: [], changed: Number(statement.run(...values).changes) })
  }
  statement.safeIntegers?.(true)
  statement.setReadBigInts?.(true)
  // node:sqlite takes a tenth of a short statement's time to make a row into an object.
  statement.setReturnArrays?.(true)
  const toRow = statement.setReturnArrays ? fromArray(statement.columns()) : fromObject
  return (values, isOneRow) => {
    const found = isOneRow ? [statement.get(...values)] : statement.all(...values)
    const rows = found[0] === undefined ? [] : (found as never[]).map(toRow)
    return { rows, changed: writes ? rows.length : 0 }
  }
}

function fromArray(columns: readonly { name: string }[]): (values: unknown[]) => Row {
  const names = columns.map(({ name }) => name)
  return (values) => {
    const row = bareObject()
    for (let at = 0; at < names.length; at++) row[names[at]!] = exact(values[at])
    return row
  }
}

function fromObject(row: Row): Row {
  for (const key in row) row[key] = exact(row[key])
  return row
}

function exact(value: unknown): unknown {
  return typeof value === 'bigint' ? exactInteger(value) : value
}

async function driver(): Promise<Driver> {
  const builtIn = process.getBuiltinModule('node:sqlite') as { DatabaseSync: Driver } | undefined
  // The first releases of node:sqlite cannot define functions.
  if (builtIn && 'function' in builtIn.DatabaseSync.prototype) return builtIn.DatabaseSync
  const purpose = 'SQLite on Node.js before 22.13'
  return loadDriver('better-sqlite3', purpose) as Driver
}
