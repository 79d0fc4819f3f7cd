import { GraphQLError } from 'graphql'

/** The client asked for too much. It is a GraphQLError, so servers show it instead of masking it. */
export function tooMuch(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'LIMIT' } })
}
