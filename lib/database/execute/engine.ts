import { isInterfaceType } from 'graphql'
import type { GraphQLSchema } from 'graphql'
import { rootFields } from '../api'
import type { Datamodel } from '../datamodel/model'
import type { Connection } from '../dialects/connection'
import { closedError, faultOf } from '../dialects/failures'
import type { Change } from '../events/change'
import { Hub } from '../events/hub'
import { checkSubscription, payloadFor } from '../events/payload'
import type { Payload } from '../events/payload'
import { locate } from '../inspect'
import { readSelector } from '../read/filter'
import { Reader } from '../read/reader'
import type { Call } from '../read/reader'
import { Selections } from '../read/selection'
import { mutate } from '../write/mutations'
import type { WriteAction } from '../write/mutations'

interface Layout {
  readonly datamodel: Datamodel
  readonly reader: Reader
}

/** Answers root fields. It finds the tables on first use, and again whenever they have changed. */
export class Engine {
  readonly selections: Selections
  readonly #connection: Connection
  readonly #declared: Datamodel
  readonly #roots: ReturnType<typeof rootFields>
  readonly #nodeTypes: readonly string[]
  readonly #hub: Hub
  readonly #running = new Set<Promise<unknown>>()
  #layout: Promise<Layout> | undefined
  #closed = false

  constructor(connection: Connection, declared: Datamodel, schema: GraphQLSchema) {
    const node = schema.getType('Node')
    const nodeTypes = new Set(
      isInterfaceType(node) ? schema.getPossibleTypes(node).map(String) : [],
    )
    this.selections = new Selections(schema)
    this.#connection = connection
    this.#declared = declared
    this.#roots = rootFields(declared)
    this.#nodeTypes = declared.models.map(({ name }) => name).filter((name) => nodeTypes.has(name))
    this.#hub = new Hub(connection)
  }

  /** The datamodel with the layout that the database has. */
  async locate(): Promise<Datamodel> {
    return (await this.#located()).datamodel
  }

  forgetLayout(): void {
    this.#layout = undefined
  }

  /** The JSON text of a query's or a mutation's root field. */
  answer(call: Call): Promise<string> {
    const field = this.#roots[call.scope.operation.operation].get(call.root.name)!
    return this.#withReader((reader) => {
      if (field.action === 'node') {
        if (this.#nodeTypes.length === 0) return Promise.resolve('null')
        return reader.run(
          reader.node(
            this.#nodeTypes.map((name) => reader.model(name)),
            call,
          ),
        )
      }
      const model = reader.model(field.model.name)
      switch (field.action) {
        case 'findMany':
          return reader.run(reader.many(model, call))
        case 'findOne':
          return reader.run(reader.one(readSelector(model, call.args.where), call))
        case 'connection':
          return reader.run(reader.paged(model, call))
        default:
          return mutate(reader, field.action as WriteAction, model, call)
      }
    })
  }

  async subscribe(call: Call): Promise<AsyncIterableIterator<Payload | Error>> {
    const { model } = this.#roots.subscription.get(call.root.name) as { model: { name: string } }
    const present = async (change: Change): Promise<Payload | undefined> =>
      this.#closed ? undefined : this.#withReader((reader) => payloadFor(reader, change, call))
    return this.#withReader(async (reader) => {
      checkSubscription(reader, model.name, call)
      return this.#hub.subscribe(model.name, present)
    })
  }

  /** Ends every subscription, and lets the calls in hand finish. */
  async close(): Promise<void> {
    this.#closed = true
    await Promise.allSettled(this.#running)
    this.#hub.close()
    await this.#connection.close()
  }

  async #withReader<T>(work: (reader: Reader) => Promise<T>): Promise<T> {
    if (this.#closed) throw closedError()
    const running = this.#attempt(work).catch((error: unknown) => {
      // A failed attempt has changed nothing. Either the tables are found anew, or this says why not.
      if (faultOf(error) === 'layout') return this.#attempt(work)
      throw error
    })
    this.#running.add(running)
    try {
      return await running
    } finally {
      this.#running.delete(running)
    }
  }

  async #attempt<T>(work: (reader: Reader) => Promise<T>): Promise<T> {
    const layout = this.#located()
    try {
      return await work((await layout).reader)
    } catch (error) {
      if (faultOf(error) === 'layout' && this.#layout === layout) this.forgetLayout()
      throw error
    }
  }

  #located(): Promise<Layout> {
    if (this.#layout) return this.#layout
    const layout = locate(this.#connection, this.#declared).then((datamodel) => ({
      datamodel,
      reader: new Reader(this.#connection, datamodel),
    }))
    layout.catch(() => this.#layout === layout && this.forgetLayout())
    return (this.#layout = layout)
  }
}
