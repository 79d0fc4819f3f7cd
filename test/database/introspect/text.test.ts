import { describe, expect, test, vi } from 'vitest'
import { introspect, introspectUrl } from '../../../lib/database/introspect'
import { fieldName, singular, typeName } from '../../../lib/database/introspect/names'
import { connectTo, freshUrl, kinds } from '../../support/databases'
import { migrated } from '../../support/open-database'
import { AUTHORS, databaseOf, MYSQL_TYPES, POSTGRES_TYPES, shop, SQLITE_TYPES } from './schemas'

/** The lines of each block, with single spaces, by the block's name. */
function blocksOf(text) {
  const blocks = [...text.matchAll(/^\w+ (\w+) \{\n([^]*?)\n\}/gm)]
  const linesOf = (body) => body.split(/\n+/).map((line) => line.trim().replace(/ {2,}/g, ' '))
  return Object.fromEntries(blocks.map(([, name, body]) => [name, linesOf(body)]))
}

async function described(kind, script) {
  const { text, warnings } = await introspectUrl(await databaseOf(kind, script))
  return { text, warnings, ...blocksOf(text) }
}

/** Each field's name and type. */
const heads = (lines) =>
  lines.filter((line) => /^\w/.test(line)).map((line) => line.split(' ', 2).join(' '))

describe.each(kinds)('on %s', (kind) => {
  test('tables, columns and relations get the names that a person would choose', async () => {
    const found = await described(kind, shop(kind))
    expect(Object.keys(blocksOf(found.text)).join(' ')).toBe(
      'client db AuditLog CheapProduct Country OrderLine Order Product Refund StaffMember SubscriptionRecord',
    )
    expect(heads(found.Order).join(', ')).toBe(
      'id Int, note String, countryCode String?, createdById BigInt, approverId BigInt?, ' +
        'country Country?, createdBy StaffMember, approver StaffMember?, orderLines OrderLine[]',
    )
    expect(heads(found.StaffMember).join(', ')).toBe(
      'staffId BigInt, fullName String, reportsToId BigInt?, reportsTo StaffMember?, ' +
        'createdOrders Order[], ordersByApprover Order[], staffMembersByReportsTo StaffMember[]',
    )
    expect(heads(found.SubscriptionRecord).join(', ')).toBe(
      'id Int, userName2 String?, userName String?, column2fa Int?, column7ec262 String?',
    )
    expect(found.OrderLine).toEqual(
      expect.arrayContaining(['/// @readOnly', 'refund Refund?', '@@id([orderId, productId])']),
    )
    expect(found.text).toContain('/// @readOnly\nmodel AuditLog')
    expect(found.text).toContain(`@default("it's \\"new\\"")`)
    expect(found.warnings).toEqual([expect.stringMatching(/^The table "audit_log" is read-only/)])
  })

  test('the order in which tables and keys were made does not matter', async () => {
    const keys = ['a_id', 'b_id'].map(
      (name) => `CONSTRAINT ${name} FOREIGN KEY (${name}) REFERENCES users (id)`,
    )
    const tables = ['users', '"user"'].map(
      (name) => `CREATE TABLE ${name} (id integer PRIMARY KEY);\n`,
    )
    const script = (order) =>
      `${order(tables).join('')}CREATE TABLE pairs (id integer PRIMARY KEY, a_id integer, b_id integer, ${order(keys)});\n`
    const first = await described(
      kind,
      script((items) => items),
    )
    expect(
      (
        await described(
          kind,
          script((items) => items.toReversed()),
        )
      ).text,
    ).toBe(first.text)
    expect(first.UserRecord).toContain('@@map("users")')
  })

  test('thirty tables take as many statements as one', async () => {
    const statementsFor = async (count) => {
      const table = (_, n) =>
        `CREATE TABLE t${n} (id integer PRIMARY KEY, up integer, FOREIGN KEY (up) REFERENCES t0 (id));\n`
      const connection = await connectTo(
        await databaseOf(kind, Array.from({ length: count }, table).join('')),
      )
      const [transaction, query] = [connection.transaction.bind(connection), vi.fn()]
      connection.transaction = (work, mode) =>
        transaction((session) => work({ query: query.mockImplementation(session.query) }), mode)
      await introspect(connection)
      return query.mock.calls.length
    }
    const few = await statementsFor(1)
    expect(few).toBeGreaterThan(0)
    expect(await statementsFor(30)).toBe(few)
  })

  test('tables that were made from SDL keep its names and types', async () => {
    const { text } = await introspectUrl((await migrated(kind, AUTHORS)).url)
    const { Author, Post, AuthorRole, ...rest } = blocksOf(text)
    expect(heads(Author).join(', ')).toBe(
      'id String, email String, role AuthorRole, settings Json?, joined DateTime, posts Post[], fans Author[], idols Author[]',
    )
    expect(Author[0]).toContain('@default(cuid())')
    expect(Author[1]).toContain('@unique')
    expect(heads(Post)).toEqual(
      expect.arrayContaining(['live Boolean', 'score Float?', 'author Author?', 'tags PostTag[]']),
    )
    expect(AuthorRole).toEqual(['READER', 'EDITOR'])
    expect(Object.keys(rest)).toEqual(['db', 'PostTag'])
  })

  test('a database with no tables is refused', async () => {
    await expect(introspect(await connectTo(freshUrl(kind)))).rejects.toThrow(
      /has no tables to introspect/,
    )
  })
})

test('on SQLite the stored values decide a type, and what is broken stops nothing', async () => {
  const { Sample, Note, Total, warnings, text } = await described('sqlite', SQLITE_TYPES)
  expect(Sample).toEqual([
    'id Int @id @default(autoincrement())',
    'live Boolean @default(true)',
    'big BigInt?',
    'seen DateTime? @default(now())',
    'seconds Int?',
    'loose Float?',
    'mixed Unsupported("")?',
    'data Json?',
    'bytes Bytes?',
    'email String?',
    'notes Note[]',
    '@@map("samples")',
  ])
  expect(Note.slice(0, 3)).toEqual(['id Int @id', 'sampleId Int? @map("sample")', 'lost Int?'])
  expect(Total[0]).toBe('n Int?')
  expect(text).not.toContain('search')
  expect(warnings).toEqual([
    'The view "broken" is left out: it has no column that can be read.',
    'The column "samples"."mixed" is left out: it mixes bytes with other values.',
    'The foreign key from "notes"."lost" to "gone" is not a relation: that table has no model.',
  ])
})

describe.runIf(kinds.includes('postgres'))('on PostgreSQL', () => {
  test('domains, enums, arrays, partitions and comments', async () => {
    const { text, Sample, Reading, Mood, warnings } = await described('postgres', POSTGRES_TYPES)
    expect(Object.keys(blocksOf(text)).join(' ')).toBe('client db Reading Sample Shape Total Mood')
    expect(Sample.filter((line) => !line.startsWith('pair'))).toEqual([
      '/// @readOnly',
      'id BigInt @id @default(autoincrement())',
      'token String @unique(map: "by_token") @default(dbgenerated("(md5((random())::text))::uuid")) @db.Uuid',
      'label String @default("none") @db.VarChar(12)',
      'mood Mood @default(Not_sure)',
      'moods Mood[]',
      'tags String[] @default([])',
      'grid Unsupported("integer[]")?',
      'amount Decimal? @db.Decimal',
      'below Int? @default(-1)',
      'seen DateTime? @default(now()) @db.Timestamptz',
      '/// No time of day.',
      'day DateTime? @db.Date',
      'data Json?',
      'bytes Bytes?',
      'span Unsupported("interval")?',
      'email String?',
      'nick String?',
      'readings Reading[]',
      '@@map("samples")',
    ])
    expect(text).toContain('/// One of each.\n/// "@readOnly"\nmodel Sample')
    expect(Reading).toContain('sampleId BigInt? @map("sample_id")')
    expect(Mood.join()).toBe(
      'happy,Not_sure @map("Not sure"),NULL @map("null"),value_1st @map("1st"),@@map("mood")',
    )
    expect(warnings).toHaveLength(4)
    expect(warnings[3]).toMatch(/"shapes"."area" is left out.*box.*rows cannot be created/)
  })
})

test.runIf(kinds.includes('mysql'))(
  'on MySQL, enums, defaults, JSON and unsigned numbers',
  async () => {
    const { Sample, SampleMood } = await described('mysql', MYSQL_TYPES)
    expect(Sample).toEqual([
      'id BigInt @id @default(autoincrement()) @db.UnsignedBigInt',
      'mood SampleMood @default(it_s_so_so)',
      'live Boolean @default(true)',
      'level Int? @db.UnsignedTinyInt',
      'path String? @default("a\\\\b") @db.VarChar(20)',
      'word String? @default("NULL") @db.VarChar(20)',
      'email String? @unique(map: "by_email", length: 100) @db.Text',
      'seen DateTime @default(now()) @db.Timestamp(0)',
      '/// No time of day.',
      'day DateTime? @db.Date',
      'data Json?',
      'bytes Bytes? @db.VarBinary(8)',
      'place Unsupported("point")?',
      '@@map("samples")',
    ])
    expect(SampleMood).toEqual(['happy', `it_s_so_so @map("it's so, so")`, 'EMPTY @map("")'])
  },
)

test('names of types are singular, and names of fields keep their words', () => {
  const tables =
    'categories addresses statuses movies people news boxes warehouses analyses API_KEYS UserURLs 2020'
  expect(
    tables
      .split(' ')
      .map((name) => singular(typeName(name, 'table')))
      .join(' '),
  ).toBe(
    'Category Address Status Movie Person News Box Warehouse Analysis ApiKey UserURL Table2020',
  )
  expect(
    ['HTMLBody', 'Größe', 'address_2', 'userID', 'E-Mail', '_rev'].map(fieldName).join(' '),
  ).toBe('htmlBody grosse address2 userID eMail rev')
})
