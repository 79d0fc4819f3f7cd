import { buildASTSchema, Kind, parse, printSchema } from 'graphql'
import type { DocumentNode, GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { rootType } from '../plan/root-field'
import { resultOf } from './call'
import type { Call } from './call'
import type { Upstream } from './upstream'

/** A copy of an upstream's schema whose root fields call it. */
export function executableCopy(upstream: Upstream): GraphQLSchema {
  const schema = buildASTSchema(documentOf(upstream.schema), { assumeValid: true })
  for (const kind of ['query', 'mutation', 'subscription'] as const) {
    for (const field of Object.values(rootType(schema, kind)?.getFields() ?? {})) {
      const prepare = (args: unknown, context: unknown, info: GraphQLResolveInfo): Call =>
        upstream.prepare(kind, field.name, args, info, { context })
      if (kind === 'subscription') {
        field.subscribe = (_, args, context, info) => upstream.listen(prepare(args, context, info))
        continue
      }
      field.resolve = async (_, args, context, info) => {
        const call = prepare(args, context, info)
        return resultOf(call, await upstream.send(call))
      }
    }
  }
  return schema
}

/** The definitions that a schema was built from. */
function documentOf(schema: GraphQLSchema): DocumentNode {
  if (!schema.getQueryType()?.astNode) return parse(printSchema(schema))
  const definitions = [schema, ...Object.values(schema.getTypeMap())].flatMap((one) => [
    one.astNode,
    ...one.extensionASTNodes,
  ])
  const directives = schema.getDirectives().map(({ astNode }) => astNode)
  return {
    kind: Kind.DOCUMENT,
    definitions: [...definitions, ...directives].filter((node) => !!node),
  }
}
