import type { Use } from '../support/selection/collect'
import type { Convert } from './leaves'
import type { Field } from './root-field'

/** What is fetched for a value, and how it becomes the value that the application expects. */
export type Shape = Leaf | Selection

export interface Leaf {
  readonly kind: 'leaf'
  readonly decode: Convert | undefined
  /** How many lists the upstream wraps around the value; deeper arrays belong to the value. */
  readonly listDepth: number
}

export interface Selection {
  readonly kind: 'selection'
  /** As sent, braces included. */
  readonly text: string
  /** The number of fields in `text`. */
  readonly size: number
  /** By the upstream's object type. */
  readonly branches: ReadonlyMap<string, Branch>
  /** The branch for every value, if the upstream's type is an object type. */
  readonly only: Branch | undefined
  readonly needsRepair: boolean
  /** Whether a non-null field, here or below, could fail and so null the values around it. */
  readonly hasNonNull: boolean
}

export interface Branch {
  readonly fields: readonly PlannedField[]
  /** The properties whose value is not simply what the upstream sent under that name. */
  readonly repairs: readonly Property[]
  /** The application's name for the type, if it differs and the executor will ask for it. */
  readonly typename: string | undefined
}

export interface Property {
  readonly name: string
  /** Several if the field is selected with different arguments or directives. */
  readonly variants: readonly PlannedField[]
  readonly spares: readonly PlannedField[]
}

/** One field of the upstream operation, before it has a response key. */
export interface WantedField {
  readonly field: Field
  /** Where the application finds it: the field's name, or an alias in an own selection. */
  readonly property: string
  /** The printed argument list. */
  readonly args: string
  /** The printed directives. */
  readonly directives: string
  readonly shape: Shape
  /** Where the client selected it. */
  readonly uses: readonly Use[]
  /** Whether the application's own code asked for it. */
  readonly own: boolean
  /** The application's fields that read this property. */
  readonly appFields: readonly Field[]
  /**
   * Aliases of a field share one value. A spare repeats what only some of them select, and is read
   * if a failure under another alias nulls the shared value.
   */
  readonly spare: boolean
}

export interface PlannedField extends WantedField {
  /** Its key in the upstream's response. */
  readonly key: string
}

export function needsRepair(shape: Shape): boolean {
  return shape.kind === 'leaf' ? shape.decode !== undefined : shape.needsRepair
}

export function branchOf(selection: Selection, value: Record<string, unknown>): Branch | undefined {
  return selection.only ?? selection.branches.get(value.__typename as string)
}
