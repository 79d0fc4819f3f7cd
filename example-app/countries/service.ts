// A second service, standing in for one that another team runs. It knows nothing of Bindery.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createSchema, createYoga } from 'graphql-yoga'

const flagOf = (code: string): string =>
  String.fromCodePoint(...[...code].map((letter) => letter.charCodeAt(0) + 0x1f1a5))

export const countries = createYoga({
  schema: createSchema({
    typeDefs: readFileSync(join(__dirname, 'schema.graphql'), 'utf8'),
    resolvers: {
      Query: {
        countries: (_, { codes }: { codes: string[] }) =>
          codes
            .filter((code) => /^[A-Z]{2}$/.test(code))
            .map((code) => ({ code, flag: flagOf(code) })),
      },
      Country: {
        name: ({ code }: { code: string }, { locale }: { locale: string }) =>
          new Intl.DisplayNames(locale, { type: 'region' }).of(code),
      },
    },
  }),
})
