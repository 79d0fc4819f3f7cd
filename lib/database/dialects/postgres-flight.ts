import type { Connection as Wire, FieldDef, Submittable } from 'pg'
import type { Result, Row, Step } from './connection'

/** How one connection refers to a statement, and whether the server knows it by that name yet. */
export interface Naming {
  readonly name: string
  readonly known: boolean
}

export interface Landing {
  /** One for each step that was completed. */
  readonly results: readonly Result[]
  readonly error?: Error
}

type Parser = (text: string) => unknown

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
  #columns: (readonly [name: string, parse: Parser])[] | undefined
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

  submit(wire: Wire): void {
    wire.stream.cork()
    for (const step of this.#steps) {
      const { name, known } = this.#nameOf(step)
      // After a failure nobody knows whether the server got as far as preparing a statement.
      if (!known && name) wire.close({ type: 'S', name }, true)
      if (!known) wire.parse({ name, text: step.text, types: [] }, true)
      wire.bind({ statement: name, values: (step.values ?? []).map(toParameter) }, true)
      if (step.done) wire.describe({ type: 'P', name: '' }, true)
      wire.execute(null, true)
    }
    wire.sync()
    wire.stream.uncork()
  }

  handleRowDescription({ fields }: { fields: readonly FieldDef[] }): void {
    this.#columns = fields.map(({ name, dataTypeID }) => [name, this.#parserOf(dataTypeID)])
  }

  handleDataRow({ fields }: { fields: readonly (string | null)[] }): void {
    if (!this.#columns) return
    const row: Row = {}
    this.#columns.forEach(([name, parse], at) => {
      row[name] = fields[at] === null ? null : parse(fields[at]!)
    })
    this.#rows.push(row)
  }

  handleCommandComplete({ text }: { text: string }): void {
    this.#results.push({ rows: this.#rows, changed: Number(/\d+$/.exec(text)?.[0] ?? 0) })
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

function toParameter(value: unknown): string | Buffer | null {
  if (value === null || value === undefined) return null
  if (Buffer.isBuffer(value)) return value
  return Array.isArray(value) ? arrayText(value) : String(value)
}

function arrayText(items: readonly unknown[]): string {
  const texts = items.map((item) => {
    if (item === null || item === undefined) return 'NULL'
    if (Array.isArray(item)) return arrayText(item)
    const text = Buffer.isBuffer(item) ? `\\x${item.toString('hex')}` : String(item)
    return `"${text.replace(/["\\]/g, '\\$&')}"`
  })
  return `{${texts.join(',')}}`
}
