import fc from 'fast-check'
import { buildSchema, validateSchema, valueFromAST } from 'graphql'
import { expect, test } from 'vitest'
import { filtersOf, orderingsOf } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { hasura, postgraphile, prisma } from './apis'
import { build } from './helpers'

const hide = (keyword, type, fields) =>
  fields.length ? `extend ${keyword} ${type} @hide(fields: ${JSON.stringify(fields)})\n` : ''

test("Prisma's filters and orderings lose exactly the members made from hidden fields", () => {
  const datamodel = `
    type User {
      id: ID! @id  key: String @unique  keyHint: String  key_hint_2: Int  keyIn: Int  keyNot: Int
      keyDesc: Int  data: String  create: Int  node: Int  count: Int  and: Int
      posts: [Post]  postsSome: Int  profile: UserProfile @relation(link: INLINE)
    }
    type UserProfile { id: ID! @id  key: String  where: String }
    type Post { id: ID! @id  key: String @unique  author: User  author_name: String }
  `
  const api = prisma(datamodel)
  const models = [...loadDatamodel(datamodel).models.values()]
  const fieldsOf = (model) => [...model.fields.values()].map(({ name }) => name)
  const choices = models.map((model) =>
    fc.subarray(fieldsOf(model).filter((it) => !/^(id$|__)/.test(it))),
  )
  const lines = '# import Query.*, Mutation.*, Subscription.* from "api"\n'
  const property = fc.property(...choices, (...hidden) => {
    const hiding = models.map((model, i) => hide('type', model.name, hidden[i])).join('')
    const { members, types } = build(lines + hiding, { api })
    models.forEach((model, i) => {
      const visible = (map) =>
        [...map].filter(([, { field }]) => !hidden[i].includes(field.name)).map(([name]) => name)
      const filters = [...visible(filtersOf(model)), 'AND', 'OR', 'NOT']
      expect(members(`${model.name}WhereInput`).sort()).toEqual(filters.sort())
      expect(members(`${model.name}OrderByInput`)).toEqual(visible(orderingsOf(model)))
      expect(members(`Aggregate${model.name}`)).toEqual(['count'])
      expect(members(`${model.name}SubscriptionWhereInput`)).toContain('node')
      const holders = new RegExp(
        `^${model.name}(Previous|WhereUnique|(Create|Update)(Without\\w+|Data|ManyData|ManyMutation)?Input)`,
      )
      for (const type of types.filter((name) => holders.test(name))) {
        expect(members(type).filter((name) => hidden[i].includes(name))).toEqual([])
      }
    })
  })
  fc.assert(property, { seed: 2, numRuns: 40 })
})

const tangle = `
  interface Node { id: ID! }
  interface Owned implements Node { id: ID! owner: Actor tag(kind: Kind = A): String }
  interface Actor { name: String pet(where: PetFilter!): Thing }
  union Thing = Pet | Car
  type Human implements Actor & Node { id: ID! name: String! pet(where: PetFilter!, age: Int): Pet }
  type Robot implements Actor { name: String pet(where: PetFilter!): Thing mode: Kind }
  type Pet implements Owned & Node { id: ID! owner: Human tag(kind: Kind = A): String age: Int }
  type Car implements Owned & Node { id: ID! owner: Robot! tag(kind: Kind = B, name: String): String }
  input PetFilter { age: Int! tag: String range: Range = { from: { kind: A } } }
  input Range { from: Bound! to: Bound = { kind: B, at: 1 } }
  input Bound { kind: Kind at: Int }
  enum Kind { A B }
  enum CarOrderBy { ID_ASC TAG_ASC }
  type Query {
    node(id: ID!): Node owned: [Owned] things: [Thing!] actor(name: String!): Actor
    cars(orderBy: [CarOrderBy!]! = [TAG_ASC], range: Range! = { from: { at: 2 } }): [Car]
  }
  type Mutation { adopt(where: PetFilter!): Pet }
`

test.each([
  ['interfaces, unions and defaults', tangle, 500],
  ['Hasura', hasura, 100],
  ['PostGraphile', postgraphile, 100],
])('whatever is hidden, the schema is valid and lacks it: %s', (_, api, numRuns) => {
  const upstream = buildSchema(api)
  const roots = [upstream.getQueryType(), upstream.getMutationType()]
  const types = Object.values(upstream.getTypeMap()).filter(
    (type) => type.astNode && !type.getTypes && !roots.includes(type),
  )
  const edits = types.map((type) => {
    const names = (type.getValues?.() ?? Object.values(type.getFields())).map(({ name }) => name)
    return fc.record({
      type: fc.constant(type),
      fields: fc.subarray(names, { minLength: 1 }),
      redefine: fc.boolean(),
    })
  })
  const someEdits = fc.uniqueArray(fc.oneof(...edits), { selector: (it) => it.type, maxLength: 5 })
  const property = fc.property(someEdits, fc.boolean(), fc.boolean(), (chosen, prune, rename) => {
    const nameOf = (type) => (rename ? `My${type.name}` : type.name)
    const names = chosen.map(({ type }) => `, ${type.name}${rename ? ` as ${nameOf(type)}` : ''}`)
    const hiding = chosen.map(({ type, fields, redefine }) => {
      const keyword = /Object|Interface|Enum|Input/
        .exec(type.astNode.kind)[0]
        .toLowerCase()
        .replace('object', 'type')
      if (keyword !== 'type' || !redefine) return hide(keyword, nameOf(type), fields)
      return `type ${nameOf(type)} { computed: Int }\n`
    })
    const sdl = `# import Query.*, Mutation.*${names.join('')} from "api"
      type Query { ping: Int }\n${hiding.join('')}`
    const { schema, members } = build(sdl, { api }, { prune })
    expect(validateSchema(schema)).toEqual([])
    for (const { type, fields } of chosen) {
      expect(members(nameOf(type))?.filter((name) => fields.includes(name)) ?? []).toEqual([])
    }
    const inputs = Object.values(schema.getTypeMap())
      .flatMap((type) => Object.values(type.getFields?.() ?? {}))
      .flatMap((field) => field.args ?? [field])
    for (const { astNode, type } of inputs.filter((input) => input.astNode?.defaultValue)) {
      expect(valueFromAST(astNode.defaultValue, type)).not.toBeUndefined()
    }
  })
  fc.assert(property, { seed: 3, numRuns })
})
