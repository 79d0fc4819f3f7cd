import { getNamedType, isLeafType, isRequiredArgument, isUnionType, Kind } from 'graphql'
import type { FieldNode, GraphQLCompositeType } from 'graphql'
import { ownSelection } from './own-selection'

/** `node`, selecting every scalar and enum field that needs no argument. */
export function withDefaultSelection(node: FieldNode, type: GraphQLCompositeType): FieldNode {
  const selections = [ownSelection(scalarsOf(type))]
  return { ...node, selectionSet: { kind: Kind.SELECTION_SET, selections } }
}

function scalarsOf(type: GraphQLCompositeType): string {
  const parts = isUnionType(type)
    ? type.getTypes().map((member) => `... on ${member.name} ${scalarsOf(member)}`)
    : Object.values(type.getFields())
        .filter((field) => isLeafType(getNamedType(field.type)))
        .filter((field) => !field.args.some(isRequiredArgument))
        .map((field) => field.name)
  return `{ ${parts.join(' ') || '__typename'} }`
}
