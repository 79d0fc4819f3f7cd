import {
  getNamedType,
  isCompositeType,
  isLeafType,
  isObjectType,
  TypeNameMetaFieldDef,
} from 'graphql'
import type { FieldNode, GraphQLObjectType, GraphQLOutputType, SelectionNode } from 'graphql'
import { didYouMean } from '../support/near-name'
import { remember } from '../support/remember'
import { responseKey } from '../support/selection/collect'
import type { Use } from '../support/selection/collect'
import { isOfType, sameShape } from './counterparts'
import { directivesSignature, sentDirectives } from './directives'
import { needsOf } from './needs'
import { clientArguments, ownArguments } from './nested-arguments'
import type { FieldArguments } from './nested-arguments'
import type { OwnConditions } from './own-conditions'
import type { Planning } from './planning'
import type { Field } from './root-field'

/** The selections of one field that can be fetched as one. */
export interface Group {
  readonly property: string
  args: FieldArguments
  directives: readonly FieldArguments[]
  appType: GraphQLOutputType | undefined
  readonly appFields: Set<Field>
  readonly nodes: FieldNode[]
  /** Those of `nodes` that the client wrote. */
  readonly uses: Use[]
  /** More to fetch from the same rows, such as what the field's own resolver needs of them. */
  readonly alongside: FieldNode[]
}

/**
 * What to fetch from one upstream object for the selections of `nodes`. `views` are the
 * application's types that may stand for it.
 */
export function groupFields(
  planning: Planning,
  type: GraphQLObjectType,
  views: readonly GraphQLObjectType[],
  nodes: readonly FieldNode[],
  conditions: OwnConditions,
): Group[] {
  const { app, collector, needs } = planning
  const groups = new Map<string, Group>()
  for (const view of views.length > 0 ? views : [undefined]) {
    const isView = (name: string): boolean => !!view && isOfType(app!, view, name)
    const isEither = (name: string): boolean =>
      isView(name) || isOfType(planning.schemaOf(type), type, name)
    const applies = (name: string, fragment: SelectionNode): boolean =>
      planning.isOwn(fragment) ? conditions.note(name, isEither(name)) : isView(name)
    const uses = collector.below(nodes, applies)
    const needed = new Set<FieldNode>()
    // Needed fields join the list while it is walked, so a need may have needs of its own.
    for (const use of uses) {
      const group = addUse(planning, groups, type, view, use)
      if (!view || (group && planning.isOwn(use.node))) continue
      const name = use.node.name.value
      const found: Use[] = []
      for (const need of needsOf(needs, view, name, isEither)) {
        collector.collect(need.selectionSet, use.parent, applies, found, new Set())
      }
      for (const one of found.filter(({ node }) => !needed.has(node))) {
        planning.neededBy.set(one.node, `${view.name}.${name}`)
        if (group && readsInside(one.node, group.args.field)) group.alongside.push(one.node)
        else {
          needed.add(one.node)
          uses.push(one)
        }
      }
    }
  }
  const all = [...groups.values()]
  checkDistinct(planning, all)
  completeDirected(all)
  return all
}

/** Returns undefined if the field stays local. */
function addUse(
  planning: Planning,
  groups: Map<string, Group>,
  type: GraphQLObjectType,
  view: GraphQLObjectType | undefined,
  use: Use,
): Group | undefined {
  const { node, parent } = use
  const { neededBy } = planning
  const name = node.name.value
  const own = planning.isOwn(node)
  if (neededBy.has(parent) && !neededBy.has(node)) neededBy.set(node, neededBy.get(parent)!)
  const appField = view?.getFields()[name]
  const field =
    (own && name === '__typename' ? TypeNameMetaFieldDef : type.getFields()[name]) ??
    (planning.target.transformed ? appField : undefined)
  if (!field) {
    if (!own || appField) return undefined
    const hint = didYouMean(name, Object.keys(type.getFields()))
    throw planning.mistake(`${type.name} has no field "${name}".${hint}`, node)
  }
  const fills = appField !== undefined && sameShape(appField.type, field.type)
  if (own) checkOwnField(planning, type, field, node)
  else if (!fills) return undefined
  const args = own
    ? ownArguments(field, node)
    : clientArguments(field, appField!, node, planning.pageSize)
  if (!args) return undefined

  const property = own ? responseKey(node) : name
  const directives = sentDirectives(planning, node)
  const signature = `${property} ${name} ${args.signature}${directivesSignature(directives)}`
  const group = remember(groups, signature, (): Group => ({
    property,
    args,
    directives,
    appType: undefined,
    appFields: new Set(),
    nodes: [],
    uses: [],
    alongside: [],
  }))
  group.nodes.push(node)
  if (fills) group.appType = appField.type
  const reading = view?.getFields()[property]
  if (reading) group.appFields.add(reading)
  if (!own && group.uses.push(use) === 1) Object.assign(group, { args, directives })
  return group
}

/** Only a client's selections can be told apart later, by the `info` of each. */
function checkDistinct(planning: Planning, groups: readonly Group[]): void {
  const seen = new Set<string>()
  for (const { property, nodes, uses } of groups) {
    if (nodes.length === uses.length) continue
    if (seen.has(property)) {
      const problem = `"${property}" is selected twice, in different ways. Give one an alias.`
      throw planning.mistake(problem, nodes[0])
    }
    seen.add(property)
  }
}

/** In `author @cached { id } author { name }` the client reads both fields from the first value. */
function completeDirected(groups: readonly Group[]): void {
  for (const group of groups.filter(({ directives }) => directives.length > 0)) {
    const keys = new Set(group.uses.map(({ node }) => responseKey(node)))
    for (const other of groups) {
      if (other === group || other.property !== group.property) continue
      const merged = other.uses.filter(({ node }) => keys.has(responseKey(node)))
      group.alongside.push(...merged.map(({ node }) => node))
    }
  }
}

function checkOwnField(
  planning: Planning,
  type: GraphQLObjectType,
  field: Field,
  node: FieldNode,
): void {
  const returned = getNamedType(field.type)
  if (isLeafType(returned) === !node.selectionSet) return
  const example = isObjectType(returned) ? Object.keys(returned.getFields())[0] : '__typename'
  const fix = node.selectionSet
    ? 'which has no fields. Remove the braces'
    : `so it needs a selection, such as "${field.name} { ${example} }"`
  throw planning.mistake(`${type.name}.${field.name} returns ${returned.name}, ${fix}.`, node)
}

/** Whether `node` names fields of `field`'s value, and has no say in which value that is. */
function readsInside(node: FieldNode, field: Field): boolean {
  const plain = node.name.value === field.name && !node.alias && !node.arguments?.length
  return plain && !!node.selectionSet && isCompositeType(getNamedType(field.type))
}
