import { GraphQLError, isNonNullType } from 'graphql'
import type { GraphQLSchema } from 'graphql'
import { BinderyError } from '../../support/errors'
import { inProcessTransport } from '../../transport/in-process'
import type { Reply, Request, Transport } from '../../transport/transport'
import { MISSING } from '../dialects/json'
import { argumentsOf } from '../read/arguments'
import { resultTooLarge } from '../read/errors'
import { MAX_RESULT_BYTES } from '../read/limits'
import { TYPE_KEY } from '../read/reader'
import type { Scope, SelectedRoot } from '../read/selection'
import type { Engine } from './engine'
import { Answers } from './resolvers'
import { bareCopy, scopeOf } from './scope'

/** Root fields of one query that run at a time, so that it cannot take the whole pool. */
const PARALLEL_ROOTS = 4
const TYPE_MEMBER = new RegExp(`^\\{"\\${TYPE_KEY}":"\\w+",?`)

/**
 * Runs valid operations without graphql-js's executor: the response is the database's own JSON
 * text. Only errors and introspection take the long way. It rejects if the database is closed or
 * does not match the datamodel; any other failure is an error in the reply.
 */
export class Executor implements Transport {
  readonly #schema: GraphQLSchema
  readonly #engine: Engine
  readonly #plain: Transport

  /** Must be made before it becomes the schema's shortcut. */
  constructor(schema: GraphQLSchema, engine: Engine) {
    this.#schema = schema
    this.#engine = engine
    this.#plain = inProcessTransport(schema)
  }

  async execute(request: Request): Promise<Reply> {
    const response = await this.#respond(request)
    return typeof response === 'string' ? (JSON.parse(response) as Reply) : response
  }

  /** The whole response as JSON text. */
  async executeText(request: Request): Promise<string> {
    const response = await this.#respond(request)
    return typeof response === 'string' ? response : JSON.stringify(response)
  }

  async subscribe(request: Request): Promise<AsyncIterableIterator<Reply> | Reply> {
    try {
      return await this.#plain.subscribe({ ...request, variables: bareCopy(request.variables) })
    } catch (error) {
      return refusal(error)
    }
  }

  async #respond(given: Request): Promise<string | Reply> {
    try {
      const request = { ...given, variables: bareCopy(given.variables ?? {}) }
      const scope = scopeOf(this.#schema, request)
      if (!('operation' in scope)) return { errors: scope }
      if (scope.operation.operation === 'subscription') {
        throw new GraphQLError('A subscription has no single result. Subscribe to it instead.')
      }
      const roots = this.#engine.selections.ofOperation(scope)
      const answers = await this.#answer(roots, scope, request.signal)
      return (
        responseText(roots, answers) ??
        (await this.#plain.execute({ ...request, context: answers }))
      )
    } catch (error) {
      return refusal(error)
    }
  }

  async #answer(
    roots: readonly SelectedRoot[],
    scope: Scope,
    signal?: AbortSignal,
  ): Promise<Answers> {
    const answers = new Answers()
    const isQuery = scope.operation.operation === 'query'
    let [next, size] = [0, 0]
    /** What the fields that have not begun get, once there is no point in running them. */
    let verdict: Error | undefined
    const work = async (): Promise<void> => {
      for (let root; (root = roots[next++]);) {
        if (!root.definition) continue
        signal?.throwIfAborted()
        let answer = verdict ?? (await this.#run(root, scope))
        if (typeof answer !== 'string') {
          if (isUnusable(answer) && (isQuery || answers.size === 0)) throw answer
          if (isQuery ? isTimeout(answer) : isNonNullType(root.definition.type)) verdict = answer
        } else if ((size += answer.length) > MAX_RESULT_BYTES) {
          verdict = resultTooLarge()
          // A mutation that has been committed is not reported as failed.
          if (isQuery) answer = verdict
        }
        answers.set(root.key, answer)
      }
    }
    if (!isQuery || roots.length === 1) await work()
    else await Promise.all(Array.from({ length: PARALLEL_ROOTS }, work))
    return answers
  }

  async #run(root: SelectedRoot, scope: Scope): Promise<string | Error> {
    try {
      return await this.#engine.answer({ root, args: argumentsOf(root, scope), scope })
    } catch (error) {
      return error as Error
    }
  }
}

/** Nothing, unless every root field has a complete answer. */
function responseText(roots: readonly SelectedRoot[], answers: Answers): string | undefined {
  let members = ''
  for (const { key, name, owner, definition } of roots) {
    const json = name === '__typename' ? `"${owner}"` : answers.get(key)
    if (typeof json !== 'string' || json.includes(MISSING)) return undefined
    if (json === 'null' && isNonNullType(definition!.type)) return undefined
    members += `${members && ','}"${key}":${name === 'node' ? json.replace(TYPE_MEMBER, '{') : json}`
  }
  return `{"data":{${members}}}`
}

function refusal(error: unknown): Reply {
  if (error instanceof GraphQLError) return { errors: [error] }
  throw error
}

function isUnusable(error: Error): boolean {
  return error instanceof BinderyError && (error.code === 'MIGRATION' || error.code === 'CLOSED')
}

function isTimeout(error: Error): boolean {
  return error instanceof BinderyError && error.code === 'TIMEOUT'
}
