// The same schema on two servers. Each serves the offline editor and subscriptions at /graphql.
import type { IncomingMessage, RequestListener, Server } from 'node:http'
import { ApolloServer } from '@apollo/server'
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
} from '@apollo/server/plugin/disabled'
import { expressMiddleware } from '@as-integrations/express5'
import express from 'express'
import type { GraphQLSchema } from 'graphql'
import { withBindery } from 'graphql-bindery/apollo'
import { useBindery } from 'graphql-bindery/yoga'
import { useServer } from 'graphql-ws/use/ws'
import { createYoga } from 'graphql-yoga'
import { WebSocketServer } from 'ws'
import type { Context } from './resolvers'

export interface App {
  schema: GraphQLSchema
  contextFor(request: IncomingMessage): Context
  editor: string
}

export async function apollo({ schema, contextFor, editor }: App): Promise<RequestListener> {
  // Apollo's cache control watches every field, which would turn the fast path off.
  const plugins = [
    ApolloServerPluginCacheControlDisabled(),
    ApolloServerPluginLandingPageDisabled(),
  ]
  const server = new ApolloServer(withBindery({ schema, plugins }))
  await server.start()
  return express()
    .get('/graphql', (request, response, next) =>
      request.query.query ? next() : response.send(editor),
    )
    .use(
      '/graphql',
      express.json(),
      expressMiddleware(server, {
        context: async ({ req, res }) => {
          // An answer depends on who asks, so no cache may keep it.
          res.setHeader('cache-control', 'no-store')
          return contextFor(req)
        },
      }),
    )
}

export async function yoga({ schema, contextFor, editor }: App): Promise<RequestListener> {
  return createYoga<{ req: IncomingMessage }>({
    schema,
    context: ({ req }) => contextFor(req),
    plugins: [useBindery()],
    renderGraphiQL: () => editor,
    cors: false,
  })
}

export function addSubscriptions(server: Server, { schema, contextFor }: App): void {
  useServer(
    { schema, context: ({ extra }) => contextFor(extra.request) },
    new WebSocketServer({ server, path: '/graphql' }),
  )
}
