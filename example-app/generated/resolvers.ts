// Written by "bindery generate". Changes made here are lost when it runs again.
/* eslint-disable */
import type * as $graphql from 'graphql'

/**
 * The resolver map of the schema. Where your resolvers pass on a value of another shape than a
 * type's fields, name its type in the second argument: `Resolvers<Context, { Cart: CartRow }>`.
 */
export interface Resolvers<$Context = any, $Own = {}> {
  Query: {
    /** Published posts, a page at a time. */
    feed: $Field<unknown, {
      where?: PostWhereInput | null
      orderBy?: PostOrderByInput | null
      first?: number | null
      after?: string | null
    }, $Context, PostConnection<$Own>, PostConnection<$Own> | null | undefined>
    /** Your own unpublished posts. */
    drafts: $Field<unknown, {
      first?: number | null
      after?: string | null
    }, $Context, readonly (Post<$Own> | null | undefined)[], readonly (Post<$Own> | null | undefined)[] | null | undefined>
    me: $Field<unknown, {}, $Context, User<$Own> | null | undefined>
  }
  Mutation: {
    signup: $Field<unknown, {
      email: string
      password: string
      firstName: string
      lastName: string
      countryCode?: string | null
    }, $Context, AuthPayload<$Own>>
    login: $Field<unknown, {
      email: string
      password: string
    }, $Context, AuthPayload<$Own>>
    createDraft: $Field<unknown, {
      title: string
      text: string
    }, $Context, Post<$Own>, Post<$Own> | null | undefined>
    publish: $Field<unknown, {
      id: string
    }, $Context, Post<$Own> | null | undefined>
  }
  Subscription: {
    /** Each post, as it is published. */
    published: $Stream<{}, $Context, PostSubscriptionPayload<$Own> | null | undefined>
  }
  AuthPayload?: {
    /** Send it as the header `Authorization: Bearer <token>`. */
    token?: $Field<AuthPayload<$Own>, {}, $Context, string>
    user?: $Field<AuthPayload<$Own>, {}, $Context, User<$Own>, User<$Own> | null | undefined>
  }
  User: {
    id?: $Field<User<$Own> & { id: string }, {}, $Context, string | number>
    firstName?: $Field<User<$Own> & { firstName: string }, {}, $Context, string>
    lastName?: $Field<User<$Own> & { lastName: string }, {}, $Context, string>
    posts?: $Field<User<$Own> & { posts: (Post<$Own>)[] | null }, {
      where?: PostWhereInput | null
      orderBy?: PostOrderByInput | null
      skip?: number | null
      after?: string | null
      before?: string | null
      first?: number | null
      last?: number | null
    }, $Context, readonly (Post<$Own>)[] | null | undefined, readonly (Post<$Own> | null | undefined)[] | null | undefined>
    name: $Field<{ firstName: string; lastName: string }, {}, $Context, string>
    __isTypeOf?: $Tell<any, $Context, boolean>
  }
  Post?: {
    id?: $Field<Post<$Own> & { id: string }, {}, $Context, string | number>
    createdAt?: $Field<Post<$Own> & { createdAt: string }, {}, $Context, Date | string>
    title?: $Field<Post<$Own> & { title: string }, {}, $Context, string>
    text?: $Field<Post<$Own> & { text: string }, {}, $Context, string>
    published?: $Field<Post<$Own> & { published: boolean }, {}, $Context, boolean>
    author?: $Field<Post<$Own> & { author: User<$Own> }, {}, $Context, User<$Own>, User<$Own> | null | undefined>
    __isTypeOf?: $Tell<any, $Context, boolean>
  }
  PostConnection?: {
    pageInfo?: $Field<PostConnection<$Own> & { pageInfo: PageInfo<$Own> }, {}, $Context, PageInfo<$Own>, PageInfo<$Own> | null | undefined>
    edges?: $Field<PostConnection<$Own> & { edges: (PostEdge<$Own> | null)[] }, {}, $Context, readonly (PostEdge<$Own> | null | undefined)[], readonly (PostEdge<$Own> | null | undefined)[] | null | undefined>
    aggregate?: $Field<PostConnection<$Own> & { aggregate: AggregatePost<$Own> }, {}, $Context, AggregatePost<$Own>, AggregatePost<$Own> | null | undefined>
    /** The number of rows that match `where`, whatever the page. */
    totalCount?: $Field<PostConnection<$Own> & { totalCount: number }, {}, $Context, number>
  }
  PostSubscriptionPayload?: {
    mutation?: $Field<PostSubscriptionPayload<$Own> & { mutation: 'CREATED' | 'UPDATED' | 'DELETED' }, {}, $Context, MutationType>
    node?: $Field<PostSubscriptionPayload<$Own> & { node: Post<$Own> | null }, {}, $Context, Post<$Own> | null | undefined>
    updatedFields?: $Field<PostSubscriptionPayload<$Own> & { updatedFields: string[] | null }, {}, $Context, readonly string[] | null | undefined>
    previousValues?: $Field<PostSubscriptionPayload<$Own> & { previousValues: PostPreviousValues<$Own> | null }, {}, $Context, PostPreviousValues<$Own> | null | undefined>
  }
  Country?: {
    code?: $Field<Country<$Own> & { code: string }, {}, $Context, string>
    name?: $Field<Country<$Own> & { name: string | null }, {
      locale: string | null
    }, $Context, string | null | undefined>
    flag?: $Field<Country<$Own> & { flag: string }, {}, $Context, string>
  }
  Node?: {
    __resolveType?: $Tell<Node<$Own>, $Context, 'User' | 'Post' | null | undefined>
  }
  DateTime?: $graphql.GraphQLScalarType
  PageInfo?: {
    /** Whether `first` cut rows off. */
    hasNextPage?: $Field<PageInfo<$Own> & { hasNextPage: boolean }, {}, $Context, boolean>
    /** Whether `last` cut rows off. */
    hasPreviousPage?: $Field<PageInfo<$Own> & { hasPreviousPage: boolean }, {}, $Context, boolean>
    startCursor?: $Field<PageInfo<$Own> & { startCursor: string | null }, {}, $Context, string | null | undefined>
    endCursor?: $Field<PageInfo<$Own> & { endCursor: string | null }, {}, $Context, string | null | undefined>
  }
  PostEdge?: {
    node?: $Field<PostEdge<$Own> & { node: Post<$Own> }, {}, $Context, Post<$Own>, Post<$Own> | null | undefined>
    /** For `after` and `before`. */
    cursor?: $Field<PostEdge<$Own> & { cursor: string }, {}, $Context, string>
  }
  AggregatePost?: {
    /** The number of rows on this page. */
    count?: $Field<AggregatePost<$Own> & { count: number }, {}, $Context, number>
  }
  PostPreviousValues?: {
    id?: $Field<PostPreviousValues<$Own> & { id: string }, {}, $Context, string | number>
    createdAt?: $Field<PostPreviousValues<$Own> & { createdAt: string }, {}, $Context, Date | string>
    title?: $Field<PostPreviousValues<$Own> & { title: string }, {}, $Context, string>
    text?: $Field<PostPreviousValues<$Own> & { text: string }, {}, $Context, string>
    published?: $Field<PostPreviousValues<$Own> & { published: boolean }, {}, $Context, boolean>
  }
}

export type Query<$Own = {}> = $Shape<$Own, 'Query', {}>

export type Mutation<$Own = {}> = $Shape<$Own, 'Mutation', {}>

export type Subscription<$Own = {}> = $Shape<$Own, 'Subscription', {}>

export type AuthPayload<$Own = {}> = $Shape<$Own, 'AuthPayload', {
  /** Send it as the header `Authorization: Bearer <token>`. */
  token: string
  user: User<$Own>
}>

export type User<$Own = {}> = $Shape<$Own, 'User', {
  __typename?: string
  id?: string | number | null | undefined
  firstName?: string | null | undefined
  lastName?: string | null | undefined
  posts?: readonly (Post<$Own> | null | undefined)[] | null | undefined
}>

export type Post<$Own = {}> = $Shape<$Own, 'Post', {
  __typename?: string
  id?: string | number | null | undefined
  createdAt?: Date | string | null | undefined
  title?: string | null | undefined
  text?: string | null | undefined
  published?: boolean | null | undefined
  author?: User<$Own> | null | undefined
}>

export type PostConnection<$Own = {}> = $Shape<$Own, 'PostConnection', {
  pageInfo?: PageInfo<$Own> | null | undefined
  edges?: readonly (PostEdge<$Own> | null | undefined)[] | null | undefined
  aggregate?: AggregatePost<$Own> | null | undefined
  /** The number of rows that match `where`, whatever the page. */
  totalCount?: number | null | undefined
}>

export interface PostWhereInput {
  /** All of these match. */
  AND?: PostWhereInput[] | null
  /** At least one of these matches. */
  OR?: PostWhereInput[] | null
  /** None of these matches. */
  NOT?: PostWhereInput[] | null
  id?: string | null
  id_not?: string | null
  id_in?: string[] | null
  id_not_in?: string[] | null
  id_lt?: string | null
  id_lte?: string | null
  id_gt?: string | null
  id_gte?: string | null
  id_contains?: string | null
  id_not_contains?: string | null
  id_starts_with?: string | null
  id_not_starts_with?: string | null
  id_ends_with?: string | null
  id_not_ends_with?: string | null
  createdAt?: string | null
  createdAt_not?: string | null
  createdAt_in?: string[] | null
  createdAt_not_in?: string[] | null
  createdAt_lt?: string | null
  createdAt_lte?: string | null
  createdAt_gt?: string | null
  createdAt_gte?: string | null
  title?: string | null
  title_not?: string | null
  title_in?: string[] | null
  title_not_in?: string[] | null
  title_lt?: string | null
  title_lte?: string | null
  title_gt?: string | null
  title_gte?: string | null
  title_contains?: string | null
  title_not_contains?: string | null
  title_starts_with?: string | null
  title_not_starts_with?: string | null
  title_ends_with?: string | null
  title_not_ends_with?: string | null
  text?: string | null
  text_not?: string | null
  text_in?: string[] | null
  text_not_in?: string[] | null
  text_lt?: string | null
  text_lte?: string | null
  text_gt?: string | null
  text_gte?: string | null
  text_contains?: string | null
  text_not_contains?: string | null
  text_starts_with?: string | null
  text_not_starts_with?: string | null
  text_ends_with?: string | null
  text_not_ends_with?: string | null
  published?: boolean | null
  published_not?: boolean | null
  author?: UserWhereInput | null
}

export type PostOrderByInput = 'id_ASC' | 'id_DESC' | 'createdAt_ASC' | 'createdAt_DESC' | 'title_ASC' | 'title_DESC' | 'text_ASC' | 'text_DESC' | 'published_ASC' | 'published_DESC'

export type PostSubscriptionPayload<$Own = {}> = $Shape<$Own, 'PostSubscriptionPayload', {
  mutation?: MutationType | null | undefined
  node?: Post<$Own> | null | undefined
  updatedFields?: readonly (string | null | undefined)[] | null | undefined
  previousValues?: PostPreviousValues<$Own> | null | undefined
}>

export type Country<$Own = {}> = $Shape<$Own, 'Country', {
  code?: string | null | undefined
  name?: string | null | undefined
  flag?: string | null | undefined
}>

/** A row that `node` can find. */
export type Node<$Own = {}> = User<$Own> | Post<$Own>

export type PageInfo<$Own = {}> = $Shape<$Own, 'PageInfo', {
  /** Whether `first` cut rows off. */
  hasNextPage?: boolean | null | undefined
  /** Whether `last` cut rows off. */
  hasPreviousPage?: boolean | null | undefined
  startCursor?: string | null | undefined
  endCursor?: string | null | undefined
}>

export type PostEdge<$Own = {}> = $Shape<$Own, 'PostEdge', {
  node?: Post<$Own> | null | undefined
  /** For `after` and `before`. */
  cursor?: string | null | undefined
}>

export type AggregatePost<$Own = {}> = $Shape<$Own, 'AggregatePost', {
  /** The number of rows on this page. */
  count?: number | null | undefined
}>

export interface UserWhereInput {
  /** All of these match. */
  AND?: UserWhereInput[] | null
  /** At least one of these matches. */
  OR?: UserWhereInput[] | null
  /** None of these matches. */
  NOT?: UserWhereInput[] | null
  id?: string | null
  id_not?: string | null
  id_in?: string[] | null
  id_not_in?: string[] | null
  id_lt?: string | null
  id_lte?: string | null
  id_gt?: string | null
  id_gte?: string | null
  id_contains?: string | null
  id_not_contains?: string | null
  id_starts_with?: string | null
  id_not_starts_with?: string | null
  id_ends_with?: string | null
  id_not_ends_with?: string | null
  firstName?: string | null
  firstName_not?: string | null
  firstName_in?: string[] | null
  firstName_not_in?: string[] | null
  firstName_lt?: string | null
  firstName_lte?: string | null
  firstName_gt?: string | null
  firstName_gte?: string | null
  firstName_contains?: string | null
  firstName_not_contains?: string | null
  firstName_starts_with?: string | null
  firstName_not_starts_with?: string | null
  firstName_ends_with?: string | null
  firstName_not_ends_with?: string | null
  lastName?: string | null
  lastName_not?: string | null
  lastName_in?: string[] | null
  lastName_not_in?: string[] | null
  lastName_lt?: string | null
  lastName_lte?: string | null
  lastName_gt?: string | null
  lastName_gte?: string | null
  lastName_contains?: string | null
  lastName_not_contains?: string | null
  lastName_starts_with?: string | null
  lastName_not_starts_with?: string | null
  lastName_ends_with?: string | null
  lastName_not_ends_with?: string | null
  posts_every?: PostWhereInput | null
  posts_some?: PostWhereInput | null
  posts_none?: PostWhereInput | null
}

export type MutationType = 'CREATED' | 'UPDATED' | 'DELETED'

export type PostPreviousValues<$Own = {}> = $Shape<$Own, 'PostPreviousValues', {
  id?: string | number | null | undefined
  createdAt?: Date | string | null | undefined
  title?: string | null | undefined
  text?: string | null | undefined
  published?: boolean | null | undefined
}>

type $Shape<Own, Name, Otherwise> = Name extends keyof Own ? Own[Name] : Otherwise

type $Resolve<Parent, Args, Context, Now, Later = Now> = (
  parent: Parent,
  args: Args,
  context: Context,
  info: $graphql.GraphQLResolveInfo,
) => Now | globalThis.PromiseLike<Later>

export type $Field<Parent, Args, Context, Now, Later = Now> =
  | $Resolve<Parent, Args, Context, Now, Later>
  | { fragment?: string; resolve: $Resolve<any, Args, Context, Now, Later> }

export type $Stream<Args, Context, Now, Later = Now> =
  | $Resolve<unknown, Args, Context, { onlyForwardToCanStandAlone: never }>
  | {
      subscribe: $Resolve<unknown, Args, Context, globalThis.AsyncIterable<any>>
      resolve?: $Resolve<any, Args, Context, Now, Later>
    }

export type $Tell<Value, Context, Answer> = (
  value: Value,
  context: Context,
  info: $graphql.GraphQLResolveInfo,
) => Answer | globalThis.PromiseLike<Answer>
