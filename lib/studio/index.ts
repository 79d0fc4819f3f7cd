import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { internalsOf } from '../database/database'
import type { Database } from '../database/database'
import { BinderyError, messageOf } from '../support/errors'
import { apisOf } from './apis'
import { describeModels } from './describe'
import { respond } from './routes'
import type { Site } from './routes'

const HOST = '127.0.0.1'

interface StudioOptions {
  /** With 0, the system picks a free one. */
  readonly port: number
  readonly readOnly?: boolean
}

interface Studio {
  /** The address to open, with the token. */
  readonly url: string
  /** The database stays open. */
  close(): Promise<void>
}

/** Serves the data browser on loopback. Rejects if the tables do not match the datamodel. */
export async function startStudio(
  database: Database,
  { port, readOnly = false }: StudioOptions,
): Promise<Studio> {
  const { connection, hasRules } = internalsOf(database)
  const { own, grid } = apisOf(database, readOnly)
  const site: Site = {
    own,
    grid,
    token: randomBytes(24).toString('base64url'),
    project: async () => ({
      database: connection.kind,
      apiVersion: own.engine.declared.apiVersion,
      readOnly,
      hasRules,
      models: describeModels(await grid.engine.locate(), {
        readOnly,
        policy: own.engine.settings.policy,
      }),
    }),
  }
  await site.project()

  const server = createServer((request, response) => void respond(site, request, response))
  try {
    await once(server.listen(port, HOST), 'listening')
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
    const reason = inUse ? 'It is in use.' : messageOf(error)
    const message = `Studio cannot listen on port ${port}. ${reason} Choose another with --port.`
    throw new BinderyError('BAD_OPTION', message, { cause: error })
  }
  return {
    // A browser sends no fragment to any server, and the page takes it out of the address at once.
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/#token=${site.token}`,
    async close() {
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
}
