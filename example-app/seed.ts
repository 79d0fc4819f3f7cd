import { hashPassword } from './auth'
import type { Prisma } from './generated/prisma'

/** Fills an empty database. Everyone's password is "open sesame". */
export default async function seed(db: Prisma): Promise<void> {
  if (await db.exists.User()) return
  const password = await hashPassword('open sesame')
  const authors = [
    { firstName: 'Demo', lastName: 'Writer', countryCode: 'GB', topic: 'bindings' },
    { firstName: 'Guest', lastName: 'Author', countryCode: 'JP', topic: 'imports' },
  ]
  for (const { topic, ...author } of authors) {
    const email = `${author.firstName.toLowerCase()}@example.com`
    const create = [
      { title: `On ${topic}`, text: `Why ${topic} matter.`, published: true },
      { title: `More on ${topic}`, text: 'To be written.' },
    ]
    await db.mutation.createUser({ data: { ...author, email, password, posts: { create } } })
  }
}
