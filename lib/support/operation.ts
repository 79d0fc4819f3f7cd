import { parse } from 'graphql'
import type { DocumentNode } from 'graphql'

/** The part of a request that stays the same from call to call. */
export interface Operation {
  readonly kind: 'query' | 'mutation' | 'subscription'
  /** The name in `text`, which is sent unless the request names an operation itself. */
  readonly name?: string
  readonly text: string
  /** `text` parsed, valid for the upstream. The same object every time, so it can key a cache. */
  readonly document: DocumentNode
  /** Present if the operation has one root field and no literals, so that it can join a batch. */
  readonly parts?: OperationParts
}

export interface OperationParts {
  /** Of the variables, without the parentheses. */
  readonly declarations: string
  readonly fieldName: string
  /** The root field with its arguments and selection. */
  readonly field: string
}

/** An operation that Bindery wrote. It is parsed only if an upstream in this process needs that. */
export function writeOperation(
  kind: Operation['kind'],
  declarations: string,
  fields: string,
  parts?: OperationParts,
  name?: string,
): Operation {
  const text = `${kind}${name ? ` ${name}` : ''}${declarations && ` (${declarations})`} { ${fields} }`
  let document: DocumentNode | undefined
  return {
    kind,
    name,
    text,
    parts,
    get document() {
      return (document ??= parse(text))
    },
  }
}
