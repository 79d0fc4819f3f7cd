import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { validateSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { buildApiSchema } from '../../../lib/database/api'
import { isDatamodel, loadDatamodel } from '../../../lib/database/datamodel/load'
import { folderWith } from '../../support/files'

const SHOP = readFileSync(join(__dirname, 'shop.prisma'), 'utf8')

const names = (items) => items.map(({ name }) => name)

/** Loads a schema, checks that its API is valid, and finds `Model` or `Model.field` in it. */
function load(source) {
  const datamodel = loadDatamodel(source)
  const api = buildApiSchema(datamodel)
  expect(validateSchema(api)).toEqual([])
  const at = (path) => {
    const [model, field] = path.split('.')
    const found = datamodel.models.find(({ name }) => name === model)
    return field ? found.fields.find(({ name }) => name === field) : found
  }
  return { ...datamodel, api, at }
}

describe('a schema with a little of everything', () => {
  const { at, models, enums, warnings, syntax, apiVersion } = load(SHOP)

  test('has its models, fields and comments in the order written', () => {
    expect([syntax, apiVersion, warnings]).toEqual(['prisma', 2, []])
    expect(names(models)).toEqual(['Customer', 'Card', 'Product', 'Order', 'Line', 'Total'])
    expect(names(at('Card').fields)).toEqual(['number', 'customer', 'customerId'])
    expect([at('Customer').table, at('Customer.joined').column]).toEqual(['customers', 'joined_at'])
    expect(at('Customer').description).toBe('Someone who buys.')
    expect(at('Customer.email').description).toBe('Where receipts go.')
    expect(at('Customer.tier').description).toBeUndefined()
    expect(enums).toEqual([
      { name: 'tier', values: ['basic', 'gold'], stored: ['basic', 'Gold member'] },
    ])
  })

  test('keys a model by its id, or else by a required unique', () => {
    expect(names(at('Order').key)).toEqual(['year', 'number'])
    expect(names(at('Order').uniques)).toEqual(['year_number'])
    expect(names(at('Line').uniques)).toEqual(['item'])
    expect(names(at('Card').key)).toEqual(['customerId'])
    expect([at('Order.year').unique, at('Line.id').unique]).toEqual([false, true])
    expect(names(models.filter(({ readOnly }) => readOnly))).toEqual(['Total'])
  })

  test.each([
    ['Customer.id', { type: 'String', generator: { kind: 'uuid7' } }],
    ['Customer.tier', { type: 'Enum', default: 'gold' }],
    ['Customer.tags', { array: true, required: true, default: ['new', 'a "b"'] }],
    ['Customer.settings', { default: { dark: true } }],
    ['Customer.joined', { generator: { kind: 'now' } }],
    ['Customer.changed', { timestamp: 'updatedAt' }],
    ['Product.id', { type: 'BigInt', filled: 'counter' }],
    ['Product.price', { type: 'Decimal', default: '9.50' }],
    ['Order.number', { filled: 'expression' }],
    ['Line.id', { generator: { kind: 'nanoid', length: 12 } }],
    ['Card.customer', { required: true, list: false, onDelete: 'SET_NULL' }],
    ['Customer.card', { required: false, list: false, onDelete: 'CASCADE' }],
    ['Customer.orders', { list: true, onDelete: 'SET_NULL' }],
    ['Product.lines', { onDelete: 'RESTRICT' }],
    ['Order.lines', { onDelete: 'RESTRICT' }],
  ])('%s is %j', (path, expected) => {
    const field = at(path)
    expect(Object.fromEntries(Object.keys(expected).map((key) => [key, field[key]]))).toEqual(
      expected,
    )
  })

  test('links by foreign keys, and by tables whose side A sorts first', () => {
    const { link } = at('Line.order').relation
    expect(link.holder).toBe(at('Line.order'))
    expect(link.columns[1]).toBe(at('Line.number'))
    expect(link.references[1]).toBe(at('Order.number'))
    const sides = ({ relation: { link, a, b } }) => [link.table, a.name, b.name]
    expect(sides(at('Product.wishedBy'))).toEqual(['_CustomerToProduct', 'wishes', 'wishedBy'])
    expect(sides(at('Customer.following'))).toEqual(['_Follows', 'followers', 'following'])
  })
})

test('reads what early and late versions of Prisma wrote', () => {
  const { at, enums, warnings } = load(`
    datasource pg { provider = ["sqlite", "postgresql"] }
    type Id = String @id @default(cuid())
    enum Role { USER ADMIN }
    /** Writes
     * posts. */
    model User {
      id Id
      path String @default("C:\\dir\\u00e9") @pg.VarChar(9) @map(name: "p")
      profile Profile
      email String
      @@index(path, name: "i")
      @@unique([email], where: { path: { not: null } })
      @@cached(300)
    }
    /* model Gone {} */
    model Profile { id Id
      user User @relation(fields: userId, references: id, onDelete: CASCADE,)
      userId String }
    model Post { id Id
      author User @relation(
        fields: [authorId],
        references: [id]
      )
      authorId String }`)
  expect(enums[0].values).toEqual(['USER', 'ADMIN'])
  expect(at('User').description).toBe('Writes\nposts.')
  expect(at('User.id').generator).toEqual({ kind: 'cuid' })
  expect([at('User.path').default, at('User.path').column]).toEqual(['C:\\diré', 'p'])
  expect([at('User.email').unique, at('Profile.userId').unique]).toEqual([false, true])
  expect([at('User.profile').required, at('User.profile').onDelete]).toEqual([false, 'CASCADE'])
  expect([at('Post.author').back.hidden, at('Post.author').back.list]).toEqual([true, true])
  expect(warnings).toEqual(['datamodel:14:9: There is no attribute @@cached. It is ignored.'])
})

test('leaves out what it cannot serve, says so, and serves the rest', () => {
  const { at, models, warnings } = load(`model Place {
      id Int @id
      area Unsupported("polygon")
      secret String? @ignore
      code String
      visits Visit[]
      logs Log[] @ignore
    }
    model Visit {
      place Place @relation(fields: [code], references: [code])
      code String
    }
    model Log {
      place Place @relation(fields: [placeId], references: [id])
      placeId Int
      @@ignore
    }
    model Shape { id Unsupported("box") @id }
    model Note {
      id Int @id
      at DateTime @default(now()) @ignore
    }`)
  expect(names(models)).toEqual(['Place', 'Visit', 'Note'])
  expect(names(at('Place').fields)).toEqual(['id', 'code'])
  expect([at('Place').noCreate, at('Note').noCreate]).toEqual([true, undefined])
  expect([at('Visit').readOnly, at('Visit').key]).toEqual([true, []])
  expect(warnings.map((line) => line.replace(/^datamodel:(\d+):\d+:/, '$1'))).toEqual([
    '3 Place.area is left out, since the API has no type for polygon.',
    '3 The API cannot create a Place, since area is left out, is required and has no default in the database.',
    '6 Place.visits is left out, since the fields of Place that it refers to are not unique.',
    '9 Visit is read-only, since nothing tells its rows apart. Give it an @id, or a @unique on required fields.',
    '10 Visit.place is left out, since the fields of Place that it refers to are not unique.',
    '18 Shape is left out, since it has no field to serve.',
    '18 Shape.id is left out, since the API has no type for box.',
  ])
})

test('"/// @readOnly" serves an ignored table, and keeps a field out of inputs', () => {
  const { at, warnings } = load(`
    /// Events.
    /// @readOnly
    model Log { text String
      @@ignore }
    model Sum { id Int @id
      /// @readOnly
      total Int @default(dbgenerated()) }`)
  expect([at('Log').readOnly, at('Log').description, warnings]).toEqual([true, 'Events.', []])
  expect([at('Sum.total').readOnly, at('Sum.total').description]).toEqual([true, undefined])
})

test('renames what the API cannot call so, whatever the order, and keeps the stored names', () => {
  const blocks = [
    'model UserEdge { id Int @id }',
    'model User { id Int @id\n prénom String\n prenom String\n OR Query }',
    'model Users { id Int @id }',
    'model Subscription { id Int @id }',
    'model SubscriptionRecord { id Int @id }',
    'model order-line { id Int @id }',
    'enum Query { true\n да }',
  ]
  for (const source of [blocks, blocks.toReversed()]) {
    const { at, models, enums, warnings } = load(source.join('\n'))
    expect(Object.fromEntries(models.map(({ table, name }) => [table, name]))).toEqual({
      User: 'User',
      UserEdge: 'UserEdgeRecord',
      Users: 'UsersRecord',
      Subscription: 'SubscriptionRecord2',
      SubscriptionRecord: 'SubscriptionRecord',
      'order-line': 'order_line',
    })
    expect(names(at('User').fields)).toEqual(['id', 'prenom2', 'prenom', 'OR2'])
    expect(at('User.prenom2').column).toBe('prénom')
    expect(enums).toEqual([
      { name: 'QueryEnum', values: ['true2', '_u0434_u0430'], stored: ['true', 'да'] },
    ])
    expect(warnings).toHaveLength(9)
    expect(warnings.join()).toContain('The API calls Users "UsersRecord", since its name is taken.')
  }
})

test('takes a folder, without the copies in generated clients', () => {
  const folder = folderWith({
    'schema.prisma': 'datasource db {\n provider = "sqlite"\n}',
    'models/a.prisma': 'model A {\n id Int @id\n kind Kind\n}',
    'models/kinds.prisma': 'enum Kind { X }',
    'client/package.json': '{}',
    'client/schema.prisma': 'model A {\n id Int @id\n}',
  })
  expect(load(folder).at('A.kind').enum.values).toEqual(['X'])
  expect(() => loadDatamodel(folderWith({ 'a.txt': '' }))).toThrow('a folder with no .prisma file')
})

test('reads a file as Windows saves it', () => {
  const bytes = Buffer.from(`\uFEFF${SHOP.replaceAll('\n', '\r\n')}`, 'utf16le')
  const { at } = load(join(folderWith({ 'schema.prisma': bytes }), 'schema.prisma'))
  expect(at('Customer.email').description).toBe('Where receipts go.')
})

test('is told from SDL by its content', () => {
  expect(isDatamodel('model Query { id Int }')).toBe(true)
  const sdl = '"""\nmodel Car {\n"""\ntype Car {\n id: ID! @id\n model: String\n}\n# model A {'
  expect(loadDatamodel(sdl).syntax).toBe('v1.1')
})

test('printing a datamodel shows no password', () => {
  const datamodel = loadDatamodel(SHOP.replace('env("SHOP_URL")', '"postgres://u:hunter2@h/d"'))
  expect(datamodel.prisma.datasource.url({})).toBe('postgres://u:hunter2@h/d')
  expect(inspect(datamodel, { depth: 12, maxStringLength: null })).not.toContain('hunter2')
})
