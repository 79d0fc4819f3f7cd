import type { Prisma } from './generated/prisma.js'
import type { Resolvers } from './generated/resolvers.js'
import type { Viewer } from './rules.js'

export interface Context {
  viewer: Viewer | null
  /** The database as the viewer may use it. */
  db: Prisma
}

// A forwarded field needs no resolver. Those of your own fields go here.
export const resolvers: Resolvers<Context> = {}
