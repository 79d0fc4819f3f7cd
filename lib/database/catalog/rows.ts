import type { Row } from '../dialects/connection'
import type { Table } from './catalog'

/** MySQL 8 sends some of its catalog as bytes. */
export function text(value: unknown): string {
  return String(value ?? '')
}

export function optionalText(value: unknown): string | undefined {
  return text(value) || undefined
}

export function flag(value: unknown): boolean {
  return Number(value) === 1
}

export function emptyTable(head: Omit<Table, 'columns' | 'indexes' | 'foreignKeys'>): Table {
  return { ...head, columns: new Map(), indexes: [], foreignKeys: [] }
}

/** The rows of each index or key, which has one for each of its columns. */
export function partsOf(rows: readonly Row[]): [Row, ...Row[]][] {
  const groups = new Map<string, [Row, ...Row[]]>()
  for (const row of rows) {
    const key = `${text(row.owner)}\0${text(row.name)}`
    if (!groups.get(key)?.push(row)) groups.set(key, [row])
  }
  return [...groups.values()]
}
