import fc from 'fast-check'
import { execute, parse, validate, versionInfo } from 'graphql'
import { compileQuery } from 'graphql-jit'
import { describe, expect, test } from 'vitest'
import { Binding, prepareSchema } from '../../lib'
import { delegatingSchema, directSchema, upstreamSchema } from '../support/blog'
import { builders, teamApp } from '../support/team'
import { randomOperation } from './random-operation'

const asJson = (result) => JSON.parse(JSON.stringify(result))
const jit = async (schema, source, variables?, context?) =>
  asJson(
    await compileQuery(schema, typeof source === 'string' ? parse(source) : source).query(
      undefined,
      context,
      variables,
    ),
  )
const own = '{ members { id } logo }'
const source = `query ($n: Int) {
  team { members { name } a: members(first: $n) { name } logo(size: 1) b: logo(size: 2) }
}`
const team = {
  members: [{ name: 'Ada' }, { name: 'Bo' }],
  a: [{ name: 'Ada' }],
  logo: 'logo1',
  b: 'logo2',
}
const pageSize = { default: 2 }

describe.each(Object.keys(builders))('graphql-jit, with a prepared schema from %s,', (name) => {
  const build = (...given) => prepareSchema(builders[name](...given))

  test('gives each selection its value', async () => {
    const { schema, seen } = teamApp(build, { own, pageSize })
    expect(await jit(schema, source, { n: 1 })).toEqual({ data: { team } })
    expect(asJson(seen)).toEqual([
      { members: [{ id: 'u0' }, { id: 'u1' }, { id: 'u2' }], logo: null },
    ])
  })

  test('reports a failed field that the resolver asked for too', async () => {
    const { schema } = teamApp(build, { own: '{ note }' })
    expect((await jit(schema, '{ team { note } }')).errors).toMatchObject([{ message: 'No note' }])
  })

  test('gives the other fields when one that a computed field needs fails', async () => {
    const size = { extensions: { bindery: { needs: 'note' } }, resolve: ({ note }) => note.length }
    const { schema } = teamApp(build, { Team: { size } })
    expect(await jit(schema, '{ team { id note size } }')).toMatchObject({
      data: { team: { id: 't', note: null, size: null } },
      errors: [{ message: 'No note' }, { message: 'No note' }],
    })
  })
})

test('a schema that was compiled unprepared is refused only where it would answer wrongly', async () => {
  const { schema, calls } = teamApp(builders.makeExecutableSchema, { own })
  const { errors } = await jit(schema, source, { n: 1 })
  expect(errors[0].message).toContain('Call prepareSchema(schema) before compiling')
  expect(calls).toEqual([])
  expect((await jit(schema, '{ team { members { name } } }')).data.team.members).toHaveLength(3)
})

test('an operation that is compiled after its first run, as in Mercurius, needs no preparing', async () => {
  const { schema } = teamApp(builders.makeExecutableSchema, { own, pageSize })
  const document = parse(source)
  await execute({ schema, document, variableValues: { n: 2 } })
  expect(await jit(schema, document, { n: 1 })).toEqual({ data: { team } })
})

// On graphql 17, graphql-jit does not apply the defaults of arguments.
test.skipIf(versionInfo.major > 16)(
  'random operations give under graphql-jit what direct execution gives',
  async () => {
    const direct = directSchema()
    const { schema, fragmentReplacements } = delegatingSchema()
    prepareSchema(schema)
    const db = new Binding({ schema: upstreamSchema(), fragmentReplacements })
    const property = fc.asyncProperty(
      fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))),
      async (numbers) => {
        const { source, variables } = randomOperation(direct, (n) => numbers.next().value % n)
        // graphql-jit does not finish compiling a filter variable, and has its own reading of @skip.
        fc.pre(!/WhereInput|@|flaky/.test(source) && validate(direct, parse(source)).length === 0)
        const expected = await execute({
          schema: direct,
          document: parse(source),
          variableValues: variables[0],
        })
        expect((await jit(schema, source, variables[0], { db })).data, source).toEqual(
          asJson(expected).data,
        )
      },
    )
    await fc.assert(property, {
      seed: 1,
      numRuns: Number(process.env.RUNS ?? 40),
      maxSkipsPerRun: 1000,
    })
  },
  600_000,
)
