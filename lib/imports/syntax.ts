import { GraphQLError, Lexer, parse, TokenKind } from 'graphql'
import type { DefinitionNode, Source, Token } from 'graphql'
import { errorAt, placeIn } from './place'

/** Parses a file as it was written, so every node has its true position. It may be empty. */
export function parseDefinitions(source: Source): readonly DefinitionNode[] {
  return locatingErrors(source, () =>
    new Lexer(source).advance().kind === TokenKind.EOF ? [] : parse(source).definitions,
  )
}

/** The `#` comments of a file. Text inside a description is not a comment. */
export function commentsIn(source: Source): Token[] {
  const lexer = new Lexer(source)
  const start = lexer.token
  locatingErrors(source, () => {
    while (lexer.token.kind !== TokenKind.EOF) lexer.advance()
  })
  const comments: Token[] = []
  for (let token = start.next; token; token = token.next) {
    if (token.kind === TokenKind.COMMENT) comments.push(token)
  }
  return comments
}

function locatingErrors<T>(source: Source, read: () => T): T {
  try {
    return read()
  } catch (error) {
    const start = { line: 1, column: 1 }
    if (error instanceof GraphQLError) {
      throw errorAt(placeIn(source, error.locations?.[0] ?? start), error.message)
    }
    if (!(error instanceof RangeError)) throw error
    throw errorAt(placeIn(source, start), 'A list or value is nested too deeply to be read.')
  }
}
