import { expect, test } from 'vitest'
import { build } from './helpers'

const api = `
  type Query { users(where: UserWhereInput): [User] accounts: [Account] }
  type Mutation { updateUser(data: UserUpdateInput): User }
  interface Account { id: ID pin: Int }
  type User implements Account { id: ID pin: Int email: String! }
  input UserWhereInput { id: ID email_contains: String }
  input UserUpdateInput { pin: Int email: String }
`
const lines = '# import Query.*, Mutation.* from "api"\n'
const hide = 'extend type User @hide(fields: ["email"])'
const emailOf = ({ schema }) => schema.getType('User').getFields().email?.type.toString()

test.each([
  ['in one extension', `${lines}${hide} { email: String }`],
  ['in two extensions', `${lines}${hide}\nextend type User { email: String }`],
  ['in the other order', `${lines}extend type User { email: String }\n${hide}`],
  ['in a redefinition', `${lines}type User @hide(fields: ["email"]) { id: ID email: String }`],
  ['in an imported file', `${lines}# import * from "masks"`],
  ['over an imported @hide', `${lines}# import * from "hides"\nextend type User { email: String }`],
  ['beside the API itself', `${api}${hide} { email: String }`],
])('a field that is hidden and declared again stays, without its inputs: %s', (_, sdl) => {
  const built = build(sdl, { api, hides: hide, masks: `${hide} { email: String }` })
  expect(emailOf(built)).toBe('String')
  expect(built.members('UserWhereInput')).toEqual(['id'])
  expect(built.members('UserUpdateInput')).toEqual(['pin'])
})

test.each([
  ['its only declaration', 'type User @hide(fields: ["email"]) { id: ID email: String }'],
  ['a redefinition that an extension hides', `${lines}type User { id: ID email: String }\n${hide}`],
  ['a mask that the importer hides', `${lines}# import * from "masks"\n${hide}`],
  ['a field that another file adds', `${lines}# import * from "adds"\n${hide}`],
])('what is no mask is hidden: %s', (_, sdl) => {
  const schemas = {
    api,
    masks: `${hide} { email: String }`,
    adds: 'extend type User { email: String }',
  }
  expect(emailOf(build(sdl, schemas))).toBeUndefined()
})

test('one @hide can mask a field and remove another', () => {
  const sdl = `${lines}extend type User @hide(fields: ["email", "pin"]) { email: String }`
  expect(build(sdl, { api }).members('User')).toEqual(['id', 'email'])
})

test('a root field and an input field can be declared again too', () => {
  const { text } = build(
    `${lines}extend type Query @hide(fields: "users") { users: [User!] }
     extend input UserUpdateInput @hide(fields: "pin") { pin: Int! }`,
    { api },
  )
  expect(text).toContain('users: [User!]\n')
  expect(text).toContain('pin: Int!')
})
