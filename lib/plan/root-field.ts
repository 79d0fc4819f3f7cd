import type { GraphQLField, GraphQLObjectType, GraphQLSchema } from 'graphql'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'

export type OperationKind = 'query' | 'mutation' | 'subscription'
export type Field = GraphQLField<unknown, unknown>

export function rootType(
  schema: GraphQLSchema,
  kind: OperationKind,
): GraphQLObjectType | undefined {
  if (kind === 'query') return schema.getQueryType() ?? undefined
  if (kind === 'mutation') return schema.getMutationType() ?? undefined
  return (kind === 'subscription' && schema.getSubscriptionType()) || undefined
}

export function rootField(schema: GraphQLSchema, kind: OperationKind, name: string): Field {
  const fields = rootType(schema, kind)?.getFields()
  const field = fields?.[name]
  if (field) return field
  const hint = didYouMean(String(name), Object.keys(fields ?? {}))
  throw new BinderyError('BAD_SELECTION', `The upstream has no ${kind} field "${name}".${hint}`)
}

/** A field below the root forwards to a query, also inside a mutation's result. */
export function kindOf(schema: GraphQLSchema, parentType: GraphQLObjectType): OperationKind {
  if (parentType === schema.getMutationType()) return 'mutation'
  return parentType === schema.getSubscriptionType() ? 'subscription' : 'query'
}
