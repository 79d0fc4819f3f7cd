import type { TypeWithFields } from '../nodes'

/** Whether a member lets clients learn a field's value, or set it. */
export type Access = 'read' | 'write'

/**
 * How well the schema shows that a member leads to a field. What is `sure` is removed with the
 * field. The rest stays, since removing it might break something else, and `bindery check` reports
 * it: what is `likely` as a finding, what is `possible` as a warning.
 */
export type Certainty = 'sure' | 'likely' | 'possible'

/** A field of a model that some member of the API reads or writes. */
export interface Trace {
  model: TypeWithFields
  field: string
  access: Access
  certainty: Certainty
  /** Set if the member is about another field, which holds the same link or value. */
  through?: string
}

/** How a type that was generated for a model spells the model's fields in its own members. */
export type Spelling =
  /** The field, then perhaps anything: `password`, `password_in`, `PASSWORD_ASC`. */
  | 'prefix'
  /** The field alone, among members that have nothing to do with fields. */
  | 'exact'
  /** After the name of a function: `maxSalary`. */
  | 'aggregate'
  /** Anywhere: `users_email_key`. */
  | 'mention'

/** The model whose fields the members of some type are named after. */
export interface Owner {
  model: TypeWithFields
  access: Access
  spelling: Spelling
  certainty: Certainty
}
