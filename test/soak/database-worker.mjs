// A process that writes to a database until it is killed, or serves it. Run by database.test.ts.
import { writeSync } from 'node:fs'
import { openDatabase, serve } from '../../dist/database/index.js'

const { job, round, ...options } = JSON.parse(process.argv[2])
const database = await openDatabase(options)
const say = (line) => writeSync(1, `${line}\n`)

if (job === 'serve') say((await serve(database, { port: 0 })).url)
else await Promise.all([0, 1, 2].map(job === 'transfer' ? transferForEver : writeForEver))

/** Reads two balances and writes them back changed, which loses money unless it is isolated. */
async function transferForEver() {
  const db = database.binding()
  for (;;) {
    const from = Math.floor(Math.random() * 4)
    const to = (from + 1 + Math.floor(Math.random() * 3)) % 4
    await db.transaction(async (tx) => {
      for (const [id, change] of [
        [`${from}`, -7],
        [`${to}`, 7],
      ]) {
        const { cents } = await tx.query.account({ where: { id } })
        await tx.mutation.updateAccount({ where: { id }, data: { cents: cents + change } })
      }
      await tx.mutation.createTransfer({ data: { from, to } })
    })
    say('transferred')
  }
}

/** Each user comes with a list, a profile, three posts, six comments and three links to a tag. */
async function writeForEver(lane) {
  const db = database.binding()
  const post = {
    title: 'Post',
    comments: { create: [{ text: 'a' }, { text: 'b' }] },
    tags: { connectOrCreate: { where: { name: `${round}` }, create: { name: `${round}` } } },
  }
  for (let count = 0; ; count++) {
    const email = `${round}-${lane}-${count}`
    const parts = { nicknames: { set: ['x', 'y'] }, profile: { create: {} } }
    await db.mutation.createUser({
      data: { email, ...parts, posts: { create: [post, post, post] } },
    })
    say(email)
  }
}
