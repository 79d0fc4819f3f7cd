import type { DocumentNode, GraphQLError } from 'graphql'

/** Fits the `TypedDocumentNode` of Codegen and gql.tada, graphql's own, and a plain document. */
export interface TypedDocument<Data, Variables> extends DocumentNode {
  __apiType?: (variables: Variables) => Data
  __ensureTypesOfVariablesAndResultMatching?: (variables: Variables) => Data
}

/** A document that can be sent without variables. */
export type Complete = TypedDocument<unknown, Record<never, never>>

/** `NoInfer`, for TypeScript before 5.4: the type comes from the document, not from the values. */
export type ValuesOf<Variables> = [Variables][Variables extends unknown ? 0 : never]

/** The reply to a typed document, or else whatever the caller says that it is. */
export type Reply<Data, Asserted> = unknown extends Data
  ? Asserted
  : [Data] extends [infer Selected]
    ? { data?: Selected | null; errors?: readonly GraphQLError[] }
    : never
