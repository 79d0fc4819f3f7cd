import type { Values } from '../../plan/variables'
import { MAX_RESULT_BYTES } from '../../support/limits'
import { fieldsOf, totalsOf } from '../api'
import type { Datamodel, Model, RelationField, ScalarField } from '../datamodel/model'
import type { Connection, Result } from '../dialects/connection'
import { faultOf } from '../dialects/failures'
import type { Json, JsonObject, Lookup } from '../dialects/json'
import { sql } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import { badArgument, overBudget, resultTooLarge } from '../errors'
import { filterSql, visibleRows } from '../sql/filter-sql'
import { Query, Statements } from '../sql/query'
import type { Ready } from '../sql/query'
import type { Rows } from '../sql/rows'
import { selectorFilter } from '../sql/selector'
import type { Selector } from '../sql/selector'
import { groupsJson, totalsJson } from './aggregate-sql'
import { argumentsOf } from './arguments'
import type { Answer, Call, Context } from './call'
import { connectionJson } from './connection-sql'
import { readCursor } from './cursor'
import { listJson, rowJson } from './json-sql'
import type { Pages } from './json-sql'
import { nameJson } from './object-json'
import { readPage } from './page'
import type { Page } from './page'
import type { Selected } from './selection'

/** The first member of what `node` finds, whose value is the name of its type. */
export const TYPE_KEY = '$type'

/** Turns calls into statements that build their JSON, for one layout of one database. */
export class Reader {
  readonly connection: Connection
  readonly statements: Statements
  readonly #models: ReadonlyMap<string, Model>

  constructor(connection: Connection, datamodel: Datamodel) {
    this.connection = connection
    this.statements = new Statements(connection)
    this.#models = new Map(datamodel.models.map((model) => [model.name, model]))
  }

  model(name: string): Model {
    return this.#models.get(name)!
  }

  list(
    action: 'findMany' | 'connection' | 'aggregate' | 'groups',
    model: Model,
    call: Call,
  ): Ready {
    const { args, root, context } = call
    const query = new Query(this.connection, context.viewer)
    const page = readPage(model, args, query)
    const by = action === 'groups' ? groupFields(model, args) : []
    query.shape += by.map(({ name }) => name).join()
    return this.prepare(call, query, (pages) => {
      const rows = visibleRows(query, model)
      if (action === 'findMany') return this.select(listJson(rows, page, root, pages), context)
      if (action === 'aggregate') return this.select(totalsJson(rows, page, root), context)
      if (action === 'groups') return this.select(groupsJson(rows, by, page, root), context)
      const { prefix, json } = connectionJson(rows, page, root, pages)
      return sql`${prefix}${this.select(json, context)}`
    })
  }

  one(selector: Selector, call: Call): Ready {
    const query = new Query(this.connection, call.context.viewer)
    const filter = selectorFilter(selector, query)
    return this.prepare(call, query, (pages) => {
      const rows = visibleRows(query, selector.model)
      return this.first(
        [find(rows, filterSql(rows, filter), rowJson(rows, call.root.children, pages))],
        call.context,
      )
    })
  }

  /** Looks in each of `models` in turn; there must be one at least. */
  node(models: readonly Model[], call: Call): Ready {
    const query = new Query(this.connection, call.context.viewer)
    const filters = models.map((model) =>
      selectorFilter(readCursor(model, call.args.id as string), query),
    )
    return this.prepare(call, query, (pages) => {
      const lookups = models.map((model, at) => {
        const rows = visibleRows(query, model)
        const fields = call.root.children.filter(({ owner }) => owner === model.name)
        const members = [
          [TYPE_KEY, nameJson(rows, model.name)] as const,
          ...rowJson(rows, fields, pages).members,
        ]
        return find(rows, filterSql(rows, filters[at]!), { kind: 'object', members })
      })
      return this.first(lookups, call.context)
    })
  }

  /** The statement for a call whose own arguments `query` has read. It reads those of nested lists. */
  prepare({ root, scope }: Call, query: Query, compile: (pages: Pages) => Sql): Ready {
    const pages = new Map<Selected, Page>()
    for (const list of root.lists) {
      const owner = this.model(list.owner)
      const field = fieldsOf(owner).get(list.name) ?? totalsOf(owner).get(list.name)
      pages.set(list, readPage((field as RelationField).target, argumentsOf(list, scope), query))
    }
    return this.statements.prepare(root.signature, query, () => compile(pages))
  }

  first(choices: readonly Lookup[], context: Context): Sql {
    return this.select({ kind: 'row', choices }, context)
  }

  select(json: Json, { maxRows }: Context): Sql {
    return this.connection.dialect.select(json, { bytes: MAX_RESULT_BYTES, rows: maxRows })
  }

  run({ text, values, suspect }: Ready, context: Context): Promise<Answer> {
    const { transaction } = context
    const running = transaction
      ? transaction.part(({ outbox }) => outbox.ask({ text, values }))
      : this.connection.query(text, values, true)
    return running.then(
      (result) => this.answer(result, suspect),
      (error: unknown) => Promise.reject(explainRead(error, context)),
    )
  }

  answer({ rows }: Result, suspect?: Ready['suspect']): Answer {
    const json = this.connection.dialect.finish(rows[0]!.json as string | null)
    if (json === null || json.length > MAX_RESULT_BYTES) throw resultTooLarge()
    return { json, whole: !suspect?.test(json) }
  }
}

export function find(rows: Rows, condition: Sql, object: JsonObject): Lookup {
  return { object, from: rows.scan(rows.source(), condition) }
}

export function explainRead(error: unknown, { maxRows }: Context): unknown {
  return faultOf(error) === 'budget' ? overBudget(maxRows!) : error
}

function groupFields(model: Model, args: Values): ScalarField[] {
  const names = [...new Set(args.by as string[])]
  if (names.length === 0)
    throw badArgument('"by" is empty. Name a field, or ask for the aggregate of all rows.')
  return names.map((name) => fieldsOf(model).get(name) as ScalarField)
}
