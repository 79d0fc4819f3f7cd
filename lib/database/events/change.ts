import type { Values } from '../../plan/variables'

/**
 * What a mutation did to one row. It goes between processes as JSON, and they may run different
 * releases, so members may be added but never changed.
 */
export interface Change {
  readonly model: string
  readonly mutation: 'CREATED' | 'UPDATED' | 'DELETED'
  readonly id: string | number
  readonly updatedFields?: readonly string[]
  readonly previousValues?: Values
}
