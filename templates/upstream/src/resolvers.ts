import type { __BINDING__ } from './generated/api.js'
import type { Resolvers } from './generated/resolvers.js'

export interface Context {
  api: __BINDING__
  /** The client's Authorization header. It is not sent to the upstream. */
  authorization?: string
}

// A forwarded field needs no resolver. Those of your own fields go here.
export const resolvers: Resolvers<Context> = {}
