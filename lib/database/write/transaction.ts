import { setTimeout as sleep } from 'node:timers/promises'
import { BinderyError } from '../../support/errors'
import { remember } from '../../support/remember'
import type { Model, RelationField, ScalarField } from '../datamodel/model'
import type { Connection, Publisher, Result } from '../dialects/connection'
import { SHORT_LIST } from '../dialects/dialect'
import { faultOf } from '../dialects/failures'
import { ApiError } from '../read/errors'
import { Parameters } from '../read/parameters'
import { UNIQUE_VIOLATION } from './errors'

export type Id = string | number

const MAX_ATTEMPTS = 20
/** For a unique violation that may come from a race, and may as well be the caller's own. */
const DOUBTFUL_ATTEMPTS = 3

/** Runs `work` as one transaction, and again from the start if it loses a race or a deadlock. */
export async function inTransaction<T>(
  connection: Connection,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  let doubts = 0
  for (let attempt = 1; ; attempt++) {
    let transaction: Transaction | undefined
    try {
      return await connection.mutate((session) =>
        work((transaction = new Transaction(connection, session))),
      )
    } catch (error) {
      if (faultOf(error) === 'deadlock') {
        if (attempt >= MAX_ATTEMPTS) throw deadlocked(error)
        await sleep(Math.random() * Math.min(2 ** attempt * 5, 500))
        continue
      }
      const race = error instanceof ApiError && error.code === UNIQUE_VIOLATION && transaction?.race
      if (!race || attempt >= MAX_ATTEMPTS) throw error
      if (race === 'possible' && ++doubts >= DOUBTFUL_ATTEMPTS) throw error
    }
  }
}

/**
 * One attempt at a root mutation.
 *
 * It runs at READ COMMITTED, and keeps relations whole by row locks: a link is made only while
 * both of its rows are locked, and a row is locked before anything is concluded about its links.
 */
export class Transaction {
  readonly connection: Connection
  readonly session: Publisher
  readonly now = new Date().toISOString()
  /** Whether a unique violation would mean that someone made a row which we had found missing. */
  race: 'possible' | 'certain' | undefined
  /** For each row made here, the fields that have been given a link. */
  readonly #created = new Map<Model, Map<Id, Set<RelationField>>>()
  readonly #deleted = new Map<Model, Set<Id>>()

  constructor(connection: Connection, session: Publisher) {
    this.connection = connection
    this.session = session
  }

  run(build: (parameters: Parameters) => string): Promise<Result> {
    const parameters = new Parameters(this.connection)
    const statement = parameters.statement(build(parameters))
    return this.session.query(statement.text, parameters.valuesFor(statement))
  }

  /**
   * Runs a statement for each handful of `ids`, and gives all the rows. `among` makes the
   * condition that a column holds one of them.
   */
  async runFor(
    idField: ScalarField,
    ids: readonly Id[],
    build: (among: (column: string) => string, parameters: Parameters) => string,
  ): Promise<Result['rows']> {
    const rows: Result['rows'] = []
    for (let start = 0; start < ids.length; start += SHORT_LIST) {
      const result = await this.run((parameters) =>
        build((column) => {
          if (ids.length === 1) return `${column} = ${parameters.raw(ids[0])}`
          const { shape, slots } = parameters.list(idField, ids.slice(start, start + SHORT_LIST))
          return this.connection.dialect.inList(idField.type, column, shape, slots)
        }, parameters),
      )
      for (const row of result.rows) rows.push(row)
    }
    return rows
  }

  noteCreated(model: Model, id: Id): void {
    remember(this.#created, model, () => new Map()).set(id, new Set())
    this.#deleted.get(model)?.delete(id)
  }

  noteLinked(field: RelationField, id: Id, other: Id): void {
    this.#created.get(field.model)?.get(id)?.add(field)
    this.#created.get(field.target)?.get(other)?.add(field.back)
  }

  noteDeleted(model: Model, ids: readonly Id[]): void {
    const deleted = remember(this.#deleted, model, () => new Set())
    for (const id of ids) deleted.add(id)
  }

  mayHaveLink(field: RelationField, id: Id): boolean {
    return this.#created.get(field.model)?.get(id)?.has(field) ?? true
  }

  wasDeleted(model: Model, id: Id): boolean {
    return this.#deleted.get(model)?.has(id) ?? false
  }
}

function deadlocked(cause: unknown): BinderyError {
  const message =
    `The mutation met a deadlock with other writers ${MAX_ATTEMPTS} times, and changed nothing. ` +
    'Try it again, or touch fewer rows at once.'
  return new BinderyError('DATABASE', message, { cause })
}
