import { isTypeDefinitionNode } from 'graphql'
import type { DefinitionNode, TypeExtensionNode } from 'graphql'
import { didYouMean } from '../support/near-name'
import { isHide } from './hiding/hide-directive'
import { membersOf, unionMembersOf } from './nodes'
import type { TypePart } from './nodes'
import type { SchemaFile } from './schema-files'
import { Definition } from './scope'
import type { Scope } from './scope'

const FEDERATION = new Set(['key', 'extends', 'external'])

/**
 * Finds the types that the files extend and none defines, because another service does, and lets
 * the innermost extension of each stand as its definition. An extension that looks like a slip of
 * the pen is left alone, to be refused as an unknown type.
 */
export function adoptForeignTypes(files: readonly SchemaFile[], scopes: readonly Scope[]): void {
  if (scopes.every(({ extensions }) => extensions.length === 0)) return
  const defined = new Set([
    ...scopes.flatMap(({ own }) => [...own.keys()]),
    ...files.flatMap(({ imports }) =>
      imports.flatMap(({ line }) => line.names.flatMap(({ alias }) => alias ?? [])),
    ),
  ])
  const isForeign = (part: TypeExtensionNode): boolean =>
    isFederated(part) ||
    (membersOf(part).length + unionMembersOf(part).length > 0 &&
      !part.directives?.some(isHide) &&
      !didYouMean(part.name.value, defined))

  for (const file of files.toReversed()) {
    const scope = scopes[file.order]!
    for (const base of scope.extensions) {
      const name = base.name.value
      if (defined.has(name) || !isForeign(base)) continue
      defined.add(name)
      const parts = scope.extensions.filter((part) => part.name.value === name)
      scope.own.set(name, Object.assign(new Definition(file, base, parts), { isForeign: true }))
    }
    scope.extensions = scope.extensions.filter(({ name }) => !scope.own.has(name.value))
  }
}

/** Whether a directive of Apollo Federation says that other services share the type. */
export function isFederated(part: TypePart): boolean {
  return [part, ...membersOf(part)].some(({ directives }) =>
    directives?.some(({ name }) => FEDERATION.has(name.value)),
  )
}

/** Writes a foreign type as the extension that it was, which is what a gateway looks for. */
export function asWritten(node: DefinitionNode, foreign: ReadonlySet<string>): DefinitionNode {
  if (!isTypeDefinitionNode(node) || !foreign.has(node.name.value)) return node
  return { ...node, kind: node.kind.replace('Definition', 'Extension') } as TypeExtensionNode
}
