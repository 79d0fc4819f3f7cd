import { stringifyJson } from '../../support/json'
import type { Model, RelationField, ScalarField } from '../datamodel/model'
import type { Publisher, Result, Step } from '../dialects/connection'
import type { Dialect } from '../dialects/dialect'
import { faultOf } from '../dialects/failures'
import { sql } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Change } from '../events/change'
import type { Context } from '../read/call'
import type { Reader } from '../read/reader'
import type { Policy } from '../rules/policy'
import { Query } from '../sql/query'
import { InsertBatches, insertSql } from './insert-batches'
import type { Insert } from './insert-batches'
import { Keys } from './keys'
import type { Tuple, Value } from './keys'
import { Ledger } from './ledger'
import type { WritePlan } from './plan'

/** Binds the values of a statement, and gives the way to write its SQL in case that is not known yet. */
export type Build = (query: Query) => () => Sql

export interface Setting {
  readonly reader: Reader
  readonly policy: Policy | undefined
  readonly context: Context
  readonly plan: WritePlan
  /** In milliseconds. */
  readonly time: number
  /** Whether it may take chances to save round trips, and be run again if one fails. */
  readonly hasty: boolean
}

export interface Finding {
  readonly fields?: readonly ScalarField[]
  /** There must be exactly one row, and this is thrown if there is none. */
  readonly missing?: (refusal?: unknown) => unknown
  /** The keys are wanted here and now, or not at all. */
  readonly wanted?: 'now' | 'never'
  readonly explain?: Step['explain']
}

/** The server keeps the name of each for as long as the connection lasts. */
const MAX_REGISTERS = 100

/**
 * One attempt at a root mutation. It turns each piece of work into a statement, and waits for the
 * database only when the next piece depends on an answer.
 *
 * It runs at READ COMMITTED, and keeps relations whole by row locks: a link is made only while
 * both of its rows are locked, and a row is locked before anything is concluded about its links.
 */
export class Writer {
  readonly setting: Setting
  readonly dialect: Dialect
  /** Present for a viewer. */
  readonly ledger: Ledger | undefined
  /** Whether a unique violation would mean that someone made a row which we had found missing. */
  race: 'possible' | 'certain' | undefined
  /** Models of which some rows have been deleted. */
  readonly deletedFrom = new Set<Model>()
  /** Rows that foreign keys have been found to point at, for as long as no row is changed. */
  readonly referenced = new Map<string, Keys>()
  /** Ids that have been made ahead of their rows. */
  readonly ids = new Map<ScalarField, string[]>()
  readonly #inserts = new InsertBatches()
  readonly #publisher: Publisher
  readonly #linkedThrough = new Set<RelationField>()
  #registers = 0
  #now: string | undefined

  constructor(publisher: Publisher, setting: Setting) {
    this.#publisher = publisher
    this.setting = setting
    this.dialect = setting.reader.connection.dialect
    this.ledger = setting.context.viewer && new Ledger()
  }

  get now(): string {
    return (this.#now ??= new Date(this.setting.time).toISOString())
  }

  /** Whether anyone listens for changes. */
  get isHeard(): boolean {
    return this.#publisher.publish !== undefined
  }

  /** Whether rows may stay in registers. Rules and events need to know which rows they are. */
  get defers(): boolean {
    return Boolean(this.dialect.registers) && !this.ledger && !this.isHeard
  }

  announce(change: Change): void {
    this.#publisher.publish?.(stringifyJson(change))
  }

  newQuery(): Query {
    return new Query(this.setting.reader.connection, this.setting.context.viewer)
  }

  /** `name` and the shape that `build` gives the query must decide the SQL. */
  step(name: string, build: Build): Step {
    const query = this.newQuery()
    const { text, values } = this.setting.reader.statements.prepare(name, query, build(query))
    return { text, values }
  }

  /** Holds the row back, so that it can share a statement with others of its kind. */
  insert(row: Insert): void {
    this.#inserts.add(row)
  }

  /** See {@link Publisher.takeCheck}. */
  takeCheck(): Sql | undefined {
    return this.#publisher.takeCheck?.()
  }

  /** Hands the inserts that were held back to the outbox. */
  sendInserts(): void {
    for (const rows of this.#inserts.take()) {
      const { name, done, explain } = rows[0]!
      const { text, values } = this.step(`insert ${name}`, (query) => insertSql(query, rows))
      const explainAll = (error: unknown): unknown =>
        explain(
          error,
          rows.map((row) => row.values),
        )
      this.#publisher.outbox.send({ text, values, done, explain: explainAll })
    }
  }

  send(step: Step): void {
    this.sendInserts()
    this.#publisher.outbox.send(step)
  }

  ask(step: Step): Promise<Result> {
    this.sendInserts()
    return this.#publisher.outbox.ask(step)
  }

  flush(): Promise<void> {
    this.sendInserts()
    return this.#publisher.outbox.flush()
  }

  /** Runs a statement that gives rows as the columns c0, c1 and so on. */
  async find(name: string, model: Model, finding: Finding, build: Build): Promise<Keys> {
    const { fields = model.key, missing, wanted, explain } = finding
    if (!this.defers || wanted === 'now' || (!wanted && this.#registers >= MAX_REGISTERS)) {
      const { rows } = await this.ask({ ...this.step(name, build), explain })
      if (missing && rows.length === 0) throw missing()
      return new Keys(model, rows.map(Object.values), fields)
    }
    const keys = new Keys(model, undefined, fields)
    const registers = (keys.registers = fields.map(
      () => `bindery.r${wanted ? '' : this.#registers++}`,
    ))
    const step = this.step(`store${missing ? '!' : ''} ${name}`, (query) => {
      const names = registers.map((register) => query.raw(register))
      const rows = build(query)
      return () => this.dialect.registers!.store(rows(), names, missing !== undefined)
    })
    keys.single = missing !== undefined
    this.send({
      ...step,
      done: missing ? undefined : ({ rows }) => (keys.count = rows[0]!.count as number),
      explain: (error) =>
        missing && faultOf(error) === 'refused' ? missing(error) : (explain?.(error) ?? error),
    })
    return keys
  }

  /** Fetches keys that are in registers. */
  async resolve(keys: Keys): Promise<readonly Tuple[]> {
    if (keys.tuples) return keys.tuples
    const { rows } = await this.ask(
      this.step(`load ${keys.fields.length}`, (query) => {
        const names = keys.registers!.map((register) => query.raw(register))
        return () => this.dialect.registers!.load(names)
      }),
    )
    keys.count = rows.length
    keys.single = rows.length === 1
    return (keys.tuples = rows.map(Object.values))
  }

  async rawOf(value: Value): Promise<unknown> {
    if ('raw' in value) return value.raw
    if ('bind' in value) throw new TypeError('Only its statement knows the value of a subquery.')
    const held = new Keys(value.of.model, undefined, [value.of])
    held.registers = [value.register]
    return (await this.resolve(held))[0]![0]
  }

  /** Fails the mutation if the `FROM ... WHERE ...` that `build` writes has a row. */
  expectNone(name: string, build: Build, refusal: () => unknown): void {
    const { registers } = this.dialect
    const step = this.step(`none ${name}`, (query) => {
      const from = build(query)
      if (!registers) return () => sql`SELECT 1 AS one ${from()} LIMIT 1`
      return () => sql`SELECT ${registers.refuseIf(sql`EXISTS (SELECT 1 ${from()})`)}`
    })
    if (registers)
      return this.send({
        ...step,
        explain: (error) => (faultOf(error) === 'refused' ? refusal() : error),
      })
    const done = ({ rows }: Result): void => {
      if (rows.length > 0) throw refusal()
    }
    this.send({ ...step, done })
  }

  noteLinked(field: RelationField, row: Keys): void {
    // A row that was found may be one that was made here.
    ;(row.fresh ?? this.#linkedThrough).add(field)
  }

  mayHaveLink(field: RelationField, row: Keys): boolean {
    return !row.fresh || row.fresh.has(field) || this.#linkedThrough.has(field)
  }
}
