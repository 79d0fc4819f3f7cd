import {
  doTypesOverlap,
  getNamedType,
  isCompositeType,
  isInterfaceType,
  isObjectType,
  Kind,
  print,
} from 'graphql'
import type {
  DocumentNode,
  FieldNode,
  GraphQLResolveInfo,
  GraphQLSchema,
  InlineFragmentNode,
  OperationTypeNode,
  SelectionSetNode,
} from 'graphql'
import { BoundedCache } from '../support/bounded-cache'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import { remember } from '../support/remember'
import { Collector, responseKey } from './collect'
import type { Use } from './collect'
import { ownSelection } from './own-selection'
import { rootField, rootType } from './root-field'
import type { Field, OperationKind } from './root-field'

/** What to fetch: a resolver's `info`, or a selection such as `'{ id author { name } }'`. */
export type InfoOrSelection = GraphQLResolveInfo | string | DocumentNode

/** On an `info` from {@link subInfo}: the field whose resolver is really calling. */
const CALLER = Symbol('caller')
type DerivedInfo = GraphQLResolveInfo & { [CALLER]?: Field }

// Plans are cached by the identity of field nodes, so every node made here is made once.
const built = new WeakMap<GraphQLSchema, BoundedCache<string, GraphQLResolveInfo>>()
const printed = new WeakMap<DocumentNode, string>()
const extended = new WeakMap<FieldNode, WeakMap<InlineFragmentNode, FieldNode>>()
const unselected = new WeakMap<Field, FieldNode>()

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
  const key = `${operation} ${rootFieldName} ${text}`
  return cache.get(key) ?? cache.set(key, detachedInfo(schema, operation, rootFieldName, text))
}

/**
 * Adds fields that the resolver itself needs to what the client selected. They may be hidden from
 * the application schema.
 *
 * @example db.query.user({ where }, addFragmentToInfo(info, '{ password }'))
 */
export function addFragmentToInfo(
  info: GraphQLResolveInfo,
  fragment: string | DocumentNode,
): GraphQLResolveInfo {
  const added = ownSelection(selectionText(fragment), info.operation)
  const returned = getNamedType(info.returnType)
  const named = added.typeCondition && info.schema.getType(added.typeCondition.name.value)
  const fits =
    isCompositeType(returned) &&
    (!named || (isCompositeType(named) && doTypesOverlap(info.schema, named, returned)))
  if (!fits) {
    const message =
      `Cannot add a fragment${named ? ` on ${named.name}` : ''} to ${placeOf(info)}, ` +
      `which returns ${returned.name}. Pass a selection string instead of info.`
    throw new BinderyError('BAD_SELECTION', message)
  }
  const [first, ...others] = info.fieldNodes as [FieldNode, ...FieldNode[]]
  const withAdded = remember(
    remember(extended, first, () => new WeakMap()),
    added,
    () => fieldNode(first, [...(first.selectionSet?.selections ?? []), added]),
  )
  return { ...info, fieldNodes: [withAdded, ...others] }
}

/**
 * The part of `info` below `path` (`'user'`, `'edges.node'`), for a resolver that wraps an upstream
 * result in a payload. `fragment` adds fields that the resolver itself needs.
 *
 * @example const user = await db.query.user({ where }, subInfo(info, 'user', '{ id }'))
 */
export function subInfo(
  info: GraphQLResolveInfo,
  path: string,
  fragment?: string | DocumentNode,
): GraphQLResolveInfo {
  const inner = path.split('.').reduce(descend, info)
  return fragment === undefined ? inner : addFragmentToInfo(inner, fragment)
}

/** Whether `info` stands for a client's request, rather than for a selection string. */
export function isFromClient(info: GraphQLResolveInfo): boolean {
  return info.path !== undefined
}

/** The application's field whose resolver makes the call. */
export function callerOf(info: DerivedInfo): Field | undefined {
  if (!isFromClient(info)) return undefined
  return info[CALLER] ?? info.parentType.getFields()[info.fieldName]
}

export function placeOf(info: GraphQLResolveInfo): string {
  return `${info.parentType.name}.${info.fieldName}`
}

function descend(info: GraphQLResolveInfo, name: string): DerivedInfo {
  const parentType = getNamedType(info.returnType)
  const fields =
    isObjectType(parentType) || isInterfaceType(parentType) ? parentType.getFields() : undefined
  const field = fields?.[name]
  if (!field) {
    const hint = didYouMean(name, Object.keys(fields ?? {}))
    const message = `subInfo: ${parentType.name}, which ${placeOf(info)} returns, has no field "${name}".`
    throw new BinderyError('BAD_SELECTION', message + hint)
  }
  const collector = new Collector(info)
  const uses: Use[] = []
  const visited = new Set<SelectionSetNode>()
  for (const node of info.fieldNodes) {
    if (node.selectionSet) collector.collect(node.selectionSet, node, () => true, uses, visited)
  }
  const fieldNodes = uses.map((use) => use.node).filter((node) => node.name.value === name)
  if (fieldNodes.length === 0) fieldNodes.push(remember(unselected, field, () => namedNode(name)))
  const key = responseKey(fieldNodes[0]!)
  return {
    ...info,
    fieldName: name,
    fieldNodes,
    parentType: parentType as GraphQLResolveInfo['parentType'],
    returnType: field.type,
    path: info.path && { prev: info.path, key, typename: parentType.name },
    [CALLER]: callerOf(info),
  }
}

function selectionText(selection: unknown): string {
  if (selection === undefined || selection === null) return ''
  if (typeof selection === 'string') return selection
  const document = selection as DocumentNode
  if (document.kind === Kind.DOCUMENT) return remember(printed, document, print)
  throw new BinderyError(
    'BAD_SELECTION',
    "A selection must be a resolver's info, a string or a DocumentNode. " +
      'A call takes (args, selection, options); check their order.',
  )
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

function namedNode(name: string): FieldNode {
  return { kind: Kind.FIELD, name: { kind: Kind.NAME, value: name } }
}

function fieldNode(base: FieldNode, selections: SelectionSetNode['selections']): FieldNode {
  return { ...base, selectionSet: { kind: Kind.SELECTION_SET, selections } }
}
