// Written by "bindery generate". Changes made here are lost when it runs again.
/* eslint-disable */
import * as $bindery from 'graphql-bindery'

/** Give it an `endpoint`, or an executable `schema` to call in this process. */
export class Prisma extends $bindery.Prisma<{
  query: Query
  mutation: Mutation
  subscription: Subscription
  exists: Exists
}> {
  constructor(options?: $bindery.BindingOptions) {
    super({ typeDefs, ...options })
  }
}

export type BindingConstructor<T> = new (options?: $bindery.BindingOptions) => T

export interface Query {
  user: $bindery.BindingMethod<$Types, {
    args: {
      where: UserWhereUniqueInput
    }
    value: User | null
    type: 'User'
  }>
  users: $bindery.BindingMethod<$Types, {
    args: {
      where?: UserWhereInput | null | undefined
      orderBy?: UserOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: User[]
    type: 'User'
  }>
  usersConnection: $bindery.BindingMethod<$Types, {
    args: {
      where?: UserWhereInput | null | undefined
      orderBy?: UserOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: UserConnection
    type: 'UserConnection'
  }>
  post: $bindery.BindingMethod<$Types, {
    args: {
      where: PostWhereUniqueInput
    }
    value: Post | null
    type: 'Post'
  }>
  posts: $bindery.BindingMethod<$Types, {
    args: {
      where?: PostWhereInput | null | undefined
      orderBy?: PostOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: Post[]
    type: 'Post'
  }>
  postsConnection: $bindery.BindingMethod<$Types, {
    args: {
      where?: PostWhereInput | null | undefined
      orderBy?: PostOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: PostConnection
    type: 'PostConnection'
  }>
  node: $bindery.BindingMethod<$Types, {
    args: {
      id: ID_Input
    }
    value: Node | null
    type: 'Node'
  }>
}

export interface Mutation {
  createUser: $bindery.BindingMethod<$Types, {
    args: {
      data: UserCreateInput
    }
    value: User
    type: 'User'
  }>
  updateUser: $bindery.BindingMethod<$Types, {
    args: {
      data: UserUpdateInput
      where: UserWhereUniqueInput
    }
    value: User | null
    type: 'User'
  }>
  upsertUser: $bindery.BindingMethod<$Types, {
    args: {
      where: UserWhereUniqueInput
      create: UserCreateInput
      update: UserUpdateInput
    }
    value: User
    type: 'User'
  }>
  deleteUser: $bindery.BindingMethod<$Types, {
    args: {
      where: UserWhereUniqueInput
    }
    value: User | null
    type: 'User'
  }>
  updateManyUsers: $bindery.BindingMethod<$Types, {
    args: {
      data: UserUpdateManyMutationInput
      where?: UserWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  deleteManyUsers: $bindery.BindingMethod<$Types, {
    args: {
      where?: UserWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  createPost: $bindery.BindingMethod<$Types, {
    args: {
      data: PostCreateInput
    }
    value: Post
    type: 'Post'
  }>
  updatePost: $bindery.BindingMethod<$Types, {
    args: {
      data: PostUpdateInput
      where: PostWhereUniqueInput
    }
    value: Post | null
    type: 'Post'
  }>
  upsertPost: $bindery.BindingMethod<$Types, {
    args: {
      where: PostWhereUniqueInput
      create: PostCreateInput
      update: PostUpdateInput
    }
    value: Post
    type: 'Post'
  }>
  deletePost: $bindery.BindingMethod<$Types, {
    args: {
      where: PostWhereUniqueInput
    }
    value: Post | null
    type: 'Post'
  }>
  updateManyPosts: $bindery.BindingMethod<$Types, {
    args: {
      data: PostUpdateManyMutationInput
      where?: PostWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  deleteManyPosts: $bindery.BindingMethod<$Types, {
    args: {
      where?: PostWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
}

export interface Subscription {
  user: $bindery.BindingMethod<$Types, {
    args: {
      where?: UserSubscriptionWhereInput | null | undefined
    }
    value: UserSubscriptionPayload | null
    type: 'UserSubscriptionPayload'
    event: 'user'
  }>
  post: $bindery.BindingMethod<$Types, {
    args: {
      where?: PostSubscriptionWhereInput | null | undefined
    }
    value: PostSubscriptionPayload | null
    type: 'PostSubscriptionPayload'
    event: 'post'
  }>
}

export interface Exists {
  User: (where?: UserWhereInput | null, options?: $bindery.Options) => globalThis.Promise<boolean>
  Post: (where?: PostWhereInput | null, options?: $bindery.Options) => globalThis.Promise<boolean>
}

/** A moment in ISO 8601. Without an offset it is UTC. */
export type DateTime = Date | string
export type DateTime_Input = Date | string
export type DateTime_Output = string

/** Any JSON value. Written inline, it is a string that holds the JSON. */
export type Json = any

export interface User {
  id: ID_Output
  email: String
  password: String
  firstName: String
  lastName: String
  countryCode?: String | null
  posts?: Post[] | null
}

/** A row that `node` can find. */
export interface Node {
  __typename?: 'User' | 'Post'
  id: ID_Output
}

export type ID = string | number
export type ID_Input = string | number
export type ID_Output = string

export type String = string

export interface Post {
  id: ID_Output
  createdAt: DateTime_Output
  title: String
  text: String
  published: Boolean
  author: User
}

export type Boolean = boolean

export interface PostWhereInput {
  /** All of these match. */
  AND?: readonly PostWhereInput[] | PostWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly PostWhereInput[] | PostWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly PostWhereInput[] | PostWhereInput | null | undefined
  id?: ID_Input | null | undefined
  id_not?: ID_Input | null | undefined
  id_in?: readonly ID_Input[] | ID_Input | null | undefined
  id_not_in?: readonly ID_Input[] | ID_Input | null | undefined
  id_lt?: ID_Input | null | undefined
  id_lte?: ID_Input | null | undefined
  id_gt?: ID_Input | null | undefined
  id_gte?: ID_Input | null | undefined
  id_contains?: ID_Input | null | undefined
  id_not_contains?: ID_Input | null | undefined
  id_starts_with?: ID_Input | null | undefined
  id_not_starts_with?: ID_Input | null | undefined
  id_ends_with?: ID_Input | null | undefined
  id_not_ends_with?: ID_Input | null | undefined
  createdAt?: DateTime_Input | null | undefined
  createdAt_not?: DateTime_Input | null | undefined
  createdAt_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  createdAt_not_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  createdAt_lt?: DateTime_Input | null | undefined
  createdAt_lte?: DateTime_Input | null | undefined
  createdAt_gt?: DateTime_Input | null | undefined
  createdAt_gte?: DateTime_Input | null | undefined
  title?: String | null | undefined
  title_not?: String | null | undefined
  title_in?: readonly String[] | String | null | undefined
  title_not_in?: readonly String[] | String | null | undefined
  title_lt?: String | null | undefined
  title_lte?: String | null | undefined
  title_gt?: String | null | undefined
  title_gte?: String | null | undefined
  title_contains?: String | null | undefined
  title_not_contains?: String | null | undefined
  title_starts_with?: String | null | undefined
  title_not_starts_with?: String | null | undefined
  title_ends_with?: String | null | undefined
  title_not_ends_with?: String | null | undefined
  text?: String | null | undefined
  text_not?: String | null | undefined
  text_in?: readonly String[] | String | null | undefined
  text_not_in?: readonly String[] | String | null | undefined
  text_lt?: String | null | undefined
  text_lte?: String | null | undefined
  text_gt?: String | null | undefined
  text_gte?: String | null | undefined
  text_contains?: String | null | undefined
  text_not_contains?: String | null | undefined
  text_starts_with?: String | null | undefined
  text_not_starts_with?: String | null | undefined
  text_ends_with?: String | null | undefined
  text_not_ends_with?: String | null | undefined
  published?: Boolean | null | undefined
  published_not?: Boolean | null | undefined
  author?: UserWhereInput | null | undefined
}

export interface UserWhereInput {
  /** All of these match. */
  AND?: readonly UserWhereInput[] | UserWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly UserWhereInput[] | UserWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly UserWhereInput[] | UserWhereInput | null | undefined
  id?: ID_Input | null | undefined
  id_not?: ID_Input | null | undefined
  id_in?: readonly ID_Input[] | ID_Input | null | undefined
  id_not_in?: readonly ID_Input[] | ID_Input | null | undefined
  id_lt?: ID_Input | null | undefined
  id_lte?: ID_Input | null | undefined
  id_gt?: ID_Input | null | undefined
  id_gte?: ID_Input | null | undefined
  id_contains?: ID_Input | null | undefined
  id_not_contains?: ID_Input | null | undefined
  id_starts_with?: ID_Input | null | undefined
  id_not_starts_with?: ID_Input | null | undefined
  id_ends_with?: ID_Input | null | undefined
  id_not_ends_with?: ID_Input | null | undefined
  email?: String | null | undefined
  email_not?: String | null | undefined
  email_in?: readonly String[] | String | null | undefined
  email_not_in?: readonly String[] | String | null | undefined
  email_lt?: String | null | undefined
  email_lte?: String | null | undefined
  email_gt?: String | null | undefined
  email_gte?: String | null | undefined
  email_contains?: String | null | undefined
  email_not_contains?: String | null | undefined
  email_starts_with?: String | null | undefined
  email_not_starts_with?: String | null | undefined
  email_ends_with?: String | null | undefined
  email_not_ends_with?: String | null | undefined
  password?: String | null | undefined
  password_not?: String | null | undefined
  password_in?: readonly String[] | String | null | undefined
  password_not_in?: readonly String[] | String | null | undefined
  password_lt?: String | null | undefined
  password_lte?: String | null | undefined
  password_gt?: String | null | undefined
  password_gte?: String | null | undefined
  password_contains?: String | null | undefined
  password_not_contains?: String | null | undefined
  password_starts_with?: String | null | undefined
  password_not_starts_with?: String | null | undefined
  password_ends_with?: String | null | undefined
  password_not_ends_with?: String | null | undefined
  firstName?: String | null | undefined
  firstName_not?: String | null | undefined
  firstName_in?: readonly String[] | String | null | undefined
  firstName_not_in?: readonly String[] | String | null | undefined
  firstName_lt?: String | null | undefined
  firstName_lte?: String | null | undefined
  firstName_gt?: String | null | undefined
  firstName_gte?: String | null | undefined
  firstName_contains?: String | null | undefined
  firstName_not_contains?: String | null | undefined
  firstName_starts_with?: String | null | undefined
  firstName_not_starts_with?: String | null | undefined
  firstName_ends_with?: String | null | undefined
  firstName_not_ends_with?: String | null | undefined
  lastName?: String | null | undefined
  lastName_not?: String | null | undefined
  lastName_in?: readonly String[] | String | null | undefined
  lastName_not_in?: readonly String[] | String | null | undefined
  lastName_lt?: String | null | undefined
  lastName_lte?: String | null | undefined
  lastName_gt?: String | null | undefined
  lastName_gte?: String | null | undefined
  lastName_contains?: String | null | undefined
  lastName_not_contains?: String | null | undefined
  lastName_starts_with?: String | null | undefined
  lastName_not_starts_with?: String | null | undefined
  lastName_ends_with?: String | null | undefined
  lastName_not_ends_with?: String | null | undefined
  countryCode?: String | null | undefined
  countryCode_not?: String | null | undefined
  countryCode_in?: readonly String[] | String | null | undefined
  countryCode_not_in?: readonly String[] | String | null | undefined
  countryCode_lt?: String | null | undefined
  countryCode_lte?: String | null | undefined
  countryCode_gt?: String | null | undefined
  countryCode_gte?: String | null | undefined
  countryCode_contains?: String | null | undefined
  countryCode_not_contains?: String | null | undefined
  countryCode_starts_with?: String | null | undefined
  countryCode_not_starts_with?: String | null | undefined
  countryCode_ends_with?: String | null | undefined
  countryCode_not_ends_with?: String | null | undefined
  posts_every?: PostWhereInput | null | undefined
  posts_some?: PostWhereInput | null | undefined
  posts_none?: PostWhereInput | null | undefined
}

export type PostOrderByInput =
  | 'id_ASC'
  | 'id_DESC'
  | 'createdAt_ASC'
  | 'createdAt_DESC'
  | 'title_ASC'
  | 'title_DESC'
  | 'text_ASC'
  | 'text_DESC'
  | 'published_ASC'
  | 'published_DESC'

export type Int = number

export interface UserWhereUniqueInput {
  id?: ID_Input | null | undefined
  email?: String | null | undefined
}

export type UserOrderByInput =
  | 'id_ASC'
  | 'id_DESC'
  | 'email_ASC'
  | 'email_DESC'
  | 'password_ASC'
  | 'password_DESC'
  | 'firstName_ASC'
  | 'firstName_DESC'
  | 'lastName_ASC'
  | 'lastName_DESC'
  | 'countryCode_ASC'
  | 'countryCode_DESC'

export interface UserConnection {
  pageInfo: PageInfo
  edges: (UserEdge | null)[]
  aggregate: AggregateUser
  /** The number of rows that match `where`, whatever the page. */
  totalCount: Int
}

export interface PageInfo {
  /** Whether `first` cut rows off. */
  hasNextPage: Boolean
  /** Whether `last` cut rows off. */
  hasPreviousPage: Boolean
  startCursor?: String | null
  endCursor?: String | null
}

export interface UserEdge {
  node: User
  /** For `after` and `before`. */
  cursor: String
}

export interface AggregateUser {
  /** The number of rows on this page. */
  count: Int
}

export interface PostWhereUniqueInput {
  id?: ID_Input | null | undefined
}

export interface PostConnection {
  pageInfo: PageInfo
  edges: (PostEdge | null)[]
  aggregate: AggregatePost
  /** The number of rows that match `where`, whatever the page. */
  totalCount: Int
}

export interface PostEdge {
  node: Post
  /** For `after` and `before`. */
  cursor: String
}

export interface AggregatePost {
  /** The number of rows on this page. */
  count: Int
}

export interface UserCreateInput {
  id?: ID_Input | null | undefined
  email: String
  password: String
  firstName: String
  lastName: String
  countryCode?: String | null | undefined
  posts?: PostCreateManyWithoutAuthorInput | null | undefined
}

export interface PostCreateManyWithoutAuthorInput {
  create?: readonly PostCreateWithoutAuthorInput[] | PostCreateWithoutAuthorInput | null | undefined
  connect?: readonly PostWhereUniqueInput[] | PostWhereUniqueInput | null | undefined
  connectOrCreate?: readonly PostCreateOrConnectWithoutAuthorInput[] | PostCreateOrConnectWithoutAuthorInput | null | undefined
}

export interface PostCreateWithoutAuthorInput {
  id?: ID_Input | null | undefined
  title: String
  text: String
  published?: Boolean | null | undefined
}

export interface PostCreateOrConnectWithoutAuthorInput {
  where: PostWhereUniqueInput
  create: PostCreateWithoutAuthorInput
}

export interface UserUpdateInput {
  email?: String | null | undefined
  password?: String | null | undefined
  firstName?: String | null | undefined
  lastName?: String | null | undefined
  countryCode?: String | null | undefined
  posts?: PostUpdateManyWithoutAuthorInput | null | undefined
}

export interface PostUpdateManyWithoutAuthorInput {
  create?: readonly PostCreateWithoutAuthorInput[] | PostCreateWithoutAuthorInput | null | undefined
  connect?: readonly PostWhereUniqueInput[] | PostWhereUniqueInput | null | undefined
  connectOrCreate?: readonly PostCreateOrConnectWithoutAuthorInput[] | PostCreateOrConnectWithoutAuthorInput | null | undefined
  set?: readonly PostWhereUniqueInput[] | PostWhereUniqueInput | null | undefined
  disconnect?: readonly PostWhereUniqueInput[] | PostWhereUniqueInput | null | undefined
  delete?: readonly PostWhereUniqueInput[] | PostWhereUniqueInput | null | undefined
  update?: readonly PostUpdateWithWhereUniqueWithoutAuthorInput[] | PostUpdateWithWhereUniqueWithoutAuthorInput | null | undefined
  updateMany?: readonly PostUpdateManyWithWhereNestedInput[] | PostUpdateManyWithWhereNestedInput | null | undefined
  deleteMany?: readonly PostScalarWhereInput[] | PostScalarWhereInput | null | undefined
  upsert?: readonly PostUpsertWithWhereUniqueWithoutAuthorInput[] | PostUpsertWithWhereUniqueWithoutAuthorInput | null | undefined
}

export interface PostUpdateWithWhereUniqueWithoutAuthorInput {
  where: PostWhereUniqueInput
  data: PostUpdateWithoutAuthorDataInput
}

export interface PostUpdateWithoutAuthorDataInput {
  title?: String | null | undefined
  text?: String | null | undefined
  published?: Boolean | null | undefined
}

export interface PostUpdateManyWithWhereNestedInput {
  where: PostScalarWhereInput
  data: PostUpdateManyDataInput
}

export interface PostScalarWhereInput {
  /** All of these match. */
  AND?: readonly PostScalarWhereInput[] | PostScalarWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly PostScalarWhereInput[] | PostScalarWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly PostScalarWhereInput[] | PostScalarWhereInput | null | undefined
  id?: ID_Input | null | undefined
  id_not?: ID_Input | null | undefined
  id_in?: readonly ID_Input[] | ID_Input | null | undefined
  id_not_in?: readonly ID_Input[] | ID_Input | null | undefined
  id_lt?: ID_Input | null | undefined
  id_lte?: ID_Input | null | undefined
  id_gt?: ID_Input | null | undefined
  id_gte?: ID_Input | null | undefined
  id_contains?: ID_Input | null | undefined
  id_not_contains?: ID_Input | null | undefined
  id_starts_with?: ID_Input | null | undefined
  id_not_starts_with?: ID_Input | null | undefined
  id_ends_with?: ID_Input | null | undefined
  id_not_ends_with?: ID_Input | null | undefined
  createdAt?: DateTime_Input | null | undefined
  createdAt_not?: DateTime_Input | null | undefined
  createdAt_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  createdAt_not_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  createdAt_lt?: DateTime_Input | null | undefined
  createdAt_lte?: DateTime_Input | null | undefined
  createdAt_gt?: DateTime_Input | null | undefined
  createdAt_gte?: DateTime_Input | null | undefined
  title?: String | null | undefined
  title_not?: String | null | undefined
  title_in?: readonly String[] | String | null | undefined
  title_not_in?: readonly String[] | String | null | undefined
  title_lt?: String | null | undefined
  title_lte?: String | null | undefined
  title_gt?: String | null | undefined
  title_gte?: String | null | undefined
  title_contains?: String | null | undefined
  title_not_contains?: String | null | undefined
  title_starts_with?: String | null | undefined
  title_not_starts_with?: String | null | undefined
  title_ends_with?: String | null | undefined
  title_not_ends_with?: String | null | undefined
  text?: String | null | undefined
  text_not?: String | null | undefined
  text_in?: readonly String[] | String | null | undefined
  text_not_in?: readonly String[] | String | null | undefined
  text_lt?: String | null | undefined
  text_lte?: String | null | undefined
  text_gt?: String | null | undefined
  text_gte?: String | null | undefined
  text_contains?: String | null | undefined
  text_not_contains?: String | null | undefined
  text_starts_with?: String | null | undefined
  text_not_starts_with?: String | null | undefined
  text_ends_with?: String | null | undefined
  text_not_ends_with?: String | null | undefined
  published?: Boolean | null | undefined
  published_not?: Boolean | null | undefined
}

export interface PostUpdateManyDataInput {
  title?: String | null | undefined
  text?: String | null | undefined
  published?: Boolean | null | undefined
}

export interface PostUpsertWithWhereUniqueWithoutAuthorInput {
  where: PostWhereUniqueInput
  update: PostUpdateWithoutAuthorDataInput
  create: PostCreateWithoutAuthorInput
}

export interface BatchPayload {
  /** The number of rows that matched. */
  count: Long
}

/** A whole number that may not fit 32 bits. */
export type Long = number

export interface UserUpdateManyMutationInput {
  email?: String | null | undefined
  password?: String | null | undefined
  firstName?: String | null | undefined
  lastName?: String | null | undefined
  countryCode?: String | null | undefined
}

export interface PostCreateInput {
  id?: ID_Input | null | undefined
  title: String
  text: String
  published?: Boolean | null | undefined
  author: UserCreateOneWithoutPostsInput
}

export interface UserCreateOneWithoutPostsInput {
  create?: UserCreateWithoutPostsInput | null | undefined
  connect?: UserWhereUniqueInput | null | undefined
  connectOrCreate?: UserCreateOrConnectWithoutPostsInput | null | undefined
}

export interface UserCreateWithoutPostsInput {
  id?: ID_Input | null | undefined
  email: String
  password: String
  firstName: String
  lastName: String
  countryCode?: String | null | undefined
}

export interface UserCreateOrConnectWithoutPostsInput {
  where: UserWhereUniqueInput
  create: UserCreateWithoutPostsInput
}

export interface PostUpdateInput {
  title?: String | null | undefined
  text?: String | null | undefined
  published?: Boolean | null | undefined
  author?: UserUpdateOneRequiredWithoutPostsInput | null | undefined
}

export interface UserUpdateOneRequiredWithoutPostsInput {
  create?: UserCreateWithoutPostsInput | null | undefined
  connect?: UserWhereUniqueInput | null | undefined
  connectOrCreate?: UserCreateOrConnectWithoutPostsInput | null | undefined
  update?: UserUpdateWithoutPostsDataInput | null | undefined
  upsert?: UserUpsertWithoutPostsInput | null | undefined
}

export interface UserUpdateWithoutPostsDataInput {
  email?: String | null | undefined
  password?: String | null | undefined
  firstName?: String | null | undefined
  lastName?: String | null | undefined
  countryCode?: String | null | undefined
}

export interface UserUpsertWithoutPostsInput {
  update: UserUpdateWithoutPostsDataInput
  create: UserCreateWithoutPostsInput
}

export interface PostUpdateManyMutationInput {
  title?: String | null | undefined
  text?: String | null | undefined
  published?: Boolean | null | undefined
}

export interface UserSubscriptionPayload {
  mutation: MutationType
  node?: User | null
  updatedFields?: String[] | null
  previousValues?: UserPreviousValues | null
}

export type MutationType =
  | 'CREATED'
  | 'UPDATED'
  | 'DELETED'

export interface UserPreviousValues {
  id: ID_Output
  email: String
  password: String
  firstName: String
  lastName: String
  countryCode?: String | null
}

export interface UserSubscriptionWhereInput {
  /** All of these match. */
  AND?: readonly UserSubscriptionWhereInput[] | UserSubscriptionWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly UserSubscriptionWhereInput[] | UserSubscriptionWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly UserSubscriptionWhereInput[] | UserSubscriptionWhereInput | null | undefined
  /** Only these kinds of event. */
  mutation_in?: readonly MutationType[] | MutationType | null | undefined
  /** Updates that set this field. */
  updatedFields_contains?: String | null | undefined
  /** Updates that set all of these fields. */
  updatedFields_contains_every?: readonly String[] | String | null | undefined
  /** Updates that set any of these fields. */
  updatedFields_contains_some?: readonly String[] | String | null | undefined
  node?: UserWhereInput | null | undefined
}

export interface PostSubscriptionPayload {
  mutation: MutationType
  node?: Post | null
  updatedFields?: String[] | null
  previousValues?: PostPreviousValues | null
}

export interface PostPreviousValues {
  id: ID_Output
  createdAt: DateTime_Output
  title: String
  text: String
  published: Boolean
}

export interface PostSubscriptionWhereInput {
  /** All of these match. */
  AND?: readonly PostSubscriptionWhereInput[] | PostSubscriptionWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly PostSubscriptionWhereInput[] | PostSubscriptionWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly PostSubscriptionWhereInput[] | PostSubscriptionWhereInput | null | undefined
  /** Only these kinds of event. */
  mutation_in?: readonly MutationType[] | MutationType | null | undefined
  /** Updates that set this field. */
  updatedFields_contains?: String | null | undefined
  /** Updates that set all of these fields. */
  updatedFields_contains_every?: readonly String[] | String | null | undefined
  /** Updates that set any of these fields. */
  updatedFields_contains_some?: readonly String[] | String | null | undefined
  node?: PostWhereInput | null | undefined
}

interface $Types {
  User: { fields: User; links: { posts: 'Post' } }
  Node: { fields: Node; links: unknown; possible: 'User' | 'Post' }
  Post: { fields: Post; links: { author: 'User' } }
  UserConnection: { fields: UserConnection; links: { pageInfo: 'PageInfo'; edges: 'UserEdge'; aggregate: 'AggregateUser' } }
  PageInfo: { fields: PageInfo; links: unknown }
  UserEdge: { fields: UserEdge; links: { node: 'User' } }
  AggregateUser: { fields: AggregateUser; links: unknown }
  PostConnection: { fields: PostConnection; links: { pageInfo: 'PageInfo'; edges: 'PostEdge'; aggregate: 'AggregatePost' } }
  PostEdge: { fields: PostEdge; links: { node: 'Post' } }
  AggregatePost: { fields: AggregatePost; links: unknown }
  BatchPayload: { fields: BatchPayload; links: unknown }
  UserSubscriptionPayload: { fields: UserSubscriptionPayload; links: { node: 'User'; previousValues: 'UserPreviousValues' } }
  UserPreviousValues: { fields: UserPreviousValues; links: unknown }
  PostSubscriptionPayload: { fields: PostSubscriptionPayload; links: { node: 'Post'; previousValues: 'PostPreviousValues' } }
  PostPreviousValues: { fields: PostPreviousValues; links: unknown }
}

/** Who may see and change which rows, for `openDatabase({ rules })`. */
export type Rules<Viewer = any> = $bindery.TypedRules<$Models, $Filters, Viewer>

interface $Models {
  User: { filter: 'UserWhereInput'; fields: 'id' | 'email' | 'password' | 'firstName' | 'lastName' | 'countryCode' | 'posts' }
  Post: { filter: 'PostWhereInput'; fields: 'id' | 'createdAt' | 'title' | 'text' | 'published' | 'author' }
}

interface $Filters {
  UserWhereInput: { fields: UserWhereInput; inner: { AND: 'UserWhereInput'; OR: 'UserWhereInput'; NOT: 'UserWhereInput'; posts_every: 'PostWhereInput'; posts_some: 'PostWhereInput'; posts_none: 'PostWhereInput' } }
  PostWhereInput: { fields: PostWhereInput; inner: { AND: 'PostWhereInput'; OR: 'PostWhereInput'; NOT: 'PostWhereInput'; author: 'UserWhereInput' } }
}

export const typeDefs: string = `"""Runs all the root fields as one transaction."""
directive @transaction on MUTATION

"""A moment in ISO 8601. Without an offset it is UTC."""
scalar DateTime

"""Any JSON value. Written inline, it is a string that holds the JSON."""
scalar Json

type Query {
  user(where: UserWhereUniqueInput!): User
  users(where: UserWhereInput, orderBy: UserOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [User]!
  usersConnection(where: UserWhereInput, orderBy: UserOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): UserConnection!
  post(where: PostWhereUniqueInput!): Post
  posts(where: PostWhereInput, orderBy: PostOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Post]!
  postsConnection(where: PostWhereInput, orderBy: PostOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): PostConnection!
  node(id: ID!): Node
}

type User implements Node {
  id: ID!
  email: String!
  password: String!
  firstName: String!
  lastName: String!
  countryCode: String
  posts(where: PostWhereInput, orderBy: PostOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Post!]
}

"""A row that \`node\` can find."""
interface Node {
  id: ID!
}

type Post implements Node {
  id: ID!
  createdAt: DateTime!
  title: String!
  text: String!
  published: Boolean!
  author: User!
}

input PostWhereInput {
  """All of these match."""
  AND: [PostWhereInput!]

  """At least one of these matches."""
  OR: [PostWhereInput!]

  """None of these matches."""
  NOT: [PostWhereInput!]
  id: ID
  id_not: ID
  id_in: [ID!]
  id_not_in: [ID!]
  id_lt: ID
  id_lte: ID
  id_gt: ID
  id_gte: ID
  id_contains: ID
  id_not_contains: ID
  id_starts_with: ID
  id_not_starts_with: ID
  id_ends_with: ID
  id_not_ends_with: ID
  createdAt: DateTime
  createdAt_not: DateTime
  createdAt_in: [DateTime!]
  createdAt_not_in: [DateTime!]
  createdAt_lt: DateTime
  createdAt_lte: DateTime
  createdAt_gt: DateTime
  createdAt_gte: DateTime
  title: String
  title_not: String
  title_in: [String!]
  title_not_in: [String!]
  title_lt: String
  title_lte: String
  title_gt: String
  title_gte: String
  title_contains: String
  title_not_contains: String
  title_starts_with: String
  title_not_starts_with: String
  title_ends_with: String
  title_not_ends_with: String
  text: String
  text_not: String
  text_in: [String!]
  text_not_in: [String!]
  text_lt: String
  text_lte: String
  text_gt: String
  text_gte: String
  text_contains: String
  text_not_contains: String
  text_starts_with: String
  text_not_starts_with: String
  text_ends_with: String
  text_not_ends_with: String
  published: Boolean
  published_not: Boolean
  author: UserWhereInput
}

input UserWhereInput {
  """All of these match."""
  AND: [UserWhereInput!]

  """At least one of these matches."""
  OR: [UserWhereInput!]

  """None of these matches."""
  NOT: [UserWhereInput!]
  id: ID
  id_not: ID
  id_in: [ID!]
  id_not_in: [ID!]
  id_lt: ID
  id_lte: ID
  id_gt: ID
  id_gte: ID
  id_contains: ID
  id_not_contains: ID
  id_starts_with: ID
  id_not_starts_with: ID
  id_ends_with: ID
  id_not_ends_with: ID
  email: String
  email_not: String
  email_in: [String!]
  email_not_in: [String!]
  email_lt: String
  email_lte: String
  email_gt: String
  email_gte: String
  email_contains: String
  email_not_contains: String
  email_starts_with: String
  email_not_starts_with: String
  email_ends_with: String
  email_not_ends_with: String
  password: String
  password_not: String
  password_in: [String!]
  password_not_in: [String!]
  password_lt: String
  password_lte: String
  password_gt: String
  password_gte: String
  password_contains: String
  password_not_contains: String
  password_starts_with: String
  password_not_starts_with: String
  password_ends_with: String
  password_not_ends_with: String
  firstName: String
  firstName_not: String
  firstName_in: [String!]
  firstName_not_in: [String!]
  firstName_lt: String
  firstName_lte: String
  firstName_gt: String
  firstName_gte: String
  firstName_contains: String
  firstName_not_contains: String
  firstName_starts_with: String
  firstName_not_starts_with: String
  firstName_ends_with: String
  firstName_not_ends_with: String
  lastName: String
  lastName_not: String
  lastName_in: [String!]
  lastName_not_in: [String!]
  lastName_lt: String
  lastName_lte: String
  lastName_gt: String
  lastName_gte: String
  lastName_contains: String
  lastName_not_contains: String
  lastName_starts_with: String
  lastName_not_starts_with: String
  lastName_ends_with: String
  lastName_not_ends_with: String
  countryCode: String
  countryCode_not: String
  countryCode_in: [String!]
  countryCode_not_in: [String!]
  countryCode_lt: String
  countryCode_lte: String
  countryCode_gt: String
  countryCode_gte: String
  countryCode_contains: String
  countryCode_not_contains: String
  countryCode_starts_with: String
  countryCode_not_starts_with: String
  countryCode_ends_with: String
  countryCode_not_ends_with: String
  posts_every: PostWhereInput
  posts_some: PostWhereInput
  posts_none: PostWhereInput
}

enum PostOrderByInput {
  id_ASC
  id_DESC
  createdAt_ASC
  createdAt_DESC
  title_ASC
  title_DESC
  text_ASC
  text_DESC
  published_ASC
  published_DESC
}

input UserWhereUniqueInput {
  id: ID
  email: String
}

enum UserOrderByInput {
  id_ASC
  id_DESC
  email_ASC
  email_DESC
  password_ASC
  password_DESC
  firstName_ASC
  firstName_DESC
  lastName_ASC
  lastName_DESC
  countryCode_ASC
  countryCode_DESC
}

type UserConnection {
  pageInfo: PageInfo!
  edges: [UserEdge]!
  aggregate: AggregateUser!

  """The number of rows that match \`where\`, whatever the page."""
  totalCount: Int!
}

type PageInfo {
  """Whether \`first\` cut rows off."""
  hasNextPage: Boolean!

  """Whether \`last\` cut rows off."""
  hasPreviousPage: Boolean!
  startCursor: String
  endCursor: String
}

type UserEdge {
  node: User!

  """For \`after\` and \`before\`."""
  cursor: String!
}

type AggregateUser {
  """The number of rows on this page."""
  count: Int!
}

input PostWhereUniqueInput {
  id: ID
}

type PostConnection {
  pageInfo: PageInfo!
  edges: [PostEdge]!
  aggregate: AggregatePost!

  """The number of rows that match \`where\`, whatever the page."""
  totalCount: Int!
}

type PostEdge {
  node: Post!

  """For \`after\` and \`before\`."""
  cursor: String!
}

type AggregatePost {
  """The number of rows on this page."""
  count: Int!
}

type Mutation {
  createUser(data: UserCreateInput!): User!
  updateUser(data: UserUpdateInput!, where: UserWhereUniqueInput!): User
  upsertUser(where: UserWhereUniqueInput!, create: UserCreateInput!, update: UserUpdateInput!): User!
  deleteUser(where: UserWhereUniqueInput!): User
  updateManyUsers(data: UserUpdateManyMutationInput!, where: UserWhereInput): BatchPayload!
  deleteManyUsers(where: UserWhereInput): BatchPayload!
  createPost(data: PostCreateInput!): Post!
  updatePost(data: PostUpdateInput!, where: PostWhereUniqueInput!): Post
  upsertPost(where: PostWhereUniqueInput!, create: PostCreateInput!, update: PostUpdateInput!): Post!
  deletePost(where: PostWhereUniqueInput!): Post
  updateManyPosts(data: PostUpdateManyMutationInput!, where: PostWhereInput): BatchPayload!
  deleteManyPosts(where: PostWhereInput): BatchPayload!
}

input UserCreateInput {
  id: ID
  email: String!
  password: String!
  firstName: String!
  lastName: String!
  countryCode: String
  posts: PostCreateManyWithoutAuthorInput
}

input PostCreateManyWithoutAuthorInput {
  create: [PostCreateWithoutAuthorInput!]
  connect: [PostWhereUniqueInput!]
  connectOrCreate: [PostCreateOrConnectWithoutAuthorInput!]
}

input PostCreateWithoutAuthorInput {
  id: ID
  title: String!
  text: String!
  published: Boolean
}

input PostCreateOrConnectWithoutAuthorInput {
  where: PostWhereUniqueInput!
  create: PostCreateWithoutAuthorInput!
}

input UserUpdateInput {
  email: String
  password: String
  firstName: String
  lastName: String
  countryCode: String
  posts: PostUpdateManyWithoutAuthorInput
}

input PostUpdateManyWithoutAuthorInput {
  create: [PostCreateWithoutAuthorInput!]
  connect: [PostWhereUniqueInput!]
  connectOrCreate: [PostCreateOrConnectWithoutAuthorInput!]
  set: [PostWhereUniqueInput!]
  disconnect: [PostWhereUniqueInput!]
  delete: [PostWhereUniqueInput!]
  update: [PostUpdateWithWhereUniqueWithoutAuthorInput!]
  updateMany: [PostUpdateManyWithWhereNestedInput!]
  deleteMany: [PostScalarWhereInput!]
  upsert: [PostUpsertWithWhereUniqueWithoutAuthorInput!]
}

input PostUpdateWithWhereUniqueWithoutAuthorInput {
  where: PostWhereUniqueInput!
  data: PostUpdateWithoutAuthorDataInput!
}

input PostUpdateWithoutAuthorDataInput {
  title: String
  text: String
  published: Boolean
}

input PostUpdateManyWithWhereNestedInput {
  where: PostScalarWhereInput!
  data: PostUpdateManyDataInput!
}

input PostScalarWhereInput {
  """All of these match."""
  AND: [PostScalarWhereInput!]

  """At least one of these matches."""
  OR: [PostScalarWhereInput!]

  """None of these matches."""
  NOT: [PostScalarWhereInput!]
  id: ID
  id_not: ID
  id_in: [ID!]
  id_not_in: [ID!]
  id_lt: ID
  id_lte: ID
  id_gt: ID
  id_gte: ID
  id_contains: ID
  id_not_contains: ID
  id_starts_with: ID
  id_not_starts_with: ID
  id_ends_with: ID
  id_not_ends_with: ID
  createdAt: DateTime
  createdAt_not: DateTime
  createdAt_in: [DateTime!]
  createdAt_not_in: [DateTime!]
  createdAt_lt: DateTime
  createdAt_lte: DateTime
  createdAt_gt: DateTime
  createdAt_gte: DateTime
  title: String
  title_not: String
  title_in: [String!]
  title_not_in: [String!]
  title_lt: String
  title_lte: String
  title_gt: String
  title_gte: String
  title_contains: String
  title_not_contains: String
  title_starts_with: String
  title_not_starts_with: String
  title_ends_with: String
  title_not_ends_with: String
  text: String
  text_not: String
  text_in: [String!]
  text_not_in: [String!]
  text_lt: String
  text_lte: String
  text_gt: String
  text_gte: String
  text_contains: String
  text_not_contains: String
  text_starts_with: String
  text_not_starts_with: String
  text_ends_with: String
  text_not_ends_with: String
  published: Boolean
  published_not: Boolean
}

input PostUpdateManyDataInput {
  title: String
  text: String
  published: Boolean
}

input PostUpsertWithWhereUniqueWithoutAuthorInput {
  where: PostWhereUniqueInput!
  update: PostUpdateWithoutAuthorDataInput!
  create: PostCreateWithoutAuthorInput!
}

type BatchPayload {
  """The number of rows that matched."""
  count: Long!
}

"""A whole number that may not fit 32 bits."""
scalar Long

input UserUpdateManyMutationInput {
  email: String
  password: String
  firstName: String
  lastName: String
  countryCode: String
}

input PostCreateInput {
  id: ID
  title: String!
  text: String!
  published: Boolean
  author: UserCreateOneWithoutPostsInput!
}

input UserCreateOneWithoutPostsInput {
  create: UserCreateWithoutPostsInput
  connect: UserWhereUniqueInput
  connectOrCreate: UserCreateOrConnectWithoutPostsInput
}

input UserCreateWithoutPostsInput {
  id: ID
  email: String!
  password: String!
  firstName: String!
  lastName: String!
  countryCode: String
}

input UserCreateOrConnectWithoutPostsInput {
  where: UserWhereUniqueInput!
  create: UserCreateWithoutPostsInput!
}

input PostUpdateInput {
  title: String
  text: String
  published: Boolean
  author: UserUpdateOneRequiredWithoutPostsInput
}

input UserUpdateOneRequiredWithoutPostsInput {
  create: UserCreateWithoutPostsInput
  connect: UserWhereUniqueInput
  connectOrCreate: UserCreateOrConnectWithoutPostsInput
  update: UserUpdateWithoutPostsDataInput
  upsert: UserUpsertWithoutPostsInput
}

input UserUpdateWithoutPostsDataInput {
  email: String
  password: String
  firstName: String
  lastName: String
  countryCode: String
}

input UserUpsertWithoutPostsInput {
  update: UserUpdateWithoutPostsDataInput!
  create: UserCreateWithoutPostsInput!
}

input PostUpdateManyMutationInput {
  title: String
  text: String
  published: Boolean
}

type Subscription {
  user(where: UserSubscriptionWhereInput): UserSubscriptionPayload
  post(where: PostSubscriptionWhereInput): PostSubscriptionPayload
}

type UserSubscriptionPayload {
  mutation: MutationType!
  node: User
  updatedFields: [String!]
  previousValues: UserPreviousValues
}

enum MutationType {
  CREATED
  UPDATED
  DELETED
}

type UserPreviousValues {
  id: ID!
  email: String!
  password: String!
  firstName: String!
  lastName: String!
  countryCode: String
}

input UserSubscriptionWhereInput {
  """All of these match."""
  AND: [UserSubscriptionWhereInput!]

  """At least one of these matches."""
  OR: [UserSubscriptionWhereInput!]

  """None of these matches."""
  NOT: [UserSubscriptionWhereInput!]

  """Only these kinds of event."""
  mutation_in: [MutationType!]

  """Updates that set this field."""
  updatedFields_contains: String

  """Updates that set all of these fields."""
  updatedFields_contains_every: [String!]

  """Updates that set any of these fields."""
  updatedFields_contains_some: [String!]
  node: UserWhereInput
}

type PostSubscriptionPayload {
  mutation: MutationType!
  node: Post
  updatedFields: [String!]
  previousValues: PostPreviousValues
}

type PostPreviousValues {
  id: ID!
  createdAt: DateTime!
  title: String!
  text: String!
  published: Boolean!
}

input PostSubscriptionWhereInput {
  """All of these match."""
  AND: [PostSubscriptionWhereInput!]

  """At least one of these matches."""
  OR: [PostSubscriptionWhereInput!]

  """None of these matches."""
  NOT: [PostSubscriptionWhereInput!]

  """Only these kinds of event."""
  mutation_in: [MutationType!]

  """Updates that set this field."""
  updatedFields_contains: String

  """Updates that set all of these fields."""
  updatedFields_contains_every: [String!]

  """Updates that set any of these fields."""
  updatedFields_contains_some: [String!]
  node: PostWhereInput
}
`
