import { Kind } from 'graphql'
import type {
  ConstDirectiveNode,
  DirectiveDefinitionNode,
  NamedTypeNode,
  TypeDefinitionNode,
} from 'graphql'
import { argumentsOf, interfacesOf, membersOf, namedType, unionMembersOf } from './nodes'
import type { Member } from './nodes'

export type Named = TypeDefinitionNode | DirectiveDefinitionNode

/** How {@link reach} looks things up. Each may give nothing, and gives the same node each time. */
export interface Lookup {
  type(reference: NamedTypeNode): TypeDefinitionNode | undefined
  directive(name: string): DirectiveDefinitionNode | undefined
  /** The implementers to bring for an interface; `returnedAs` is set where a field returns it. */
  implementers(type: TypeDefinitionNode, returnedAs?: NamedTypeNode): readonly TypeDefinitionNode[]
}

/** `start` and all that it needs, in the order of first use. */
export function reach(start: readonly Named[], lookup: Lookup): Named[] {
  // A set's iterator also visits what is added on the way, which makes this a queue.
  const reached = new Set(start)
  const add = (node: Named | undefined): void => void (node && reached.add(node))
  const useDirectives = (directives: readonly ConstDirectiveNode[] | undefined): void =>
    directives?.forEach(({ name }) => add(lookup.directive(name.value)))
  const useMember = (member: Member): void => {
    if (member.kind !== Kind.ENUM_VALUE_DEFINITION) {
      const reference = namedType(member.type)
      const type = lookup.type(reference)
      add(type)
      if (type?.kind === Kind.INTERFACE_TYPE_DEFINITION)
        lookup.implementers(type, reference).forEach(add)
    }
    useDirectives(member.directives)
    argumentsOf(member).forEach(useMember)
  }

  for (const node of reached) {
    if (node.kind === Kind.DIRECTIVE_DEFINITION) node.arguments?.forEach(useMember)
    else {
      useDirectives(node.directives)
      for (const type of [...interfacesOf(node), ...unionMembersOf(node)]) add(lookup.type(type))
      membersOf(node).forEach(useMember)
      if (node.kind === Kind.INTERFACE_TYPE_DEFINITION) lookup.implementers(node).forEach(add)
    }
  }
  return [...reached]
}
