import type { Values } from '../../plan/variables'
import type { Arithmetic } from '../api'
import type { Model, RelationField, ScalarField, ScalarListField } from '../datamodel/model'
import type { Selector } from '../sql/selector'

/** A root mutation as a value: checked in full, and with nothing run yet. Values are in wire form. */
export interface WritePlan {
  readonly root: Root
  /** How many rows of each model it makes at most. */
  readonly creates: ReadonlyMap<Model, number>
  /** The names of the models on which it may put the time. */
  readonly stamps: ReadonlySet<string>
}

export type Root = { readonly model: Model } & (
  | { kind: 'create'; create: Data }
  | { kind: 'createMany'; rows: readonly Data[]; skipDuplicates: boolean }
  | { kind: 'update'; where: Selector; update: Data }
  | { kind: 'upsert'; where: Selector; create: Data; update: Data }
  | { kind: 'delete'; where: Selector }
  | { kind: 'updateMany'; filter: unknown; update: Data }
  | { kind: 'deleteMany'; filter: unknown }
)

/** What to write to one row. */
export interface Data {
  readonly model: Model
  readonly scalars: ReadonlyMap<ScalarField, unknown>
  /** For those of `scalars` that are applied to the present value. */
  readonly operators: ReadonlyMap<ScalarField, Arithmetic['operator']>
  readonly lists: ReadonlyMap<ScalarListField, readonly unknown[]>
  /** In the order in which they run. */
  readonly nested: readonly Nested[]
}

/** A nested operation. On a to-one field, those that act on the linked row have no `where`. */
export type Nested = { readonly field: RelationField } & (
  | { kind: 'create'; create: Data }
  | { kind: 'update'; where?: Selector; update: Data }
  | { kind: 'upsert'; where?: Selector; create: Data; update: Data }
  | { kind: 'delete' | 'disconnect'; where?: Selector }
  | { kind: 'connect'; where: Selector }
  | { kind: 'connectOrCreate'; where: Selector; create: Data }
  | { kind: 'set'; members: readonly Selector[] }
  | { kind: 'updateMany'; filter: Values; update: Data }
  | { kind: 'deleteMany'; filter: Values }
)
