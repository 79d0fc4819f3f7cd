import { execute } from 'graphql'
import type { ExecutionArgs, ExecutionResult, GraphQLSchema } from 'graphql'
import { FastPath } from '../fast/fast-path'
import { remember } from '../support/remember'

/* eslint-disable @typescript-eslint/no-explicit-any -- Envelop's types, without depending on it */
type Execute = (args: any) => any

/** The hooks of an Envelop plugin that {@link useBindery} has. */
export interface BinderyPlugin {
  onPluginInit(payload: { plugins: readonly any[] }): void
  onYogaInit(): void
  onExecute(payload: { executeFn: Execute; setExecuteFn(execute: Execute): void }): void
}
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * A plugin for GraphQL Yoga, or any Envelop server, that makes responses with long lists several
 * times cheaper. List it first: after a plugin that replaces the executor, it does nothing.
 *
 * @example createYoga({ schema, plugins: [useBindery()] })
 */
export function useBindery(): BinderyPlugin {
  const paths = new WeakMap<GraphQLSchema, FastPath>()
  // Only a bare executor may run the fast path. Code around one would see lists that are still empty.
  const fastVersions = new Map<Execute, Execute>()
  const trust = (engine: Execute): void =>
    void fastVersions.set(engine, (args: ExecutionArgs) => executeFast(paths, engine, args))
  trust(execute)
  let first: Partial<BinderyPlugin> | undefined
  return {
    onPluginInit: ({ plugins }) => void (first = plugins[0]),
    // Yoga's first plugin does nothing but set its executor.
    onYogaInit: () => first?.onExecute?.({ executeFn: execute, setExecuteFn: trust }),
    onExecute({ executeFn, setExecuteFn }) {
      const fast = fastVersions.get(executeFn)
      if (fast) setExecuteFn(fast)
    },
  }
}

function executeFast(
  paths: WeakMap<GraphQLSchema, FastPath>,
  engine: Execute,
  args: ExecutionArgs,
): unknown {
  if (args.fieldResolver || args.typeResolver) return engine(args)
  const path = remember(paths, args.schema, (schema) => new FastPath(schema))
  const run = path.start(args.document, args.contextValue)
  if (!run) return engine(args)
  const finish = (result: ExecutionResult): ExecutionResult => {
    const value = run.finish(result.data)
    // Yoga writes a result with its `stringify`, if it has one.
    if (value)
      Object.defineProperty(result, 'stringify', { value, configurable: true, writable: true })
    return result
  }
  const result = engine({ ...args, schema: path.schema }) as
    ExecutionResult | Promise<ExecutionResult>
  return 'then' in result ? result.then(finish) : finish(result)
}
