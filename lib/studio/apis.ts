import { GraphQLError } from 'graphql'
import type { GraphQLSchema } from 'graphql'
import { buildApiSchema } from '../database/api'
import { internalsOf } from '../database/database'
import type { Database } from '../database/database'
import type { Datamodel } from '../database/datamodel/model'
import { Engine } from '../database/execute/engine'
import { Executor } from '../database/execute/executor'
import { addResolvers } from '../database/execute/resolvers'
import { Documents } from '../database/server/documents'
import { Refusal } from '../database/server/errors'
import { DEFAULT_LIMITS } from '../database/server/limits'
import { isRecord } from '../database/server/service'
import type { Request } from '../transport/transport'

/** One version of a database's API, and whether Studio may write through it. */
export class Api {
  readonly executor: Executor
  readonly engine: Engine
  readonly #documents: Documents
  readonly #readOnly: boolean

  constructor(schema: GraphQLSchema, executor: Executor, readOnly: boolean) {
    this.executor = executor
    this.engine = executor.database as Engine
    this.#documents = new Documents(schema, DEFAULT_LIMITS)
    this.#readOnly = readOnly
  }

  /** Every operation that the page sends passes through here. Throws if it may not run. */
  request(call: unknown): Request {
    const { query, variables, operationName: name } = isRecord(call) ? call : ({} as never)
    if (typeof query !== 'string' || !isRecord(variables ?? {})) {
      throw new Refusal(400, 'A call has the text of a "query", and may have "variables".')
    }
    const operationName = typeof name === 'string' && name !== '' ? name : undefined
    const operation = this.#documents.operation(query, operationName)
    if (operation.kind === 'subscription') {
      throw new GraphQLError('Studio runs no subscriptions. Use the editor of `bindery serve`.')
    }
    if (operation.kind === 'mutation' && this.#readOnly) {
      throw new Refusal(403, 'Studio was started with --read-only, so it changes nothing.')
    }
    return { operation, variables: (variables ?? {}) as Request['variables'], operationName }
  }
}

export interface Apis {
  /** The application's own. Writes and the query editor use it, so they behave as its calls do. */
  readonly own: Api
  /** Version 2, whose orderings, counts and search the grid needs. It never writes. */
  readonly grid: Api
}

export function apisOf(database: Database, readOnly: boolean): Apis {
  const { connection, executor } = internalsOf(database)
  const own = new Api(database.schema, executor, readOnly)
  const { declared, settings } = own.engine
  if (declared.apiVersion === 2) return { own, grid: new Api(database.schema, executor, true) }

  const datamodel = asVersion2(declared)
  const schema = buildApiSchema(datamodel)
  const engine = new Engine(connection, datamodel, schema, settings)
  addResolvers(schema, engine)
  return { own, grid: new Api(schema, new Executor(schema, engine), true) }
}

/** Version 2 needs no change to the tables, and rules find their models by name. */
function asVersion2(declared: Datamodel): Datamodel {
  const copy = structuredClone(declared)
  for (const model of copy.models) Object.assign(model, { apiVersion: 2, writtenFor: 1 })
  return { ...copy, apiVersion: 2 }
}
