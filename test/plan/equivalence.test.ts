import fc from 'fast-check'
import { execute, parse, validate } from 'graphql'
import { expect, test } from 'vitest'
import { Binding } from '../../lib'
import { delegatingSchema, directSchema, remoteBlog, upstreamSchema } from '../support/blog'
import { randomOperation } from './random-operation'

const direct = directSchema()
const { schema, fragmentReplacements } = delegatingSchema()

const bindings = {
  'in process': async () => new Binding({ schema: upstreamSchema(), fragmentReplacements }),
  'over HTTP': async () => (await remoteBlog({ fragmentReplacements })).db,
  'in batches': async () => (await remoteBlog({ fragmentReplacements, batch: true })).db,
  'through a transform': async () =>
    (
      await remoteBlog({
        fragmentReplacements,
        transforms: [{ transformRequest: (request) => request }],
      })
    ).db,
}

/** The response as text, so that the order of keys counts; errors come in any order. */
function asSent({ data, errors = [] }) {
  return { data: JSON.stringify(data), errors: errors.map((error) => JSON.stringify(error)).sort() }
}

test.each(Object.keys(bindings))(
  'random operations %s give what direct execution gives',
  async (how) => {
    const db = await bindings[how]()
    const property = fc.asyncProperty(
      fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))),
      async (numbers) => {
        const { source, variables } = randomOperation(direct, (n) => numbers.next().value % n)
        const document = parse(source)
        fc.pre(validate(direct, document).length === 0)
        // The second run finds the plans of the first.
        for (const variableValues of variables) {
          const expected = await execute({ schema: direct, document, variableValues })
          const actual = await execute({ schema, document, variableValues, contextValue: { db } })
          expect(asSent(actual), `${source}\n${JSON.stringify(variableValues)}`).toEqual(
            asSent(expected),
          )
        }
      },
    )
    await fc.assert(property, { seed: how.length, numRuns: Number(process.env.RUNS ?? 150) })
  },
  600_000,
)
