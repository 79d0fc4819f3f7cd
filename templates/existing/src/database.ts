import { openDatabase } from 'graphql-bindery/database'
import { setting } from './env.js'
import { Prisma } from './generated/prisma.js'
import { rules } from './rules.js'

// The tables are yours: this server never migrates them.
export const database = await openDatabase({
  datamodel: 'schema.prisma',
  url: setting('DATABASE_URL'),
  rules,
  // However a client nests its lists, one call gets no more rows than this.
  maxRows: 10_000,
})

/**
 * No rule applies to this binding, so resolvers use the `db` of their context instead.
 * With strictFilters, `undefined` in a filter is an error, where it would match every row.
 */
export const trusted = new Prisma({ schema: database.schema, strictFilters: true })
