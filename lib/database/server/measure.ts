import { Kind } from 'graphql'
import type {
  ArgumentNode,
  DirectiveNode,
  FragmentDefinitionNode,
  OperationDefinitionNode,
  SelectionSetNode,
  ValueNode,
} from 'graphql'
import { MAX_DOCUMENT_FIELDS, MAX_NESTING, MAX_TOKENS } from '../../support/limits'
import { pastLimit } from './limits'
import type { ServerLimits } from './limits'

export type Fragments = ReadonlyMap<string, FragmentDefinitionNode>

/**
 * Walks the operations with their fragments expanded, and throws at the first limit passed, so
 * fragments that double at each level cost no more than the limit. Returns the nodes walked.
 */
export function measure(
  operations: readonly OperationDefinitionNode[],
  fragments: Fragments,
  { maxDepth, maxAliases }: ServerLimits,
): number {
  let fields = 0
  let aliases = 0
  let nodes = 0

  function walk({ selections }: SelectionSetNode, depth: number, nesting: number): void {
    if (nesting > MAX_NESTING) throw pastLimit('The document', MAX_NESTING, 'levels of nesting')
    for (const selection of selections) {
      nodes += 1 + sizeOfDirectives(selection.directives)
      if (selection.kind === Kind.FIELD) {
        nodes += sizeOfArguments(selection.arguments)
        if (depth > maxDepth) throw pastLimit('The operation', maxDepth, 'levels of fields')
        if (++fields > MAX_DOCUMENT_FIELDS) throw tooLarge(MAX_DOCUMENT_FIELDS, 'fields')
        if (selection.alias && ++aliases > maxAliases) throw tooLarge(maxAliases, 'aliases')
        if (selection.selectionSet) walk(selection.selectionSet, depth + 1, nesting + 1)
      } else {
        const isSpread = selection.kind === Kind.FRAGMENT_SPREAD
        const fragment = isSpread ? fragments.get(selection.name.value) : selection
        if (fragment && isSpread) nodes += sizeOfDirectives(fragment.directives)
        if (fragment) walk(fragment.selectionSet, depth, nesting + 1)
      }
      if (nodes > MAX_TOKENS) throw tooLarge(MAX_TOKENS, 'selections and values')
    }
  }

  for (const operation of operations) walk(operation.selectionSet, 1, 1)
  return nodes
}

function tooLarge(limit: number, things: string): Error {
  return pastLimit('The document, with its fragments expanded,', limit, things)
}

function sizeOfDirectives(directives: readonly DirectiveNode[] = []): number {
  return directives.reduce((sum, directive) => sum + 1 + sizeOfArguments(directive.arguments), 0)
}

function sizeOfArguments(args: readonly Pick<ArgumentNode, 'value'>[] = []): number {
  return args.reduce((sum, { value }) => sum + sizeOfValue(value), 0)
}

function sizeOfValue(value: ValueNode): number {
  if (value.kind === Kind.OBJECT) return 1 + sizeOfArguments(value.fields)
  if (value.kind !== Kind.LIST) return 1
  return value.values.reduce((sum, item) => sum + sizeOfValue(item), 1)
}
