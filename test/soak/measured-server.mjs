// A server in a process of its own, which tells its parent what it holds when asked.
import { readdirSync } from 'node:fs'
import { openDatabase, serve } from '../../dist/database/index.js'

const [datamodel, url] = process.argv.slice(2)
const database = await openDatabase({ datamodel, url })
await database.migrate()
const server = await serve(database, { port: 0, secret: 'soak' })

process.on('message', async () => {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc()
    await new Promise((resolve) => setTimeout(resolve, 100))
  }
  const { heapUsed, rss } = process.memoryUsage()
  process.send({
    heap: heapUsed / 2 ** 20,
    rss: rss / 2 ** 20,
    files: readdirSync('/dev/fd').length,
  })
})
process.on('disconnect', () => process.exit())
process.send(server.url)
