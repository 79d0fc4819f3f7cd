// PostGraphile with its default preset, on the given database and schema.
import { createServer } from 'node:http'
import { postgraphile } from 'postgraphile'
import { makePgService } from 'postgraphile/adaptors/pg'
import { grafserv } from 'postgraphile/grafserv/node'
import { PostGraphileAmberPreset } from 'postgraphile/presets/amber'

const [url, schema, defaultBehavior] = process.argv.slice(2)
const connectionString = new URL(url)
connectionString.searchParams.set('options', '-c jit=off')

const instance = postgraphile({
  extends: [PostGraphileAmberPreset],
  pgServices: [
    makePgService({ connectionString: connectionString.href, schemas: [schema], pubsub: false }),
  ],
  schema: { defaultBehavior },
})
const server = createServer()
await instance.createServ(grafserv).addTo(server)
await instance.getSchema()
server.listen(0, '127.0.0.1', () => {
  console.log(`Serving http://127.0.0.1:${server.address().port}/graphql`)
})
