import type { GraphQLSchema } from 'graphql'
import { Prisma } from '../binding/binding'
import type { BindingOptions } from '../binding/options'
import { checkKeys } from '../support/check-keys'
import { BinderyError } from '../support/errors'
import { setTransport } from '../transport/in-process'
import { buildApiSchema } from './api'
import { loadDatamodel } from './datamodel/load'
import type { Datamodel } from './datamodel/model'
import { connect } from './dialects'
import type { Connection } from './dialects/connection'
import { Engine } from './execute/engine'
import { Executor } from './execute/executor'
import { addResolvers } from './execute/resolvers'
import type { MigrateOptions, Migration } from './migrate'
import { Policy } from './rules/policy'
import type { Rules } from './rules/policy'

export interface DatabaseOptions {
  /**
   * The path of a datamodel file, several such paths, or the datamodel itself. Without one, the
   * database's own tables are served.
   */
  readonly datamodel?: string | readonly string[]
  /**
   * `:memory:`, `file:dev.db`, `postgres://user:password@host/database?schema=name` or
   * `mysql://user:password@host/database`. Without one, the `datasource` of a schema.prisma is used.
   */
  readonly url?: string
  /** If `url` leads to a pooler: the same PostgreSQL database without it, for subscriptions. */
  readonly directUrl?: string
  /** Milliseconds that one SQL statement may take. Default 30,000; 0 for no limit. */
  readonly statementTimeout?: number
  /** Who may see and change which rows. They hold for `db.as(viewer)`; other calls are trusted. */
  readonly rules?: Rules
  /** The most rows that the lists of one call may hold in all. By default there is no limit. */
  readonly maxRows?: number
  /** Told of each part of a schema.prisma or a database that is left out. By default, a process warning. */
  readonly onWarning?: (message: string) => void
}

/** A datamodel's CRUD API on an open database. */
export interface Database {
  /** The API as an executable schema, for any GraphQL server or for `new Prisma({ schema })`. */
  readonly schema: GraphQLSchema
  /** The same API as `new Prisma` gives, with no HTTP between. */
  binding(options?: Omit<BindingOptions, 'schema' | 'typeDefs' | 'endpoint'>): Prisma
  /**
   * Runs one statement of the database's own SQL, and gives its rows. Values are bound. No rule applies.
   *
   * @example await database.sql`SELECT count(*) AS n FROM "Post" WHERE title = ${title}`
   */
  sql<Row = Record<string, unknown>>(
    strings: TemplateStringsArray,
    ...values: unknown[]
  ): Promise<Row[]>
  /** Changes the tables to match the datamodel. It refuses to lose data unless forced. */
  migrate(options?: MigrateOptions): Promise<Migration>
  /** Lets the calls in hand finish, ends every subscription, and closes the connections. */
  close(): Promise<void>
}

/** What the server, seeding, import and export need of a database. */
export interface Internals {
  readonly connection: Connection
  readonly executor: Executor
  readonly hasRules: boolean
  /** The datamodel with the layout that the database has. Rejects if the two disagree. */
  readonly locate: () => Promise<Datamodel>
}

const OPTIONS = [
  'datamodel',
  'url',
  'directUrl',
  'statementTimeout',
  'rules',
  'maxRows',
  'onWarning',
]
const INTERNALS = Symbol('internals')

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
  const datamodel = await datamodelFor(options)
  const schema = buildApiSchema(datamodel)
  const policy = options.rules === undefined ? undefined : new Policy(options.rules, datamodel)
  const connection = await connect(options.url ?? datamodel.prisma?.datasource?.url(process.env), {
    ...options,
    keepsJournal: datamodel.syntax === 'prisma',
  })
  const engine = new Engine(connection, datamodel, schema, { policy, maxRows: options.maxRows })
  addResolvers(schema, engine)
  const executor = new Executor(schema, engine)
  setTransport(schema, executor)

  const database: Database = {
    schema,
    binding: (bindingOptions) => new Prisma({ ...bindingOptions, schema }),
    sql: (strings, ...values) => engine.sql(strings, values) as Promise<never>,
    async migrate(migrateOptions) {
      engine.transactions.refuseInside('Migrating')
      if (options.datamodel === undefined) {
        const fix =
          'Write one with `bindery introspect -o schema.prisma`, change it, and open that.'
        throw new BinderyError(
          'MIGRATION',
          `This database was opened with no datamodel to migrate to. ${fix}`,
        )
      }
      const { migrate } = await import('./migrate')
      return migrate(connection, datamodel, migrateOptions).finally(() => engine.forgetLayout())
    },
    close: () => engine.close(),
  }
  const internals: Internals = {
    connection,
    executor,
    hasRules: !!policy,
    locate: () => engine.locate(),
  }
  // Not enumerable, so that printing a database shows no password.
  return Object.defineProperty(database, INTERNALS, { value: internals })
}

export function internalsOf(database: Database): Internals {
  const found = (database as { [INTERNALS]?: Internals } | undefined)?.[INTERNALS]
  if (found) return found
  throw new BinderyError('BAD_OPTION', 'Expected a database: what `await openDatabase(...)` gives.')
}

async function datamodelFor({
  datamodel: source,
  url,
  onWarning,
}: DatabaseOptions): Promise<Datamodel> {
  const warn = onWarning ?? ((message: string) => process.emitWarning(message))
  if (source === undefined) {
    const { introspectUrl } = await import('./introspect')
    const { text, warnings } = await introspectUrl(url!)
    for (const warning of warnings) warn(warning)
    return loadDatamodel(text)
  }
  const datamodel = loadDatamodel(source)
  // The warnings about SDL leave nothing out, and `migrate` gives them.
  for (const warning of datamodel.prisma ? datamodel.warnings : []) warn(warning)
  return datamodel
}

function checkOptions(options: DatabaseOptions): void {
  checkKeys('openDatabase', options, OPTIONS)
  const { maxRows = 1 } = options ?? {}
  if (!Number.isInteger(maxRows) || maxRows < 1 || maxRows >= 2 ** 31 - 1) {
    throw new BinderyError('BAD_OPTION', 'maxRows must be a whole number above 0, such as 10000.')
  }
  if (options?.datamodel === undefined ? options?.url === undefined : !options.datamodel) {
    throw new BinderyError(
      'BAD_OPTION',
      'openDatabase needs a datamodel: a path, paths or SDL. Or give only the url of a database that has tables.',
    )
  }
}
