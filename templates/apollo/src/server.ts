import { ApolloServer } from '@apollo/server'
import type { ApolloServerPlugin } from '@apollo/server'
import { ApolloServerPluginCacheControlDisabled } from '@apollo/server/plugin/disabled'
import { startStandaloneServer } from '@apollo/server/standalone'
import { renderEditor } from 'graphql-bindery'
import { withBindery } from 'graphql-bindery/apollo'
import { contextFor, firstQuery, schema } from './app.js'

const editor: ApolloServerPlugin = {
  serverWillStart: async () => ({
    renderLandingPage: async () => ({ html: renderEditor({ query: firstQuery }) }),
  }),
}

export async function listen(port: number, host: string) {
  // withBindery makes long lists cheaper to send, which it cannot do under Apollo's cache control.
  const plugins = [editor, ApolloServerPluginCacheControlDisabled()]
  const server = new ApolloServer(withBindery({ schema, plugins, stopOnTerminationSignals: false }))
  const { url } = await startStandaloneServer(server, {
    listen: { port, host },
    context: async ({ req, res }) => {
      // An answer may depend on who asks, so no cache may keep it.
      res.setHeader('cache-control', 'no-store')
      return contextFor(req.headers.authorization)
    },
  })
  return { url: `${url}graphql`, stop: () => server.stop() }
}
