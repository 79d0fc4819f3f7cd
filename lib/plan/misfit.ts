import { getNamedType, isObjectType } from 'graphql'
import type { FieldNode, GraphQLCompositeType, GraphQLObjectType, GraphQLSchema } from 'graphql'
import type { Applies } from '../support/selection/collect'
import { isOfType, possibleTypes, sameShape, upstreamName } from './counterparts'
import { needsOf } from './needs'
import type { Planning } from './planning'
import { ownResolverOf } from './readers'
import type { Field } from './root-field'
import type { Selection } from './selection'

/**
 * Refuses an `info` that is for another type than the call returns, such as a payload around it.
 * That nothing selected is upstream is not enough: the application may fill those fields itself.
 */
export function checkFit(
  planning: Planning,
  appType: GraphQLCompositeType,
  type: GraphQLCompositeType,
  selection: Selection,
): void {
  const { app, info, target } = planning
  const fetched = [...selection.branches.values()].flatMap(({ fields }) => fields)
  if (fetched.some(({ uses }) => uses.length > 0)) return
  const theirs = possibleTypes(target.upstream, type)
  const views = possibleTypes(app!, appType)
  const names = new Set([type.name, ...theirs.map(({ name }) => name)])
  if (views.some((view) => names.has(upstreamName(view)))) return

  const properties = new Set(fetched.map(({ property }) => property))
  const isCovered = (node: FieldNode): boolean =>
    selectedIn(planning, [node]).every(({ name }) => properties.has(name.value))
  const holdsResult = (field: Field): boolean => names.has(upstreamName(getNamedType(field.type)))
  const unrelated = fetched.length === 0 && !views.some((view) => sharesField(view, theirs))
  for (const view of views) {
    const applies = (name: string): boolean => isOfType(app!, view, name)
    for (const node of selectedIn(planning, info.fieldNodes, applies)) {
      const field = view.getFields()[node.name.value]
      if (!field || needsOf(target.needs, view, field.name, applies).length > 0) continue
      const lacksResult = holdsResult(field) && !isCovered(node)
      const unfilled = ownResolverOf(field)
        ? lacksResult && fetched.length === 0 && resolvesEverything(app!)
        : lacksResult || unrelated
      if (!unfilled) continue
      const inner = Object.values(view.getFields()).find(holdsResult)?.name
      throw planning.mistake(
        `Nothing that is selected on ${appType.name} is a field of ${type.name}, which ` +
          `"${target.field.name}" returns. Pass subInfo(info, '${inner ?? '<field>'}') for the ` +
          `field that holds the ${type.name}, or a selection string.`,
      )
    }
  }
}

/** The client's fields directly under `nodes`, apart from `__typename`. */
function selectedIn(
  planning: Planning,
  nodes: readonly FieldNode[],
  applies?: Applies,
): FieldNode[] {
  return planning.collector
    .below(nodes, applies)
    .map(({ node }) => node)
    .filter((node) => !planning.isOwn(node) && node.name.value !== '__typename')
}

function sharesField(view: GraphQLObjectType, types: readonly GraphQLObjectType[]): boolean {
  return Object.values(view.getFields()).some(({ name, type }) =>
    types.some((one) => one.getFields()[name] && sameShape(type, one.getFields()[name]!.type)),
  )
}

/** Apollo Server and middleware give every field a resolver, so then having one says nothing. */
function resolvesEverything(schema: GraphQLSchema): boolean {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .every((type) => Object.values(type.getFields()).every(({ resolve }) => resolve))
}
