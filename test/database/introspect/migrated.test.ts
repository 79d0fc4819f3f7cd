import { lexicographicSortSchema, printSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { kinds } from '../../support/databases'
import { migrated, open } from '../../support/open-database'

/** None of its names, and few of its defaults, are what the tables alone would suggest. */
const SCHEMA = `
  /// How far along.
  enum Stage {
    OPEN @map("open for all")
    done
  }
  /// Those who write.
  model Staff {
    id         String   @id @default(nanoid(8))
    /// As on the door.
    given_name String   @map("name")
    stage      Stage    @default(OPEN)
    changed    DateTime @updatedAt
    wrote      Notes[]
    admires    Staff[]  @relation("Liking")
    liked_by   Staff[]  @relation("Liking")
    @@map("people")
  }
  model Notes {
    who    String
    number Int
    stage  Stage?
    /// Who wrote it.
    writer Staff  @relation(fields: [who], references: [id])
    @@id([who, number], name: "place")
  }
`

const apiOf = ({ database }) => printSchema(lexicographicSortSchema(database.schema))

describe.each(kinds)('what migrate made from schema.prisma on %s', (kind) => {
  test('has the same API and the same data with no datamodel', async () => {
    const declared = await migrated(kind, SCHEMA)
    const found = await open(undefined, declared.url)
    expect(apiOf(found)).toBe(apiOf(declared))
    const data = { given_name: 'a', admires: { create: { given_name: 'b' } } }
    expect((await found.db.mutation.createStaff({ data }, '{ id }')).id).toHaveLength(8)
    const ask = [{}, '{ id stage changed admires { given_name } liked_by { given_name } }']
    expect(await found.db.query.staffs(...ask)).toEqual(await declared.db.query.staffs(...ask))
  })

  test('keeps its names when a column is added by hand', async () => {
    const { sql, url } = await migrated(kind, SCHEMA)
    await sql('ALTER TABLE {people} ADD COLUMN shoe_size integer')
    const { db } = await open(undefined, url)
    const data = { given_name: 'a', shoeSize: 9 }
    expect(await db.mutation.createStaff({ data }, '{ given_name shoeSize }')).toEqual(data)
  })
})
