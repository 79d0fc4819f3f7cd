import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { isDatamodel, loadDatamodel } from '../../../lib/database/datamodel/load'
import { folderWith } from '../../support/files'

const fieldsOf = (model) => Object.fromEntries(model.fields.map((field) => [field.name, field]))
const path = (field) => `${field.model.name}.${field.hidden ? '(hidden)' : field.name}`

/** Each relation on one line: name, side A, side B, and where its links are. */
function relationsOf(sdl) {
  return loadDatamodel(sdl).relations.map(({ name, a, b, link }) => {
    const place =
      link.kind === 'inline'
        ? `${path(link.holder)} in ${link.columns[0].column}`
        : `${link.table}(${[link.idColumn, link.columnA, link.columnB].filter(Boolean)})`
    return `${name}: ${path(a)} ${path(b)} ${place}`
  })
}

describe('the v1.1 syntax', () => {
  it('reads scalars, lists, timestamps and database names', () => {
    const { syntax, models } = loadDatamodel(`
      "Something for sale"
      type Item @db(name: "items") {
        key: ID! @id @db(name: "item_key")
        sku: String! @unique
        tags: [String!]! @scalarList(strategy: RELATION) @db(name: "labels")
        made: DateTime @createdAt
        updatedAt: DateTime
      }`)
    expect(syntax).toBe('v1.1')
    expect(models[0]).toMatchObject({ table: 'items', description: 'Something for sale' })
    expect(fieldsOf(models[0])).toMatchObject({
      key: { column: 'item_key', unique: true, required: true },
      sku: { unique: true, required: true },
      tags: { kind: 'scalarList', table: 'items_labels' },
      made: { timestamp: 'createdAt', required: false },
      updatedAt: { timestamp: undefined },
    })
    expect(models[0].fields).toHaveLength(5)
  })

  it.each([
    ['ID! @id', 'cuid', undefined],
    ['UUID! @id(strategy: AUTO)', 'uuid4', undefined],
    ['ID! @id(strategy: NONE)', undefined, undefined],
    ['Int! @id', 'counter', undefined],
    ['Int! @id(strategy: SEQUENCE)', 'counter', undefined],
    [
      'Int! @id(strategy: SEQUENCE) @sequence(name: "s", initialValue: 7, allocationSize: 1)',
      'counter',
      { name: 's', initialValue: 7 },
    ],
  ])('reads the id %s', (id, source, sequence) => {
    const [model] = loadDatamodel(`type A { id: ${id} }`).models
    const [{ generator, filled }] = model.key
    expect([generator?.kind ?? filled, model.sequence]).toEqual([source, sequence])
  })

  it.each([
    ['String', '"it\'s"', "it's"],
    ['Int', '-3', -3],
    ['Float', '2', 2],
    ['Boolean', 'false', false],
    ['DateTime', '"2016-02"', '2016-02-01T00:00:00.000Z'],
    ['Json', '"{\\"a\\": [1]}"', { a: [1] }],
    ['Size', 'BIG', 'BIG'],
  ])('gives a default of type %s in wire form', (type, literal, value) => {
    const sdl = `enum Size { BIG } type A { id: ID! @id x: ${type} @default(value: ${literal}) }`
    expect(fieldsOf(loadDatamodel(sdl).models[0]).x.default).toEqual(value)
  })

  it('pairs fields, and gives each relation its sides and its link', () => {
    expect(
      relationsOf(`
        type User { id: ID! @id
          posts: [Post]
          liked: [Post] @relation(name: "Likes")
          card: Card @relation(link: INLINE) @db(name: "card_id")
          boss: User @relation(name: "Staff", link: TABLE)
          assistants: [User] @relation(name: "Staff")
          mentor: User
        }
        type Post { id: ID! @id author: User! fans: [User] @relation(name: "Likes") cards: [Card] }
        type Card { id: ID! @id owner: User }
        type Likes @relationTable { id: ID! @id who: User post: Post @db(name: "what") }`),
    ).toEqual([
      'Likes: Post.fans User.liked Likes(id,what,who)',
      'Staff: User.assistants User.boss _Staff(A,B)',
      'PostToUser: Post.author User.posts Post.author in author',
      'CardToUser: Card.owner User.card User.card in card_id',
      'UserToUser: User.mentor User.(hidden) User.mentor in mentor',
      'CardToPost: Card.(hidden) Post.cards _CardToPost(A,B)',
    ])
  })

  it('shortens a default relation name as Prisma did', () => {
    const [a, b] = ['A'.repeat(40), 'B'.repeat(20)]
    const { relations } = loadDatamodel(
      `type ${a} { id: ID! @id b: ${b} } type ${b} { id: ID! @id }`,
    )
    expect(relations[0].name).toBe(`${'A'.repeat(32)}To${b}`)
  })

  it('warns of what it ignores', () => {
    const { warnings } = loadDatamodel(
      'scalar Json\ntype A { id: ID! @id n: Int @uniqe\na: A @relation(onDelte: CASCADE) @unique }',
    )
    expect(warnings).toEqual([
      'datamodel:2:29: The unknown directive @uniqe is ignored. Did you mean "unique"?',
      'datamodel:3:16: @relation has no argument "onDelte"; it is ignored. Did you mean "onDelete"?',
      'datamodel:3:34: @unique cannot stand on a relation field. It is for scalar fields, and is ignored here.',
    ])
  })
})

describe('the v1 syntax', () => {
  it('has id and timestamps whether or not they are written', () => {
    const { syntax, models } = loadDatamodel(
      'type A { createdAt: DateTime! n: Int @default(value: "4") }',
    )
    expect(syntax).toBe('v1')
    expect(models[0].fields).toMatchObject([
      { name: 'createdAt', hidden: false, timestamp: 'createdAt' },
      { name: 'n', default: 4 },
      { name: 'id', hidden: true, type: 'ID' },
      { name: 'updatedAt', hidden: true, timestamp: 'updatedAt' },
    ])
  })

  it('keeps every relation in a table, unless a directive for PostgreSQL says where it is', () => {
    expect(
      relationsOf(`
        type A { b: B cs: [C!]! @pgRelation(column: "a_id") }
        type B { a: A }
        type C { bs: [B!]! @pgRelationTable(table: "cb", relationColumn: "c", targetColumn: "b") }`),
    ).toEqual([
      'AToB: A.b B.a _AToB(A,B)',
      'AToC: A.cs C.(hidden) C.(hidden) in a_id',
      'BToC: B.(hidden) C.bs cb(b,c)',
    ])
  })
})

describe('files', () => {
  it('reads several as one, however they were saved', () => {
    const folder = folderWith({
      'a.prisma': '\uFEFFtype A {\r\n  id: ID! @id\r\n  b: B\r\n}\r\n',
      'my {b}.graphql': Buffer.from('\uFEFFtype B { id: ID! @id }', 'utf16le'),
      'later.graphql': '# nothing yet\n',
    })
    const paths = ['a.prisma', 'my {b}.graphql', 'later.graphql'].map((name) => join(folder, name))
    expect(loadDatamodel(paths).models.map(({ name }) => name)).toEqual(['A', 'B'])
  })

  it('reports the mistakes of all of them at once, in order', () => {
    const folder = folderWith({
      'a.graphql': 'type User {\n  id: ID! @id\n  name: Strng\n  age: Int @default(value: "x")\n}',
      'b.graphql': 'type Post {\n  title: String\n}',
    })
    const [a, b] = [join(folder, 'a.graphql'), join(folder, 'b.graphql')]
    expect(() => loadDatamodel([a, b])).toThrow(
      [
        'The datamodel has 3 mistakes:',
        `${a}:3:9: User.name has the unknown type "Strng". Did you mean "String"?`,
        `${a}:4:28: The default of User.age does not suit Int: write a whole number that fits 32 bits.`,
        `${b}:1:6: Post has no field with @id. Add "id: ID! @id".`,
      ].join('\n'),
    )
  })

  it('says when there is no file, or no datamodel at all', () => {
    expect(() => loadDatamodel('absent.graphql')).toThrow('there is no such file')
    expect(() => loadDatamodel(undefined)).toThrow('must be a path, a list of paths, or the text')
    expect(() => loadDatamodel('')).toThrow('datamodel:1:1: The datamodel has no type.')
    expect(() => loadDatamodel('type A{id:ID!')).toThrow('datamodel:1:14: Syntax Error')
  })
})

describe('isDatamodel', () => {
  it.each([
    ['type A { id: ID! @id }', true],
    ['type A { n: Int @default(value: 1) } # type Query', true],
    ['type Subscription { id: ID! @unique', true],
    ['type A { id: ID! @id } type Query { a: A }', false],
    ['schema { query: Root } type Root { a: Int }', false],
    ['type Mutation { add(n: Int): Int }', false],
    ['# import Query.* from "db.graphql"\ntype User { name: String }', false],
    ['', false],
  ])('%s: %s', (sdl, expected) => {
    expect(isDatamodel(sdl)).toBe(expected)
  })
})
