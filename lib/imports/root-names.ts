import { Kind, OperationTypeNode } from 'graphql'
import type { DefinitionNode, SchemaDefinitionNode, SchemaExtensionNode } from 'graphql'

/** The name of the root type of each operation. */
export type RootNames = ReadonlyMap<OperationTypeNode, string>

export const DEFAULT_ROOT_NAMES: RootNames = new Map([
  [OperationTypeNode.QUERY, 'Query'],
  [OperationTypeNode.MUTATION, 'Mutation'],
  [OperationTypeNode.SUBSCRIPTION, 'Subscription'],
])

export function schemaBlocks(
  definitions: readonly DefinitionNode[],
): (SchemaDefinitionNode | SchemaExtensionNode)[] {
  return definitions.filter(
    (node) => node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION,
  )
}

/** What a `schema {}` block says, or the usual names where there is none. */
export function rootNamesOf(definitions: readonly DefinitionNode[]): RootNames {
  const blocks = schemaBlocks(definitions)
  const complete = blocks.some((block) => block.kind === Kind.SCHEMA_DEFINITION)
  const names = new Map(complete ? [] : DEFAULT_ROOT_NAMES)
  for (const { operation, type } of blocks.flatMap((block) => block.operationTypes ?? [])) {
    names.set(operation, type.name.value)
  }
  return names
}
