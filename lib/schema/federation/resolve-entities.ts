import { GraphQLError } from 'graphql'
import type { GraphQLObjectType, GraphQLResolveInfo } from 'graphql'
import { joinTo } from '../../binding/join'
import { CALLER } from '../../plan/info/origin'
import type { DerivedInfo } from '../../plan/info/origin'
import type { Values } from '../../plan/variables'
import type { Entity, ReferenceResolver } from './entities'

/** Answers `Query._entities`: one object, null or error for each representation, in their order. */
export class EntityResolver {
  readonly #resolvers: ReadonlyMap<unknown, ReferenceResolver>
  /** The objects are the application's, and may be frozen, so their types are noted here. */
  readonly #typeNames = new WeakMap<object, string>()

  constructor(entities: readonly Entity[]) {
    this.#resolvers = new Map(entities.map((entity) => [entity.name, resolverOf(entity)]))
  }

  resolve(representations: Values[], context: unknown, info: GraphQLResolveInfo): unknown[] {
    // `representations` is no argument for an upstream.
    const caller = { ...info.parentType.getFields()[info.fieldName]!, args: [] }
    return representations.map(async (representation, key) => {
      const name = representation.__typename as string
      const resolve = this.#resolvers.get(name)
      if (!resolve) {
        const names = [...this.#resolvers.keys()].join(', ')
        throw new GraphQLError(`The __typename of a representation must be one of ${names}.`)
      }
      // As if a field had returned just this object, so that a binding fetches its selection.
      const own: DerivedInfo = {
        ...info,
        returnType: info.schema.getType(name) as GraphQLObjectType,
        path: { prev: info.path, key, typename: undefined },
        [CALLER]: caller,
      }
      const value = await resolve(representation, context, own)
      if (value && typeof value === 'object') this.#typeNames.set(value, name)
      return value
    })
  }

  typeOf(value: object): string | undefined {
    return this.#typeNames.get(value)
  }
}

function resolverOf(entity: Entity): ReferenceResolver {
  const { name, keys, external, forward, resolveReference } = entity
  if (!forward) return resolveReference ?? ((representation) => representation)
  const joins = keys.map(({ fields }) => {
    const on = fields[0]!
    return { on, join: joinTo(forward.to, { field: forward.field, from: on, on }).resolve }
  })
  return async (representation, context, info) => {
    const { on, join } = joins.find(({ on }) => isKey(representation[on])) ?? {}
    if (!join) {
      const names = joins.map(({ on }) => `"${on}"`).join(' or ')
      throw new GraphQLError(`A representation of ${name} needs a string or a number in ${names}.`)
    }
    const row = (await join(representation, {}, context, info)) as Values | null
    if (!row || row instanceof Error) return row
    // Several representations may share the row, each with external values of its own.
    const properties = Object.getOwnPropertyDescriptors(row)
    for (const field of external.filter((field) => field !== on && field in representation))
      properties[field] = { value: representation[field], enumerable: true, configurable: true }
    return Object.defineProperties({}, properties)
  }
}

function isKey(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number'
}
