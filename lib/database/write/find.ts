import { sameFields, storageOf } from '../datamodel/keys'
import type { Model, RelationField, ScalarField } from '../datamodel/model'
import type { Lock } from '../dialects/dialect'
import { join, NOTHING, sql } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import { badArgument } from '../errors'
import type { Rule } from '../rules/policy'
import { readFilter } from '../sql/filter'
import { allRows, filterSql, ruleSql, visibleRows } from '../sql/filter-sql'
import type { Query } from '../sql/query'
import type { Rows } from '../sql/rows'
import { selectorFilter } from '../sql/selector'
import type { Selector } from '../sql/selector'
import { notFound } from './errors'
import { identityOf, Keys } from './keys'
import type { Tuple, Value } from './keys'
import type { Finding, Writer } from './writer'

interface Narrowing {
  readonly lock?: Lock
  readonly only?: Keys
  /** A `WhereInput`. */
  readonly where?: unknown
  /** Rules that the rows must meet too. */
  readonly allowed?: readonly Rule[]
  /** Also the rows that the viewer cannot see. */
  readonly all?: boolean
  readonly wanted?: 'now'
}

/** Locks the row, if there is one that the viewer can see. */
export async function findRow(
  writer: Writer,
  selector: Selector,
  lock: Lock,
): Promise<Keys | undefined> {
  const found = await select(writer, selector, lock, { wanted: 'now' })
  return found.isEmpty ? undefined : found
}

export function requireRow(
  writer: Writer,
  selector: Selector,
  lock: Lock,
  missing: Finding['missing'] = () => notFound(selector),
): Promise<Keys> {
  return select(writer, selector, lock, { missing })
}

/** Locks the visible rows that match a `WhereInput`. */
export function findRows(
  writer: Writer,
  model: Model,
  { lock, where, allowed = [] }: Narrowing,
): Promise<Keys> {
  return writer.find(`rows ${model.name} ${lock} ${namesOf(allowed)}`, model, {}, (query) => {
    const filter = readFilter(model, where, query)
    return () => {
      const rows = visibleRows(query, model)
      const scan = rows.scan(
        rows.source(),
        filterSql(rows, filter),
        ...allowed.map((rule) => ruleSql(rows, rule)),
      )
      return selectKeys(rows, model.key, scan, lock, true)
    }
  })
}

/** The rows behind `field` of any of `parents`. */
export async function findLinked(
  writer: Writer,
  field: RelationField,
  parents: Keys,
  narrowing: Narrowing = {},
): Promise<Keys> {
  const { target } = field
  const { lock, only, where, allowed = [], all, wanted } = narrowing
  const chunks = parents.chunks()
  const name = `linked ${field.model.name}.${field.name} ${lock} ${all} ${namesOf(allowed)}`
  const select = async (): Promise<Keys> => {
    const found: Keys[] = []
    for (const chunk of chunks) {
      const keys = await writer.find(
        name,
        target,
        { wanted: chunks.length > 1 ? 'now' : wanted },
        (query) => {
          const linked = linkedRows(query, field, chunk, all)
          const [isOnly, filter] = [only?.bind(query), readFilter(target, where, query)]
          return () => {
            const { rows, scan } = linked()
            const from = scan(
              isOnly?.(rows.key),
              filterSql(rows, filter),
              ...allowed.map((rule) => ruleSql(rows, rule)),
            )
            return selectKeys(rows, target.key, from, lock, true)
          }
        },
      )
      if (!keys.tuples) return keys
      found.push(keys)
    }
    return without(
      writer,
      new Keys(
        target,
        found.flatMap(({ tuples }) => tuples!),
      ),
      [],
    )
  }
  const found = await select()
  // After waiting for a lock the database looks again at that row, but not at a link kept elsewhere.
  const mayBeStale = lock && writer.dialect.lock && storageOf(field).kind !== 'other'
  return mayBeStale && !found.isEmpty ? select() : found
}

/** Binds `parents`, and gives the way to write a scan of the rows behind their `field`. */
export function linkedRows(
  query: Query,
  field: RelationField,
  parents: Keys,
  all = false,
): () => { rows: Rows; scan(...conditions: (Sql | undefined)[]): Sql } {
  const among = parents.bind(query)
  return () => {
    const parent = (all ? allRows : visibleRows)(query, field.model)
    const rows = parent.follow(field)
    const storage = storageOf(field)
    const byKey =
      storage.kind === 'table' ||
      (storage.kind === 'other' && sameFields(storage.references, field.model.key))
    if (byKey && !rows.guard) {
      const { source, keys } = rows.join()
      return { rows, scan: (...conditions) => rows.scan(source, among(keys), ...conditions) }
    }
    // The parent has been admitted already, and may be a new row that the viewer cannot see.
    const { from, where } = rows.source()
    const source = { from: sql`${parent.trusted().source().from}, ${from}`, where }
    return { rows, scan: (...conditions) => rows.scan(source, among(parent.key), ...conditions) }
  }
}

/** Other columns of locked rows. */
export function readColumns(
  writer: Writer,
  keys: Keys,
  fields: readonly ScalarField[],
  finding: Finding,
): Promise<Keys> {
  const { model } = keys
  const name = `columns ${model.name} ${fields.map((field) => field.name).join()} ${Boolean(finding.missing)}`
  return writer.find(name, model, { ...finding, fields }, (query) => {
    const among = keys.bind(query)
    return () => {
      const rows = allRows(query, model)
      const filled = finding.missing
        ? fields.map((field) => sql`${rows.column(field)} IS NOT NULL`)
        : []
      return selectKeys(rows, fields, rows.scan(rows.source(), among(rows.key), ...filled))
    }
  })
}

/** What a foreign key must hold to point at `row`. */
export async function referenceTo(
  writer: Writer,
  row: Keys,
  references: readonly ScalarField[],
): Promise<Value[]> {
  if (sameFields(references, row.fields)) return row.values()
  const names = references.map(({ name }) => name).join(', ')
  const missing = (): Error =>
    badArgument(`This ${row.model.name} has no ${names}, so nothing can be linked to it.`)
  return (await readColumns(writer, row, references, { missing })).values()
}

/** Those of `keys` that are in none of `others`, each once. All must have been resolved. */
export function without({ dialect }: Writer, keys: Keys, others: readonly Keys[]): Keys {
  const seen = new Set(
    others.flatMap((other) => other.tuples!.map((tuple) => identityOf(dialect, other, tuple))),
  )
  if (seen.size === 0 && keys.tuples!.length <= 1) return keys
  const isNew = (tuple: Tuple): boolean =>
    seen.size < seen.add(identityOf(dialect, keys, tuple)).size
  return keys.with(keys.tuples!.filter(isNew))
}

/** Rows are locked in the order of their keys, so that two such statements cannot deadlock. */
export function selectKeys(
  rows: Rows,
  fields: readonly ScalarField[],
  from: Sql,
  lock?: Lock,
  many = false,
): Sql {
  const columns = fields.map((field, at) => sql`${rows.column(field)} AS c${at}`)
  const locking = lock && !rows.model.readOnly ? rows.dialect.lock?.(lock, rows.alias) : undefined
  const order = locking && many ? sql` ORDER BY ${join(rows.key)}` : NOTHING
  return sql`SELECT ${join(columns)} ${from}${order}${locking ?? NOTHING}`
}

/** Two spellings of one moment, or two moments in one millisecond, are one value to the API. */
export function mayRepeat({ fields }: Selector): boolean {
  return fields.some(({ type }) => type === 'DateTime')
}

async function select(
  writer: Writer,
  selector: Selector,
  lock: Lock,
  finding: Finding,
): Promise<Keys> {
  const { model } = selector
  const keys = await writer.find(
    `row ${model.name} ${lock}`,
    model,
    mayRepeat(selector) ? { ...finding, wanted: 'now' } : finding,
    (query) => {
      const filter = selectorFilter(selector, query)
      return () => {
        const rows = visibleRows(query, model)
        return selectKeys(rows, model.key, rows.scan(rows.source(), filterSql(rows, filter)), lock)
      }
    },
  )
  if ((keys.count ?? 1) <= 1) return keys
  throw badArgument(
    `Several rows of ${model.name} have that unique value, to the millisecond. Select the row by another field.`,
  )
}

function namesOf(rules: readonly Rule[]): string {
  return rules.map(({ name }) => name).join()
}
