import type { Connection as Wire, FieldDef, Submittable } from 'pg'
import type { Result, Row, Step } from './connection'
import { bind, close, DESCRIBE, EXECUTE, parse, SYNC } from './postgres-messages'

/** How one connection refers to a statement, and whether the server knows it by that name yet. */
export interface Naming {
  readonly name: string
  readonly known: boolean
  /** Asked for once. The server refuses to run a prepared statement whose columns have changed. */
  columns?: Columns
}

export interface Landing {
  /** One for each step that was completed. */
  readonly results: readonly Result[]
  readonly error?: Error
}

type Parser = (text: string) => unknown
type Columns = readonly (readonly [name: string, parse: Parser])[]

/** Bytes that are gathered for one write. */
const LARGEST_WRITE = 1_000_000

/**
 * Sends several statements and one Sync, so that they take one round trip, and the first to fail
 * keeps the rest from running. Outside a transaction they are one. The driver calls the `handle`
 * methods, as it does on its own queries.
 */
export class Flight implements Submittable {
  readonly #steps: readonly Step[]
  readonly #nameOf: (step: Step) => Naming
  readonly #parserOf: (oid: number) => Parser
  readonly #land: (landing: Landing) => void
  readonly #results: Result[] = []
  readonly #namings: Naming[] = []
  #columns: Columns | undefined
  #rows: Row[] = []

  constructor(
    steps: readonly Step[],
    nameOf: (step: Step) => Naming,
    parserOf: (oid: number) => Parser,
    land: (landing: Landing) => void,
  ) {
    this.#steps = steps
    this.#nameOf = nameOf
    this.#parserOf = parserOf
    this.#land = land
  }

  submit({ stream }: Wire): void {
    const write = (bytes: string): unknown => stream.writable && stream.write(bytes, 'latin1')
    let bytes = ''
    for (const step of this.#steps) {
      const naming = this.#nameOf(step)
      const { name, known, columns } = naming
      this.#namings.push(naming)
      // After a failure nobody knows whether the server got as far as preparing a statement.
      if (!known) bytes += (name && close(name)) + parse(name, step.text)
      bytes += bind(name, step.values ?? [])
      bytes += step.done && !columns ? DESCRIBE + EXECUTE : EXECUTE
      if (bytes.length < LARGEST_WRITE) continue
      write(bytes)
      bytes = ''
    }
    write(bytes + SYNC)
  }

  handleRowDescription({ fields }: { fields: readonly FieldDef[] }): void {
    this.#columns = fields.map(({ name, dataTypeID }) => [name, this.#parserOf(dataTypeID)])
    const naming = this.#namings[this.#results.length]!
    if (naming.known) naming.columns = this.#columns
  }

  handleDataRow({ fields }: { fields: readonly (string | null)[] }): void {
    const columns = this.#columns ?? this.#namings[this.#results.length]!.columns
    if (!columns) return
    const row: Row = {}
    columns.forEach(([name, read], at) => {
      row[name] = fields[at] === null ? null : read(fields[at]!)
    })
    this.#rows.push(row)
  }

  handleCommandComplete({ text }: { text: string }): void {
    const changed = Number(text.slice(text.lastIndexOf(' ') + 1)) || 0
    this.#results.push({ rows: this.#rows, changed })
    this.#rows = []
    this.#columns = undefined
  }

  handleEmptyQuery(): void {
    this.handleCommandComplete({ text: '' })
  }

  handleCopyInResponse(wire: Wire & { sendCopyFail(reason: string): void }): void {
    wire.sendCopyFail('COPY FROM STDIN has no input here')
    wire.sync()
  }

  handleCopyData(): void {}

  handleError(error: Error): void {
    this.#land({ results: this.#results, error })
  }

  handleReadyForQuery(): void {
    this.#land({ results: this.#results })
  }
}
