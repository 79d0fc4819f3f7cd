import { getOperationAST, parse } from 'graphql'
import type { DocumentNode } from 'graphql'
import { BoundedCache } from '../support/bounded-cache'
import type { Operation } from './transport'

const parsed = new BoundedCache<string, DocumentNode>(100_000, (text) => text.length + 100)

/** An operation written by hand. Throws a GraphQLError if it does not parse. */
export function parseOperation(text: string, operationName?: string): Operation {
  const document = parsed.get(text) ?? parsed.set(text, parse(text))
  // What cannot be identified counts as a mutation, so it is never sent twice.
  const kind = getOperationAST(document, operationName)?.operation ?? 'mutation'
  return { kind, text, document }
}
