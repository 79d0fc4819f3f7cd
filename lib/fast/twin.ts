import {
  assertValidSchema,
  GraphQLInterfaceType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLUnionType,
  isInterfaceType,
  isIntrospectionType,
  isListType,
  isNonNullType,
  isObjectType,
  isUnionType,
} from 'graphql'
import type {
  GraphQLAbstractType,
  GraphQLFieldConfigMap,
  GraphQLFieldResolver,
  GraphQLNamedType,
  GraphQLType,
} from 'graphql'

export type Resolver = GraphQLFieldResolver<unknown, unknown>
type Fields = GraphQLFieldConfigMap<unknown, unknown>

/**
 * A copy of a schema with a resolver of ours on every field. The server's executor runs the copy, so
 * the application's schema is never changed, and whatever wraps its resolvers, now or later, runs
 * inside ours and sees their real values.
 */
export class Twin {
  readonly schema: GraphQLSchema
  readonly #copies = new Map<GraphQLType, GraphQLNamedType>()
  readonly #resolvers = new WeakSet<Resolver>()

  constructor(
    original: GraphQLSchema,
    resolverFor: (type: GraphQLObjectType, fieldName: string) => Resolver,
  ) {
    assertValidSchema(original)
    const config = original.toConfig()
    for (const type of config.types) {
      if (!isIntrospectionType(type)) this.#copies.set(type, this.#copy(type, resolverFor))
    }
    this.schema = new GraphQLSchema({
      ...config,
      query: config.query && this.#of(config.query),
      mutation: config.mutation && this.#of(config.mutation),
      subscription: config.subscription && this.#of(config.subscription),
      types: config.types.map((type) => this.#of(type)),
      assumeValid: true,
    })
  }

  /** Whether the executor still calls our resolver directly. A tracer may have wrapped the copy's. */
  resolvesDirectly(type: GraphQLObjectType, fieldName: string): boolean {
    const resolve = this.#of(type).getFields()[fieldName]?.resolve
    return resolve !== undefined && this.#resolvers.has(resolve)
  }

  #copy(
    type: GraphQLNamedType,
    resolverFor: (type: GraphQLObjectType, fieldName: string) => Resolver,
  ): GraphQLNamedType {
    if (isUnionType(type)) {
      const config = type.toConfig()
      const types = (): GraphQLObjectType[] => config.types.map((member) => this.#of(member))
      return sharingResolveType(type, new GraphQLUnionType({ ...config, types }))
    }
    if (!isObjectType(type) && !isInterfaceType(type)) return type
    const interfaces = (): GraphQLInterfaceType[] =>
      type.getInterfaces().map((one) => this.#of(one))
    const fields = (): Fields => {
      const copies = Object.entries(type.toConfig().fields as Fields).map(([name, field]) => {
        const resolve = isObjectType(type) ? resolverFor(type, name) : undefined
        if (resolve) this.#resolvers.add(resolve)
        return [name, { ...field, type: this.#of(field.type), resolve }]
      })
      return Object.fromEntries(copies) as Fields
    }
    if (isObjectType(type)) {
      const copy = new GraphQLObjectType({ ...type.toConfig(), interfaces, fields })
      return sharing(type, 'isTypeOf', copy, () => type.isTypeOf)
    }
    const copy = new GraphQLInterfaceType({ ...type.toConfig(), interfaces, fields })
    return sharingResolveType(type, copy)
  }

  #of<Type extends GraphQLType>(type: Type): Type {
    if (isNonNullType(type)) return new GraphQLNonNull(this.#of(type.ofType)) as Type
    if (isListType(type)) return new GraphQLList(this.#of(type.ofType)) as Type
    return (this.#copies.get(type) ?? type) as Type
  }
}

/** The application's `resolveType` is told of its own type, not of the copy. */
function sharingResolveType<Type extends GraphQLAbstractType>(original: Type, copy: Type): Type {
  return sharing<Type, 'resolveType'>(original, 'resolveType', copy, () => {
    const { resolveType } = original
    return resolveType && ((value, context, info) => resolveType(value, context, info, original))
  })
}

/** Gives the copy and its original one hook, whichever of them it is set on, and whenever. */
function sharing<Type extends object, Hook extends keyof Type>(
  original: Type,
  hook: Hook,
  copy: Type,
  get: () => Type[Hook],
): Type {
  const set = (value: Type[Hook]): void => void (original[hook] = value)
  return Object.defineProperty(copy, hook, { configurable: true, enumerable: true, get, set })
}
