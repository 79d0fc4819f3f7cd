import { Kind, parse, print, visit } from 'graphql'
import { prisma } from './apis'

/*
 * The same three models in the shapes of several generators. `Tag` has nothing that
 * `User` lacks, and `passwordHint` starts with `password`: both are there to be left alone.
 */
const MODELS = {
  User: {
    name: 'String',
    note: 'String',
    password: 'String',
    passwordHint: 'String',
    salary: 'Int',
  },
  Post: { title: 'String', views: 'Int' },
  Tag: { name: 'String', note: 'String' },
}
const RELATIONS = {
  User: [{ name: 'posts', to: 'Post', many: true, back: 'author' }],
  Post: [
    { name: 'author', to: 'User', many: false, back: 'posts' },
    { name: 'tags', to: 'Tag', many: true, back: 'posts' },
  ],
  Tag: [{ name: 'posts', to: 'Post', many: true, back: 'tags' }],
}

const capital = (name) => name[0].toUpperCase() + name.slice(1)
const each = (items, text) => items.map(text).join(' ')

/** Joins what `text` gives for each model. `values(f)` and `numbers(f)` do the same for its fields. */
function forModels(text) {
  return each(Object.entries(MODELS), ([M, fields]) => {
    const all = Object.entries({ id: 'Int', ...fields })
    const over =
      (entries) =>
      (field = (name, type) => `${name}: ${type}`) =>
        each(entries, ([name, type]) => field(name, type))
    return text({
      M,
      m: M.toLowerCase(),
      values: over(all),
      attributes: over(all.slice(1)),
      numbers: over(all.filter(([, type]) => type === 'Int')),
      relations: RELATIONS[M],
      lists: RELATIONS[M].filter(({ many }) => many),
    })
  })
}

const filters = `input StringFilter { equals: String contains: String } input IntFilter { equals: Int gt: Int }
  enum SortOrder { asc desc }`
const filter = (name, type) => `${name}: ${type}Filter`
const listOrOne = ({ to, many }) => (many ? `[${to}!]!` : to)

/** typegraphql-prisma, and with other names for the root fields, nexus-plugin-prisma and pal.js. */
export const prisma2 =
  `${filters} type AffectedRowsOutput { count: Int! }` +
  forModels(({ M, m, values, numbers, relations, lists }) => {
    const nested = (kind) => (r) => `${r.name}: ${r.to}${kind}NestedWithout${capital(r.back)}Input`
    const args = (T) =>
      `(where: ${T}WhereInput, orderBy: [${T}OrderByWithRelationInput!], distinct: [${T}ScalarFieldEnum!])`
    const totals = `_count: ${M}CountAggregate _sum: ${M}SumAggregate _max: ${M}MaxAggregate`
    return `
    extend type Query {
      ${m}(where: ${M}WhereUniqueInput!): ${M}  ${m}s${args(M)}: [${M}!]!
      findMany${M}Count${args(M)}: Int!  aggregate${M}(where: ${M}WhereInput): Aggregate${M}!
      groupBy${M}(where: ${M}WhereInput, by: [${M}ScalarFieldEnum!]!, orderBy: [${M}OrderByWithAggregationInput!]): [${M}GroupBy!]!
    }
    extend type Mutation {
      createOne${M}(data: ${M}CreateInput!): ${M}!
      createMany${M}(data: [${M}CreateManyInput!]!): AffectedRowsOutput!
      createManyAndReturn${M}(data: [${M}CreateManyInput!]!): [CreateManyAndReturn${M}!]!
      updateOne${M}(data: ${M}UpdateInput!, where: ${M}WhereUniqueInput!): ${M}
    }
    type ${M} { ${values()} _count: ${M}Count ${each(relations, (r) => `${r.name}${r.many ? args(r.to) : ''}: ${listOrOne(r)}`)} }
    type ${M}Count { ${each(lists, (r) => `${r.name}(where: ${r.to}WhereInput): Int!`)} }
    type CreateManyAndReturn${M} { ${values()} ${each(relations, (r) => (r.many ? '' : `${r.name}: ${r.to}`))} }
    type Aggregate${M} { ${totals} }  type ${M}GroupBy { ${values()} ${totals} }
    type ${M}CountAggregate { _all: Int! ${values((name) => `${name}: Int!`)} }
    type ${M}SumAggregate { ${numbers()} }  type ${M}MaxAggregate { ${values()} }
    input ${M}WhereInput { AND: [${M}WhereInput!] ${values(filter)}
      ${each(relations, (r) => `${r.name}: ${r.to}${r.many ? 'ListRelationFilter' : 'WhereInput'}`)} }
    input ${M}ListRelationFilter { every: ${M}WhereInput some: ${M}WhereInput }
    input ${M}WhereUniqueInput { ${values()} }
    input ${M}OrderByWithRelationInput { ${values((name) => `${name}: SortOrder`)} _relevance: ${M}OrderByRelevanceInput }
    input ${M}OrderByWithAggregationInput { ${values((name) => `${name}: SortOrder`)} _sum: ${M}SumOrderByAggregateInput }
    input ${M}SumOrderByAggregateInput { ${numbers((name) => `${name}: SortOrder`)} }
    input ${M}OrderByRelevanceInput { fields: [${M}OrderByRelevanceFieldEnum!]! sort: SortOrder! search: String! }
    enum ${M}OrderByRelevanceFieldEnum { ${values((name, type) => (type === 'String' ? name : ''))} }
    enum ${M}ScalarFieldEnum { ${values((name) => name)} }
    input ${M}CreateManyInput { ${values()} }
    input ${M}CreateInput { ${values()} ${each(relations, nested('Create'))} }
    input ${M}UpdateInput { ${values()} ${each(relations, nested('Update'))} }
    ${each(relations, (r) => {
      const without = `Without${capital(r.name)}Input`
      const linking = `create: ${M}Create${without} connect: ${M}WhereUniqueInput`
      return `input ${M}Create${without} { ${values()} ${each(relations, (it) => (it === r ? '' : nested('Create')(it)))} }
        input ${M}CreateNested${without} { ${linking} }
        input ${M}UpdateNested${without} { ${linking} delete: ${M}WhereUniqueInput }`
    })}`
  })

export const keystone =
  filters +
  forModels(
    ({ M, m, values, attributes, relations, lists }) => `
    extend type Query {
      ${m}(where: ${M}WhereUniqueInput!): ${M}
      ${m}s(where: ${M}WhereInput! = {}, orderBy: [${M}OrderByInput!]! = []): [${M}!]
      ${m}sCount(where: ${M}WhereInput! = {}): Int
    }
    extend type Mutation {
      create${M}(data: ${M}CreateInput!): ${M}  update${M}s(data: [${M}UpdateArgs!]!): [${M}]
    }
    type ${M} { ${values()}
      ${each(relations, (r) => `${r.name}${r.many ? `(where: ${r.to}WhereInput! = {})` : ''}: ${listOrOne(r)}`)}
      ${each(lists, (r) => `${r.name}Count(where: ${r.to}WhereInput! = {}): Int`)} }
    input ${M}WhereInput { AND: [${M}WhereInput!] ${values(filter)}
      ${each(relations, (r) => `${r.name}: ${r.to}${r.many ? 'ManyRelationFilter' : 'WhereInput'}`)} }
    input ${M}ManyRelationFilter { every: ${M}WhereInput some: ${M}WhereInput }
    input ${M}WhereUniqueInput { id: Int }
    input ${M}OrderByInput { ${values((name) => `${name}: SortOrder`)} }
    input ${M}UpdateArgs { where: ${M}WhereUniqueInput! data: ${M}CreateInput! }
    input ${M}CreateInput { ${attributes()} ${each(relations, (r) => `${r.name}: ${r.to}RelateInput`)} }
    input ${M}RelateInput { create: ${M}CreateInput connect: ${M}WhereUniqueInput }`,
  )

/** Strapi 4, whose rows are inside `data { attributes }` and whose orderings are text. */
export const strapi =
  `${filters} input PaginationArg { page: Int start: Int } type Pagination { total: Int! page: Int! }
   type ResponseCollectionMeta { pagination: Pagination! }` +
  forModels(({ M, m, values, attributes, relations }) => {
    const args = (T) =>
      `(filters: ${T}FiltersInput, pagination: PaginationArg = {}, sort: [String] = [])`
    const relation = (r) =>
      r.many
        ? `${r.name}${args(r.to)}: ${r.to}EntityResponseCollection`
        : `${r.name}: ${r.to}EntityResponse`
    return `
    extend type Query { ${m}(id: ID): ${M}EntityResponse  ${m}s${args(M)}: ${M}EntityResponseCollection }
    extend type Mutation { update${M}(id: ID!, data: ${M}Input!): ${M}EntityResponse }
    type ${M} { ${attributes()} ${each(relations, relation)} }
    type ${M}Entity { id: ID attributes: ${M} }  type ${M}EntityResponse { data: ${M}Entity }
    type ${M}EntityResponseCollection { data: [${M}Entity!]! meta: ResponseCollectionMeta! }
    input ${M}FiltersInput { and: [${M}FiltersInput] not: ${M}FiltersInput ${values(filter)}
      ${each(relations, (r) => `${r.name}: ${r.to}FiltersInput`)} }
    input ${M}Input { ${attributes()} ${each(relations, (r) => `${r.name}: ${r.many ? '[ID]' : 'ID'}`)} }`
  })

export const directus =
  `${filters} scalar JSON type count_functions { count: Int } input count_function_filter { count: IntFilter }` +
  forModels(({ M, m, values, numbers, relations, lists }) => {
    const args = (T) => `filter: ${T}_filter, sort: [String], search: String`
    const functions = (type) => each(lists, (r) => `${r.name}_func: ${type}`)
    return `
    extend type Query {
      ${m}s(${args(M)}): [${M}!]!  ${m}s_by_id(id: Int!): ${M}
      ${m}s_aggregated(groupBy: [String], ${args(M)}): [${M}_aggregated!]!
      ${m}s_by_version(version: String!, id: Int!): version_${M}
    }
    extend type Mutation { create_${m}s_item(data: create_${M}_input!): ${M} }
    type ${M} { ${values()} ${functions('count_functions')} ${each(relations, (r) => `${r.name}(${args(r.to)}): ${listOrOne(r)}`)} }
    type version_${M} { ${values()} ${functions('count_functions')} ${each(relations, (r) => `${r.name}: JSON`)} }
    type ${M}_aggregated { group: JSON countAll: Int count: ${M}_aggregated_count max: ${M}_aggregated_fields }
    type ${M}_aggregated_count { ${values((name) => `${name}: Int`)} ${each(relations, (r) => `${r.name}: Int`)} }
    type ${M}_aggregated_fields { ${numbers()} }
    input ${M}_filter { _and: [${M}_filter] ${values(filter)} ${functions('count_function_filter')}
      ${each(relations, (r) => `${r.name}: ${r.to}_filter`)} }
    input create_${M}_input { ${values()} ${each(relations, (r) => `${r.name}: create_${r.to}_input`)} }`
  })

export const supabase =
  filters +
  forModels(({ M, m, values, numbers, relations }) => {
    const collection = (T) => `(filter: ${T}Filter, orderBy: [${T}OrderBy!]): ${T}Connection`
    return `
    extend type Query { ${m}Collection${collection(M)} }
    extend type Mutation { update${M}Collection(set: ${M}UpdateInput!, filter: ${M}Filter): ${M}UpdateResponse! }
    type ${M} { ${values()} ${each(relations, (r) => r.name + (r.many ? collection(r.to) : `: ${r.to}`))} }
    type ${M}Connection { edges: [${M}Edge!]! aggregate: ${M}Aggregate }  type ${M}Edge { cursor: String! node: ${M}! }
    type ${M}Aggregate { count: Int! sum: ${M}SumAggregateResult }  type ${M}SumAggregateResult { ${numbers()} }
    type ${M}UpdateResponse { affectedCount: Int! records: [${M}!]! }
    input ${M}Filter { and: [${M}Filter!] ${values(filter)} }
    input ${M}OrderBy { ${values((name) => `${name}: SortOrder`)} }  input ${M}UpdateInput { ${values()} }`
  })

/** What version 2 of the database's API adds to version 1. */
export const version2 =
  prisma(
    forModels(
      ({ M, attributes, relations }) =>
        `type ${M} { id: ID! @id ${attributes()} ${each(relations, (r) => `${r.name}: ${listOrOne(r)}`)} }`,
    ),
  ).replace(/orderBy: (\w+)/g, 'orderBy: [$1!]') +
  forModels(({ M, m, values, attributes, numbers, relations, lists }) => {
    const totals = `count: Int! sum: ${M}SumAggregate avg: ${M}AvgAggregate min: ${M}MinAggregate max: ${M}MaxAggregate`
    const ending = (wanted, endings) => (name, type) =>
      type === wanted && name !== 'id' ? each(endings, (it) => `${name}_${it}: ${type}`) : ''
    const steps = attributes(ending('Int', ['increment', 'decrement', 'multiply'])).trim()
    const through = (r) =>
      r.many
        ? `${r.name}_count_DESC`
        : each(['id', ...Object.keys(MODELS[r.to])], (name) => `${r.name}_${name}_ASC`)
    return `
    extend type Query {
      ${m}sAggregate(where: ${M}WhereInput): ${M}Aggregate!
      ${m}sGroups(by: [${M}GroupField!]!, where: ${M}WhereInput): [${M}Group!]!
    }
    extend type Mutation { createMany${M}s(data: [${M}CreateManyInput!]!, skipDuplicates: Boolean): BatchPayload! }
    extend type ${M} { ${each(lists, (r) => `${r.name}Aggregate(where: ${r.to}WhereInput): ${r.to}Aggregate!`)} }
    type ${M}Aggregate { ${totals} }  type ${M}Group { key: ${M}GroupKey! ${totals} }
    type ${M}SumAggregate { ${numbers()} }  type ${M}AvgAggregate { ${numbers()} }
    type ${M}MinAggregate { ${values()} }  type ${M}MaxAggregate { ${values()} }
    type ${M}GroupKey { ${values()} }  enum ${M}GroupField { ${values((name) => name)} }
    input ${M}CreateManyInput { ${values()} }
    extend enum ${M}OrderByInput { ${each(relations, through)} }
    extend input ${M}WhereInput { ${attributes(ending('String', ['icontains', 'istarts_with', 'iends_with', 'iequals']))} }
    ${steps && `extend input ${M}UpdateInput { ${steps} }`}`
  })

/** An API as a generator that nobody has seen might name it: only the models' own names are left. */
export function disguised(sdl, models = Object.keys(MODELS)) {
  const kept = new Set([...models, 'Query', 'Mutation', 'Subscription', 'JSON'])
  const document = parse(sdl)
  const names = new Map()
  const alias = (name, prefix) => {
    if (!names.has(prefix + name)) names.set(prefix + name, prefix + names.size)
    return names.get(prefix + name)
  }
  const defined = new Set(document.definitions.map(({ name }) => name?.value))
  const renamed = visit(document, {
    Name(node, _, parent, __, ancestors) {
      const is = (value) => ({ ...node, value })
      const holder = ancestors.at(-2)
      if (/Type/.test(parent.kind) && defined.has(node.value) && !kept.has(node.value))
        return is(alias(node.value, 'T'))
      if (parent.kind === Kind.FIELD_DEFINITION && /^(Query|Mutation)$/.test(holder.name.value))
        return is(alias(node.value, 'f'))
      const isArgument =
        parent.kind === Kind.INPUT_VALUE_DEFINITION && holder.kind === Kind.FIELD_DEFINITION
      const takesInput = isArgument && defined.has(print(parent.type).match(/\w+/)[0])
      return takesInput ? is(alias(node.value, 'a')) : undefined
    },
  })
  return print(renamed)
}
