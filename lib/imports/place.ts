import type { ASTNode, Source } from 'graphql'
import { BinderyError } from '../support/errors'

/** A position in a schema file, counted from 1. */
export interface Place {
  file: string
  line: number
  column: number
}

/** What messages call SDL that came from no file. */
export const TEXT_NAME = 'schema'

/** Where a node was written: at its name, if it has one, rather than at its description. */
export function placeOf(node: ASTNode): Place | undefined {
  const loc = ('name' in node ? node.name?.loc : undefined) ?? node.loc
  // graphql-tag keeps a location but deletes its tokens.
  if (!loc?.startToken) return undefined
  return placeIn(loc.source, loc.startToken)
}

export function placeIn(source: Source, { line, column }: Omit<Place, 'file'>): Place {
  return { file: source.name === 'GraphQL request' ? TEXT_NAME : source.name, line, column }
}

export function formatPlace(where: ASTNode | Place): string {
  const place = 'kind' in where ? placeOf(where) : where
  return place ? `${place.file}:${place.line}:${place.column}` : TEXT_NAME
}

/** `file:line:column: message` */
export function located(where: ASTNode | Place, message: string): string {
  return `${formatPlace(where)}: ${message}`
}

export function errorAt(where: ASTNode | Place, message: string): BinderyError {
  return new BinderyError('BAD_SCHEMA', located(where, message))
}
