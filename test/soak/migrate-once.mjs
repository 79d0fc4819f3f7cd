// Migrates the database at a URL to a datamodel, and says when it starts and when it is done.
import { openDatabase } from '../../dist/database/index.js'

const [url, datamodel] = process.argv.slice(2)
const database = await openDatabase({ url, datamodel })
await database.migrate({ dryRun: true })
console.log('started')
await database.migrate()
console.log('done')
await database.close()
