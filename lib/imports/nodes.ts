import { Kind, print } from 'graphql'
import type {
  ConstDirectiveNode,
  EnumValueDefinitionNode,
  FieldDefinitionNode,
  InputValueDefinitionNode,
  InterfaceTypeDefinitionNode,
  NamedTypeNode,
  NameNode,
  ObjectTypeDefinitionNode,
  TypeDefinitionNode,
  TypeExtensionNode,
  TypeNode,
} from 'graphql'
import { remember } from '../support/remember'
import { errorAt, formatPlace } from './place'

/** A field, an input field or an enum value. */
export type Member = FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode
/** A definition or an extension. */
export type TypePart = TypeDefinitionNode | TypeExtensionNode
export type TypeWithFields = ObjectTypeDefinitionNode | InterfaceTypeDefinitionNode

export function nameNode(value: string): NameNode {
  return { kind: Kind.NAME, value }
}

export function namedType(type: TypeNode): NamedTypeNode {
  while (type.kind !== Kind.NAMED_TYPE) type = type.type
  return type
}

export function typeName({ type }: { type: TypeNode }): string {
  return namedType(type).name.value
}

export function isRequired({ type, defaultValue }: InputValueDefinitionNode): boolean {
  return type.kind === Kind.NON_NULL_TYPE && !defaultValue
}

export function hasFields(node: TypeDefinitionNode | undefined): node is TypeWithFields {
  return node?.kind === Kind.OBJECT_TYPE_DEFINITION || node?.kind === Kind.INTERFACE_TYPE_DEFINITION
}

export function membersOf(node: TypePart): readonly Member[] {
  return ('fields' in node ? node.fields : 'values' in node ? node.values : undefined) ?? []
}

export function withMembers<T extends TypeDefinitionNode>(node: T, members: readonly Member[]): T {
  if (node.kind === Kind.ENUM_TYPE_DEFINITION) return { ...node, values: members }
  return members.length > 0 || 'fields' in node ? { ...node, fields: members } : node
}

export function interfacesOf(node: TypePart): readonly NamedTypeNode[] {
  return ('interfaces' in node ? node.interfaces : undefined) ?? []
}

export function unionMembersOf(node: TypePart): readonly NamedTypeNode[] {
  return ('types' in node ? node.types : undefined) ?? []
}

export function argumentsOf(member: Member): readonly InputValueDefinitionNode[] {
  return ('arguments' in member ? member.arguments : undefined) ?? []
}

export function byName<T extends { name: NameNode }>(nodes: readonly T[]): Map<string, T> {
  return new Map(nodes.map((node) => [node.name.value, node]))
}

/** Adds `item` to the list that `map` holds under `key`. */
export function append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  remember(map, key, () => []).push(item)
}

/** The definition that an extension would be, were it the first of its name. */
export function asDefinition(part: TypePart): TypeDefinitionNode {
  return { ...part, kind: part.kind.replace('Extension', 'Definition') } as TypeDefinitionNode
}

/** Folds `additions` into `base`. A later member replaces an earlier one of the same name. */
export function mergeParts(
  base: TypeDefinitionNode,
  additions: readonly TypePart[],
): TypeDefinitionNode {
  if (additions.length === 0) return base
  const misfit = additions.find((part) => asDefinition(part).kind !== base.kind)
  if (misfit) {
    const message = `${base.name.value} is another kind of type at ${formatPlace(base)}.`
    throw errorAt(misfit, `${message} Use the same keyword in both places.`)
  }
  const parts = [base, ...additions]
  const unique = <T extends { name: NameNode }>(listOf: (part: TypePart) => readonly T[]): T[] => [
    ...byName(parts.flatMap(listOf)).values(),
  ]
  const merged = { ...withMembers(base, unique(membersOf)), directives: mergeDirectives(parts) }
  if (merged.kind === Kind.UNION_TYPE_DEFINITION) {
    return { ...merged, types: unique(unionMembersOf) }
  }
  return hasFields(merged) ? { ...merged, interfaces: unique(interfacesOf) } : merged
}

/** The directives of all parts; one that several of them repeat word for word counts once. */
export function mergeDirectives(parts: readonly TypePart[]): ConstDirectiveNode[] {
  const directives = parts.flatMap((part) => part.directives ?? [])
  return [...new Map(directives.map((directive) => [print(directive), directive])).values()]
}
