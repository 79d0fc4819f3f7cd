import type {
  FieldNode,
  GraphQLCompositeType,
  GraphQLLeafType,
  GraphQLObjectType,
  GraphQLResolveInfo,
} from 'graphql'
import type { Field } from '../plan/root-field'
import type { Values } from '../support/selection/scope'

export type Path = GraphQLResolveInfo['path']

/** What a client selected of a value, and what the schema demands of it. */
export type Shape = LeafShape | ListShape | ObjectShape

export interface LeafShape {
  readonly kind: 'leaf'
  readonly nonNull: boolean
  readonly type: GraphQLLeafType
}

export interface ListShape {
  readonly kind: 'list'
  readonly nonNull: boolean
  readonly item: Shape
}

export interface ObjectShape {
  readonly kind: 'object'
  readonly nonNull: boolean
  readonly type: GraphQLCompositeType
  readonly isAbstract: boolean
  readonly nodes: readonly FieldNode[]
  /** By type name. Each is made when a value first needs it, so no document makes more than it gets. */
  readonly branches: Map<string, Branch>
  /** The one branch of a type that is not abstract. */
  only: Branch | undefined
}

/** The selection on one object type. */
export interface Branch {
  readonly type: GraphQLObjectType
  /** In the order of the response. A string is the response key of a `__typename`. */
  readonly slots: readonly (Slot | string)[]
  /** Generated code that does the work of walking `slots`, once the branch has been used enough. */
  generated: ((row: unknown, path: Path, pass: Pass) => Values) | undefined
  /** Generated at the same time: `JSON.stringify` for the objects that the branch makes. */
  write: ((row: unknown) => string | undefined) | undefined
  uses: number
}

/** One key of the response. */
export interface Slot {
  readonly key: string
  readonly parentType: GraphQLObjectType
  readonly field: Field
  readonly nodes: readonly FieldNode[]
  readonly shape: Shape
  /** Where a row keeps the field's variants. */
  readonly variantsKey: symbol
}

/** One attempt to complete one list. Either method throws to give the list up. */
export interface Pass {
  /** Calls the field's resolver. `path` is the row's. */
  resolve(slot: Slot, row: Values, path: Path): unknown
  addBranch(shape: ObjectShape, typeName: string): Branch
}

/** Made once, since a stack trace would cost more than the attempt. Nobody gets to see it. */
const GIVEN_UP = new Error('The executor must complete this value.')

/** Leaves the list in hand to the executor, because of `value`. */
export function giveUp(value?: unknown): never {
  // If a getter made this promise, the executor will get another one, and never handle this one.
  if (value instanceof Promise) value.catch(() => {})
  throw GIVEN_UP
}
