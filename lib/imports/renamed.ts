import { Kind, parse } from 'graphql'
import type { ConstDirectiveNode, DirectiveDefinitionNode, TypeDefinitionNode } from 'graphql'
import { nameNode } from './nodes'

/** Marks a type that was imported with `as`, so that delegation can follow it to its upstream name. */
export const RENAMED = 'renamed'

export function renamedDefinition(): DirectiveDefinitionNode {
  const locations = 'OBJECT | INTERFACE | UNION | ENUM | INPUT_OBJECT | SCALAR'
  const sdl = `directive @${RENAMED}(from: String!) on ${locations}`
  return parse(sdl, { noLocation: true }).definitions[0] as DirectiveDefinitionNode
}

/** The name that a type has in its own service. */
export function upstreamName(node: TypeDefinitionNode): string {
  const mark = node.directives?.find(({ name }) => name.value === RENAMED)
  const from = mark?.arguments?.find(({ name }) => name.value === 'from')?.value
  return from?.kind === Kind.STRING ? from.value : node.name.value
}

/** The mark for a type that stands for `original`. */
export function renamedDirective(original: TypeDefinitionNode): ConstDirectiveNode {
  const value = { kind: Kind.STRING, value: upstreamName(original) } as const
  return {
    kind: Kind.DIRECTIVE,
    name: nameNode(RENAMED),
    arguments: [{ kind: Kind.ARGUMENT, name: nameNode('from'), value }],
  }
}
