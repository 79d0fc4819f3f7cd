import { isTypeDefinitionNode, isTypeExtensionNode, Kind } from 'graphql'
import type {
  DirectiveDefinitionNode,
  OperationTypeNode,
  TypeDefinitionNode,
  TypeExtensionNode,
} from 'graphql'
import { append, asDefinition, mergeParts } from './nodes'
import type { TypePart } from './nodes'
import { rootNamesOf, schemaBlocks } from './root-names'
import type { RootNames } from './root-names'
import type { SchemaFile } from './schema-files'

/** One file's definition of one type. */
export class Definition {
  /** Its name in the result: another than its own after `as`, or for a root type. */
  publicName: string
  /** Set for a root type, whose fields are imported one by one. */
  operation?: OperationTypeNode
  /** The `order` of the first file that imports it by name. */
  namedBy?: number
  /** The fields that file lists, as in `User.id`, unless it asks for all of them. */
  picks?: Set<string>
  /** Whether the files only extend it, and another service defines it. */
  isForeign = false
  /** With the extensions of the same file folded in. */
  readonly node: TypeDefinitionNode

  constructor(
    readonly file: SchemaFile,
    base: TypePart,
    /** The definition and extensions, as the file has them. */
    readonly parts: readonly TypePart[],
  ) {
    this.publicName = base.name.value
    const additions = parts.filter((part) => part !== base)
    this.node = mergeParts(isTypeDefinitionNode(base) ? base : asDefinition(base), additions)
  }
}

/** What the names in one file stand for. */
export interface Scope {
  /** The types it defines. */
  own: Map<string, Definition>
  /** Those of them that are its root types. */
  roots: Definition[]
  /** The types it imports by name. */
  imported: Map<string, Definition>
  /** Its extensions of types that it does not define. */
  extensions: TypeExtensionNode[]
  directives: Map<string, DirectiveDefinitionNode>
}

/** Sorts out the definitions of a file. `publicRoots` are the root names of the result. */
export function scopeOf(file: SchemaFile, publicRoots: RootNames): Scope {
  const scope: Scope = {
    own: new Map(),
    roots: [],
    imported: new Map(),
    extensions: [],
    directives: new Map(),
  }
  const partsByName = new Map<string, TypePart[]>()
  for (const node of file.definitions) {
    if (node.kind === Kind.DIRECTIVE_DEFINITION) scope.directives.set(node.name.value, node)
    else if (isTypeDefinitionNode(node) || isTypeExtensionNode(node)) {
      append(partsByName, node.name.value, node)
    }
  }

  const operations = operationsByName(file, publicRoots)
  for (const [name, parts] of partsByName) {
    const isObject = parts[0]!.kind.startsWith('Object')
    const operation = isObject ? operations.get(name) : undefined
    const base = parts.find(isTypeDefinitionNode) ?? (operation ? parts[0] : undefined)
    if (!base) {
      for (const part of parts) scope.extensions.push(part as TypeExtensionNode)
      continue
    }

    const definition = new Definition(file, base, parts)
    scope.own.set(name, definition)
    if (!operation) continue
    definition.operation = operation
    definition.publicName = publicRoots.get(operation)!
    scope.roots.push(definition)
  }
  return scope
}

/** A file with no `schema {}` block may use the usual root names, or those of the entry. */
function operationsByName(
  file: SchemaFile,
  publicRoots: RootNames,
): Map<string, OperationTypeNode> {
  const inherited = schemaBlocks(file.definitions).length === 0 ? publicRoots : []
  const roots = [...inherited, ...rootNamesOf(file.definitions)]
  return new Map(roots.map(([operation, name]) => [name, operation]))
}
