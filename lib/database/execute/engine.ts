import { isInterfaceType } from 'graphql'
import type { GraphQLSchema } from 'graphql'
import { BinderyError } from '../../support/errors'
import type { Request, TransactionOptions } from '../../transport/transport'
import { rootFields } from '../api'
import type { Datamodel } from '../datamodel/model'
import type { Connection, Row } from '../dialects/connection'
import { closedError, faultOf } from '../dialects/failures'
import { Hub } from '../events/hub'
import type { Occasion } from '../events/hub'
import { checkSubscription, payloadFor } from '../events/payload'
import { locate } from '../inspect'
import type { Answer, Call, Context } from '../read/call'
import { Reader } from '../read/reader'
import { Selections } from '../read/selection'
import type { Policy } from '../rules/policy'
import { Viewer } from '../rules/viewer'
import { readSelector } from '../sql/selector'
import type { OpenTransaction } from '../transactions/open-transaction'
import { runSql } from '../transactions/raw-sql'
import { Transactions } from '../transactions/transactions'
import { Clock } from '../write/clock'
import { mutate } from '../write/mutations'
import type { Root } from '../write/plan'
import { planWrite } from '../write/planner'

export interface Settings {
  readonly policy?: Policy
  readonly maxRows?: number
}

interface Layout {
  readonly datamodel: Datamodel
  readonly reader: Reader
}

/** Answers root fields. It finds the tables on first use, and again whenever they have changed. */
export class Engine {
  readonly selections: Selections
  readonly settings: Settings
  readonly transactions: Transactions
  readonly #connection: Connection
  readonly #declared: Datamodel
  readonly #schema: GraphQLSchema
  readonly #roots: ReturnType<typeof rootFields>
  readonly #nodeTypes: readonly string[]
  readonly #hub: Hub
  readonly #clock = new Clock()
  #locating: Promise<Layout> | undefined
  #layout: Layout | undefined
  /** The layout that was found last. Inside a transaction there may be no connection to find another. */
  #lastLayout: Layout | undefined
  #running = 0
  #onIdle: (() => void) | undefined
  #closing: Promise<void> | undefined

  constructor(
    connection: Connection,
    declared: Datamodel,
    schema: GraphQLSchema,
    settings: Settings,
  ) {
    const node = schema.getType('Node')
    const nodeTypes = new Set(
      isInterfaceType(node) ? schema.getPossibleTypes(node).map(String) : [],
    )
    this.selections = new Selections(schema)
    this.settings = settings
    this.transactions = new Transactions(connection)
    this.#connection = connection
    this.#declared = declared
    this.#schema = schema
    this.#roots = rootFields(declared)
    this.#nodeTypes = declared.models.map(({ name }) => name).filter((name) => nodeTypes.has(name))
    this.#hub = new Hub(connection)
  }

  /** The datamodel as it was written. */
  get declared(): Datamodel {
    return this.#declared
  }

  /** The datamodel with the layout that the database has. */
  async locate(): Promise<Datamodel> {
    return (await this.#located()).datamodel
  }

  forgetLayout(): void {
    this.#locating = this.#layout = undefined
  }

  /** Throws for a viewer if there are no rules to hold it to. */
  contextOf({ viewer, transaction, nullsInPlace, signal }: Partial<Request>): Context {
    const { policy, maxRows } = this.settings
    if (viewer && !policy) {
      const message =
        'The call is for a viewer, but the database has no rules. Open it with { rules }.'
      throw new BinderyError('BAD_OPTION', message)
    }
    return {
      viewer: viewer && new Viewer(policy!, this.#schema, viewer),
      transaction: transaction as OpenTransaction | undefined,
      nullsInPlace,
      maxRows,
      signal,
    }
  }

  /** The answer to a query's or a mutation's root field. */
  answer(call: Call): Promise<Answer> {
    const { context } = call
    const field = this.#roots[call.scope.operation.operation].get(call.root.name)!
    return this.#withReader(context.transaction, (reader) => {
      if (field.action === 'node') {
        const models = this.#nodeTypes.map((name) => reader.model(name))
        if (models.length === 0) return Promise.resolve({ json: 'null', whole: true })
        return reader.run(reader.node(models, call), context)
      }
      const { action, operation } = field
      const model = reader.model(field.model.name)
      if (operation === 'mutation') {
        const plan = planWrite(action as Root['kind'], model, call.args)
        return mutate({ reader, plan, policy: this.settings.policy }, this.#clock, call)
      }
      if (action === 'findOne')
        return reader.run(reader.one(readSelector(model, call.args.where), call), context)
      return reader.run(reader.list(action as Parameters<Reader['list']>[0], model, call), context)
    })
  }

  async subscribe(call: Call): Promise<AsyncIterableIterator<Answer | Error>> {
    this.transactions.refuseInside('Subscribing')
    const { model } = this.#roots.subscription.get(call.root.name) as { model: { name: string } }
    const present = async (occasion: Occasion): Promise<Answer | undefined> => {
      if (this.#closing) return undefined
      // A rule may depend on the time, so each event asks again.
      const context = {
        ...call.context,
        transaction: undefined,
        viewer: call.context.viewer?.afresh(),
      }
      return this.#withReader(undefined, (reader) =>
        payloadFor(reader, occasion, { ...call, context }),
      )
    }
    return this.#withReader(undefined, async (reader) => {
      checkSubscription(reader, reader.model(model.name), call)
      return this.#hub.subscribe(model.name, present)
    })
  }

  transaction<T>(
    work: (transaction: OpenTransaction) => Promise<T>,
    { timeout, within }: TransactionOptions,
  ): Promise<T> {
    const parent = within as OpenTransaction | undefined
    return this.#tracked(parent, async () => {
      if (!parent) await this.#located()
      return this.transactions.run(work, timeout, parent)
    })
  }

  sql(strings: TemplateStringsArray, values: readonly unknown[], within?: object): Promise<Row[]> {
    const transaction = within as OpenTransaction | undefined
    return this.#tracked(transaction, () => runSql(this.#connection, transaction, strings, values))
  }

  /** Ends every subscription, and lets the calls in hand finish. */
  async close(): Promise<void> {
    this.transactions.refuseInside('Closing the database')
    return (this.#closing ??= new Promise<void>((resolve) => {
      if (this.#running === 0) resolve()
      else this.#onIdle = resolve
    }).then(() => {
      this.#hub.close()
      return this.#connection.close()
    }))
  }

  #withReader<T>(
    transaction: OpenTransaction | undefined,
    work: (reader: Reader) => Promise<T>,
  ): Promise<T> {
    return this.#tracked(transaction, async () => {
      for (let again = !transaction; ; again = false) {
        const layout = transaction ? this.#lastLayout! : (this.#layout ?? (await this.#located()))
        try {
          return await work(layout.reader)
        } catch (error) {
          if (faultOf(error) !== 'layout') throw error
          // A failed attempt has changed nothing. Either the tables are found anew, or that says why not.
          if (this.#layout === layout) this.forgetLayout()
          if (!again) throw error
        }
      }
    })
  }

  /** A transaction that is under way may go on while the database closes. */
  async #tracked<T>(transaction: OpenTransaction | undefined, work: () => Promise<T>): Promise<T> {
    if (this.#closing && !transaction) throw closedError()
    this.#running++
    try {
      return await this.transactions.admit(transaction, work)
    } finally {
      if (--this.#running === 0) this.#onIdle?.()
    }
  }

  #located(): Promise<Layout> {
    if (this.#locating) return this.#locating
    const locating = locate(this.#connection, this.#declared).then((datamodel) => {
      const layout = { datamodel, reader: new Reader(this.#connection, datamodel) }
      if (this.#locating === locating) this.#layout = layout
      return (this.#lastLayout = layout)
    })
    locating.catch(() => this.#locating === locating && this.forgetLayout())
    return (this.#locating = locating)
  }
}
