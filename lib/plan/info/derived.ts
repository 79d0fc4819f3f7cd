import {
  doTypesOverlap,
  getNamedType,
  isCompositeType,
  isInterfaceType,
  isObjectType,
} from 'graphql'
import type { DocumentNode, FieldNode, GraphQLResolveInfo, InlineFragmentNode } from 'graphql'
import { BinderyError } from '../../support/errors'
import { didYouMean } from '../../support/near-name'
import { remember } from '../../support/remember'
import { Collector, responseKey } from '../../support/selection/collect'
import { ownSelection } from '../own-selection'
import type { Field } from '../root-field'
import { fieldNode, namedNode, selectionText } from './nodes'
import { CALLER, callerOf, placeOf } from './origin'
import type { DerivedInfo } from './origin'

// Plans are cached by the identity of field nodes, so every node made here is made once.
const extended = new WeakMap<FieldNode, WeakMap<InlineFragmentNode, FieldNode>>()
const unselected = new WeakMap<Field, FieldNode>()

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
  const uses = new Collector(info).below(info.fieldNodes)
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
