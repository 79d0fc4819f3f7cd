import type { Values } from '../../plan/variables'
import { BoundedCache } from '../../support/bounded-cache'
import type { Datamodel, Model, RelationField } from '../datamodel/model'
import type { Connection, Session } from '../dialects/connection'
import type { Json, JsonObject, Lookup } from '../dialects/json'
import { argumentsOf } from './arguments'
import { connectionJson } from './connection-sql'
import { resultTooLarge } from './errors'
import { readFilter, selectorFilter } from './filter'
import type { Filter, Selector } from './filter'
import { filterSql } from './filter-sql'
import { listJson, nameJson, objectJson, rowJson } from './json-sql'
import type { Pages } from './json-sql'
import { MAX_RESULT_BYTES } from './limits'
import { idFrom, readPage } from './page'
import type { Page } from './page'
import { Parameters } from './parameters'
import type { Statement } from './parameters'
import { Rows } from './rows'
import type { Scope, Selected, SelectedRoot } from './selection'

/** One root field of one operation. */
export interface Call {
  readonly root: SelectedRoot
  readonly args: Values
  readonly scope: Scope
}

/** The one statement that answers a call. */
export interface Read {
  readonly text: string
  readonly values: readonly unknown[]
}

/** The first member of what `node` finds, whose value is the name of its type. */
export const TYPE_KEY = '$type'

/** Characters of signatures and shapes whose statements are kept. */
const CACHED_SHAPES = 200_000

/** Turns calls into statements that build their JSON, for one layout of one database. */
export class Reader {
  readonly connection: Connection
  readonly #models: ReadonlyMap<string, Model>
  readonly #statements = new BoundedCache<string, Statement>(
    CACHED_SHAPES,
    (key) => key.length + 50,
  )

  constructor(connection: Connection, datamodel: Datamodel) {
    this.connection = connection
    this.#models = new Map(datamodel.models.map((model) => [model.name, model]))
  }

  model(name: string): Model {
    return this.#models.get(name)!
  }

  many(model: Model, call: Call): Read {
    const parameters = new Parameters(this.connection)
    const page = readPage(model, call.args, parameters)
    return this.#read(call, parameters, (pages) =>
      this.#select(listJson(this.#rows(model), page, call.root, pages)),
    )
  }

  paged(model: Model, call: Call): Read {
    const parameters = new Parameters(this.connection)
    const page = readPage(model, call.args, parameters)
    return this.#read(call, parameters, (pages) => {
      const { prefix, json } = connectionJson(this.#rows(model), page, call.root, pages)
      return prefix + this.#select(json)
    })
  }

  one(selector: Selector, call: Call): Read {
    const parameters = new Parameters(this.connection)
    const filter = selectorFilter(selector, parameters)
    return this.#read(call, parameters, (pages) => {
      const rows = this.#rows(selector.field.model)
      return this.#first([find(rows, filter, rowJson(rows, call.root.children, pages))])
    })
  }

  /** Looks in each of `models` in turn; there must be one at least. */
  node(models: readonly Model[], call: Call): Read {
    const parameters = new Parameters(this.connection)
    const filters = models.map((model) =>
      selectorFilter({ field: model.id, value: idFrom(model, call.args.id as string) }, parameters),
    )
    return this.#read(call, parameters, (pages) => {
      const lookups = models.map((model, at) => {
        const rows = this.#rows(model)
        const fields = call.root.children.filter(({ owner }) => owner === model.name)
        const { members } = rowJson(rows, fields, pages)
        const type = [TYPE_KEY, nameJson(model.name)] as const
        return find(rows, filters[at]!, { kind: 'object', members: [type, ...members] })
      })
      return this.#first(lookups)
    })
  }

  /** Each `node` of a subscription's payload by its key, or null unless the row matches `where`. */
  changed(selector: Selector, where: Values, call: Call): Read {
    const { model } = selector.field
    const parameters = new Parameters(this.connection)
    const parts = [selectorFilter(selector, parameters), readFilter(model, where, parameters)]
    return this.#read(call, parameters, (pages) => {
      const rows = this.#rows(model)
      const nodes = call.root.children.filter(({ name }) => name === 'node')
      const json = objectJson(nodes, ({ children }) => rowJson(rows, children, pages))
      return this.#first([find(rows, { kind: 'and', parts }, json)])
    })
  }

  /** Gives the JSON text. */
  async run({ text, values }: Read, session: Session = this.connection): Promise<string> {
    const { rows } = await session.query(text, values)
    const json = this.connection.dialect.finish(rows[0]!.json as string | null)
    if (json === null || json.length > MAX_RESULT_BYTES) throw resultTooLarge()
    return json
  }

  #read({ root, scope }: Call, parameters: Parameters, compile: (pages: Pages) => string): Read {
    const pages = new Map<Selected, Page>()
    for (const list of root.lists) {
      const field = this.model(list.owner).fields.find(({ name }) => name === list.name)
      pages.set(
        list,
        readPage((field as RelationField).target, argumentsOf(list, scope), parameters),
      )
    }
    const key = `${root.owner} ${root.signature} ${parameters.shape}`
    const statement =
      this.#statements.get(key) ?? this.#statements.set(key, parameters.statement(compile(pages)))
    return { text: statement.text, values: parameters.valuesFor(statement) }
  }

  #rows(model: Model): Rows {
    return new Rows(this.connection, model)
  }

  #first(choices: readonly Lookup[]): string {
    return this.#select({ kind: 'row', choices, required: false })
  }

  #select(json: Json): string {
    return this.connection.dialect.select(json, MAX_RESULT_BYTES)
  }
}

function find(rows: Rows, filter: Filter, object: JsonObject): Lookup {
  return { object, from: rows.scan(rows.source(), filterSql(rows, filter)) }
}
