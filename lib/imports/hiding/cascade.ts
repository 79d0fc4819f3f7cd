import { Kind } from 'graphql'
import type { ASTNode, InputValueDefinitionNode, NamedTypeNode, TypeDefinitionNode } from 'graphql'
import {
  append,
  argumentsOf,
  hasFields,
  interfacesOf,
  isRequired,
  membersOf,
  namedType,
  typeName,
  unionMembersOf,
  withMembers,
} from '../nodes'
import type { Member } from '../nodes'
import { errorAt } from '../place'

/** The types of the result by name, which the passes after pruning edit in place. */
export type Types = Map<string, TypeDefinitionNode>
/** Whether the entry wrote a node. What it wrote is never dropped silently. */
export type IsOwn = (node: ASTNode) => boolean

interface Use {
  type: TypeDefinitionNode
  /** What cannot stay without the used type: a member, an argument or a union's member. */
  part: Member | NamedTypeNode
  reference: NamedTypeNode
}

/**
 * Removes the `emptied` types and all that cannot do without them: a field that returns one or
 * requires one, an input that requires one, and any type that this leaves empty in turn.
 */
export function removeEmptied(types: Types, emptied: Iterable<string>, isOwn: IsOwn): void {
  const gone = new Set(emptied)
  if (gone.size === 0) return
  const uses = indexUses(types)
  const dropped = new Set<Use['part']>()
  const left = new Map<TypeDefinitionNode, number>()
  const ownUses: Use[] = []
  for (const name of gone) {
    for (const use of uses.get(name) ?? []) {
      const { type, part } = use
      if (isOwn(part)) ownUses.push(use)
      if (dropped.has(part)) continue
      dropped.add(part)
      if (hasFields(type) && part.kind === Kind.INPUT_VALUE_DEFINITION) continue
      const count = (left.get(type) ?? membersOf(type).length + unionMembersOf(type).length) - 1
      left.set(type, count)
      const wasRequired = part.kind === Kind.INPUT_VALUE_DEFINITION && isRequired(part)
      if (count === 0 || wasRequired) gone.add(type.name.value)
    }
  }
  if (ownUses[0]) throw emptiedError(ownUses[0].reference)
  for (const [name, type] of types) {
    if (gone.has(name)) types.delete(name)
    else types.set(name, without(type, dropped, gone))
  }
}

export function emptiedError(reference: NamedTypeNode): Error {
  const name = reference.name.value
  const message = `${name} cannot be used: without its hidden fields, nothing usable is left of it.`
  return errorAt(reference, `${message} Remove this use of it, or define ${name} yourself.`)
}

function indexUses(types: Types): Map<string, Use[]> {
  const uses = new Map<string, Use[]>()
  for (const type of types.values()) {
    const use = (part: Use['part'], reference: NamedTypeNode): void =>
      append(uses, reference.name.value, { type, part, reference })
    for (const reference of unionMembersOf(type)) use(reference, reference)
    for (const member of membersOf(type)) {
      if (member.kind !== Kind.ENUM_VALUE_DEFINITION) use(member, namedType(member.type))
      for (const argument of argumentsOf(member)) {
        use(isRequired(argument) ? member : argument, namedType(argument.type))
      }
    }
  }
  return uses
}

function without(
  type: TypeDefinitionNode,
  dropped: ReadonlySet<ASTNode>,
  gone: ReadonlySet<string>,
): TypeDefinitionNode {
  const stays = (node: ASTNode): boolean => !dropped.has(node)
  if (type.kind === Kind.UNION_TYPE_DEFINITION) return { ...type, types: type.types?.filter(stays) }
  if (!hasFields(type)) return withMembers(type, membersOf(type).filter(stays))
  const hasType = (argument: InputValueDefinitionNode): boolean => !gone.has(typeName(argument))
  return {
    ...type,
    interfaces: interfacesOf(type).filter(({ name }) => !gone.has(name.value)),
    fields: type.fields
      ?.filter(stays)
      .map((field) => ({ ...field, arguments: field.arguments?.filter(hasType) })),
  }
}
