import { BoundedCache } from '../../support/bounded-cache'
import { MAX_PLACEHOLDERS, MAX_RELATIONS, tooMuch } from '../../support/limits'
import type { Model } from '../datamodel/model'
import type { Connection } from '../dialects/connection'
import { print, sql } from '../dialects/sql'
import type { Sql, Statement } from '../dialects/sql'
import type { Rule } from '../rules/policy'
import type { Viewer } from '../rules/viewer'
import { EVERY_ROW, NO_ROW, readFilter } from './filter'
import type { Filter } from './filter'
import { Parameters } from './parameters'

/** Characters of keys whose statements are kept. */
const CACHED_SHAPES = 400_000

type Consulted = readonly (readonly [Rule, Model])[]

/** One statement in the making: its values, its viewer, and the rules that it has consulted. */
export class Query extends Parameters {
  readonly viewer: Viewer | undefined
  readonly consulted: [Rule, Model][] = []
  #fragileKeys: Set<string> | undefined
  #filters: Map<Rule, Filter> | undefined
  #aliases = 0

  constructor(connection: Connection, viewer: Viewer | undefined) {
    super(connection.dialect)
    this.viewer = viewer
  }

  /** The response keys that the API declares non-null, but whose value may be null here. */
  get fragileKeys(): Set<string> {
    return (this.#fragileKeys ??= new Set())
  }

  /** The rule as a filter, with the viewer's values bound. */
  rule(rule: Rule, model: Model): Filter {
    let filter = this.#filters?.get(rule)
    if (filter) return filter
    const verdict = this.viewer!.verdict(rule, model)
    this.shape += `|${rule.name}`
    if (typeof verdict === 'boolean') this.shape += verdict ? '+' : '-'
    filter =
      verdict === true ? EVERY_ROW : verdict === false ? NO_ROW : readFilter(model, verdict, this)
    this.consulted.push([rule, model])
    ;(this.#filters ??= new Map()).set(rule, filter)
    return filter
  }

  newAlias(): Sql {
    if (this.#aliases > MAX_RELATIONS) {
      const advice = 'Select less, or split the query.'
      throw tooMuch(`One root field uses more than ${MAX_RELATIONS} relations and lists. ${advice}`)
    }
    return sql`t${this.#aliases++}`
  }
}

/** A statement with its values. */
export interface Ready {
  readonly text: string
  readonly values: readonly unknown[]
  /** Finds a null under one of the query's `fragileKeys`, and perhaps a harmless one as well. */
  readonly suspect: RegExp | undefined
}

/** The statements for one layout of one database, each built once for its shape. */
export class Statements {
  readonly connection: Connection
  readonly #known = new BoundedCache<string, Statement & Pick<Ready, 'suspect'>>(
    CACHED_SHAPES,
    weigh,
  )
  /** Which rules a statement needs is found by building it, since only then do its tables enter. */
  readonly #rules = new BoundedCache<string, Consulted>(CACHED_SHAPES, weigh)

  constructor(connection: Connection) {
    this.connection = connection
  }

  /** `name` and the query's shape must decide everything that `compile` writes. */
  prepare(name: string, query: Query, compile: () => Sql): Ready {
    const base = query.viewer && keyOf(name, query)
    if (base) for (const [rule, model] of this.#rules.get(base) ?? []) query.rule(rule, model)
    let statement = this.#known.get(keyOf(name, query))
    if (!statement) {
      statement = this.#print(compile(), query)
      this.#known.set(keyOf(name, query), statement)
      if (base) this.#rules.set(base, query.consulted)
    }
    return { text: statement.text, values: query.valuesFor(statement), suspect: statement.suspect }
  }

  /** For SQL that is as particular as its values. */
  once(query: Query, compiled: Sql): Ready {
    const statement = this.#print(compiled, query)
    return { ...statement, values: query.valuesFor(statement) }
  }

  #print(compiled: Sql, { fragileKeys }: Query): Statement & Pick<Ready, 'suspect'> {
    const statement = print(compiled, this.connection)
    if (statement.picks.length > MAX_PLACEHOLDERS) {
      throw tooMuch(`The call binds more than ${MAX_PLACEHOLDERS} separate values. Split it.`)
    }
    const suspect =
      fragileKeys.size > 0 ? new RegExp(`"(?:${[...fragileKeys].join('|')})":null`) : undefined
    return { ...statement, suspect }
  }
}

function keyOf(name: string, { viewer, shape }: Query): string {
  return viewer ? `as ${name} ${shape}` : `${name} ${shape}`
}

function weigh(key: string): number {
  return key.length + 100
}
