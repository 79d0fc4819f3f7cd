import type { GraphQLResolveInfo } from 'graphql'

/* eslint-disable @typescript-eslint/no-explicit-any -- without generated types, nothing is known of a schema's values */

/** Code without `strictNullChecks` tends to read `info` in ways that its real type would refuse. */
type Info = null extends string ? any : GraphQLResolveInfo

type FieldResolver = (parent: any, args: any, context: any, info: Info) => unknown

interface ResolverMap {
  readonly [type: string]: {
    readonly [field: string]:
      FieldResolver | { readonly resolve?: FieldResolver; readonly subscribe?: FieldResolver }
  }
}

/**
 * Any object will do, since maps also hold scalars, enum values and instances of classes. The other
 * two members are here to give the parameters of inline resolvers their types.
 */
export type ResolverMaps = ResolverMap | readonly ResolverMap[] | object
