import { getNamedType, isObjectType, OperationTypeNode } from 'graphql'
import type { GraphQLNamedType, GraphQLSchema } from 'graphql'
import { rootType } from '../../plan/root-field'
import type { Field, OperationKind } from '../../plan/root-field'
import { remember } from '../../support/remember'
import type { Declaration } from '../directives'
import { fieldsOf } from './members'
import type { Upstream } from './upstreams'

/** How a field of the application comes to be filled by a root field of an upstream. */
export interface Route {
  /** `implied`: its type has `@forward`, or an import line brought it; a resolver may yet fill it. */
  by: 'forward' | 'join' | 'implied'
  parent: GraphQLNamedType
  binding?: string
  kind: OperationKind
  /** The name of the upstream's root field. */
  name: string
  upstream?: Upstream
  target?: Field
}

export interface RouteSources {
  schema: GraphQLSchema
  upstreams: readonly Upstream[]
  declarationsOf(type: GraphQLNamedType, field?: Field): readonly Declaration[]
  /** The upstream in whose file a field was written. */
  homeOf(field: Field): Upstream | undefined
}

/** The route of every field that has one. */
export function findRoutes(sources: RouteSources): Map<Field, Route> {
  const routes = new Map<Field, Route>()
  for (const type of Object.values(sources.schema.getTypeMap()).filter(isObjectType)) {
    for (const field of fieldsOf(type)) {
      const route = routeOf(type, field, sources)
      if (route) routes.set(field, route)
    }
  }
  const bindings = new Map<string, Upstream | undefined>()
  for (const route of routes.values()) {
    const { binding } = route
    if (binding !== undefined && !bindings.has(binding)) {
      bindings.set(binding, upstreamCalled(binding, routes, sources.upstreams))
    }
    route.upstream ??= binding === undefined ? undefined : bindings.get(binding)
    route.target = route.upstream && targetIn(route.upstream, route)
  }
  return routes
}

export function rootKind(schema: GraphQLSchema, type: GraphQLNamedType): OperationKind | undefined {
  return Object.values(OperationTypeNode).find((kind) => rootType(schema, kind) === type)
}

export function targetIn({ schema }: Upstream, { kind, name }: Route): Field | undefined {
  return rootType(schema, kind)?.getFields()[name]
}

function routeOf(parent: GraphQLNamedType, field: Field, sources: RouteSources): Route | undefined {
  const root = rootKind(sources.schema, parent)
  for (const { name: by, args } of sources.declarationsOf(parent, field)) {
    if (by !== 'forward' && by !== 'join') continue
    const kind = by === 'join' ? 'query' : (root ?? 'query')
    return { by, parent, binding: args.to, kind, name: args.field ?? field.name }
  }
  if (!root) return undefined
  const binding = sources.declarationsOf(parent).find((it) => it.name === 'forward')?.args.to
  const upstream = sources.homeOf(field)
  if (binding === undefined && !upstream) return undefined
  return { by: 'implied', parent, binding, kind: root, name: field.name, upstream }
}

/** Unless it was named, a binding's upstream is the one with most of what is asked of it. */
function upstreamCalled(
  binding: string,
  routes: ReadonlyMap<Field, Route>,
  upstreams: readonly Upstream[],
): Upstream | undefined {
  const named = upstreams.find((upstream) => upstream.binding === binding)
  if (named) return named
  const votes = new Map<Upstream, { count: number }>()
  for (const [field, route] of routes) {
    if (route.binding !== binding) continue
    for (const upstream of upstreams.filter((it) => it.binding === undefined)) {
      const hasType = upstream.schema.getType(getNamedType(field.type).name)?.astNode
      const count = targetIn(upstream, route) ? 2 : hasType ? 1 : 0
      if (count > 0) remember(votes, upstream, () => ({ count: 0 })).count += count
    }
  }
  return [...votes].sort(([, a], [, b]) => b.count - a.count)[0]?.[0]
}
