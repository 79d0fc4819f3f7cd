import { after } from 'node:test'

export interface Answer {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it has the shape of the query
  data?: any
  errors?: { message: string; extensions?: { code?: string | number } }[]
}

/**
 * Starts the real server on a free port, until the tests of the file end. `settings` take the place
 * of those in .env. Gives a function that sends a query, with a login token if it is given one.
 */
export async function serve(settings: Record<string, string> = {}) {
  Object.assign(process.env, settings)
  // Imported only now, because these files read the settings when they load.
  const { close } = await import('../src/app.js')
  const { listen } = await import('../src/server.js')
  const server = await listen(0, '127.0.0.1')
  after(() => server.stop().then(close))

  return async (query: string, token?: string): Promise<Answer> => {
    const headers = new Headers({ 'content-type': 'application/json' })
    if (token) headers.set('authorization', `Bearer ${token}`)
    const body = JSON.stringify({ query })
    const response = await fetch(server.url, { method: 'POST', headers, body })
    return (await response.json()) as Answer
  }
}
