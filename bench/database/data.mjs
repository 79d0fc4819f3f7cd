// The blog that the database benchmarks read and write.
import { fileURLToPath } from 'node:url'
import { internalsOf } from '../../dist/database/database.js'
import { openDatabase } from '../../dist/database/index.js'

export const datamodel = fileURLToPath(new URL('datamodel.graphql', import.meta.url))

/** As long as a cuid, and in the order of `number`. */
export const idOf = (letter, number) => `${letter}${1e9 + number}00000000000000`

const idSql = (letter, number) => `'${letter}' || (1000000000 + ${number}) || '00000000000000'`

/** Creates the tables, with ten posts for each user and five comments for each post. */
export async function createBlog(url, users, rules) {
  const database = await openDatabase({ datamodel, url, statementTimeout: 0, rules })
  await database.migrate()
  const { connection } = internalsOf(database)
  const fill = (table, count, columns) =>
    connection.query(
      `WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i + 1 < ${count}) ` +
        `INSERT INTO ${connection.table(table)} (${Object.keys(columns)}) ` +
        `SELECT ${Object.values(columns)} FROM n`,
    )
  await fill('User', users, { id: idSql('u', 'i'), name: `'User ' || i` })
  await fill('Post', users * 10, {
    id: idSql('p', 'i'),
    slug: idSql('s', 'i'),
    title: `'Post ' || i`,
    body: `'${'Some words. '.repeat(10)}'`,
    author: idSql('u', `i % ${users}`),
  })
  await fill('Comment', users * 50, {
    id: idSql('c', 'i'),
    text: `'Comment ' || i`,
    post: idSql('p', `i % ${users * 10}`),
  })
  const analyze = connection.kind === 'postgres' ? 'VACUUM ANALYZE' : 'ANALYZE'
  for (const table of ['User', 'Post', 'Comment']) {
    await connection.query(`${analyze} ${connection.table(table)}`)
  }
  return { database, connection }
}
