// A user's program, written against the binding that a release generated for the library sample.
import { openDatabase } from 'graphql-bindery/database'
import { Prisma, type Author, type BookCreateInput, type Role } from './generated/prisma'

export async function main(datamodel: string, url: string) {
  const database = await openDatabase({ datamodel, url })
  try {
    const db = new Prisma({ schema: database.schema })
    const where = { email: 'ann@example.com' }
    const ann: Author | null = await db.query.author({ where })
    const role: Role | undefined = ann?.role
    const data: BookCreateInput = {
      title: 'New',
      words: { set: ['w'] },
      author: { connect: where },
    }
    const book = await db.mutation.createBook({ data }, '{ id words author { fans { id } } }')
    const fans: string[] | undefined = book.author.fans?.map(({ id }) => String(id))
    // @ts-expect-error The result has only what was selected.
    const title = book.title
    const exists: boolean = await db.exists.Book({ title: 'New' })
    return { role, id: book.id, words: book.words, fans, title, exists }
  } finally {
    await database.close()
  }
}
