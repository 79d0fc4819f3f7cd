import { ApolloServer } from '@apollo/server'
import type { ApolloServerPlugin } from '@apollo/server'
import { startStandaloneServer } from '@apollo/server/standalone'
import { renderEditor } from 'graphql-bindery'
import { firstQuery, schema } from './schema.js'

const editor: ApolloServerPlugin = {
  serverWillStart: async () => ({
    renderLandingPage: async () => ({ html: renderEditor({ query: firstQuery }) }),
  }),
}

const server = new ApolloServer({ schema, plugins: [editor] })
const { url } = await startStandaloneServer(server, {
  listen: { port: Number(process.env.PORT ?? 4000), host: '127.0.0.1' },
})
console.log(`Open ${url}graphql and try: ${firstQuery}`)
