import type { Values } from '../../plan/variables'
import type { Model } from '../datamodel/model'

/**
 * What a mutation did to one row. It goes between processes as JSON, and they may run different
 * releases, so members may be added but never changed.
 */
export interface Change {
  readonly model: string
  readonly mutation: 'CREATED' | 'UPDATED' | 'DELETED'
  /** In wire form. A key of several fields is a list. */
  readonly id: unknown
  readonly updatedFields?: readonly string[]
  readonly previousValues?: Values
  /** The keys of the rows that each relation field held before, so that rules can judge that state. */
  readonly previousLinks?: Readonly<Record<string, readonly (readonly unknown[])[]>>
}

export function keyOf({ key }: Model, { id }: Change): readonly unknown[] {
  return key.length === 1 ? [id] : (id as unknown[])
}
