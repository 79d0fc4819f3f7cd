import { GraphQLError, isNonNullType } from 'graphql'
import type { GraphQLSchema } from 'graphql'
import { BinderyError } from '../../support/errors'
import { mapStream } from '../../support/event-stream'
import { MAX_RESULT_BYTES } from '../../support/limits'
import { executorTransport } from '../../transport/in-process'
import { ResolverSnapshot } from '../../transport/resolver-snapshot'
import type {
  LocalDatabase,
  Operation,
  Reply,
  ReplyError,
  Request,
  Transport,
} from '../../transport/transport'
import { resultTooLarge } from '../errors'
import { argumentsOf } from '../read/arguments'
import type { Answer, Call, Context } from '../read/call'
import type { Scope, SelectedRoot } from '../read/selection'
import type { Engine } from './engine'
import { asksForTransaction, Execution, located } from './resolvers'
import type { Answers } from './resolvers'
import { replyOf, responseOf, textOf } from './response'
import type { Response } from './response'
import { bareCopy, scopeOf } from './scope'
import { QuickVariables } from './variables'

/** Root fields of one query that run at a time, so that it cannot take the whole pool. */
const PARALLEL_ROOTS = 4

/** How far the root fields of one operation have come. */
interface Progress {
  readonly answers: Answers
  next: number
  size: number
  /** What the fields that have not begun get, once there is no point in running them. */
  verdict: Error | undefined
}

/**
 * Runs valid operations without graphql-js's executor: the response is the database's own JSON
 * text. Only errors, introspection and resolvers that someone has wrapped take the long way. It
 * rejects if the database is closed or does not match the datamodel, or has no rules for a viewer;
 * any other failure is an error in the reply.
 */
export class Executor implements Transport {
  readonly database: LocalDatabase
  readonly #schema: GraphQLSchema
  readonly #engine: Engine
  readonly #resolvers: ResolverSnapshot
  readonly #variables: QuickVariables

  /** The schema's resolvers must be in place, since it stands for those. */
  constructor(schema: GraphQLSchema, engine: Engine) {
    this.#schema = schema
    this.#engine = engine
    this.#resolvers = new ResolverSnapshot(schema)
    this.#variables = new QuickVariables(schema)
    this.database = engine
  }

  execute(request: Request): Promise<Reply> {
    return this.#respond(request, replyOf)
  }

  /** The whole response as JSON text. */
  executeText(request: Request): Promise<string> {
    return this.#respond(request, textOf)
  }

  async subscribe(request: Request): Promise<AsyncIterableIterator<Reply> | Reply> {
    const context = this.#engine.contextOf(request)
    try {
      if (!context.nullsInPlace || !this.#resolvers.holdsFor(request.operation.document)) {
        return await this.#plain(new Execution(context)).subscribe(bare(request))
      }
      const scope = scopeOf(this.#schema, this.#variables, request)
      if (!('operation' in scope)) return { errors: scope }
      const root = this.#engine.selections.ofOperation(scope)[0]!
      if (scope.operation.operation !== 'subscription' || !root.definition)
        throw new GraphQLError('This is no subscription.')
      const events = await this.#engine
        .subscribe(callOf(root, scope, context))
        .catch((error: unknown) => {
          throw located(error, root.nodes, [root.key])
        })
      return mapStream(events, (event) =>
        replyOf(responseOf([root], new Map([[root.key, event]]), true)!),
      )
    } catch (error) {
      return refusal(error)
    }
  }

  async #respond<T>(
    request: Request,
    present: (response: Response, operation?: Operation) => T,
  ): Promise<T> {
    const context = this.#engine.contextOf(request)
    try {
      const scope = scopeOf(this.#schema, this.#variables, request)
      if (!('operation' in scope)) return present({ errors: scope })
      if (scope.operation.operation === 'subscription') {
        throw new GraphQLError('A subscription has no single result. Subscribe to it instead.')
      }
      const running = asksForTransaction(scope.operation)
        ? this.#asOne(context, (within) => this.#run(request, scope, within))
        : this.#run(request, scope, context)
      return present(await running, request.operation)
    } catch (error) {
      return present(refusal(error))
    }
  }

  #run(request: Request, scope: Scope, context: Context): Promise<Response> {
    if (!this.#resolvers.holdsFor(request.operation.document))
      return this.#plain(new Execution(context)).execute(bare(request))
    const roots = this.#engine.selections.ofOperation(scope)
    const progress: Progress = { answers: new Map(), next: 0, size: 0, verdict: undefined }
    const work = (): Promise<void> => this.#answer(roots, scope, context, progress)
    const inTurn = roots.length === 1 || scope.operation.operation !== 'query'
    const answering: Promise<unknown> = inTurn
      ? work()
      : Promise.all(Array.from({ length: PARALLEL_ROOTS }, work))
    return answering.then(
      () =>
        responseOf(roots, progress.answers, context.nullsInPlace) ??
        this.#plain(new Execution(context, progress.answers)).execute(bare(request)),
    )
  }

  /** Any error undoes all the root fields, so none of them has a result. */
  async #asOne(context: Context, run: (within: Context) => Promise<Response>): Promise<Response> {
    let failure: ReplyError | undefined
    const work = async (transaction: Context['transaction']): Promise<Response> => {
      const response = await run({ ...context, transaction })
      failure = typeof response === 'string' ? undefined : response.errors?.[0]
      if (failure) throw failure
      return response
    }
    try {
      return await this.#engine.transaction(work, { within: context.transaction })
    } catch (error) {
      if (error !== failure && isUnusable(error)) throw error
      return {
        data: null,
        errors: [error === failure ? failure! : (located(error, [], []) as ReplyError)],
      }
    }
  }

  /** Answers one root field after another, of those that have not begun. */
  async #answer(
    roots: readonly SelectedRoot[],
    scope: Scope,
    context: Context,
    progress: Progress,
  ): Promise<void> {
    const { answers } = progress
    const isQuery = scope.operation.operation === 'query'
    while (progress.next < roots.length) {
      const root = roots[progress.next++]!
      if (!root.definition) continue
      context.signal?.throwIfAborted()
      let answer: Answer | Error
      try {
        answer = progress.verdict ?? (await this.#engine.answer(callOf(root, scope, context)))
      } catch (error) {
        answer = error as Error
      }
      if (answer instanceof Error) {
        if (isUnusable(answer) && (isQuery || answers.size === 0)) throw answer
        const endsAll = isQuery
          ? isTimeout(answer)
          : isNonNullType(root.definition.type) || asksForTransaction(scope.operation)
        if (endsAll) progress.verdict = answer
      } else if ((progress.size += answer.json.length) > MAX_RESULT_BYTES) {
        progress.verdict = resultTooLarge()
        // A mutation that has been committed is not reported as failed.
        if (isQuery) answer = progress.verdict
      }
      answers.set(root.key, answer)
    }
  }

  #plain(execution: Execution): Transport {
    return executorTransport(this.#schema, execution)
  }
}

function bare(request: Request): Request {
  return { ...request, variables: bareCopy(request.variables ?? {}) }
}

function callOf(root: SelectedRoot, scope: Scope, context: Context): Call {
  return { root, args: argumentsOf(root, scope), scope, context }
}

function refusal(error: unknown): Reply {
  if (error instanceof GraphQLError) return { errors: [error] }
  throw error
}

function isUnusable(error: unknown): boolean {
  return error instanceof BinderyError && (error.code === 'MIGRATION' || error.code === 'CLOSED')
}

function isTimeout(error: Error): boolean {
  return error instanceof BinderyError && error.code === 'TIMEOUT'
}
