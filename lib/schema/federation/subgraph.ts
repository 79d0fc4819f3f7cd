import { Kind, OperationTypeNode, parse, visit } from 'graphql'
import type { DocumentNode, GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { printResolution } from '../../imports/resolve'
import type { Resolution } from '../../imports/resolve'
import type { Values } from '../../plan/variables'
import type { Declaration } from '../directives'
import { findEntities, verifyEntity } from './entities'
import { EntityResolver } from './resolve-entities'
import type { Vocabulary } from './vocabulary'

/** What a schema is built from. */
export interface Parts {
  readonly document: DocumentNode
  readonly declarations: readonly Declaration[]
  readonly maps: readonly object[]
  /** Further checks, for when the schema has all its resolvers. */
  verify?(schema: GraphQLSchema, upstreams: ReadonlyMap<string, GraphQLSchema>): void
}

/** Adds `_service` and `_entities`, which Apollo Federation asks of a subgraph. */
export function asSubgraph(parts: Parts, vocabulary: Vocabulary, resolution: Resolution): Parts {
  const { document, declarations, maps } = parts
  const entities = findEntities(document, vocabulary, declarations, maps)
  const query = resolution.catalog.rootNames.get(OperationTypeNode.QUERY)!
  const sdl = printResolution({ ...resolution, document })
  const added = [`type _Service { sdl: String! } type ${query} { _service: _Service! }`]
  const resolvers: object[] = [{ [query]: { _service: () => ({ sdl }) } }]

  if (entities.length > 0) {
    const resolver = new EntityResolver(entities)
    added.push(`scalar _Any union _Entity = ${entities.map(({ name }) => name).join(' | ')}`)
    added.push(`type ${query} { _entities(representations: [_Any!]!): [_Entity]! }`)
    resolvers.push({
      _Entity: { __resolveType: (value: object) => resolver.typeOf(value) },
      [query]: {
        _entities: (_: unknown, args: Values, context: unknown, info: GraphQLResolveInfo) =>
          resolver.resolve(args.representations as Values[], context, info),
      },
    })
  }

  const own = withoutGatewayDirectives(document, vocabulary)
  const definitions = [...own, ...parse(added.join('\n'), { noLocation: true }).definitions]
  return {
    document: { kind: Kind.DOCUMENT, definitions },
    declarations: declarations.filter(
      ({ node }) => !entities.some(({ forward }) => forward?.node === node),
    ),
    maps: [...maps, ...resolvers],
    verify(schema, upstreams) {
      for (const entity of entities) verifyEntity(entity, schema, upstreams)
    },
  }
}

/** A gateway reads and checks them in `_service`. They mean nothing to this schema's executor. */
function withoutGatewayDirectives(
  document: DocumentNode,
  vocabulary: Vocabulary,
): DocumentNode['definitions'] {
  return visit(document, {
    Directive: (node) => (vocabulary.meaningOf(node) ? null : undefined),
    SchemaExtension: {
      leave: (node) => (node.directives?.length || node.operationTypes?.length ? undefined : null),
    },
  }).definitions
}
