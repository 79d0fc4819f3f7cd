import { Kind, print } from 'graphql'
import type { DocumentNode, FieldNode, SelectionSetNode } from 'graphql'
import { BinderyError } from '../../support/errors'
import { remember } from '../../support/remember'

const printed = new WeakMap<DocumentNode, string>()

export function selectionText(selection: unknown): string {
  if (selection === undefined || selection === null) return ''
  if (typeof selection === 'string') return selection
  const document = selection as DocumentNode
  if (document.kind === Kind.DOCUMENT) return remember(printed, document, print)
  // The classes that prisma-binding 1 generated pass an empty context in this place.
  const isContext = typeof selection === 'object' && Object.keys(selection).length === 0
  throw new BinderyError(
    'BAD_SELECTION',
    "A selection must be a resolver's info, a string or a DocumentNode. " +
      'A call takes (args, selection, options); check their order.' +
      (isContext
        ? ' If prisma-binding 1 generated this class, write it anew with `bindery generate`.'
        : ''),
  )
}

export function namedNode(name: string): FieldNode {
  return { kind: Kind.FIELD, name: { kind: Kind.NAME, value: name } }
}

export function fieldNode(base: FieldNode, selections: SelectionSetNode['selections']): FieldNode {
  return { ...base, selectionSet: { kind: Kind.SELECTION_SET, selections } }
}
