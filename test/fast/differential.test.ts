import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { graphql, GraphQLError, parse, responsePathAsArray, validate, versionInfo } from 'graphql'
import { describe, expect, test } from 'vitest'
import { Binding, prepareSchema } from '../../lib'
import { randomOperation } from '../plan/random-operation'
import { delegatingSchema, upstreamSchema, upstreamTypeDefs } from '../support/blog'
import { servers, wasFast } from './servers'

const RUNS = Number(process.env.RUNS ?? 30)
const LIES = [
  null,
  undefined,
  0,
  1.5,
  2 ** 31,
  '',
  '7',
  'ADMIN',
  'Post',
  'Address',
  true,
  [],
  [null],
  {},
]
const upstream = upstreamSchema()

/** Every place in a value, as a holder and a key. */
function placesIn(holder) {
  if (typeof holder !== 'object' || holder === null) return []
  return Object.keys(holder).flatMap((key) => [[holder, key], ...placesIn(holder[key])])
}

/** A `fetch` to the blog, which lengthens its lists and tells the lies that `mood` holds. */
function lyingFetch(mood) {
  return async (_, { body }) => {
    const { query, variables } = JSON.parse(body)
    const result = await graphql({ schema: upstream, source: query, variableValues: variables })
    const reply = JSON.parse(JSON.stringify(result))
    for (const [key, value] of Object.entries(reply.data ?? {})) {
      if (Array.isArray(value)) reply.data[key] = Array(mood.copies).fill(value).flat()
    }
    const places = placesIn(reply.data)
    for (const [holder] of places) if (!Array.isArray(holder)) holder.password = 'leaked'
    for (const [where, what] of places.length > 0 ? mood.lies : []) {
      const [holder, key] = places[where % places.length]
      holder[key] = LIES[what % LIES.length]
    }
    // On graphql 17, replies that arrive in the same turn of the event loop may swap places.
    if (versionInfo.major >= 17) await setImmediate()
    return Response.json(reply)
  }
}

/** The application. Some of its resolvers throw or wait, and all note their calls. */
async function application(server, fast, mood, prepared) {
  const { schema, fragmentReplacements } = delegatingSchema()
  const fieldOf = (type, name) => schema.getType(type).getFields()[name]
  fieldOf('Comment', 'label').resolve = ({ id, label }) =>
    mood.waits ? Promise.resolve(label) : (label ?? id)
  fieldOf('Post', 'local').resolve = (_, __, ___, { path }) => {
    if (path.prev.key === 2) throw new GraphQLError('Not this one')
    return path.prev.key === 3 ? new GraphQLError('Nor this') : 'here'
  }
  const calls = []
  for (const type of ['User', 'Post', 'Comment']) {
    for (const field of Object.values(schema.getType(type).getFields())) {
      const { resolve } = field
      if (!resolve) continue
      field.resolve = (parent, args, context, info) => {
        const { path, parentType, returnType, fieldNodes } = info
        const own =
          info.schema === schema && parentType === schema.getType(type) && returnType === field.type
        const starts = fieldNodes.map(({ loc }) => loc.start)
        calls.push(JSON.stringify([responsePathAsArray(path), path.typename, args, own, starts]))
        return resolve(parent, args, context, info)
      }
    }
  }
  if (prepared) prepareSchema(schema)
  const db = new Binding({
    typeDefs: upstreamTypeDefs,
    endpoint: 'http://127.0.0.1/',
    fetch: lyingFetch(mood),
    fragmentReplacements,
  })
  const app = { schema, calls, fastLists: 0 }
  const onData = (data) => {
    const rows = Object.values(data ?? {}).flatMap((list) => (Array.isArray(list) && list[0]) || [])
    app.fastLists += rows.filter(wasFast).length
  }
  return Object.assign(app, {
    ask: await servers[server](schema, fast, { context: { db }, onData }),
  })
}

describe.each(Object.keys(servers))('%s', (server) => {
  test.each([
    ['as built', false],
    ['prepared', true],
  ])(
    'gives the same bytes, from the same calls, with and without the fast path (schema %s)',
    async (how, prepared) => {
      const mood = {}
      const plain = await application(server, false, mood, prepared)
      const fast = await application(server, true, mood, prepared)
      const property = fc.asyncProperty(
        fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))),
        async (numbers) => {
          const below = (n) => numbers.next().value % n
          const { source, variables } = randomOperation(plain.schema, below)
          fc.pre(validate(plain.schema, parse(source)).length === 0)
          const lie = () => [below(1e6), below(1e6)]
          // The long reply makes the fast path generate code, so the lies meet both of its forms.
          const moods = [[], [lie()], [lie(), lie()], null, [lie()], [lie(), lie()], []]
          for (const [round, lies] of moods.entries()) {
            const copies = lies ? 1 : below(3) ? 1 : 70
            Object.assign(mood, { lies: lies ?? [], copies, waits: below(4) === 0 })
            const values = variables[round === 1 || round === 6 ? 1 : 0]
            const note = `${source}\n${JSON.stringify([values, mood])}`
            const text = await fast.ask(source, values)
            expect(text, note).toBe(await plain.ask(source, values))
            // An executor may go on with the other fields after an error has nulled the whole result.
            await setImmediate()
            expect(fast.calls.splice(0).join('\n'), note).toBe(plain.calls.splice(0).join('\n'))
          }
        },
      )
      const seed = Number(process.env.SEED ?? 1) + server.length + how.length
      await fc.assert(property, { seed, numRuns: RUNS })
      expect(plain.fastLists).toBe(0)
      expect(fast.fastLists).toBeGreaterThan(RUNS)
    },
    600_000,
  )
})
