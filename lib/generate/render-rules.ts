import { getNamedType, isInputObjectType, isLeafType } from 'graphql'
import type { GraphQLInputObjectType, GraphQLObjectType } from 'graphql'
import { block, unionOfNames } from './code-text'
import { prismaModelsOf } from './prisma-models'
import type { RenderContext } from './render-types'
import type { TypeNames } from './type-names'

/** `Rules<Viewer>` and its two tables, for a database's API: see typed-results/rules.ts. */
export function renderRules({ schema, names }: RenderContext): string[] {
  const models = prismaModelsOf(schema)
  if (models.size === 0) return []
  const filters = new Set<GraphQLInputObjectType>()
  const rows = [...models].flatMap((name) => {
    const [type, filter] = [schema.getType(name), schema.getType(`${name}WhereInput`)]
    if (!type || !('getFields' in type) || !isInputObjectType(filter)) return []
    filters.add(filter)
    const fields = unionOfNames(storedFields(type as GraphQLObjectType, models))
    return `${name}: { filter: '${filter.name}'; fields: ${fields} }`
  })
  for (const filter of filters) for (const [, inner] of innerInputs(filter)) filters.add(inner)
  return [
    `/** Who may see and change which rows, for \`openDatabase({ rules })\`. */
export type ${names.unclaimed('Rules')}<Viewer = any> = $bindery.TypedRules<$Models, $Filters, Viewer>`,
    `interface $Models ${block(rows)}`,
    `interface $Filters ${block([...filters].map((filter) => renderFilter(filter, names)))}`,
  ]
}

/** Values and relations. A field such as `postsAggregate` has no rule of its own. */
function storedFields(type: GraphQLObjectType, models: ReadonlySet<string>): { name: string }[] {
  return Object.values(type.getFields()).filter((field) => {
    const named = getNamedType(field.type)
    return isLeafType(named) || models.has(named.name)
  })
}

function renderFilter(filter: GraphQLInputObjectType, names: TypeNames): string {
  const inner = innerInputs(filter).map(([field, { name }]) => `${field}: '${name}'`)
  const innerType = inner.length > 0 ? `{ ${inner.join('; ')} }` : 'unknown'
  return `${filter.name}: { fields: ${names.local(filter)}; inner: ${innerType} }`
}

function innerInputs(input: GraphQLInputObjectType): [string, GraphQLInputObjectType][] {
  return Object.values(input.getFields()).flatMap(({ name, type }) => {
    const named = getNamedType(type)
    return isInputObjectType(named) ? [[name, named] as [string, GraphQLInputObjectType]] : []
  })
}
