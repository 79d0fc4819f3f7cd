import { Kind } from 'graphql'
import type { DocumentNode, GraphQLResolveInfo, GraphQLSchema, OperationTypeNode } from 'graphql'
import { BoundedCache } from '../../support/bounded-cache'
import { remember } from '../../support/remember'
import { ownSelection } from '../own-selection'
import { rootField, rootType } from '../root-field'
import type { OperationKind } from '../root-field'
import { fieldNode, namedNode, selectionText } from './nodes'

/** What to fetch: a resolver's `info`, or a selection such as `'{ id author { name } }'`. */
export type InfoOrSelection = GraphQLResolveInfo | string | DocumentNode

/** Those of one selection, by the names of their root fields. */
type Infos = Partial<Record<OperationKind, Map<string, GraphQLResolveInfo>>>

// Plans are cached by the identity of field nodes, so each `info` is made once.
const built = new WeakMap<GraphQLSchema, BoundedCache<string, Infos>>()

/**
 * Turns a selection for one root field into an `info`; an `info` is returned as it is. With no
 * selection, a call fetches the scalar and enum fields.
 */
export function buildInfo(
  rootFieldName: string,
  operation: OperationKind,
  schema: GraphQLSchema,
  info?: InfoOrSelection | null,
): GraphQLResolveInfo {
  if (info && typeof info === 'object' && 'fieldNodes' in info) return info
  const text = selectionText(info)
  const cache = remember(built, schema, () => new BoundedCache(250_000, (key) => key.length + 200))
  // The text alone is the key, since the engine has its hash already.
  const infos = cache.get(text) ?? cache.set(text, {})
  const ofKind = (infos[operation] ??= new Map())
  return remember(ofKind, rootFieldName, () => detachedInfo(schema, operation, rootFieldName, text))
}

function detachedInfo(
  schema: GraphQLSchema,
  kind: OperationKind,
  fieldName: string,
  text: string,
): GraphQLResolveInfo {
  const { type } = rootField(schema, kind, fieldName)
  const bare = namedNode(fieldName)
  const node = text === '' ? bare : fieldNode(bare, [ownSelection(text)])
  const info: Omit<GraphQLResolveInfo, 'path'> = {
    fieldName,
    fieldNodes: [node],
    returnType: type,
    parentType: rootType(schema, kind)!,
    schema,
    fragments: {},
    rootValue: undefined,
    operation: {
      kind: Kind.OPERATION_DEFINITION,
      operation: kind as OperationTypeNode,
      variableDefinitions: [],
      selectionSet: { kind: Kind.SELECTION_SET, selections: [node] },
    },
    variableValues: {},
  }
  return info as GraphQLResolveInfo
}
