import { close, firstQuery } from './app.js'
import { setting } from './env.js'
import { listen } from './server.js'

const server = await listen(Number(setting('PORT', '4000')), setting('HOST', '127.0.0.1'))
console.log(`Open ${server.url} and try: ${firstQuery}`)

// A container is stopped with this signal. The requests in hand finish first.
process.once('SIGTERM', async () => {
  await server.stop()
  await close()
  process.exit()
})
