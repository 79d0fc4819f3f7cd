import { parse, print, printSchema, visit } from 'graphql'
import { buildApiSchema } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'

export function prisma(datamodel) {
  return printSchema(buildApiSchema(loadDatamodel(datamodel))) + '\n'
}

/** Two tables, cut down, in Hasura's default naming. */
export const hasura = `
  schema { query: query_root mutation: mutation_root }
  type query_root {
    users(distinct_on: [users_select_column!], order_by: [users_order_by!], where: users_bool_exp): [users!]!
    users_aggregate(where: users_bool_exp): users_aggregate!
    users_by_pk(id: Int!): users
  }
  type mutation_root {
    insert_users(objects: [users_insert_input!]!, on_conflict: users_on_conflict): users_mutation_response
    update_users(_inc: users_inc_input, _set: users_set_input, where: users_bool_exp!): users_mutation_response
    update_users_by_pk(_set: users_set_input, pk_columns: users_pk_columns_input!): users
    delete_users_by_pk(id: Int!): users
  }
  type users {
    id: Int! password: String password_hint: String salary: Int
    posts: [posts!]! posts_aggregate: posts_aggregate!
  }
  type users_mutation_response { affected_rows: Int! returning: [users!]! }
  type users_aggregate { aggregate: users_aggregate_fields nodes: [users!]! }
  type users_aggregate_fields {
    count(columns: [users_select_column!]): Int! max: users_max_fields var_pop: users_var_pop_fields
  }
  type users_max_fields { id: Int password: String password_hint: String salary: Int }
  type users_var_pop_fields { id: Float salary: Float }
  input users_bool_exp {
    _and: [users_bool_exp!] _not: users_bool_exp
    id: Int_comparison_exp password: String_comparison_exp password_hint: String_comparison_exp
    salary: Int_comparison_exp posts: posts_bool_exp posts_aggregate: posts_aggregate_bool_exp
  }
  input users_order_by {
    id: order_by password: order_by password_hint: order_by posts_aggregate: posts_aggregate_order_by
  }
  input users_aggregate_order_by { count: order_by max: users_max_order_by }
  input users_max_order_by { id: order_by password: order_by salary: order_by }
  input users_pk_columns_input { id: Int! }
  input users_insert_input { id: Int password: String password_hint: String salary: Int }
  input users_set_input { password: String password_hint: String salary: Int }
  input users_inc_input { salary: Int }
  input users_on_conflict { constraint: users_constraint! update_columns: [users_update_column!]! = [] }
  enum users_constraint { users_pkey users_password_key users_password_hint_key users_id_salary_key }
  enum users_select_column { id password password_hint salary }
  enum users_update_column { password password_hint salary }
  type posts { id: Int! author: users }
  type posts_aggregate { nodes: [posts!]! }
  input posts_bool_exp { id: Int_comparison_exp author: users_bool_exp }
  input posts_aggregate_bool_exp { count: Int_comparison_exp }
  input posts_aggregate_order_by { count: order_by readers: users_aggregate_order_by }
  input Int_comparison_exp { _eq: Int _gt: Int }
  input String_comparison_exp { _eq: String _like: String }
  enum order_by { asc desc }
`

/** Hasura's other convention: `UsersBoolExp`. */
export function withPascalCaseTypes(sdl) {
  const rename = (node) => {
    const value = node.name.value.replace(/(?:^|_)([a-z])/g, (_, letter) => letter.toUpperCase())
    return { ...node, name: { ...node.name, value } }
  }
  const kinds = [
    'NamedType',
    'ObjectTypeDefinition',
    'InputObjectTypeDefinition',
    'EnumTypeDefinition',
  ]
  return print(
    visit(parse(sdl), { leave: (node) => (kinds.includes(node.kind) ? rename(node) : undefined) }),
  )
}

/** Two tables, cut down, with the plurals of PostGraphile 4 and its filter and aggregate plugins. */
export const postgraphile = `
  interface Node { id: ID! }
  type Query implements Node {
    query: Query! id: ID! node(id: ID!): Node
    allPeople(condition: PersonCondition, filter: PersonFilter, orderBy: [PeopleOrderBy!] = [PRIMARY_KEY_ASC]): PeopleConnection
    allPosts(orderBy: [PostsOrderBy!]): [Post!]
    personByRowId(rowId: Int!): Person
    personByEmail(email: String!): Person
    personByPassword(password: String!): Person
    personByRowIdAndEmail(rowId: Int!, email: String!): Person
  }
  type Mutation {
    createPerson(input: CreatePersonInput!): PersonPayload
    updatePersonByRowId(input: UpdatePersonByRowIdInput!): PersonPayload
    updatePersonByEmail(input: UpdatePersonByEmailInput!): PersonPayload
    deletePersonByEmail(input: DeletePersonByEmailInput!): PersonPayload
  }
  type Person implements Node {
    id: ID! rowId: Int! email: String! password: String passwordHint: String salary: Int
  }
  type Post { title: String personByAuthorId: Person }
  type PersonPayload { person: Person query: Query }
  type PeopleEdge { node: Person }
  type PeopleConnection {
    edges: [PeopleEdge!]!
    groupedAggregates(groupBy: [PeopleGroupBy!]!, having: PeopleHavingInput): [PersonAggregates!]
  }
  type PersonAggregates { sum: PersonSumAggregates distinctCount: PersonDistinctCountAggregates }
  type PersonSumAggregates { salary: Int }
  type PersonDistinctCountAggregates { password: Int passwordHint: Int salary: Int }
  enum PeopleGroupBy { PASSWORD PASSWORD_HINT SALARY_TRUNCATED_TO_THOUSANDS }
  input PeopleHavingInput { stddevSample: PeopleHavingStddevSampleInput }
  input PeopleHavingStddevSampleInput { rowId: Int salary: Int }
  enum PeopleOrderBy { NATURAL PRIMARY_KEY_ASC PASSWORD_ASC PASSWORD_DESC PASSWORD_HINT_ASC SALARY_ASC }
  enum PostsOrderBy {
    TITLE_ASC PERSON_BY_AUTHOR_ID__PASSWORD_ASC PERSON_BY_AUTHOR_ID__PASSWORD_HINT_ASC
    PERSON_BY_AUTHOR_ID_SUM_SALARY_DESC
  }
  input PersonCondition { email: String password: String passwordHint: String salary: Int }
  input PersonFilter { and: [PersonFilter!] password: StringFilter passwordHint: StringFilter }
  input StringFilter { startsWith: String }
  input CreatePersonInput { clientMutationId: String person: PersonInput! }
  input PersonInput { email: String! password: String! passwordHint: String salary: Int }
  input PersonPatch { email: String password: String passwordHint: String salary: Int }
  input UpdatePersonByRowIdInput { clientMutationId: String rowId: Int! personPatch: PersonPatch! }
  input UpdatePersonByEmailInput { clientMutationId: String email: String! personPatch: PersonPatch! }
  input DeletePersonByEmailInput { clientMutationId: String email: String! }
`
