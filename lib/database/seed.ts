import { basename } from 'node:path'
import { GraphQLError, Kind, Source, parse, print, separateOperations, validate } from 'graphql'
import type { DocumentNode, GraphQLFormattedError } from 'graphql'
import { BinderyError, messageOf } from '../support/errors'
import { isModulePath, loadModule } from '../support/load-module'
import { readText } from '../support/read-text'
import { internalsOf } from './database'
import type { Database } from './database'

/** Runs the operations of a GraphQL file, or calls a script's default export with the binding. */
export async function seed(database: Database, path: string): Promise<void> {
  await internalsOf(database).locate()
  await (isModulePath(path) ? runScript(database, path) : runOperations(database, path))
}

async function runScript(database: Database, path: string): Promise<void> {
  const { default: run } = await loadModule(path)
  if (typeof run !== 'function') {
    const example = 'export default async function (db) { ... }'
    throw new BinderyError('BAD_FILE', `${path} exports no function to call. Write: ${example}`)
  }
  try {
    await run(database.binding())
  } catch (cause) {
    const stack = cause instanceof Error ? (cause.stack ?? '').split('\n') : []
    const frame = stack.find((line) => /^\s+at /.test(line) && line.includes(`${basename(path)}:`))
    const message = `${path} failed: ${messageOf(cause)}${frame ? `\n${frame}` : ''}`
    throw new BinderyError('BAD_FILE', message, { cause })
  }
}

/** All are validated before the first one runs. */
async function runOperations(database: Database, path: string): Promise<void> {
  const operations = readOperations(path)
  const invalid = operations.flatMap(({ document }) => validate(database.schema, document))
  if (invalid.length > 0) throw failure(path, invalid, 'Nothing was written.')
  for (const { kind, document } of operations) {
    const operation = { kind, document, text: print(document) }
    const { errors } = await internalsOf(database).executor.execute({ operation, variables: {} })
    if (errors)
      throw failure(path, errors, 'The seed stopped; the mutations that succeeded remain.')
  }
}

/** Each operation with the fragments that it uses. Several may be anonymous. */
function readOperations(path: string): { kind: 'query' | 'mutation'; document: DocumentNode }[] {
  const { definitions } = parseFile(path)
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
  return definitions.flatMap((node) => {
    if (node.kind === Kind.FRAGMENT_DEFINITION) return []
    if (node.kind !== Kind.OPERATION_DEFINITION || node.operation === 'subscription') {
      const error = new GraphQLError('A seed file holds mutations.', { nodes: node })
      throw failure(path, [error], 'Nothing was written.')
    }
    const separated = separateOperations({ kind: Kind.DOCUMENT, definitions: [node, ...fragments] })
    return { kind: node.operation, document: Object.values(separated)[0]! }
  })
}

function parseFile(path: string): DocumentNode {
  const source = new Source(readText(path), path)
  try {
    return parse(source)
  } catch (error) {
    const problem = error instanceof GraphQLError ? error : { message: 'It is nested too deeply.' }
    throw failure(path, [problem], 'Nothing was written.')
  }
}

function failure(
  path: string,
  errors: readonly GraphQLFormattedError[],
  outcome: string,
): BinderyError {
  const lines = errors.map(
    ({ message, locations: [at] = [] }) =>
      `${path}${at ? `:${at.line}:${at.column}` : ''}: ${message}`,
  )
  return new BinderyError('BAD_FILE', [...new Set(lines), outcome].join('\n'))
}
