import { ApolloServer, HeaderMap } from '@apollo/server'
import { ApolloServerPluginCacheControlDisabled } from '@apollo/server/plugin/disabled'
import { envelop, useEngine, useSchema } from '@envelop/core'
import { execute, parse } from 'graphql'
import { createYoga } from 'graphql-yoga'
import { onTestFinished } from 'vitest'
import { withBindery } from '../../lib/apollo'
import { useBindery } from '../../lib/yoga'

/*
 * Each server, with or without the fast path, as a function from an operation to the response's
 * text. `onData` hears what a later plugin sees. `plugins` are the server's own kind.
 */
export const servers = {
  async Yoga(schema, fast, { context = {}, onData = () => {}, plugins = [] } = {}) {
    const yoga = createYoga({
      schema,
      context: () => context,
      logging: false,
      plugins: [...(fast ? [useBindery()] : []), ...plugins, watcher(onData)],
    })
    return async (query, variables?) => {
      const response = await yoga.fetch('http://127.0.0.1/graphql', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query, variables }),
      })
      return response.text()
    }
  },

  async 'Envelop with graphql-js'(
    schema,
    fast,
    { context = {}, onData = () => {}, plugins = [] } = {},
  ) {
    const enveloped = envelop({
      plugins: [
        useEngine({ execute }),
        useSchema(schema),
        ...(fast ? [useBindery()] : []),
        ...plugins,
        watcher(onData),
      ],
    })
    const documents = new Map()
    return async (query, variableValues?) => {
      if (!documents.has(query)) documents.set(query, parse(query))
      const args = { schema, document: documents.get(query), variableValues }
      return JSON.stringify(await enveloped().execute({ ...args, contextValue: { ...context } }))
    }
  },

  async 'Apollo Server'(schema, fast, { context = {}, onData = () => {}, plugins = [] } = {}) {
    const watching = {
      requestDidStart: async () => ({
        executionDidStart: async ({ response }) => ({
          executionDidEnd: async () => onData(response.body?.singleResult.data),
        }),
      }),
    }
    const options = {
      schema,
      includeStacktraceInErrorResponses: false,
      plugins: [ApolloServerPluginCacheControlDisabled(), ...plugins, watching],
    }
    const server = new ApolloServer(fast ? withBindery(options) : options)
    await server.start()
    onTestFinished(() => server.stop())
    return async (query, variables = {}) => {
      const headers = new HeaderMap([['content-type', 'application/json']])
      const { body } = await server.executeHTTPGraphQLRequest({
        httpGraphQLRequest: { method: 'POST', headers, search: '', body: { query, variables } },
        context: async () => context,
      })
      return body.string
    }
  },
}

function watcher(onData) {
  return { onExecute: () => ({ onExecuteDone: ({ result }) => void onData(result.data) }) }
}

/** An executor makes objects with no prototype, so one that has a prototype is the fast path's. */
export function wasFast(row) {
  return Object.getPrototypeOf(row) !== null
}
