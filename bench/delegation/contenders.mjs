// Each contender builds the same application, and gives `{ graphql, schema, context }` to run it.
import { createRequire } from 'node:module'
import { appTypeDefs, FIELDS, upstreamTypeDefs } from './services.mjs'

const require = createRequire(import.meta.url)
const requireLegacy = createRequire(new URL('../peers/legacy/', import.meta.url))

const SECRET = 'a service secret'
const headers = { authorization: `Bearer ${'x'.repeat(140)}` }
export const argsFor = ({ first }) => ({ where: { published: true }, first })

function application(feed, context = () => ({}), graphql = require('graphql')) {
  const schema = graphql.buildSchema(appTypeDefs)
  schema.getQueryType().getFields().feed.resolve = feed
  return { graphql, schema, context }
}

const viaBinding = (_, args, { db }, info) => db.query.posts(argsFor(args), info)

/** Posts a fixed query by undici's fastest API, and parses the reply. */
export function fixedQuery(endpoint, query) {
  const pool = new (require('undici').Pool)(endpoint)
  const start = `{"query":${JSON.stringify(query)},"variables":`
  const sent = { ...headers, 'content-type': 'application/json' }
  return (variables) =>
    new Promise((resolve, reject) => {
      const chunks = []
      pool.dispatch(
        { path: '/', method: 'POST', headers: sent, body: `${start}${JSON.stringify(variables)}}` },
        {
          onRequestStart() {},
          onResponseData: (_, chunk) => chunks.push(chunk),
          onResponseEnd: () => resolve(JSON.parse(Buffer.concat(chunks).toString()).data),
          onResponseError: (_, error) => reject(error),
        },
      )
    })
}

export function toolsSubschema(endpoint) {
  const { buildHTTPExecutor } = require('@graphql-tools/executor-http')
  const schema = require('graphql').buildSchema(upstreamTypeDefs)
  return { schema, executor: buildHTTPExecutor({ endpoint, headers }) }
}

export function viaTools(subschema) {
  const { delegateToSchema, defaultMergedResolver, Subschema } = require('@graphql-tools/delegate')
  const schema = new Subschema(subschema)
  const app = application((_, args, context, info) =>
    delegateToSchema({
      schema,
      operation: 'query',
      fieldName: 'posts',
      args: argsFor(args),
      context,
      info,
    }),
  )
  // Without this resolver, which stitching installs, aliases and errors are lost.
  for (const type of ['Post', 'User']) {
    const fields = Object.values(app.schema.getType(type).getFields())
    for (const field of fields) field.resolve = defaultMergedResolver
  }
  return app
}

export const contenders = {
  floor(endpoint) {
    const query = `query ($first: Int) { posts(where: { published: true }, first: $first) ${FIELDS} }`
    const send = fixedQuery(endpoint, query)
    return application(async (_, { first }) => (await send({ first })).posts)
  },

  Bindery(endpoint) {
    const { Prisma } = require('graphql-bindery')
    const db = new Prisma({ typeDefs: upstreamTypeDefs, endpoint, secret: SECRET })
    return application(viaBinding, () => ({ db }))
  },

  'Bindery, a binding per request'(endpoint) {
    const { Prisma } = require('graphql-bindery')
    return application(viaBinding, () => ({
      db: new Prisma({ typeDefs: upstreamTypeDefs, endpoint, secret: SECRET }),
    }))
  },

  delegateToSchema: (endpoint) => viaTools(toolsSubschema(endpoint)),

  "delegateToSchema, on Bindery's transport"(endpoint) {
    const { Binding } = require('graphql-bindery')
    return viaTools(new Binding({ typeDefs: upstreamTypeDefs, endpoint, headers }).subschema)
  },

  'delegateToSchema, printing once'(endpoint) {
    const { buildSchema, print } = require('graphql')
    let send
    const executor = async ({ document, variables }) => ({
      data: await (send ??= fixedQuery(endpoint, print(document)))(variables),
    })
    return viaTools({ schema: buildSchema(upstreamTypeDefs), executor })
  },

  'prisma-binding'(endpoint) {
    const { Prisma } = requireLegacy('prisma-binding')
    const db = new Prisma({ typeDefs: upstreamTypeDefs, endpoint, secret: SECRET })
    return application(viaBinding, () => ({ db }), requireLegacy('graphql'))
  },

  'Bindery @join'(endpoint) {
    const { Binding, createSchema } = require('graphql-bindery')
    const [db, people] = [0, 1].map(
      () => new Binding({ typeDefs: upstreamTypeDefs, endpoint, headers }),
    )
    const schema = createSchema({
      typeDefs: appTypeDefs.replace(
        'author: User!',
        '$& @join(to: "people", field: "users", from: "authorId")',
      ),
      resolvers: { Query: { feed: viaBinding } },
    })
    return { graphql: require('graphql'), schema, context: () => ({ db, people }) }
  },

  'stitchSchemas with batchDelegateToSchema'(endpoint) {
    const { batchDelegateToSchema } = require('@graphql-tools/batch-delegate')
    const { delegateToSchema } = require('@graphql-tools/delegate')
    const { stitchSchemas } = require('@graphql-tools/stitch')
    const graphql = require('graphql')
    const { executor } = toolsSubschema(endpoint)
    const service = (typeDefs) => ({ schema: graphql.buildSchema(typeDefs), executor })
    const db = service(`input PostWhereInput { published: Boolean }
      type Post { id: ID! title: String! published: Boolean! views: Int! authorId: ID! }
      type Query { posts(where: PostWhereInput, first: Int): [Post]! }`)
    const people =
      service(`input UserWhereInput { id_in: [ID!] } type User { id: ID! name: String! }
      type Query { users(where: UserWhereInput): [User]! }`)
    const argsFromKeys = (id_in) => ({ where: { id_in } })
    const schema = stitchSchemas({
      subschemas: [db, people],
      typeDefs:
        'extend type Post { author: User! } extend type Query { feed(first: Int): [Post]! }',
      resolvers: {
        Query: {
          feed: (_, args, context, info) =>
            delegateToSchema({
              schema: db,
              fieldName: 'posts',
              args: argsFor(args),
              context,
              info,
            }),
        },
        Post: {
          author: {
            selectionSet: '{ authorId }',
            resolve: ({ authorId: key }, _, context, info) =>
              batchDelegateToSchema({
                schema: people,
                operation: 'query',
                fieldName: 'users',
                key,
                argsFromKeys,
                context,
                info,
              }),
          },
        },
      },
    })
    return { graphql, schema, context: () => ({}) }
  },
}
