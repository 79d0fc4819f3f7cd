import type { GraphQLSchema } from 'graphql'
import { Prisma } from '../binding/binding'
import type { BindingOptions } from '../binding/options'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import { setShortcut } from '../transport/in-process'
import { buildApiSchema } from './api'
import { loadDatamodel } from './datamodel/load'
import type { Datamodel } from './datamodel/model'
import { connect } from './dialects'
import type { Connection } from './dialects/connection'
import { Engine } from './execute/engine'
import { Executor } from './execute/executor'
import { addResolvers } from './execute/resolvers'
import type { MigrateOptions, Migration } from './migrate'

export interface DatabaseOptions {
  /** The path of a datamodel file, several such paths, or the datamodel itself. */
  readonly datamodel: string | readonly string[]
  /**
   * `:memory:`, `file:dev.db`, `postgres://user:password@host/database?schema=name` or
   * `mysql://user:password@host/database`.
   */
  readonly url: string
  /** Milliseconds that one SQL statement may take. Default 30,000; 0 for no limit. */
  readonly statementTimeout?: number
}

/** A datamodel's CRUD API on an open database. */
export interface Database {
  /** The API as an executable schema, for any GraphQL server or for `new Prisma({ schema })`. */
  readonly schema: GraphQLSchema
  /** The same API as `new Prisma` gives, with no HTTP between. */
  binding(options?: Omit<BindingOptions, 'schema' | 'typeDefs' | 'endpoint'>): Prisma
  /** Changes the tables to match the datamodel. It refuses to lose data unless forced. */
  migrate(options?: MigrateOptions): Promise<Migration>
  /** Lets the calls in hand finish, ends every subscription, and closes the connections. */
  close(): Promise<void>
}

/** What the server, seeding, import and export need of a database. */
export interface Internals {
  readonly connection: Connection
  readonly executor: Executor
  /** The datamodel with the layout that the database has. Rejects if the two disagree. */
  readonly locate: () => Promise<Datamodel>
}

const OPTIONS = ['datamodel', 'url', 'statementTimeout']
const internals = new WeakMap<Database, Internals>()

/**
 * Connects to a database and changes nothing in it. It may be empty or out of date: calls then
 * fail, saying where it differs from the datamodel, until it has been migrated.
 *
 * @example
 * const database = await openDatabase({ datamodel: 'datamodel.graphql', url: 'file:dev.db' })
 * await database.migrate()
 * const posts = await database.binding().query.posts({ first: 10 }, '{ title author { name } }')
 */
export async function openDatabase(options: DatabaseOptions): Promise<Database> {
  checkOptions(options)
  const datamodel = loadDatamodel(options.datamodel)
  const schema = buildApiSchema(datamodel)
  const connection = await connect(options.url, options)
  const engine = new Engine(connection, datamodel, schema)
  addResolvers(schema, engine)
  const executor = new Executor(schema, engine)
  setShortcut(schema, executor)

  const database: Database = {
    schema,
    binding: (bindingOptions) => new Prisma({ ...bindingOptions, schema }),
    async migrate(migrateOptions) {
      const { migrate } = await import('./migrate')
      return migrate(connection, datamodel, migrateOptions).finally(() => engine.forgetLayout())
    },
    close: () => engine.close(),
  }
  internals.set(database, { connection, executor, locate: () => engine.locate() })
  return database
}

export function internalsOf(database: Database): Internals {
  const found = internals.get(database)
  if (found) return found
  throw new BinderyError('BAD_OPTION', 'Expected a database: what `await openDatabase(...)` gives.')
}

function checkOptions(options: DatabaseOptions): void {
  for (const name of Object.keys(options ?? {})) {
    if (OPTIONS.includes(name)) continue
    const hint = didYouMean(name, OPTIONS) || ` It takes ${OPTIONS.join(', ')}.`
    throw new BinderyError('BAD_OPTION', `openDatabase has no option "${name}".${hint}`)
  }
  if (!options?.datamodel) {
    throw new BinderyError('BAD_OPTION', 'openDatabase needs a datamodel: a path, paths or SDL.')
  }
}
