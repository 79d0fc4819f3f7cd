import { buildSchema } from 'graphql'
import { describe, expect, it } from 'vitest'
import { openDatabase } from '../../lib/database'
import { buildApiSchema } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { printSdl } from '../../lib/generate/print-sdl'
import { compile } from '../support/compile'
import { folderWith } from '../support/files'
import { bindingOf, compilerCases } from './cases'

const DATAMODEL = `
  enum Status {
    open
    paid
  }
  model Customer {
    id     Int     @id @default(autoincrement())
    name   String
    orders Order[]
  }
  model Order {
    id         Int     @id @default(autoincrement())
    customerId Int
    number     BigInt
    customer   Customer @relation(fields: [customerId], references: [id])
    status     Status   @default(open)
    total      Decimal
    items      Int      @default(0)
    receipt    Bytes?
    extra      Json?
    @@unique([customerId, number])
  }`

const WITH_MORE = `${DATAMODEL}
  model Note {
    id   Int      @id
    tags String[]
  }
  view Takings {
    total Decimal
  }`

/** By way of its SDL, which is all that a binding to a served database has. */
const bindingFor = (datamodel) =>
  bindingOf(buildSchema(printSdl(buildApiSchema(loadDatamodel(datamodel)))))

/** Calls that must compile, and whose real results must then fit their types exactly. */
const CALLS = [
  "db.query.orders({ orderBy: ['customer_name_ASC', 'total_DESC'] }, '{ number total receipt }')",
  "db.query.orders({ where: { extra_path: { path: ['a'], gte: 1 }, number_gt: 5n } }, '{ number }')",
  `db.query.customers({ where: { name_icontains: 'å' }, orderBy: 'orders_count_DESC' },
    '{ ordersAggregate(where: { status: paid }) { count sum { total } } }')`,
  'db.query.ordersAggregate()',
  "db.query.ordersAggregate({}, '{ sum { items number total } avg { items total } min { number } max { items } }')",
  "db.query.ordersGroups({ by: ['status'] }, '{ key { status items } count avg { items } }')",
]

it('types what version 2 of the API really answers', async () => {
  const database = await openDatabase({ datamodel: DATAMODEL, url: ':memory:' })
  await database.sql`CREATE TABLE "Customer" (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL)`
  await database.sql`CREATE TABLE "Order" (
    customerId INTEGER NOT NULL REFERENCES "Customer", number BIGINT NOT NULL,
    status TEXT NOT NULL DEFAULT 'open', total DECIMAL NOT NULL, items INTEGER NOT NULL DEFAULT 0,
    receipt BLOB, extra JSONB, id INTEGER PRIMARY KEY AUTOINCREMENT, UNIQUE (customerId, number))`
  await database.sql`INSERT INTO "Customer" VALUES (1, 'Åsa')`
  await database.sql`INSERT INTO "Order" VALUES
    (1, 1152921504606846976, 'open', 1.5, 2, x'6869', '{"a":1}', 1), (1, 1, 'paid', 0.25, 1, NULL, NULL, 2)`
  const lines = ["import { Prisma } from './binding'; const db = new Prisma()"]
  for (const [index, call] of CALLS.entries()) {
    const result = JSON.stringify(await new Function('db', `return ${call}`)(database.binding()))
    expect(result).not.toBe('[]')
    lines.push(`export let result${index} = await ${call}; result${index} = ${result}`)
  }
  await database.close()
  const folder = folderWith({ 'binding.ts': bindingFor(DATAMODEL), 'calls.ts': lines.join('\n') })
  expect(compile(folder).errors()).toEqual([])
})

describe("the binding of a database's API", () => {
  const rules = (text) => `const rules: Rules<{ id: number }> = ${text}`
  compilerCases({
    setUp: (write) => write('binding.ts', bindingFor(WITH_MORE)),
    program: (code) => `
      import { openDatabase } from 'graphql-bindery/database'
      import type { Prisma, Rules } from './binding'
      import { exactly } from './exactly'
      declare const db: Prisma
      ;${code}`,
    allowed: {
      'wide scalars, as strings': `exactly<{ number: string; total: string; receipt: string | null }[]>()(
        await db.query.orders({}, '{ number total receipt }'))`,
      'a view, whose rows are never null':
        'exactly<{ total: string }[]>()(await db.query.takingses())',
      'scalar lists':
        "await db.query.notes({ where: { tags_contains: 'a', tags_contains_some: ['b'] } })",
      writes: `exactly<{ count: number }>()(
          await db.mutation.createManyCustomers({ data: [{ name: 'a' }], skipDuplicates: true }))
        await db.mutation.createOrder({ data: { customerId: 1, number: 2n ** 60n, total: 1.5, receipt: 'aGk=' } })
        await db.mutation.updateOrder({
          where: { customerId_number: { customerId: 1, number: '1' } },
          data: { items_increment: 2, total_multiply: '2', status: 'paid' },
        })`,
      'a viewer': `exactly<Prisma>()(db.as({ id: 1 }))
        exactly<{ name: string }[]>()(await db.as(null).query.customers({}, '{ name }'))`,
      'a transaction': `exactly<{ id: number }[]>()(await db.as({}).transaction(async (tx) => {
        exactly<Prisma>()(tx)
        return tx.query.customers({}, '{ id }')
      }))`,
      'rules that openDatabase takes': `${rules(`{
          Order: {
            read: (me) => ({ customerId: me.id, number_gt: 0n, extra_path: { path: ['owner'], equals: me.id } }),
            fields: { customerId: { write: false } },
          },
          Note: { read: () => ({ tags_contains_some: ['public', undefined] }) },
          Takings: { read: (me) => me.id === 1 },
        }`)}
        await openDatabase({ datamodel: '', url: '', rules })`,
    },
    refused: {
      "db.query.orders({ orderBy: ['customer_nam_ASC'] })": 'customer_nam_ASC',
      "db.query.ordersGroups({ by: ['extra'] })": 'extra',
      "db.query.ordersAggregate({}, '{ sum { status } }')": 'has no field status',
      'db.query.orders({ where: { receipt: new Uint8Array() } })': 'Uint8Array',
      "db.as({}).transaction((tx) => tx.query.customers({}, '{ nam }'))": 'has no field nam',
      [rules('{ Customer: { fields: { ordersAggregate: { read: true } } } }')]: 'does not exist',
      [rules("{ Order: { read: () => ({ extra_path: { path: ['a'], equal: 1 } }) } }")]:
        'NoMisspeltKey',
    },
  })
})

it("leaves another service's scalars of the same names as strings", () => {
  const text = bindingOf(
    buildSchema(`scalar BigInt scalar Decimal directive @transaction on MUTATION
      type Query { a(b: BigInt): Decimal }`),
  )
  expect(text).toContain('export type BigInt = string\n')
  expect(text).toContain('export type Decimal = string\n')
  expect(text).not.toMatch(/BigInt_Input|Decimal_Input/)
})
