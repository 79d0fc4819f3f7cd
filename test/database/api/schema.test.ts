import { graphqlSync, validateSchema } from 'graphql'
import { describe, expect, it } from 'vitest'
import { buildApiSchema, filtersOf, rootFields } from '../../../lib/database/api'
import { plural } from '../../../lib/database/datamodel/naming/plural'
import { loadDatamodel } from '../../../lib/database/datamodel/load'

function apiOf(sdl) {
  const schema = buildApiSchema(loadDatamodel(sdl))
  expect(validateSchema(schema)).toEqual([])
  const fields = (name) => Object.values(schema.getType(name).getFields())
  return {
    schema,
    names: (name) => fields(name).map((field) => field.name),
    types: (name) => Object.fromEntries(fields(name).map((field) => [field.name, `${field.type}`])),
  }
}

describe('a datamodel with every kind of relation', () => {
  const { schema, names, types } = apiOf(`
    type User { id: ID! @id email: String! @unique posts: [Post] passport: Passport! @relation(link: INLINE) }
    type Passport { number: ID! @id(strategy: NONE) holder: User! }
    type Post {
      id: ID! @id
      "Shown in lists"
      title: String!
      views: Int! @default(value: 0)
      tags: [String]
      edited: DateTime! @updatedAt
      author: User!
      topic: Topic
      related: [Post]
    }
    type Topic { id: Int! @id }`)

  it('has the root fields of Prisma 1', () => {
    expect(types('Query')).toMatchObject({
      post: 'Post',
      posts: '[Post]!',
      postsConnection: 'PostConnection!',
      node: 'Node',
    })
    expect(names('Mutation').filter((name) => /Post/.test(name))).toEqual([
      'createPost',
      'updatePost',
      'upsertPost',
      'deletePost',
      'updateManyPosts',
      'deleteManyPosts',
    ])
    expect(types('Subscription').post).toBe('PostSubscriptionPayload')
    expect(types('PostConnection').totalCount).toBe('Int!')
    expect(schema.getPossibleTypes(schema.getType('Node')).map(String).sort()).toEqual([
      'Post',
      'User',
    ])
    expect(schema.getType('Post').getFields().title.description).toBe('Shown in lists')
  })

  it('asks in a create for what has no other source', () => {
    expect(types('PostCreateInput')).toEqual({
      id: 'ID',
      title: 'String!',
      views: 'Int',
      tags: 'PostCreatetagsInput',
      author: 'UserCreateOneWithoutPostsInput!',
      topic: 'TopicCreateOneInput',
      related: 'PostCreateManyInput',
    })
    expect(types('PassportCreateWithoutHolderInput')).toEqual({ number: 'ID!' })
  })

  it('offers the nested operations that suit each relation', () => {
    expect(types('PostUpdateManyWithoutAuthorInput')).toEqual({
      create: '[PostCreateWithoutAuthorInput!]',
      connect: '[PostWhereUniqueInput!]',
      connectOrCreate: '[PostCreateOrConnectWithoutAuthorInput!]',
      set: '[PostWhereUniqueInput!]',
      disconnect: '[PostWhereUniqueInput!]',
      delete: '[PostWhereUniqueInput!]',
      update: '[PostUpdateWithWhereUniqueWithoutAuthorInput!]',
      updateMany: '[PostUpdateManyWithWhereNestedInput!]',
      deleteMany: '[PostScalarWhereInput!]',
      upsert: '[PostUpsertWithWhereUniqueWithoutAuthorInput!]',
    })
    expect(names('UserUpdateOneRequiredWithoutPostsInput')).toEqual([
      'create',
      'connect',
      'connectOrCreate',
      'update',
      'upsert',
    ])
    expect(types('UserCreateOrConnectWithoutPostsInput')).toEqual({
      where: 'UserWhereUniqueInput!',
      create: 'UserCreateWithoutPostsInput!',
    })
  })

  it('has no connectOrCreate where the connect could only fail', () => {
    expect(names('PassportCreateOneWithoutHolderInput')).toEqual(['create', 'connect'])
  })

  it('leaves out what would have nothing to be given', () => {
    expect(names('Mutation').filter((name) => /Topic/.test(name))).toEqual([
      'createTopic',
      'deleteTopic',
      'deleteManyTopics',
    ])
    expect(schema.getMutationType().getFields().createTopic.args).toEqual([])
    expect(names('TopicUpdateOneInput')).toEqual(['connect', 'disconnect', 'delete'])
  })
})

it('gives a v1 type with no unique field no way to name one row, but hidden orderings', () => {
  const sdl = 'type Log { line: String }'
  const { schema, names } = apiOf(sdl)
  expect([...rootFields(loadDatamodel(sdl)).query.keys()]).toEqual([
    'logs',
    'logsConnection',
    'node',
  ])
  expect(names('Log')).toEqual(['line'])
  expect(schema.getType('LogOrderByInput').getValue('createdAt_DESC')).toBeDefined()
})

it.each(['name: String name_in: Int name_not: Int', 'name_not: Int name_in: Int name: String'])(
  'gives a filter name to the field with the longer name: %s',
  (fields) => {
    const sdl = `type A { id: ID! @id ${fields} }`
    const filters = filtersOf(loadDatamodel(sdl).models[0])
    const meaning = (name) => `${filters.get(name).field.name} ${filters.get(name).operator}`
    expect(['name_in', 'name_not', 'name_not_in', 'name_lt'].map(meaning)).toEqual([
      'name_in equals',
      'name_not equals',
      'name_not in',
      'name lt',
    ])
    expect(apiOf(sdl).types('AWhereInput')).toMatchObject({ name_in: 'Int', name_not_in: '[Int!]' })
  },
)

it.each(
  `Todo Todoes|Person Persons|City Cities|Day Days|News Newses|Fish Fishs|Status Statuses|Class Classes
  |GrandChild GrandChildren|Woman Women|Human Humans|Photo Photos|Video Videos|Index Indexes|Shelf Shelves
  |Analysis Analyses|Criterion Criteria|Quiz Quizzes|Curriculum Curricula|SMS SMses|ID IDs`
    .split(/\s*\|/)
    .map((pair) => pair.split(' ')),
)('calls several of %s %s', (one, many) => {
  expect(plural(one)).toBe(many)
})

describe('scalars', () => {
  const { schema } = apiOf('type A { id: UUID! @id at: DateTime data: Json }')
  const received = (data, variables?) => {
    let args
    const declared = variables ? '($v: Json)' : ''
    const { errors } = graphqlSync({
      schema,
      source: `mutation ${declared} { updateManyAs(${data}) { count } }`,
      variableValues: variables,
      rootValue: { updateManyAs: (given) => ((args = given), { count: 0 }) },
    })
    return errors?.[0].message ?? args
  }

  it.each([
    ['2016', '2016-01-01T00:00:00.000Z'],
    ['2016-03-04T05', '2016-03-04T05:00:00.000Z'],
    ['2016-03-04 05:06:07', '2016-03-04T05:06:07.000Z'],
    ['2016-03-04T00:30:00.1239+01:00', '2016-03-03T23:30:00.123Z'],
    ['0099-02-28T00:00-0530', '0099-02-28T05:30:00.000Z'],
  ])('reads the DateTime %s', (text, iso) => {
    expect(received(`data: { at: "${text}" }`).data.at).toBe(iso)
  })

  it.each(['"2015-02-29"', '"2016-13"', '"2016-01-01T24:00"', '"0000"', '"March 1"', '2016'])(
    'refuses the DateTime %s',
    (literal) => expect(received(`data: { at: ${literal} }`)).toContain('Date value expected'),
  )

  it('takes Json inline as a string, and any value in a variable', () => {
    expect(received('data: { data: "{\\"a\\": [1]}" }').data.data).toEqual({ a: [1] })
    expect(received('data: { data: "nope" }')).toContain('Not valid JSON')
    expect(received('data: { data: { a: 1 } }')).toContain('Not valid JSON')
    for (const v of ['{"a": 1}', 0, false, [1], { a: null }]) {
      expect(received('data: { data: $v }', { v }).data.data).toEqual(v)
    }
  })

  it('lower-cases a UUID, and searches it by any text', () => {
    const id = '123E4567-E89B-42D3-A456-426614174000'
    expect(received(`data: {}, where: { id: "${id}", id_contains: "12" }`).where).toEqual({
      id: id.toLowerCase(),
      id_contains: '12',
    })
    expect(received('data: {}, where: { id: "12" }')).toContain('UUID value expected')
  })
})
