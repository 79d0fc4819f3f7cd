import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema, introspectionFromSchema } from 'graphql'
import jwt from 'jsonwebtoken'
import { describe, expect, it } from 'vitest'
import { loadSchema } from '../../lib/generate/load-schema'
import { printSdl } from '../../lib/generate/print-sdl'
import { projectRoot, projectWith } from '../support/project'
import { endpointFor } from './endpoint'

const SDL = 'type Query {\n  """Grüß"""\n  hello(name: String = "you"): String\n}\n'
const text = JSON.stringify(SDL)
const introspection = introspectionFromSchema(buildSchema(SDL))
const load = (name, content, others = {}) =>
  loadSchema(join(projectWith({ [name]: content, ...others }), name))

describe('loadSchema from a file', () => {
  it.each([
    ['a.graphql', SDL],
    ['a.gql', Buffer.from(`\uFEFF${SDL.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['data.json', JSON.stringify(introspection)],
    ['response.json', `\uFEFF${JSON.stringify({ data: introspection })}`],
    ['whole.js', `module.exports = require('graphql').buildSchema(${text})`],
    ['named.cjs', `exports.schema = require('graphql').buildSchema(${text})`],
    ['default.ts', `import { buildSchema } from 'graphql'; export default buildSchema(${text})`],
    [
      'deep.ts',
      `import { buildSchema } from 'graphql/utilities'; export default buildSchema(${text})`,
    ],
    ['promise.mjs', `export const schema = import('graphql').then((g) => g.buildSchema(${text}))`],
    ['text.ts', `export const typeDefs: string = ${text}`],
    ['document.js', `exports.typeDefs = require('graphql').parse(${text})`],
  ])('reads %s', async (name, content) => {
    expect(printSdl(await load(name, content))).toBe(SDL)
  })

  it('follows imports', async () => {
    const schema = await load('a.graphql', '# import B from "b.graphql"\ntype Query { b: B }', {
      'b.graphql': 'type B { id: ID }',
    })
    expect(Object.keys(schema.getType('B').getFields())).toEqual(['id'])
  })

  it.each([
    ['a.graphql', 'type Query { a: Strin }', /a\.graphql:1:17.*Did you mean "String"/],
    ['a.json', '{ "data": ', /a\.json is not JSON/],
    ['a.json', 'null', /a\.json is not the result of an introspection query/],
    ['a.json', '{"__schema":{"types":[],"queryType":{"name":"Q"}}}', /a\.json is not.*Q/],
    ['a.js', 'exports.other = 1', /a\.js exports no schema/],
  ])('explains a wrong %s: %s', async (name, content, message) => {
    await expect(load(name, content)).rejects.toThrow(message)
  })

  it('explains a schema from another copy of graphql', async () => {
    const folder = projectWith({
      'own/a.js': `exports.schema = require('graphql').buildSchema(${text})`,
    })
    const copy = join(folder, 'own/node_modules/graphql')
    cpSync(join(projectRoot, 'node_modules/graphql'), copy, { recursive: true })
    await expect(loadSchema(join(folder, 'own/a.js'))).rejects.toThrow('another copy of graphql')
  })
})

describe('loadSchema from an endpoint', () => {
  it('gets all that a recent server can tell', async () => {
    const schema = buildSchema(`
      directive @tag repeatable on FIELD
      scalar Url @specifiedBy(url: "https://example.com")
      type Query { a(old: Url @deprecated): Int }`)
    expect(printSdl(await loadSchema(await endpointFor(schema)))).toBe(printSdl(schema))
  })

  it('asks an old server for nothing that it lacks', async () => {
    const newer = /specifiedByURL|isOneOf|isRepeatable|(args|inputFields)\(includeDeprecated/
    const endpoint = await endpointFor(buildSchema(SDL), {
      refuse: (query) => newer.exec(query)?.[0],
      reshape({ data }) {
        for (const type of data.__schema ? [] : Object.values(data)) {
          type.fields = type.fields
            .filter(({ name }) => !newer.test(name))
            .map(({ name }) => ({ name, args: [] }))
        }
        return { data }
      },
    })
    expect(printSdl(await loadSchema(endpoint))).toBe(SDL)
  })

  it('sends headers and a token, and says what a refusal may need', async () => {
    const endpoint = await endpointFor(buildSchema(SDL), {
      refuse(_query, { authorization, tenant }) {
        if (!authorization || tenant !== 'a') return 'Who are you?'
        jwt.verify(authorization.slice('Bearer '.length), 's3cret')
      },
    })
    await expect(loadSchema(endpoint)).rejects.toThrow(/Who are you\?\n.*a header or a secret/)
    const schema = await loadSchema(endpoint, { secret: 's3cret', headers: { tenant: 'a' } })
    expect(printSdl(schema)).toBe(SDL)
  })
})

describe('printSdl', () => {
  it('prints a default value that is an object, and leaves the scalar as it was', () => {
    const schema = buildSchema(
      'scalar Json type Query { a(b: Json = { c: [1, "$&"], d: null }): Int }',
    )
    expect(printSdl(schema)).toMatch(/a\(b: Json = \{ ?c: \[1, "\$&"\], d: null ?\}\)/)
    expect(schema.getType('Json').serialize({ e: 1 })).toEqual({ e: 1 })
  })
})
