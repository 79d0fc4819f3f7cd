import { getNamedType, isCompositeType, isInputObjectType, isEnumType } from 'graphql'
import type { GraphQLNamedType, GraphQLSchema, GraphQLType } from 'graphql'
import type { Catalog } from '../../imports/catalog'
import type { Field } from '../../plan/root-field'
import { definedTypes, memberOf, membersOf } from './members'
import type { Member } from './members'
import { rootKind } from './routes'
import type { Route } from './routes'
import type { Upstream } from './upstreams'

/** The upstream type that a type of the application stands for. */
export interface Pair {
  upstream: Upstream
  name: string
  /** Missing where only the saved schema still has it. */
  type: GraphQLNamedType | undefined
  /** Whether it was paired by its name, rather than by the fields that lead to it. */
  byName: boolean
}

/** Pairs types by import, then by name, then by following forwarded and joined fields. */
export function pairTypes(
  schema: GraphQLSchema,
  catalog: Catalog,
  upstreams: readonly Upstream[],
  routes: ReadonlyMap<Field, Route>,
): Map<GraphQLNamedType, Pair> {
  const pairs = new Map<GraphQLNamedType, Pair>()
  for (const type of definedTypes(schema)) {
    const pair = rootKind(schema, type) ? undefined : pairByName(type, catalog, upstreams)
    if (pair) pairs.set(type, pair)
  }

  const link = (ours: GraphQLType, theirs: GraphQLType, upstream: Upstream): void => {
    const [type, other] = [getNamedType(ours), getNamedType(theirs)]
    if (pairs.has(type) || rootKind(schema, type) || !isSameKind(type, other)) return
    pairs.set(type, { upstream, name: other.name, type: other, byName: false })
  }
  const follow = (ours: Member, theirs: Member | undefined, upstream: Upstream): void => {
    if (!theirs || !('type' in ours && 'type' in theirs)) return
    link(ours.type, theirs.type, upstream)
    for (const { name, type } of 'args' in ours ? ours.args : []) {
      const argument = 'args' in theirs && theirs.args.find((it) => it.name === name)
      if (argument) link(type, argument.type, upstream)
    }
  }
  for (const [field, { by, target, upstream }] of routes) {
    const isSure = by !== 'implied' || String(field.type) === String(target?.type)
    if (upstream && isSure) follow(field, target, upstream)
  }
  // A map's iterator also visits the pairs that are added on the way.
  for (const [type, pair] of pairs) {
    for (const member of membersOf(type)) {
      if (routes.has(member as Field)) continue
      follow(member, memberOf(pair.type, member.name), pair.upstream)
    }
  }
  return pairs
}

function pairByName(
  type: GraphQLNamedType,
  catalog: Catalog,
  upstreams: readonly Upstream[],
): Pair | undefined {
  const definitions = catalog.definitions.get(type.name) ?? []
  const home = catalog.fileOf(type.astNode!)
  const candidates = upstreams.flatMap((upstream) => {
    const imported = definitions.find(({ file }) => upstream.files.has(file))
    // An imported upstream's type of this name may have been renamed.
    if (!imported && upstream.files.size > 0) return []
    const name = imported?.node.name.value ?? type.name
    const other = upstream.schema.getType(name) ?? undefined
    const known = other ?? upstream.saved?.schema.getType(name)
    const shared = known && isSameKind(type, known) ? countShared(type, known) : 0
    const score = upstream.files.has(home) ? Infinity : shared
    return score > 0 ? [{ score, pair: { upstream, name, type: other, byName: true } }] : []
  })
  return candidates.sort((a, b) => b.score - a.score)[0]?.pair
}

function countShared(type: GraphQLNamedType, other: GraphQLNamedType): number {
  return membersOf(type).filter(({ name }) => memberOf(other, name)).length
}

function isSameKind(a: GraphQLNamedType, b: GraphQLNamedType): boolean {
  return [isCompositeType, isInputObjectType, isEnumType].some((is) => is(a) && is(b))
}
