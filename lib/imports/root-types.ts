import { Kind } from 'graphql'
import type {
  OperationTypeNode,
  OperationTypeDefinitionNode,
  SchemaDefinitionNode,
  SchemaExtensionNode,
  TypeDefinitionNode,
} from 'graphql'
import type { Catalog } from './catalog'
import { byName, membersOf, mergeDirectives, nameNode, withMembers } from './nodes'
import { DEFAULT_ROOT_NAMES, schemaBlocks } from './root-names'

export interface RootType {
  operation: OperationTypeNode
  node: TypeDefinitionNode
}

/** The root types by public name: the entry's own fields, then those that import lines name. */
export function mergeRootTypes(catalog: Catalog): Map<string, RootType> {
  const own = catalog.scope(catalog.entry).roots.map((root) => ({ root, field: undefined }))
  const requests = [...own, ...catalog.requests.rootFields].filter(({ root }) => root.operation)
  const roots = new Map<string, RootType>()
  for (const operation of new Set(requests.map(({ root }) => root.operation!))) {
    const wanted = requests.filter(({ root }) => root.operation === operation)
    const fields = wanted.flatMap(({ root, field }) => (field ? [field] : membersOf(root.node)))
    const earliest = byName(fields.toReversed())
    const unique = [...new Set(fields)].filter((field) => earliest.get(field.name.value) === field)
    const parts = [...new Set(wanted.map(({ root }) => root.node))]
    // An imported root's interfaces stay behind, since only some of its fields may have come.
    const base =
      wanted[0]!.root.file === catalog.entry ? parts[0]! : { ...parts[0]!, interfaces: [] }
    const node = { ...withMembers(base, unique), directives: mergeDirectives(parts) }
    roots.set(catalog.rootNames.get(operation)!, { operation, node })
  }
  return roots
}

/**
 * The entry's `schema {}` block, listing the root types that the result has. Without one in the
 * entry, a block is written only if an ordinary type would pass for a root by its name.
 */
export function schemaBlock(
  catalog: Catalog,
  roots: ReadonlyMap<string, RootType>,
  has: (name: string) => boolean,
): (SchemaDefinitionNode | SchemaExtensionNode)[] {
  const blocks = schemaBlocks(catalog.entry.definitions)
  const impostor = [...DEFAULT_ROOT_NAMES.values()].some((name) => has(name) && !roots.has(name))
  if (!impostor && !blocks.some((block) => block.operationTypes?.length)) return blocks
  const operationTypes = [...catalog.rootNames]
    .filter(([, name]) => roots.has(name) && has(name))
    .map(([operation, name]): OperationTypeDefinitionNode => {
      const type = { kind: Kind.NAMED_TYPE, name: nameNode(name) } as const
      return { kind: Kind.OPERATION_TYPE_DEFINITION, operation, type }
    })
  if (operationTypes.length === 0) return []
  const written = blocks.find((block) => block.kind === Kind.SCHEMA_DEFINITION)
  const directives = blocks.flatMap((block) => block.directives ?? [])
  return [{ ...written, kind: Kind.SCHEMA_DEFINITION, directives, operationTypes }]
}
