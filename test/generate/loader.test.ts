import { buildASTSchema, print } from 'graphql'
import { expect, it } from 'vitest'
import load from '../../lib/loader'
import { folderWith } from '../support/files'

const FILES = {
  'api.graphql': `type User { id: ID, password: String }
    input UserWhereInput { id: ID, password: String }
    type Query { users(where: UserWhereInput): [User], count: Int }`,
  'schema.graphql': `# import * from "./api.graphql"
    type Query { users(where: UserWhereInput): [User] @forward(to: "db") }
    extend type User @hide(fields: ["password"]) { strength: Int @needs(fields: "password") }`,
}
const loaded = (options) => load('schema.graphql', { cwd: folderWith(FILES), ...options })

it('gives the schema that clients see, with no trace of a hidden field', () => {
  const document = loaded()
  expect(print(document)).not.toMatch(/password|@/)
  expect(Object.keys(buildASTSchema(document).getType('User').getFields())).toEqual([
    'id',
    'strength',
  ])
})

it('defines every directive on request', () => {
  const schema = buildASTSchema(loaded({ directives: true }))
  const names = schema.getDirectives().map(({ name }) => name)
  expect(names).toEqual(expect.arrayContaining(['hide', 'forward', 'needs', 'join']))
  expect(schema.getType('User').getFields().password).toBeUndefined()
})

it('takes the options of importSchema, and ignores those of the tool', () => {
  const schema = buildASTSchema(
    loaded({ mergeRootFields: true, prune: false, schemas: [], sort: true }),
  )
  expect(schema.getQueryType().getFields().count).toBeDefined()
  expect(schema.getType('UserWhereInput').getFields().password).toBeDefined()
})

it.each(['src/**/*.graphql', 'schema.json'])('refuses %s', (path) => {
  expect(() => load(path)).toThrow('Name the one .graphql file that imports the others.')
})
