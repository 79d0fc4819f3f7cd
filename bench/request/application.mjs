// One contender's server, in a process of its own. It answers each message with its CPU time so far.
import { createServer } from 'node:http'
import { toolsSubschema, viaTools } from '../delegation/contenders.mjs'
import { byHand, withBinding } from './schemas.mjs'

const [kind, work, name, endpoint] = process.argv.slice(2)
const schema =
  name === 'delegateToSchema'
    ? viaTools(toolsSubschema(endpoint)).schema
    : await (name.startsWith('Bindery') ? withBinding : byHand)(work, endpoint)

/** Compiles each document once, as Envelop's plugin for graphql-jit does. */
async function useJit() {
  const { compileQuery } = await import('graphql-jit')
  const compiled = new WeakMap()
  const execute = ({ document, rootValue, contextValue, variableValues }) => {
    if (!compiled.has(document)) compiled.set(document, compileQuery(schema, document))
    return compiled.get(document).query(rootValue, contextValue, variableValues)
  }
  return { onExecute: ({ setExecuteFn }) => setExecuteFn(execute) }
}

async function yoga() {
  const { createYoga } = await import('graphql-yoga')
  const plugins = []
  if (name === 'floor') plugins.push(await useJit())
  if (/useBindery/.test(name)) plugins.push((await import('graphql-bindery/yoga')).useBindery())
  return createYoga({ schema, plugins })
}

async function apollo() {
  const { ApolloServer } = await import('@apollo/server')
  const { ApolloServerPluginCacheControlDisabled } = await import('@apollo/server/plugin/disabled')
  const { expressMiddleware } = await import('@as-integrations/express5')
  const { default: express } = await import('express')
  const plugins = name === 'Bindery' ? [] : [ApolloServerPluginCacheControlDisabled()]
  let options = { schema, plugins }
  if (/withBindery/.test(name))
    options = (await import('graphql-bindery/apollo')).withBindery(options)
  const server = new ApolloServer(options)
  await server.start()
  return express().disable('etag').use(express.json(), expressMiddleware(server))
}

const server = createServer(await (kind === 'Yoga' ? yoga() : apollo()))
server.keepAliveTimeout = 600_000
server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`))

process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send(user + system)
})
process.on('disconnect', () => process.exit())
