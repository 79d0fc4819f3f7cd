import { Kind } from 'graphql'
import type { DocumentNode, SelectionSetNode } from 'graphql'

/** What the fast path needs to know of a document that it understands. */
export interface Survey {
  readonly document: DocumentNode
  /** The variables that a `@skip` or `@include` reads. */
  readonly conditions: readonly string[]
}

const surveys = new WeakMap<DocumentNode, Survey | null>()

/** Null for incremental delivery, introspection and fragment arguments, which the executor keeps. */
export function surveyOf(document: DocumentNode): Survey | null {
  let survey = surveys.get(document)
  if (survey === undefined) surveys.set(document, (survey = read(document)))
  return survey
}

function read(document: DocumentNode): Survey | null {
  const conditions = new Set<string>()
  const sets: SelectionSetNode[] = []
  for (const node of document.definitions) {
    if (node.kind === Kind.FRAGMENT_DEFINITION && node.variableDefinitions?.length) return null
    if ('selectionSet' in node) sets.push(node.selectionSet)
  }
  for (let set; (set = sets.pop());) {
    for (const node of set.selections) {
      if (node.kind === Kind.FIELD && ['__schema', '__type'].includes(node.name.value)) return null
      for (const { name, arguments: args } of node.directives ?? []) {
        if (name.value === 'defer' || name.value === 'stream') return null
        if (name.value !== 'skip' && name.value !== 'include') continue
        const value = args?.length === 1 ? args[0]!.value : undefined
        if (value?.kind === Kind.VARIABLE) conditions.add(value.name.value)
        else if (value?.kind !== Kind.BOOLEAN) return null
      }
      if (node.kind !== Kind.FRAGMENT_SPREAD && node.selectionSet) sets.push(node.selectionSet)
    }
  }
  return { document, conditions: [...conditions] }
}
