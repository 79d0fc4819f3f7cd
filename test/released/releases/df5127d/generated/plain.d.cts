// Written by "bindery generate". Changes made here are lost when it runs again.
/* eslint-disable */
import * as $bindery from 'graphql-bindery'

/** Give it an `endpoint`, or an executable `schema` to call in this process. */
export declare class Prisma extends $bindery.Prisma<{
  query: Query
  mutation: Mutation
  subscription: Subscription
  exists: Exists
}> {
  constructor(options?: $bindery.BindingOptions)
}

export type BindingConstructor<T> = new (options?: $bindery.BindingOptions) => T

export interface Query {
  author: $bindery.BindingMethod<$Types, {
    args: {
      where: AuthorWhereUniqueInput
    }
    value: Author | null
    type: 'Author'
  }>
  authors: $bindery.BindingMethod<$Types, {
    args: {
      where?: AuthorWhereInput | null | undefined
      orderBy?: AuthorOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: Author[]
    type: 'Author'
  }>
  authorsConnection: $bindery.BindingMethod<$Types, {
    args: {
      where?: AuthorWhereInput | null | undefined
      orderBy?: AuthorOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: AuthorConnection
    type: 'AuthorConnection'
  }>
  card: $bindery.BindingMethod<$Types, {
    args: {
      where: CardWhereUniqueInput
    }
    value: Card | null
    type: 'Card'
  }>
  cards: $bindery.BindingMethod<$Types, {
    args: {
      where?: CardWhereInput | null | undefined
      orderBy?: CardOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: Card[]
    type: 'Card'
  }>
  cardsConnection: $bindery.BindingMethod<$Types, {
    args: {
      where?: CardWhereInput | null | undefined
      orderBy?: CardOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: CardConnection
    type: 'CardConnection'
  }>
  desk: $bindery.BindingMethod<$Types, {
    args: {
      where: DeskWhereUniqueInput
    }
    value: Desk | null
    type: 'Desk'
  }>
  desks: $bindery.BindingMethod<$Types, {
    args: {
      where?: DeskWhereInput | null | undefined
      orderBy?: DeskOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: Desk[]
    type: 'Desk'
  }>
  desksConnection: $bindery.BindingMethod<$Types, {
    args: {
      where?: DeskWhereInput | null | undefined
      orderBy?: DeskOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: DeskConnection
    type: 'DeskConnection'
  }>
  book: $bindery.BindingMethod<$Types, {
    args: {
      where: BookWhereUniqueInput
    }
    value: Book | null
    type: 'Book'
  }>
  books: $bindery.BindingMethod<$Types, {
    args: {
      where?: BookWhereInput | null | undefined
      orderBy?: BookOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: Book[]
    type: 'Book'
  }>
  booksConnection: $bindery.BindingMethod<$Types, {
    args: {
      where?: BookWhereInput | null | undefined
      orderBy?: BookOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: BookConnection
    type: 'BookConnection'
  }>
  shelf: $bindery.BindingMethod<$Types, {
    args: {
      where: ShelfWhereUniqueInput
    }
    value: Shelf | null
    type: 'Shelf'
  }>
  shelves: $bindery.BindingMethod<$Types, {
    args: {
      where?: ShelfWhereInput | null | undefined
      orderBy?: ShelfOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: Shelf[]
    type: 'Shelf'
  }>
  shelvesConnection: $bindery.BindingMethod<$Types, {
    args: {
      where?: ShelfWhereInput | null | undefined
      orderBy?: ShelfOrderByInput | null | undefined
      skip?: Int | null | undefined
      after?: String | null | undefined
      before?: String | null | undefined
      first?: Int | null | undefined
      last?: Int | null | undefined
    }
    value: ShelfConnection
    type: 'ShelfConnection'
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
  createAuthor: $bindery.BindingMethod<$Types, {
    args: {
      data: AuthorCreateInput
    }
    value: Author
    type: 'Author'
  }>
  updateAuthor: $bindery.BindingMethod<$Types, {
    args: {
      data: AuthorUpdateInput
      where: AuthorWhereUniqueInput
    }
    value: Author | null
    type: 'Author'
  }>
  upsertAuthor: $bindery.BindingMethod<$Types, {
    args: {
      where: AuthorWhereUniqueInput
      create: AuthorCreateInput
      update: AuthorUpdateInput
    }
    value: Author
    type: 'Author'
  }>
  deleteAuthor: $bindery.BindingMethod<$Types, {
    args: {
      where: AuthorWhereUniqueInput
    }
    value: Author | null
    type: 'Author'
  }>
  updateManyAuthors: $bindery.BindingMethod<$Types, {
    args: {
      data: AuthorUpdateManyMutationInput
      where?: AuthorWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  deleteManyAuthors: $bindery.BindingMethod<$Types, {
    args: {
      where?: AuthorWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  createCard: $bindery.BindingMethod<$Types, {
    args: {
      data: CardCreateInput
    }
    value: Card
    type: 'Card'
  }>
  updateCard: $bindery.BindingMethod<$Types, {
    args: {
      data: CardUpdateInput
      where: CardWhereUniqueInput
    }
    value: Card | null
    type: 'Card'
  }>
  upsertCard: $bindery.BindingMethod<$Types, {
    args: {
      where: CardWhereUniqueInput
      create: CardCreateInput
      update: CardUpdateInput
    }
    value: Card
    type: 'Card'
  }>
  deleteCard: $bindery.BindingMethod<$Types, {
    args: {
      where: CardWhereUniqueInput
    }
    value: Card | null
    type: 'Card'
  }>
  deleteManyCards: $bindery.BindingMethod<$Types, {
    args: {
      where?: CardWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  createDesk: $bindery.BindingMethod<$Types, {
    args: {
      data: DeskCreateInput
    }
    value: Desk
    type: 'Desk'
  }>
  updateDesk: $bindery.BindingMethod<$Types, {
    args: {
      data: DeskUpdateInput
      where: DeskWhereUniqueInput
    }
    value: Desk | null
    type: 'Desk'
  }>
  upsertDesk: $bindery.BindingMethod<$Types, {
    args: {
      where: DeskWhereUniqueInput
      create: DeskCreateInput
      update: DeskUpdateInput
    }
    value: Desk
    type: 'Desk'
  }>
  deleteDesk: $bindery.BindingMethod<$Types, {
    args: {
      where: DeskWhereUniqueInput
    }
    value: Desk | null
    type: 'Desk'
  }>
  updateManyDesks: $bindery.BindingMethod<$Types, {
    args: {
      data: DeskUpdateManyMutationInput
      where?: DeskWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  deleteManyDesks: $bindery.BindingMethod<$Types, {
    args: {
      where?: DeskWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  createBook: $bindery.BindingMethod<$Types, {
    args: {
      data: BookCreateInput
    }
    value: Book
    type: 'Book'
  }>
  updateBook: $bindery.BindingMethod<$Types, {
    args: {
      data: BookUpdateInput
      where: BookWhereUniqueInput
    }
    value: Book | null
    type: 'Book'
  }>
  upsertBook: $bindery.BindingMethod<$Types, {
    args: {
      where: BookWhereUniqueInput
      create: BookCreateInput
      update: BookUpdateInput
    }
    value: Book
    type: 'Book'
  }>
  deleteBook: $bindery.BindingMethod<$Types, {
    args: {
      where: BookWhereUniqueInput
    }
    value: Book | null
    type: 'Book'
  }>
  updateManyBooks: $bindery.BindingMethod<$Types, {
    args: {
      data: BookUpdateManyMutationInput
      where?: BookWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  deleteManyBooks: $bindery.BindingMethod<$Types, {
    args: {
      where?: BookWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  createShelf: $bindery.BindingMethod<$Types, {
    args: {
      data: ShelfCreateInput
    }
    value: Shelf
    type: 'Shelf'
  }>
  updateShelf: $bindery.BindingMethod<$Types, {
    args: {
      data: ShelfUpdateInput
      where: ShelfWhereUniqueInput
    }
    value: Shelf | null
    type: 'Shelf'
  }>
  upsertShelf: $bindery.BindingMethod<$Types, {
    args: {
      where: ShelfWhereUniqueInput
      create: ShelfCreateInput
      update: ShelfUpdateInput
    }
    value: Shelf
    type: 'Shelf'
  }>
  deleteShelf: $bindery.BindingMethod<$Types, {
    args: {
      where: ShelfWhereUniqueInput
    }
    value: Shelf | null
    type: 'Shelf'
  }>
  updateManyShelves: $bindery.BindingMethod<$Types, {
    args: {
      data: ShelfUpdateManyMutationInput
      where?: ShelfWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
  deleteManyShelves: $bindery.BindingMethod<$Types, {
    args: {
      where?: ShelfWhereInput | null | undefined
    }
    value: BatchPayload
    type: 'BatchPayload'
  }>
}

export interface Subscription {
  author: $bindery.BindingMethod<$Types, {
    args: {
      where?: AuthorSubscriptionWhereInput | null | undefined
    }
    value: AuthorSubscriptionPayload | null
    type: 'AuthorSubscriptionPayload'
    event: 'author'
  }>
  card: $bindery.BindingMethod<$Types, {
    args: {
      where?: CardSubscriptionWhereInput | null | undefined
    }
    value: CardSubscriptionPayload | null
    type: 'CardSubscriptionPayload'
    event: 'card'
  }>
  desk: $bindery.BindingMethod<$Types, {
    args: {
      where?: DeskSubscriptionWhereInput | null | undefined
    }
    value: DeskSubscriptionPayload | null
    type: 'DeskSubscriptionPayload'
    event: 'desk'
  }>
  book: $bindery.BindingMethod<$Types, {
    args: {
      where?: BookSubscriptionWhereInput | null | undefined
    }
    value: BookSubscriptionPayload | null
    type: 'BookSubscriptionPayload'
    event: 'book'
  }>
  shelf: $bindery.BindingMethod<$Types, {
    args: {
      where?: ShelfSubscriptionWhereInput | null | undefined
    }
    value: ShelfSubscriptionPayload | null
    type: 'ShelfSubscriptionPayload'
    event: 'shelf'
  }>
}

export interface Exists {
  Card: (where?: CardWhereInput | null, options?: $bindery.Options) => globalThis.Promise<boolean>
  Desk: (where?: DeskWhereInput | null, options?: $bindery.Options) => globalThis.Promise<boolean>
  Book: (where?: BookWhereInput | null, options?: $bindery.Options) => globalThis.Promise<boolean>
  Author: (where?: AuthorWhereInput | null, options?: $bindery.Options) => globalThis.Promise<boolean>
  Shelf: (where?: ShelfWhereInput | null, options?: $bindery.Options) => globalThis.Promise<boolean>
}

/** A moment in ISO 8601. Without an offset it is UTC. */
export type DateTime = Date | string
export type DateTime_Input = Date | string
export type DateTime_Output = string

/** Any JSON value. Written inline, it is a string that holds the JSON. */
export type Json = any

export interface Author {
  id: ID_Output
  email: String
  role: Role
  settings?: Json | null
  joined: DateTime_Output
  changed: DateTime_Output
  fans?: Author[] | null
  idols?: Author[] | null
  mentor?: Author | null
  pupils?: Author[] | null
  partner?: Author | null
  partnerOf?: Author | null
  card?: Card | null
  desk?: Desk | null
  books?: Book[] | null
  liked?: Book[] | null
}

/** A row that `node` can find. */
export interface Node {
  __typename?: 'Author'
  id: ID_Output
}

export type ID = string | number
export type ID_Input = string | number
export type ID_Output = string

export type String = string

export type Role =
  | 'READER'
  | 'EDITOR'

export interface AuthorWhereInput {
  /** All of these match. */
  AND?: readonly AuthorWhereInput[] | AuthorWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly AuthorWhereInput[] | AuthorWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly AuthorWhereInput[] | AuthorWhereInput | null | undefined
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
  role?: Role | null | undefined
  role_not?: Role | null | undefined
  role_in?: readonly Role[] | Role | null | undefined
  role_not_in?: readonly Role[] | Role | null | undefined
  joined?: DateTime_Input | null | undefined
  joined_not?: DateTime_Input | null | undefined
  joined_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  joined_not_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  joined_lt?: DateTime_Input | null | undefined
  joined_lte?: DateTime_Input | null | undefined
  joined_gt?: DateTime_Input | null | undefined
  joined_gte?: DateTime_Input | null | undefined
  changed?: DateTime_Input | null | undefined
  changed_not?: DateTime_Input | null | undefined
  changed_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  changed_not_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  changed_lt?: DateTime_Input | null | undefined
  changed_lte?: DateTime_Input | null | undefined
  changed_gt?: DateTime_Input | null | undefined
  changed_gte?: DateTime_Input | null | undefined
  fans_every?: AuthorWhereInput | null | undefined
  fans_some?: AuthorWhereInput | null | undefined
  fans_none?: AuthorWhereInput | null | undefined
  idols_every?: AuthorWhereInput | null | undefined
  idols_some?: AuthorWhereInput | null | undefined
  idols_none?: AuthorWhereInput | null | undefined
  mentor?: AuthorWhereInput | null | undefined
  pupils_every?: AuthorWhereInput | null | undefined
  pupils_some?: AuthorWhereInput | null | undefined
  pupils_none?: AuthorWhereInput | null | undefined
  partner?: AuthorWhereInput | null | undefined
  partnerOf?: AuthorWhereInput | null | undefined
  card?: CardWhereInput | null | undefined
  desk?: DeskWhereInput | null | undefined
  books_every?: BookWhereInput | null | undefined
  books_some?: BookWhereInput | null | undefined
  books_none?: BookWhereInput | null | undefined
  liked_every?: BookWhereInput | null | undefined
  liked_some?: BookWhereInput | null | undefined
  liked_none?: BookWhereInput | null | undefined
}

export interface CardWhereInput {
  /** All of these match. */
  AND?: readonly CardWhereInput[] | CardWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly CardWhereInput[] | CardWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly CardWhereInput[] | CardWhereInput | null | undefined
  id?: UUID | null | undefined
  id_not?: UUID | null | undefined
  id_in?: readonly UUID[] | UUID | null | undefined
  id_not_in?: readonly UUID[] | UUID | null | undefined
  id_lt?: UUID | null | undefined
  id_lte?: UUID | null | undefined
  id_gt?: UUID | null | undefined
  id_gte?: UUID | null | undefined
  id_contains?: String | null | undefined
  id_not_contains?: String | null | undefined
  id_starts_with?: String | null | undefined
  id_not_starts_with?: String | null | undefined
  id_ends_with?: String | null | undefined
  id_not_ends_with?: String | null | undefined
  holder?: AuthorWhereInput | null | undefined
}

/** A UUID, with its hyphens. */
export type UUID = string

export interface DeskWhereInput {
  /** All of these match. */
  AND?: readonly DeskWhereInput[] | DeskWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly DeskWhereInput[] | DeskWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly DeskWhereInput[] | DeskWhereInput | null | undefined
  code?: ID_Input | null | undefined
  code_not?: ID_Input | null | undefined
  code_in?: readonly ID_Input[] | ID_Input | null | undefined
  code_not_in?: readonly ID_Input[] | ID_Input | null | undefined
  code_lt?: ID_Input | null | undefined
  code_lte?: ID_Input | null | undefined
  code_gt?: ID_Input | null | undefined
  code_gte?: ID_Input | null | undefined
  code_contains?: ID_Input | null | undefined
  code_not_contains?: ID_Input | null | undefined
  code_starts_with?: ID_Input | null | undefined
  code_not_starts_with?: ID_Input | null | undefined
  code_ends_with?: ID_Input | null | undefined
  code_not_ends_with?: ID_Input | null | undefined
  floor?: Int | null | undefined
  floor_not?: Int | null | undefined
  floor_in?: readonly Int[] | Int | null | undefined
  floor_not_in?: readonly Int[] | Int | null | undefined
  floor_lt?: Int | null | undefined
  floor_lte?: Int | null | undefined
  floor_gt?: Int | null | undefined
  floor_gte?: Int | null | undefined
  user?: AuthorWhereInput | null | undefined
}

export type Int = number

export interface BookWhereInput {
  /** All of these match. */
  AND?: readonly BookWhereInput[] | BookWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly BookWhereInput[] | BookWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly BookWhereInput[] | BookWhereInput | null | undefined
  id?: Int | null | undefined
  id_not?: Int | null | undefined
  id_in?: readonly Int[] | Int | null | undefined
  id_not_in?: readonly Int[] | Int | null | undefined
  id_lt?: Int | null | undefined
  id_lte?: Int | null | undefined
  id_gt?: Int | null | undefined
  id_gte?: Int | null | undefined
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
  inPrint?: Boolean | null | undefined
  inPrint_not?: Boolean | null | undefined
  pages?: Int | null | undefined
  pages_not?: Int | null | undefined
  pages_in?: readonly Int[] | Int | null | undefined
  pages_not_in?: readonly Int[] | Int | null | undefined
  pages_lt?: Int | null | undefined
  pages_lte?: Int | null | undefined
  pages_gt?: Int | null | undefined
  pages_gte?: Int | null | undefined
  price?: Float | null | undefined
  price_not?: Float | null | undefined
  price_in?: readonly Float[] | Float | null | undefined
  price_not_in?: readonly Float[] | Float | null | undefined
  price_lt?: Float | null | undefined
  price_lte?: Float | null | undefined
  price_gt?: Float | null | undefined
  price_gte?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  printed_not?: DateTime_Input | null | undefined
  printed_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  printed_not_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  printed_lt?: DateTime_Input | null | undefined
  printed_lte?: DateTime_Input | null | undefined
  printed_gt?: DateTime_Input | null | undefined
  printed_gte?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  edition_not?: UUID | null | undefined
  edition_in?: readonly UUID[] | UUID | null | undefined
  edition_not_in?: readonly UUID[] | UUID | null | undefined
  edition_lt?: UUID | null | undefined
  edition_lte?: UUID | null | undefined
  edition_gt?: UUID | null | undefined
  edition_gte?: UUID | null | undefined
  edition_contains?: String | null | undefined
  edition_not_contains?: String | null | undefined
  edition_starts_with?: String | null | undefined
  edition_not_starts_with?: String | null | undefined
  edition_ends_with?: String | null | undefined
  edition_not_ends_with?: String | null | undefined
  catalogued?: ID_Input | null | undefined
  catalogued_not?: ID_Input | null | undefined
  catalogued_in?: readonly ID_Input[] | ID_Input | null | undefined
  catalogued_not_in?: readonly ID_Input[] | ID_Input | null | undefined
  catalogued_lt?: ID_Input | null | undefined
  catalogued_lte?: ID_Input | null | undefined
  catalogued_gt?: ID_Input | null | undefined
  catalogued_gte?: ID_Input | null | undefined
  catalogued_contains?: ID_Input | null | undefined
  catalogued_not_contains?: ID_Input | null | undefined
  catalogued_starts_with?: ID_Input | null | undefined
  catalogued_not_starts_with?: ID_Input | null | undefined
  catalogued_ends_with?: ID_Input | null | undefined
  catalogued_not_ends_with?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_not?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_in?: readonly Int[] | Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_not_in?: readonly Int[] | Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_lt?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_lte?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_gt?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_gte?: Int | null | undefined
  author?: AuthorWhereInput | null | undefined
  editor?: AuthorWhereInput | null | undefined
  shelves_every?: ShelfWhereInput | null | undefined
  shelves_some?: ShelfWhereInput | null | undefined
  shelves_none?: ShelfWhereInput | null | undefined
}

export type Boolean = boolean

export type Float = number

export interface ShelfWhereInput {
  /** All of these match. */
  AND?: readonly ShelfWhereInput[] | ShelfWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly ShelfWhereInput[] | ShelfWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly ShelfWhereInput[] | ShelfWhereInput | null | undefined
  id?: Int | null | undefined
  id_not?: Int | null | undefined
  id_in?: readonly Int[] | Int | null | undefined
  id_not_in?: readonly Int[] | Int | null | undefined
  id_lt?: Int | null | undefined
  id_lte?: Int | null | undefined
  id_gt?: Int | null | undefined
  id_gte?: Int | null | undefined
  label?: String | null | undefined
  label_not?: String | null | undefined
  label_in?: readonly String[] | String | null | undefined
  label_not_in?: readonly String[] | String | null | undefined
  label_lt?: String | null | undefined
  label_lte?: String | null | undefined
  label_gt?: String | null | undefined
  label_gte?: String | null | undefined
  label_contains?: String | null | undefined
  label_not_contains?: String | null | undefined
  label_starts_with?: String | null | undefined
  label_not_starts_with?: String | null | undefined
  label_ends_with?: String | null | undefined
  label_not_ends_with?: String | null | undefined
  books_every?: BookWhereInput | null | undefined
  books_some?: BookWhereInput | null | undefined
  books_none?: BookWhereInput | null | undefined
  desks_every?: DeskWhereInput | null | undefined
  desks_some?: DeskWhereInput | null | undefined
  desks_none?: DeskWhereInput | null | undefined
}

export type AuthorOrderByInput =
  | 'id_ASC'
  | 'id_DESC'
  | 'email_ASC'
  | 'email_DESC'
  | 'role_ASC'
  | 'role_DESC'
  | 'settings_ASC'
  | 'settings_DESC'
  | 'joined_ASC'
  | 'joined_DESC'
  | 'changed_ASC'
  | 'changed_DESC'

export interface Card {
  id: UUID
  holder: Author
}

export interface Desk {
  code: ID_Output
  floor?: Int | null
  user?: Author | null
}

export interface Book {
  id: Int
  title: String
  inPrint: Boolean
  pages?: Int | null
  price?: Float | null
  printed?: DateTime_Output | null
  edition?: UUID | null
  catalogued?: ID_Output | null
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null
  words: String[]
  counts: Int[]
  scores: Float[]
  flags: Boolean[]
  dates: DateTime_Output[]
  extras: Json[]
  roles: Role[]
  codes: ID_Output[]
  copies: UUID[]
  author: Author
  editor?: Author | null
  shelves?: Shelf[] | null
}

export interface Shelf {
  id: Int
  label?: String | null
  books?: Book[] | null
  desks?: Desk[] | null
}

export type BookOrderByInput =
  | 'id_ASC'
  | 'id_DESC'
  | 'title_ASC'
  | 'title_DESC'
  | 'inPrint_ASC'
  | 'inPrint_DESC'
  | 'pages_ASC'
  | 'pages_DESC'
  | 'price_ASC'
  | 'price_DESC'
  | 'printed_ASC'
  | 'printed_DESC'
  | 'edition_ASC'
  | 'edition_DESC'
  | 'catalogued_ASC'
  | 'catalogued_DESC'
  | 'aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_ASC'
  | 'aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_DESC'

export type DeskOrderByInput =
  | 'code_ASC'
  | 'code_DESC'
  | 'floor_ASC'
  | 'floor_DESC'

export type ShelfOrderByInput =
  | 'id_ASC'
  | 'id_DESC'
  | 'label_ASC'
  | 'label_DESC'

export interface AuthorWhereUniqueInput {
  id?: ID_Input | null | undefined
  email?: String | null | undefined
}

export interface AuthorConnection {
  pageInfo: PageInfo
  edges: (AuthorEdge | null)[]
  aggregate: AggregateAuthor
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

export interface AuthorEdge {
  node: Author
  /** For `after` and `before`. */
  cursor: String
}

export interface AggregateAuthor {
  /** The number of rows on this page. */
  count: Int
}

export interface CardWhereUniqueInput {
  id?: UUID | null | undefined
}

export type CardOrderByInput =
  | 'id_ASC'
  | 'id_DESC'

export interface CardConnection {
  pageInfo: PageInfo
  edges: (CardEdge | null)[]
  aggregate: AggregateCard
  /** The number of rows that match `where`, whatever the page. */
  totalCount: Int
}

export interface CardEdge {
  node: Card
  /** For `after` and `before`. */
  cursor: String
}

export interface AggregateCard {
  /** The number of rows on this page. */
  count: Int
}

export interface DeskWhereUniqueInput {
  code?: ID_Input | null | undefined
}

export interface DeskConnection {
  pageInfo: PageInfo
  edges: (DeskEdge | null)[]
  aggregate: AggregateDesk
  /** The number of rows that match `where`, whatever the page. */
  totalCount: Int
}

export interface DeskEdge {
  node: Desk
  /** For `after` and `before`. */
  cursor: String
}

export interface AggregateDesk {
  /** The number of rows on this page. */
  count: Int
}

export interface BookWhereUniqueInput {
  id?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
}

export interface BookConnection {
  pageInfo: PageInfo
  edges: (BookEdge | null)[]
  aggregate: AggregateBook
  /** The number of rows that match `where`, whatever the page. */
  totalCount: Int
}

export interface BookEdge {
  node: Book
  /** For `after` and `before`. */
  cursor: String
}

export interface AggregateBook {
  /** The number of rows on this page. */
  count: Int
}

export interface ShelfWhereUniqueInput {
  id?: Int | null | undefined
}

export interface ShelfConnection {
  pageInfo: PageInfo
  edges: (ShelfEdge | null)[]
  aggregate: AggregateShelf
  /** The number of rows that match `where`, whatever the page. */
  totalCount: Int
}

export interface ShelfEdge {
  node: Shelf
  /** For `after` and `before`. */
  cursor: String
}

export interface AggregateShelf {
  /** The number of rows on this page. */
  count: Int
}

export interface AuthorCreateInput {
  id?: ID_Input | null | undefined
  email: String
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorCreateManyWithoutIdolsInput | null | undefined
  idols?: AuthorCreateManyWithoutFansInput | null | undefined
  mentor?: AuthorCreateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorCreateManyWithoutMentorInput | null | undefined
  partner?: AuthorCreateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorCreateOneWithoutPartnerInput | null | undefined
  card?: CardCreateOneWithoutHolderInput | null | undefined
  desk?: DeskCreateOneWithoutUserInput | null | undefined
  books?: BookCreateManyWithoutAuthorInput | null | undefined
  liked?: BookCreateManyInput | null | undefined
}

export interface AuthorCreateManyWithoutIdolsInput {
  create?: readonly AuthorCreateWithoutIdolsInput[] | AuthorCreateWithoutIdolsInput | null | undefined
  connect?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: readonly AuthorCreateOrConnectWithoutIdolsInput[] | AuthorCreateOrConnectWithoutIdolsInput | null | undefined
}

export interface AuthorCreateWithoutIdolsInput {
  id?: ID_Input | null | undefined
  email: String
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorCreateManyWithoutIdolsInput | null | undefined
  mentor?: AuthorCreateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorCreateManyWithoutMentorInput | null | undefined
  partner?: AuthorCreateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorCreateOneWithoutPartnerInput | null | undefined
  card?: CardCreateOneWithoutHolderInput | null | undefined
  desk?: DeskCreateOneWithoutUserInput | null | undefined
  books?: BookCreateManyWithoutAuthorInput | null | undefined
  liked?: BookCreateManyInput | null | undefined
}

export interface AuthorCreateOneWithoutPupilsInput {
  create?: AuthorCreateWithoutPupilsInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutPupilsInput | null | undefined
}

export interface AuthorCreateWithoutPupilsInput {
  id?: ID_Input | null | undefined
  email: String
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorCreateManyWithoutIdolsInput | null | undefined
  idols?: AuthorCreateManyWithoutFansInput | null | undefined
  mentor?: AuthorCreateOneWithoutPupilsInput | null | undefined
  partner?: AuthorCreateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorCreateOneWithoutPartnerInput | null | undefined
  card?: CardCreateOneWithoutHolderInput | null | undefined
  desk?: DeskCreateOneWithoutUserInput | null | undefined
  books?: BookCreateManyWithoutAuthorInput | null | undefined
  liked?: BookCreateManyInput | null | undefined
}

export interface AuthorCreateManyWithoutFansInput {
  create?: readonly AuthorCreateWithoutFansInput[] | AuthorCreateWithoutFansInput | null | undefined
  connect?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: readonly AuthorCreateOrConnectWithoutFansInput[] | AuthorCreateOrConnectWithoutFansInput | null | undefined
}

export interface AuthorCreateWithoutFansInput {
  id?: ID_Input | null | undefined
  email: String
  role?: Role | null | undefined
  settings?: Json | null | undefined
  idols?: AuthorCreateManyWithoutFansInput | null | undefined
  mentor?: AuthorCreateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorCreateManyWithoutMentorInput | null | undefined
  partner?: AuthorCreateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorCreateOneWithoutPartnerInput | null | undefined
  card?: CardCreateOneWithoutHolderInput | null | undefined
  desk?: DeskCreateOneWithoutUserInput | null | undefined
  books?: BookCreateManyWithoutAuthorInput | null | undefined
  liked?: BookCreateManyInput | null | undefined
}

export interface AuthorCreateManyWithoutMentorInput {
  create?: readonly AuthorCreateWithoutMentorInput[] | AuthorCreateWithoutMentorInput | null | undefined
  connect?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: readonly AuthorCreateOrConnectWithoutMentorInput[] | AuthorCreateOrConnectWithoutMentorInput | null | undefined
}

export interface AuthorCreateWithoutMentorInput {
  id?: ID_Input | null | undefined
  email: String
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorCreateManyWithoutIdolsInput | null | undefined
  idols?: AuthorCreateManyWithoutFansInput | null | undefined
  pupils?: AuthorCreateManyWithoutMentorInput | null | undefined
  partner?: AuthorCreateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorCreateOneWithoutPartnerInput | null | undefined
  card?: CardCreateOneWithoutHolderInput | null | undefined
  desk?: DeskCreateOneWithoutUserInput | null | undefined
  books?: BookCreateManyWithoutAuthorInput | null | undefined
  liked?: BookCreateManyInput | null | undefined
}

export interface AuthorCreateOneWithoutPartnerOfInput {
  create?: AuthorCreateWithoutPartnerOfInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutPartnerOfInput | null | undefined
}

export interface AuthorCreateWithoutPartnerOfInput {
  id?: ID_Input | null | undefined
  email: String
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorCreateManyWithoutIdolsInput | null | undefined
  idols?: AuthorCreateManyWithoutFansInput | null | undefined
  mentor?: AuthorCreateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorCreateManyWithoutMentorInput | null | undefined
  partner?: AuthorCreateOneWithoutPartnerOfInput | null | undefined
  card?: CardCreateOneWithoutHolderInput | null | undefined
  desk?: DeskCreateOneWithoutUserInput | null | undefined
  books?: BookCreateManyWithoutAuthorInput | null | undefined
  liked?: BookCreateManyInput | null | undefined
}

export interface CardCreateOneWithoutHolderInput {
  create?: CardCreateWithoutHolderInput | null | undefined
  connect?: CardWhereUniqueInput | null | undefined
  connectOrCreate?: CardCreateOrConnectWithoutHolderInput | null | undefined
}

export interface CardCreateWithoutHolderInput {
  id?: UUID | null | undefined
}

export interface CardCreateOrConnectWithoutHolderInput {
  where: CardWhereUniqueInput
  create: CardCreateWithoutHolderInput
}

export interface DeskCreateOneWithoutUserInput {
  create?: DeskCreateWithoutUserInput | null | undefined
  connect?: DeskWhereUniqueInput | null | undefined
  connectOrCreate?: DeskCreateOrConnectWithoutUserInput | null | undefined
}

export interface DeskCreateWithoutUserInput {
  code: ID_Input
  floor?: Int | null | undefined
}

export interface DeskCreateOrConnectWithoutUserInput {
  where: DeskWhereUniqueInput
  create: DeskCreateWithoutUserInput
}

export interface BookCreateManyWithoutAuthorInput {
  create?: readonly BookCreateWithoutAuthorInput[] | BookCreateWithoutAuthorInput | null | undefined
  connect?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  connectOrCreate?: readonly BookCreateOrConnectWithoutAuthorInput[] | BookCreateOrConnectWithoutAuthorInput | null | undefined
}

export interface BookCreateWithoutAuthorInput {
  title: String
  inPrint?: Boolean | null | undefined
  pages?: Int | null | undefined
  price?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  catalogued?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  words?: BookCreatewordsInput | null | undefined
  counts?: BookCreatecountsInput | null | undefined
  scores?: BookCreatescoresInput | null | undefined
  flags?: BookCreateflagsInput | null | undefined
  dates?: BookCreatedatesInput | null | undefined
  extras?: BookCreateextrasInput | null | undefined
  roles?: BookCreaterolesInput | null | undefined
  codes?: BookCreatecodesInput | null | undefined
  copies?: BookCreatecopiesInput | null | undefined
  editor?: AuthorCreateOneInput | null | undefined
  shelves?: ShelfCreateManyWithoutBooksInput | null | undefined
}

export interface BookCreatewordsInput {
  set?: readonly String[] | String | null | undefined
}

export interface BookCreatecountsInput {
  set?: readonly Int[] | Int | null | undefined
}

export interface BookCreatescoresInput {
  set?: readonly Float[] | Float | null | undefined
}

export interface BookCreateflagsInput {
  set?: readonly Boolean[] | Boolean | null | undefined
}

export interface BookCreatedatesInput {
  set?: readonly DateTime_Input[] | DateTime_Input | null | undefined
}

export interface BookCreateextrasInput {
  set?: readonly Json[] | Json | null | undefined
}

export interface BookCreaterolesInput {
  set?: readonly Role[] | Role | null | undefined
}

export interface BookCreatecodesInput {
  set?: readonly ID_Input[] | ID_Input | null | undefined
}

export interface BookCreatecopiesInput {
  set?: readonly UUID[] | UUID | null | undefined
}

export interface AuthorCreateOneInput {
  create?: AuthorCreateInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectNestedInput | null | undefined
}

export interface AuthorCreateOrConnectNestedInput {
  where: AuthorWhereUniqueInput
  create: AuthorCreateInput
}

export interface ShelfCreateManyWithoutBooksInput {
  create?: readonly ShelfCreateWithoutBooksInput[] | ShelfCreateWithoutBooksInput | null | undefined
  connect?: readonly ShelfWhereUniqueInput[] | ShelfWhereUniqueInput | null | undefined
  connectOrCreate?: readonly ShelfCreateOrConnectWithoutBooksInput[] | ShelfCreateOrConnectWithoutBooksInput | null | undefined
}

export interface ShelfCreateWithoutBooksInput {
  label?: String | null | undefined
  desks?: DeskCreateManyInput | null | undefined
}

export interface DeskCreateManyInput {
  create?: readonly DeskCreateInput[] | DeskCreateInput | null | undefined
  connect?: readonly DeskWhereUniqueInput[] | DeskWhereUniqueInput | null | undefined
  connectOrCreate?: readonly DeskCreateOrConnectNestedInput[] | DeskCreateOrConnectNestedInput | null | undefined
}

export interface DeskCreateInput {
  code: ID_Input
  floor?: Int | null | undefined
  user?: AuthorCreateOneWithoutDeskInput | null | undefined
}

export interface AuthorCreateOneWithoutDeskInput {
  create?: AuthorCreateWithoutDeskInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutDeskInput | null | undefined
}

export interface AuthorCreateWithoutDeskInput {
  id?: ID_Input | null | undefined
  email: String
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorCreateManyWithoutIdolsInput | null | undefined
  idols?: AuthorCreateManyWithoutFansInput | null | undefined
  mentor?: AuthorCreateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorCreateManyWithoutMentorInput | null | undefined
  partner?: AuthorCreateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorCreateOneWithoutPartnerInput | null | undefined
  card?: CardCreateOneWithoutHolderInput | null | undefined
  books?: BookCreateManyWithoutAuthorInput | null | undefined
  liked?: BookCreateManyInput | null | undefined
}

export interface AuthorCreateOneWithoutPartnerInput {
  create?: AuthorCreateWithoutPartnerInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutPartnerInput | null | undefined
}

export interface AuthorCreateWithoutPartnerInput {
  id?: ID_Input | null | undefined
  email: String
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorCreateManyWithoutIdolsInput | null | undefined
  idols?: AuthorCreateManyWithoutFansInput | null | undefined
  mentor?: AuthorCreateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorCreateManyWithoutMentorInput | null | undefined
  partnerOf?: AuthorCreateOneWithoutPartnerInput | null | undefined
  card?: CardCreateOneWithoutHolderInput | null | undefined
  desk?: DeskCreateOneWithoutUserInput | null | undefined
  books?: BookCreateManyWithoutAuthorInput | null | undefined
  liked?: BookCreateManyInput | null | undefined
}

export interface BookCreateManyInput {
  create?: readonly BookCreateInput[] | BookCreateInput | null | undefined
  connect?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  connectOrCreate?: readonly BookCreateOrConnectNestedInput[] | BookCreateOrConnectNestedInput | null | undefined
}

export interface BookCreateInput {
  title: String
  inPrint?: Boolean | null | undefined
  pages?: Int | null | undefined
  price?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  catalogued?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  words?: BookCreatewordsInput | null | undefined
  counts?: BookCreatecountsInput | null | undefined
  scores?: BookCreatescoresInput | null | undefined
  flags?: BookCreateflagsInput | null | undefined
  dates?: BookCreatedatesInput | null | undefined
  extras?: BookCreateextrasInput | null | undefined
  roles?: BookCreaterolesInput | null | undefined
  codes?: BookCreatecodesInput | null | undefined
  copies?: BookCreatecopiesInput | null | undefined
  author: AuthorCreateOneWithoutBooksInput
  editor?: AuthorCreateOneInput | null | undefined
  shelves?: ShelfCreateManyWithoutBooksInput | null | undefined
}

export interface AuthorCreateOneWithoutBooksInput {
  create?: AuthorCreateWithoutBooksInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutBooksInput | null | undefined
}

export interface AuthorCreateWithoutBooksInput {
  id?: ID_Input | null | undefined
  email: String
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorCreateManyWithoutIdolsInput | null | undefined
  idols?: AuthorCreateManyWithoutFansInput | null | undefined
  mentor?: AuthorCreateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorCreateManyWithoutMentorInput | null | undefined
  partner?: AuthorCreateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorCreateOneWithoutPartnerInput | null | undefined
  card?: CardCreateOneWithoutHolderInput | null | undefined
  desk?: DeskCreateOneWithoutUserInput | null | undefined
  liked?: BookCreateManyInput | null | undefined
}

export interface AuthorCreateOrConnectWithoutBooksInput {
  where: AuthorWhereUniqueInput
  create: AuthorCreateWithoutBooksInput
}

export interface BookCreateOrConnectNestedInput {
  where: BookWhereUniqueInput
  create: BookCreateInput
}

export interface AuthorCreateOrConnectWithoutPartnerInput {
  where: AuthorWhereUniqueInput
  create: AuthorCreateWithoutPartnerInput
}

export interface AuthorCreateOrConnectWithoutDeskInput {
  where: AuthorWhereUniqueInput
  create: AuthorCreateWithoutDeskInput
}

export interface DeskCreateOrConnectNestedInput {
  where: DeskWhereUniqueInput
  create: DeskCreateInput
}

export interface ShelfCreateOrConnectWithoutBooksInput {
  where: ShelfWhereUniqueInput
  create: ShelfCreateWithoutBooksInput
}

export interface BookCreateOrConnectWithoutAuthorInput {
  where: BookWhereUniqueInput
  create: BookCreateWithoutAuthorInput
}

export interface AuthorCreateOrConnectWithoutPartnerOfInput {
  where: AuthorWhereUniqueInput
  create: AuthorCreateWithoutPartnerOfInput
}

export interface AuthorCreateOrConnectWithoutMentorInput {
  where: AuthorWhereUniqueInput
  create: AuthorCreateWithoutMentorInput
}

export interface AuthorCreateOrConnectWithoutFansInput {
  where: AuthorWhereUniqueInput
  create: AuthorCreateWithoutFansInput
}

export interface AuthorCreateOrConnectWithoutPupilsInput {
  where: AuthorWhereUniqueInput
  create: AuthorCreateWithoutPupilsInput
}

export interface AuthorCreateOrConnectWithoutIdolsInput {
  where: AuthorWhereUniqueInput
  create: AuthorCreateWithoutIdolsInput
}

export interface AuthorUpdateInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorUpdateManyWithoutIdolsInput | null | undefined
  idols?: AuthorUpdateManyWithoutFansInput | null | undefined
  mentor?: AuthorUpdateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorUpdateManyWithoutMentorInput | null | undefined
  partner?: AuthorUpdateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorUpdateOneWithoutPartnerInput | null | undefined
  card?: CardUpdateOneWithoutHolderInput | null | undefined
  desk?: DeskUpdateOneWithoutUserInput | null | undefined
  books?: BookUpdateManyWithoutAuthorInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface AuthorUpdateManyWithoutIdolsInput {
  create?: readonly AuthorCreateWithoutIdolsInput[] | AuthorCreateWithoutIdolsInput | null | undefined
  connect?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: readonly AuthorCreateOrConnectWithoutIdolsInput[] | AuthorCreateOrConnectWithoutIdolsInput | null | undefined
  set?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  disconnect?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  delete?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  update?: readonly AuthorUpdateWithWhereUniqueWithoutIdolsInput[] | AuthorUpdateWithWhereUniqueWithoutIdolsInput | null | undefined
  updateMany?: readonly AuthorUpdateManyWithWhereNestedInput[] | AuthorUpdateManyWithWhereNestedInput | null | undefined
  deleteMany?: readonly AuthorScalarWhereInput[] | AuthorScalarWhereInput | null | undefined
  upsert?: readonly AuthorUpsertWithWhereUniqueWithoutIdolsInput[] | AuthorUpsertWithWhereUniqueWithoutIdolsInput | null | undefined
}

export interface AuthorUpdateWithWhereUniqueWithoutIdolsInput {
  where: AuthorWhereUniqueInput
  data: AuthorUpdateWithoutIdolsDataInput
}

export interface AuthorUpdateWithoutIdolsDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorUpdateManyWithoutIdolsInput | null | undefined
  mentor?: AuthorUpdateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorUpdateManyWithoutMentorInput | null | undefined
  partner?: AuthorUpdateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorUpdateOneWithoutPartnerInput | null | undefined
  card?: CardUpdateOneWithoutHolderInput | null | undefined
  desk?: DeskUpdateOneWithoutUserInput | null | undefined
  books?: BookUpdateManyWithoutAuthorInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface AuthorUpdateOneWithoutPupilsInput {
  create?: AuthorCreateWithoutPupilsInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutPupilsInput | null | undefined
  disconnect?: Boolean | null | undefined
  delete?: Boolean | null | undefined
  update?: AuthorUpdateWithoutPupilsDataInput | null | undefined
  upsert?: AuthorUpsertWithoutPupilsInput | null | undefined
}

export interface AuthorUpdateWithoutPupilsDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorUpdateManyWithoutIdolsInput | null | undefined
  idols?: AuthorUpdateManyWithoutFansInput | null | undefined
  mentor?: AuthorUpdateOneWithoutPupilsInput | null | undefined
  partner?: AuthorUpdateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorUpdateOneWithoutPartnerInput | null | undefined
  card?: CardUpdateOneWithoutHolderInput | null | undefined
  desk?: DeskUpdateOneWithoutUserInput | null | undefined
  books?: BookUpdateManyWithoutAuthorInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface AuthorUpdateManyWithoutFansInput {
  create?: readonly AuthorCreateWithoutFansInput[] | AuthorCreateWithoutFansInput | null | undefined
  connect?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: readonly AuthorCreateOrConnectWithoutFansInput[] | AuthorCreateOrConnectWithoutFansInput | null | undefined
  set?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  disconnect?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  delete?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  update?: readonly AuthorUpdateWithWhereUniqueWithoutFansInput[] | AuthorUpdateWithWhereUniqueWithoutFansInput | null | undefined
  updateMany?: readonly AuthorUpdateManyWithWhereNestedInput[] | AuthorUpdateManyWithWhereNestedInput | null | undefined
  deleteMany?: readonly AuthorScalarWhereInput[] | AuthorScalarWhereInput | null | undefined
  upsert?: readonly AuthorUpsertWithWhereUniqueWithoutFansInput[] | AuthorUpsertWithWhereUniqueWithoutFansInput | null | undefined
}

export interface AuthorUpdateWithWhereUniqueWithoutFansInput {
  where: AuthorWhereUniqueInput
  data: AuthorUpdateWithoutFansDataInput
}

export interface AuthorUpdateWithoutFansDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  idols?: AuthorUpdateManyWithoutFansInput | null | undefined
  mentor?: AuthorUpdateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorUpdateManyWithoutMentorInput | null | undefined
  partner?: AuthorUpdateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorUpdateOneWithoutPartnerInput | null | undefined
  card?: CardUpdateOneWithoutHolderInput | null | undefined
  desk?: DeskUpdateOneWithoutUserInput | null | undefined
  books?: BookUpdateManyWithoutAuthorInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface AuthorUpdateManyWithoutMentorInput {
  create?: readonly AuthorCreateWithoutMentorInput[] | AuthorCreateWithoutMentorInput | null | undefined
  connect?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: readonly AuthorCreateOrConnectWithoutMentorInput[] | AuthorCreateOrConnectWithoutMentorInput | null | undefined
  set?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  disconnect?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  delete?: readonly AuthorWhereUniqueInput[] | AuthorWhereUniqueInput | null | undefined
  update?: readonly AuthorUpdateWithWhereUniqueWithoutMentorInput[] | AuthorUpdateWithWhereUniqueWithoutMentorInput | null | undefined
  updateMany?: readonly AuthorUpdateManyWithWhereNestedInput[] | AuthorUpdateManyWithWhereNestedInput | null | undefined
  deleteMany?: readonly AuthorScalarWhereInput[] | AuthorScalarWhereInput | null | undefined
  upsert?: readonly AuthorUpsertWithWhereUniqueWithoutMentorInput[] | AuthorUpsertWithWhereUniqueWithoutMentorInput | null | undefined
}

export interface AuthorUpdateWithWhereUniqueWithoutMentorInput {
  where: AuthorWhereUniqueInput
  data: AuthorUpdateWithoutMentorDataInput
}

export interface AuthorUpdateWithoutMentorDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorUpdateManyWithoutIdolsInput | null | undefined
  idols?: AuthorUpdateManyWithoutFansInput | null | undefined
  pupils?: AuthorUpdateManyWithoutMentorInput | null | undefined
  partner?: AuthorUpdateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorUpdateOneWithoutPartnerInput | null | undefined
  card?: CardUpdateOneWithoutHolderInput | null | undefined
  desk?: DeskUpdateOneWithoutUserInput | null | undefined
  books?: BookUpdateManyWithoutAuthorInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface AuthorUpdateOneWithoutPartnerOfInput {
  create?: AuthorCreateWithoutPartnerOfInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutPartnerOfInput | null | undefined
  disconnect?: Boolean | null | undefined
  delete?: Boolean | null | undefined
  update?: AuthorUpdateWithoutPartnerOfDataInput | null | undefined
  upsert?: AuthorUpsertWithoutPartnerOfInput | null | undefined
}

export interface AuthorUpdateWithoutPartnerOfDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorUpdateManyWithoutIdolsInput | null | undefined
  idols?: AuthorUpdateManyWithoutFansInput | null | undefined
  mentor?: AuthorUpdateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorUpdateManyWithoutMentorInput | null | undefined
  partner?: AuthorUpdateOneWithoutPartnerOfInput | null | undefined
  card?: CardUpdateOneWithoutHolderInput | null | undefined
  desk?: DeskUpdateOneWithoutUserInput | null | undefined
  books?: BookUpdateManyWithoutAuthorInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface CardUpdateOneWithoutHolderInput {
  create?: CardCreateWithoutHolderInput | null | undefined
  connect?: CardWhereUniqueInput | null | undefined
  connectOrCreate?: CardCreateOrConnectWithoutHolderInput | null | undefined
  disconnect?: Boolean | null | undefined
  delete?: Boolean | null | undefined
}

export interface DeskUpdateOneWithoutUserInput {
  create?: DeskCreateWithoutUserInput | null | undefined
  connect?: DeskWhereUniqueInput | null | undefined
  connectOrCreate?: DeskCreateOrConnectWithoutUserInput | null | undefined
  disconnect?: Boolean | null | undefined
  delete?: Boolean | null | undefined
  update?: DeskUpdateWithoutUserDataInput | null | undefined
  upsert?: DeskUpsertWithoutUserInput | null | undefined
}

export interface DeskUpdateWithoutUserDataInput {
  floor?: Int | null | undefined
}

export interface DeskUpsertWithoutUserInput {
  update: DeskUpdateWithoutUserDataInput
  create: DeskCreateWithoutUserInput
}

export interface BookUpdateManyWithoutAuthorInput {
  create?: readonly BookCreateWithoutAuthorInput[] | BookCreateWithoutAuthorInput | null | undefined
  connect?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  connectOrCreate?: readonly BookCreateOrConnectWithoutAuthorInput[] | BookCreateOrConnectWithoutAuthorInput | null | undefined
  set?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  disconnect?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  delete?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  update?: readonly BookUpdateWithWhereUniqueWithoutAuthorInput[] | BookUpdateWithWhereUniqueWithoutAuthorInput | null | undefined
  updateMany?: readonly BookUpdateManyWithWhereNestedInput[] | BookUpdateManyWithWhereNestedInput | null | undefined
  deleteMany?: readonly BookScalarWhereInput[] | BookScalarWhereInput | null | undefined
  upsert?: readonly BookUpsertWithWhereUniqueWithoutAuthorInput[] | BookUpsertWithWhereUniqueWithoutAuthorInput | null | undefined
}

export interface BookUpdateWithWhereUniqueWithoutAuthorInput {
  where: BookWhereUniqueInput
  data: BookUpdateWithoutAuthorDataInput
}

export interface BookUpdateWithoutAuthorDataInput {
  title?: String | null | undefined
  inPrint?: Boolean | null | undefined
  pages?: Int | null | undefined
  price?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  catalogued?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  words?: BookUpdatewordsInput | null | undefined
  counts?: BookUpdatecountsInput | null | undefined
  scores?: BookUpdatescoresInput | null | undefined
  flags?: BookUpdateflagsInput | null | undefined
  dates?: BookUpdatedatesInput | null | undefined
  extras?: BookUpdateextrasInput | null | undefined
  roles?: BookUpdaterolesInput | null | undefined
  codes?: BookUpdatecodesInput | null | undefined
  copies?: BookUpdatecopiesInput | null | undefined
  editor?: AuthorUpdateOneInput | null | undefined
  shelves?: ShelfUpdateManyWithoutBooksInput | null | undefined
}

export interface BookUpdatewordsInput {
  set?: readonly String[] | String | null | undefined
}

export interface BookUpdatecountsInput {
  set?: readonly Int[] | Int | null | undefined
}

export interface BookUpdatescoresInput {
  set?: readonly Float[] | Float | null | undefined
}

export interface BookUpdateflagsInput {
  set?: readonly Boolean[] | Boolean | null | undefined
}

export interface BookUpdatedatesInput {
  set?: readonly DateTime_Input[] | DateTime_Input | null | undefined
}

export interface BookUpdateextrasInput {
  set?: readonly Json[] | Json | null | undefined
}

export interface BookUpdaterolesInput {
  set?: readonly Role[] | Role | null | undefined
}

export interface BookUpdatecodesInput {
  set?: readonly ID_Input[] | ID_Input | null | undefined
}

export interface BookUpdatecopiesInput {
  set?: readonly UUID[] | UUID | null | undefined
}

export interface AuthorUpdateOneInput {
  create?: AuthorCreateInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectNestedInput | null | undefined
  disconnect?: Boolean | null | undefined
  delete?: Boolean | null | undefined
  update?: AuthorUpdateDataInput | null | undefined
  upsert?: AuthorUpsertNestedInput | null | undefined
}

export interface AuthorUpdateDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorUpdateManyWithoutIdolsInput | null | undefined
  idols?: AuthorUpdateManyWithoutFansInput | null | undefined
  mentor?: AuthorUpdateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorUpdateManyWithoutMentorInput | null | undefined
  partner?: AuthorUpdateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorUpdateOneWithoutPartnerInput | null | undefined
  card?: CardUpdateOneWithoutHolderInput | null | undefined
  desk?: DeskUpdateOneWithoutUserInput | null | undefined
  books?: BookUpdateManyWithoutAuthorInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface AuthorUpdateOneWithoutPartnerInput {
  create?: AuthorCreateWithoutPartnerInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutPartnerInput | null | undefined
  disconnect?: Boolean | null | undefined
  delete?: Boolean | null | undefined
  update?: AuthorUpdateWithoutPartnerDataInput | null | undefined
  upsert?: AuthorUpsertWithoutPartnerInput | null | undefined
}

export interface AuthorUpdateWithoutPartnerDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorUpdateManyWithoutIdolsInput | null | undefined
  idols?: AuthorUpdateManyWithoutFansInput | null | undefined
  mentor?: AuthorUpdateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorUpdateManyWithoutMentorInput | null | undefined
  partnerOf?: AuthorUpdateOneWithoutPartnerInput | null | undefined
  card?: CardUpdateOneWithoutHolderInput | null | undefined
  desk?: DeskUpdateOneWithoutUserInput | null | undefined
  books?: BookUpdateManyWithoutAuthorInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface BookUpdateManyInput {
  create?: readonly BookCreateInput[] | BookCreateInput | null | undefined
  connect?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  connectOrCreate?: readonly BookCreateOrConnectNestedInput[] | BookCreateOrConnectNestedInput | null | undefined
  set?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  disconnect?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  delete?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  update?: readonly BookUpdateWithWhereUniqueNestedInput[] | BookUpdateWithWhereUniqueNestedInput | null | undefined
  updateMany?: readonly BookUpdateManyWithWhereNestedInput[] | BookUpdateManyWithWhereNestedInput | null | undefined
  deleteMany?: readonly BookScalarWhereInput[] | BookScalarWhereInput | null | undefined
  upsert?: readonly BookUpsertWithWhereUniqueNestedInput[] | BookUpsertWithWhereUniqueNestedInput | null | undefined
}

export interface BookUpdateWithWhereUniqueNestedInput {
  where: BookWhereUniqueInput
  data: BookUpdateDataInput
}

export interface BookUpdateDataInput {
  title?: String | null | undefined
  inPrint?: Boolean | null | undefined
  pages?: Int | null | undefined
  price?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  catalogued?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  words?: BookUpdatewordsInput | null | undefined
  counts?: BookUpdatecountsInput | null | undefined
  scores?: BookUpdatescoresInput | null | undefined
  flags?: BookUpdateflagsInput | null | undefined
  dates?: BookUpdatedatesInput | null | undefined
  extras?: BookUpdateextrasInput | null | undefined
  roles?: BookUpdaterolesInput | null | undefined
  codes?: BookUpdatecodesInput | null | undefined
  copies?: BookUpdatecopiesInput | null | undefined
  author?: AuthorUpdateOneRequiredWithoutBooksInput | null | undefined
  editor?: AuthorUpdateOneInput | null | undefined
  shelves?: ShelfUpdateManyWithoutBooksInput | null | undefined
}

export interface AuthorUpdateOneRequiredWithoutBooksInput {
  create?: AuthorCreateWithoutBooksInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutBooksInput | null | undefined
  update?: AuthorUpdateWithoutBooksDataInput | null | undefined
  upsert?: AuthorUpsertWithoutBooksInput | null | undefined
}

export interface AuthorUpdateWithoutBooksDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorUpdateManyWithoutIdolsInput | null | undefined
  idols?: AuthorUpdateManyWithoutFansInput | null | undefined
  mentor?: AuthorUpdateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorUpdateManyWithoutMentorInput | null | undefined
  partner?: AuthorUpdateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorUpdateOneWithoutPartnerInput | null | undefined
  card?: CardUpdateOneWithoutHolderInput | null | undefined
  desk?: DeskUpdateOneWithoutUserInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface AuthorUpsertWithoutBooksInput {
  update: AuthorUpdateWithoutBooksDataInput
  create: AuthorCreateWithoutBooksInput
}

export interface ShelfUpdateManyWithoutBooksInput {
  create?: readonly ShelfCreateWithoutBooksInput[] | ShelfCreateWithoutBooksInput | null | undefined
  connect?: readonly ShelfWhereUniqueInput[] | ShelfWhereUniqueInput | null | undefined
  connectOrCreate?: readonly ShelfCreateOrConnectWithoutBooksInput[] | ShelfCreateOrConnectWithoutBooksInput | null | undefined
  set?: readonly ShelfWhereUniqueInput[] | ShelfWhereUniqueInput | null | undefined
  disconnect?: readonly ShelfWhereUniqueInput[] | ShelfWhereUniqueInput | null | undefined
  delete?: readonly ShelfWhereUniqueInput[] | ShelfWhereUniqueInput | null | undefined
  update?: readonly ShelfUpdateWithWhereUniqueWithoutBooksInput[] | ShelfUpdateWithWhereUniqueWithoutBooksInput | null | undefined
  updateMany?: readonly ShelfUpdateManyWithWhereNestedInput[] | ShelfUpdateManyWithWhereNestedInput | null | undefined
  deleteMany?: readonly ShelfScalarWhereInput[] | ShelfScalarWhereInput | null | undefined
  upsert?: readonly ShelfUpsertWithWhereUniqueWithoutBooksInput[] | ShelfUpsertWithWhereUniqueWithoutBooksInput | null | undefined
}

export interface ShelfUpdateWithWhereUniqueWithoutBooksInput {
  where: ShelfWhereUniqueInput
  data: ShelfUpdateWithoutBooksDataInput
}

export interface ShelfUpdateWithoutBooksDataInput {
  label?: String | null | undefined
  desks?: DeskUpdateManyInput | null | undefined
}

export interface DeskUpdateManyInput {
  create?: readonly DeskCreateInput[] | DeskCreateInput | null | undefined
  connect?: readonly DeskWhereUniqueInput[] | DeskWhereUniqueInput | null | undefined
  connectOrCreate?: readonly DeskCreateOrConnectNestedInput[] | DeskCreateOrConnectNestedInput | null | undefined
  set?: readonly DeskWhereUniqueInput[] | DeskWhereUniqueInput | null | undefined
  disconnect?: readonly DeskWhereUniqueInput[] | DeskWhereUniqueInput | null | undefined
  delete?: readonly DeskWhereUniqueInput[] | DeskWhereUniqueInput | null | undefined
  update?: readonly DeskUpdateWithWhereUniqueNestedInput[] | DeskUpdateWithWhereUniqueNestedInput | null | undefined
  updateMany?: readonly DeskUpdateManyWithWhereNestedInput[] | DeskUpdateManyWithWhereNestedInput | null | undefined
  deleteMany?: readonly DeskScalarWhereInput[] | DeskScalarWhereInput | null | undefined
  upsert?: readonly DeskUpsertWithWhereUniqueNestedInput[] | DeskUpsertWithWhereUniqueNestedInput | null | undefined
}

export interface DeskUpdateWithWhereUniqueNestedInput {
  where: DeskWhereUniqueInput
  data: DeskUpdateDataInput
}

export interface DeskUpdateDataInput {
  floor?: Int | null | undefined
  user?: AuthorUpdateOneWithoutDeskInput | null | undefined
}

export interface AuthorUpdateOneWithoutDeskInput {
  create?: AuthorCreateWithoutDeskInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutDeskInput | null | undefined
  disconnect?: Boolean | null | undefined
  delete?: Boolean | null | undefined
  update?: AuthorUpdateWithoutDeskDataInput | null | undefined
  upsert?: AuthorUpsertWithoutDeskInput | null | undefined
}

export interface AuthorUpdateWithoutDeskDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorUpdateManyWithoutIdolsInput | null | undefined
  idols?: AuthorUpdateManyWithoutFansInput | null | undefined
  mentor?: AuthorUpdateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorUpdateManyWithoutMentorInput | null | undefined
  partner?: AuthorUpdateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorUpdateOneWithoutPartnerInput | null | undefined
  card?: CardUpdateOneWithoutHolderInput | null | undefined
  books?: BookUpdateManyWithoutAuthorInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface AuthorUpsertWithoutDeskInput {
  update: AuthorUpdateWithoutDeskDataInput
  create: AuthorCreateWithoutDeskInput
}

export interface DeskUpdateManyWithWhereNestedInput {
  where: DeskScalarWhereInput
  data: DeskUpdateManyDataInput
}

export interface DeskScalarWhereInput {
  /** All of these match. */
  AND?: readonly DeskScalarWhereInput[] | DeskScalarWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly DeskScalarWhereInput[] | DeskScalarWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly DeskScalarWhereInput[] | DeskScalarWhereInput | null | undefined
  code?: ID_Input | null | undefined
  code_not?: ID_Input | null | undefined
  code_in?: readonly ID_Input[] | ID_Input | null | undefined
  code_not_in?: readonly ID_Input[] | ID_Input | null | undefined
  code_lt?: ID_Input | null | undefined
  code_lte?: ID_Input | null | undefined
  code_gt?: ID_Input | null | undefined
  code_gte?: ID_Input | null | undefined
  code_contains?: ID_Input | null | undefined
  code_not_contains?: ID_Input | null | undefined
  code_starts_with?: ID_Input | null | undefined
  code_not_starts_with?: ID_Input | null | undefined
  code_ends_with?: ID_Input | null | undefined
  code_not_ends_with?: ID_Input | null | undefined
  floor?: Int | null | undefined
  floor_not?: Int | null | undefined
  floor_in?: readonly Int[] | Int | null | undefined
  floor_not_in?: readonly Int[] | Int | null | undefined
  floor_lt?: Int | null | undefined
  floor_lte?: Int | null | undefined
  floor_gt?: Int | null | undefined
  floor_gte?: Int | null | undefined
}

export interface DeskUpdateManyDataInput {
  floor?: Int | null | undefined
}

export interface DeskUpsertWithWhereUniqueNestedInput {
  where: DeskWhereUniqueInput
  update: DeskUpdateDataInput
  create: DeskCreateInput
}

export interface ShelfUpdateManyWithWhereNestedInput {
  where: ShelfScalarWhereInput
  data: ShelfUpdateManyDataInput
}

export interface ShelfScalarWhereInput {
  /** All of these match. */
  AND?: readonly ShelfScalarWhereInput[] | ShelfScalarWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly ShelfScalarWhereInput[] | ShelfScalarWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly ShelfScalarWhereInput[] | ShelfScalarWhereInput | null | undefined
  id?: Int | null | undefined
  id_not?: Int | null | undefined
  id_in?: readonly Int[] | Int | null | undefined
  id_not_in?: readonly Int[] | Int | null | undefined
  id_lt?: Int | null | undefined
  id_lte?: Int | null | undefined
  id_gt?: Int | null | undefined
  id_gte?: Int | null | undefined
  label?: String | null | undefined
  label_not?: String | null | undefined
  label_in?: readonly String[] | String | null | undefined
  label_not_in?: readonly String[] | String | null | undefined
  label_lt?: String | null | undefined
  label_lte?: String | null | undefined
  label_gt?: String | null | undefined
  label_gte?: String | null | undefined
  label_contains?: String | null | undefined
  label_not_contains?: String | null | undefined
  label_starts_with?: String | null | undefined
  label_not_starts_with?: String | null | undefined
  label_ends_with?: String | null | undefined
  label_not_ends_with?: String | null | undefined
}

export interface ShelfUpdateManyDataInput {
  label?: String | null | undefined
}

export interface ShelfUpsertWithWhereUniqueWithoutBooksInput {
  where: ShelfWhereUniqueInput
  update: ShelfUpdateWithoutBooksDataInput
  create: ShelfCreateWithoutBooksInput
}

export interface BookUpdateManyWithWhereNestedInput {
  where: BookScalarWhereInput
  data: BookUpdateManyDataInput
}

export interface BookScalarWhereInput {
  /** All of these match. */
  AND?: readonly BookScalarWhereInput[] | BookScalarWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly BookScalarWhereInput[] | BookScalarWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly BookScalarWhereInput[] | BookScalarWhereInput | null | undefined
  id?: Int | null | undefined
  id_not?: Int | null | undefined
  id_in?: readonly Int[] | Int | null | undefined
  id_not_in?: readonly Int[] | Int | null | undefined
  id_lt?: Int | null | undefined
  id_lte?: Int | null | undefined
  id_gt?: Int | null | undefined
  id_gte?: Int | null | undefined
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
  inPrint?: Boolean | null | undefined
  inPrint_not?: Boolean | null | undefined
  pages?: Int | null | undefined
  pages_not?: Int | null | undefined
  pages_in?: readonly Int[] | Int | null | undefined
  pages_not_in?: readonly Int[] | Int | null | undefined
  pages_lt?: Int | null | undefined
  pages_lte?: Int | null | undefined
  pages_gt?: Int | null | undefined
  pages_gte?: Int | null | undefined
  price?: Float | null | undefined
  price_not?: Float | null | undefined
  price_in?: readonly Float[] | Float | null | undefined
  price_not_in?: readonly Float[] | Float | null | undefined
  price_lt?: Float | null | undefined
  price_lte?: Float | null | undefined
  price_gt?: Float | null | undefined
  price_gte?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  printed_not?: DateTime_Input | null | undefined
  printed_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  printed_not_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  printed_lt?: DateTime_Input | null | undefined
  printed_lte?: DateTime_Input | null | undefined
  printed_gt?: DateTime_Input | null | undefined
  printed_gte?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  edition_not?: UUID | null | undefined
  edition_in?: readonly UUID[] | UUID | null | undefined
  edition_not_in?: readonly UUID[] | UUID | null | undefined
  edition_lt?: UUID | null | undefined
  edition_lte?: UUID | null | undefined
  edition_gt?: UUID | null | undefined
  edition_gte?: UUID | null | undefined
  edition_contains?: String | null | undefined
  edition_not_contains?: String | null | undefined
  edition_starts_with?: String | null | undefined
  edition_not_starts_with?: String | null | undefined
  edition_ends_with?: String | null | undefined
  edition_not_ends_with?: String | null | undefined
  catalogued?: ID_Input | null | undefined
  catalogued_not?: ID_Input | null | undefined
  catalogued_in?: readonly ID_Input[] | ID_Input | null | undefined
  catalogued_not_in?: readonly ID_Input[] | ID_Input | null | undefined
  catalogued_lt?: ID_Input | null | undefined
  catalogued_lte?: ID_Input | null | undefined
  catalogued_gt?: ID_Input | null | undefined
  catalogued_gte?: ID_Input | null | undefined
  catalogued_contains?: ID_Input | null | undefined
  catalogued_not_contains?: ID_Input | null | undefined
  catalogued_starts_with?: ID_Input | null | undefined
  catalogued_not_starts_with?: ID_Input | null | undefined
  catalogued_ends_with?: ID_Input | null | undefined
  catalogued_not_ends_with?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_not?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_in?: readonly Int[] | Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_not_in?: readonly Int[] | Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_lt?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_lte?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_gt?: Int | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_gte?: Int | null | undefined
}

export interface BookUpdateManyDataInput {
  title?: String | null | undefined
  inPrint?: Boolean | null | undefined
  pages?: Int | null | undefined
  price?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  catalogued?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  words?: BookUpdatewordsInput | null | undefined
  counts?: BookUpdatecountsInput | null | undefined
  scores?: BookUpdatescoresInput | null | undefined
  flags?: BookUpdateflagsInput | null | undefined
  dates?: BookUpdatedatesInput | null | undefined
  extras?: BookUpdateextrasInput | null | undefined
  roles?: BookUpdaterolesInput | null | undefined
  codes?: BookUpdatecodesInput | null | undefined
  copies?: BookUpdatecopiesInput | null | undefined
}

export interface BookUpsertWithWhereUniqueNestedInput {
  where: BookWhereUniqueInput
  update: BookUpdateDataInput
  create: BookCreateInput
}

export interface AuthorUpsertWithoutPartnerInput {
  update: AuthorUpdateWithoutPartnerDataInput
  create: AuthorCreateWithoutPartnerInput
}

export interface AuthorUpsertNestedInput {
  update: AuthorUpdateDataInput
  create: AuthorCreateInput
}

export interface BookUpsertWithWhereUniqueWithoutAuthorInput {
  where: BookWhereUniqueInput
  update: BookUpdateWithoutAuthorDataInput
  create: BookCreateWithoutAuthorInput
}

export interface AuthorUpsertWithoutPartnerOfInput {
  update: AuthorUpdateWithoutPartnerOfDataInput
  create: AuthorCreateWithoutPartnerOfInput
}

export interface AuthorUpdateManyWithWhereNestedInput {
  where: AuthorScalarWhereInput
  data: AuthorUpdateManyDataInput
}

export interface AuthorScalarWhereInput {
  /** All of these match. */
  AND?: readonly AuthorScalarWhereInput[] | AuthorScalarWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly AuthorScalarWhereInput[] | AuthorScalarWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly AuthorScalarWhereInput[] | AuthorScalarWhereInput | null | undefined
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
  role?: Role | null | undefined
  role_not?: Role | null | undefined
  role_in?: readonly Role[] | Role | null | undefined
  role_not_in?: readonly Role[] | Role | null | undefined
  joined?: DateTime_Input | null | undefined
  joined_not?: DateTime_Input | null | undefined
  joined_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  joined_not_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  joined_lt?: DateTime_Input | null | undefined
  joined_lte?: DateTime_Input | null | undefined
  joined_gt?: DateTime_Input | null | undefined
  joined_gte?: DateTime_Input | null | undefined
  changed?: DateTime_Input | null | undefined
  changed_not?: DateTime_Input | null | undefined
  changed_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  changed_not_in?: readonly DateTime_Input[] | DateTime_Input | null | undefined
  changed_lt?: DateTime_Input | null | undefined
  changed_lte?: DateTime_Input | null | undefined
  changed_gt?: DateTime_Input | null | undefined
  changed_gte?: DateTime_Input | null | undefined
}

export interface AuthorUpdateManyDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
}

export interface AuthorUpsertWithWhereUniqueWithoutMentorInput {
  where: AuthorWhereUniqueInput
  update: AuthorUpdateWithoutMentorDataInput
  create: AuthorCreateWithoutMentorInput
}

export interface AuthorUpsertWithWhereUniqueWithoutFansInput {
  where: AuthorWhereUniqueInput
  update: AuthorUpdateWithoutFansDataInput
  create: AuthorCreateWithoutFansInput
}

export interface AuthorUpsertWithoutPupilsInput {
  update: AuthorUpdateWithoutPupilsDataInput
  create: AuthorCreateWithoutPupilsInput
}

export interface AuthorUpsertWithWhereUniqueWithoutIdolsInput {
  where: AuthorWhereUniqueInput
  update: AuthorUpdateWithoutIdolsDataInput
  create: AuthorCreateWithoutIdolsInput
}

export interface BatchPayload {
  /** The number of rows that matched. */
  count: Long
}

/** A whole number that may not fit 32 bits. */
export type Long = number

export interface AuthorUpdateManyMutationInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
}

export interface CardCreateInput {
  id?: UUID | null | undefined
  holder: AuthorCreateOneWithoutCardInput
}

export interface AuthorCreateOneWithoutCardInput {
  create?: AuthorCreateWithoutCardInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutCardInput | null | undefined
}

export interface AuthorCreateWithoutCardInput {
  id?: ID_Input | null | undefined
  email: String
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorCreateManyWithoutIdolsInput | null | undefined
  idols?: AuthorCreateManyWithoutFansInput | null | undefined
  mentor?: AuthorCreateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorCreateManyWithoutMentorInput | null | undefined
  partner?: AuthorCreateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorCreateOneWithoutPartnerInput | null | undefined
  desk?: DeskCreateOneWithoutUserInput | null | undefined
  books?: BookCreateManyWithoutAuthorInput | null | undefined
  liked?: BookCreateManyInput | null | undefined
}

export interface AuthorCreateOrConnectWithoutCardInput {
  where: AuthorWhereUniqueInput
  create: AuthorCreateWithoutCardInput
}

export interface CardUpdateInput {
  holder?: AuthorUpdateOneRequiredWithoutCardInput | null | undefined
}

export interface AuthorUpdateOneRequiredWithoutCardInput {
  create?: AuthorCreateWithoutCardInput | null | undefined
  connect?: AuthorWhereUniqueInput | null | undefined
  connectOrCreate?: AuthorCreateOrConnectWithoutCardInput | null | undefined
  update?: AuthorUpdateWithoutCardDataInput | null | undefined
  upsert?: AuthorUpsertWithoutCardInput | null | undefined
}

export interface AuthorUpdateWithoutCardDataInput {
  email?: String | null | undefined
  role?: Role | null | undefined
  settings?: Json | null | undefined
  fans?: AuthorUpdateManyWithoutIdolsInput | null | undefined
  idols?: AuthorUpdateManyWithoutFansInput | null | undefined
  mentor?: AuthorUpdateOneWithoutPupilsInput | null | undefined
  pupils?: AuthorUpdateManyWithoutMentorInput | null | undefined
  partner?: AuthorUpdateOneWithoutPartnerOfInput | null | undefined
  partnerOf?: AuthorUpdateOneWithoutPartnerInput | null | undefined
  desk?: DeskUpdateOneWithoutUserInput | null | undefined
  books?: BookUpdateManyWithoutAuthorInput | null | undefined
  liked?: BookUpdateManyInput | null | undefined
}

export interface AuthorUpsertWithoutCardInput {
  update: AuthorUpdateWithoutCardDataInput
  create: AuthorCreateWithoutCardInput
}

export interface DeskUpdateInput {
  floor?: Int | null | undefined
  user?: AuthorUpdateOneWithoutDeskInput | null | undefined
}

export interface DeskUpdateManyMutationInput {
  floor?: Int | null | undefined
}

export interface BookUpdateInput {
  title?: String | null | undefined
  inPrint?: Boolean | null | undefined
  pages?: Int | null | undefined
  price?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  catalogued?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  words?: BookUpdatewordsInput | null | undefined
  counts?: BookUpdatecountsInput | null | undefined
  scores?: BookUpdatescoresInput | null | undefined
  flags?: BookUpdateflagsInput | null | undefined
  dates?: BookUpdatedatesInput | null | undefined
  extras?: BookUpdateextrasInput | null | undefined
  roles?: BookUpdaterolesInput | null | undefined
  codes?: BookUpdatecodesInput | null | undefined
  copies?: BookUpdatecopiesInput | null | undefined
  author?: AuthorUpdateOneRequiredWithoutBooksInput | null | undefined
  editor?: AuthorUpdateOneInput | null | undefined
  shelves?: ShelfUpdateManyWithoutBooksInput | null | undefined
}

export interface BookUpdateManyMutationInput {
  title?: String | null | undefined
  inPrint?: Boolean | null | undefined
  pages?: Int | null | undefined
  price?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  catalogued?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  words?: BookUpdatewordsInput | null | undefined
  counts?: BookUpdatecountsInput | null | undefined
  scores?: BookUpdatescoresInput | null | undefined
  flags?: BookUpdateflagsInput | null | undefined
  dates?: BookUpdatedatesInput | null | undefined
  extras?: BookUpdateextrasInput | null | undefined
  roles?: BookUpdaterolesInput | null | undefined
  codes?: BookUpdatecodesInput | null | undefined
  copies?: BookUpdatecopiesInput | null | undefined
}

export interface ShelfCreateInput {
  label?: String | null | undefined
  books?: BookCreateManyWithoutShelvesInput | null | undefined
  desks?: DeskCreateManyInput | null | undefined
}

export interface BookCreateManyWithoutShelvesInput {
  create?: readonly BookCreateWithoutShelvesInput[] | BookCreateWithoutShelvesInput | null | undefined
  connect?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  connectOrCreate?: readonly BookCreateOrConnectWithoutShelvesInput[] | BookCreateOrConnectWithoutShelvesInput | null | undefined
}

export interface BookCreateWithoutShelvesInput {
  title: String
  inPrint?: Boolean | null | undefined
  pages?: Int | null | undefined
  price?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  catalogued?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  words?: BookCreatewordsInput | null | undefined
  counts?: BookCreatecountsInput | null | undefined
  scores?: BookCreatescoresInput | null | undefined
  flags?: BookCreateflagsInput | null | undefined
  dates?: BookCreatedatesInput | null | undefined
  extras?: BookCreateextrasInput | null | undefined
  roles?: BookCreaterolesInput | null | undefined
  codes?: BookCreatecodesInput | null | undefined
  copies?: BookCreatecopiesInput | null | undefined
  author: AuthorCreateOneWithoutBooksInput
  editor?: AuthorCreateOneInput | null | undefined
}

export interface BookCreateOrConnectWithoutShelvesInput {
  where: BookWhereUniqueInput
  create: BookCreateWithoutShelvesInput
}

export interface ShelfUpdateInput {
  label?: String | null | undefined
  books?: BookUpdateManyWithoutShelvesInput | null | undefined
  desks?: DeskUpdateManyInput | null | undefined
}

export interface BookUpdateManyWithoutShelvesInput {
  create?: readonly BookCreateWithoutShelvesInput[] | BookCreateWithoutShelvesInput | null | undefined
  connect?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  connectOrCreate?: readonly BookCreateOrConnectWithoutShelvesInput[] | BookCreateOrConnectWithoutShelvesInput | null | undefined
  set?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  disconnect?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  delete?: readonly BookWhereUniqueInput[] | BookWhereUniqueInput | null | undefined
  update?: readonly BookUpdateWithWhereUniqueWithoutShelvesInput[] | BookUpdateWithWhereUniqueWithoutShelvesInput | null | undefined
  updateMany?: readonly BookUpdateManyWithWhereNestedInput[] | BookUpdateManyWithWhereNestedInput | null | undefined
  deleteMany?: readonly BookScalarWhereInput[] | BookScalarWhereInput | null | undefined
  upsert?: readonly BookUpsertWithWhereUniqueWithoutShelvesInput[] | BookUpsertWithWhereUniqueWithoutShelvesInput | null | undefined
}

export interface BookUpdateWithWhereUniqueWithoutShelvesInput {
  where: BookWhereUniqueInput
  data: BookUpdateWithoutShelvesDataInput
}

export interface BookUpdateWithoutShelvesDataInput {
  title?: String | null | undefined
  inPrint?: Boolean | null | undefined
  pages?: Int | null | undefined
  price?: Float | null | undefined
  printed?: DateTime_Input | null | undefined
  edition?: UUID | null | undefined
  catalogued?: ID_Input | null | undefined
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null | undefined
  words?: BookUpdatewordsInput | null | undefined
  counts?: BookUpdatecountsInput | null | undefined
  scores?: BookUpdatescoresInput | null | undefined
  flags?: BookUpdateflagsInput | null | undefined
  dates?: BookUpdatedatesInput | null | undefined
  extras?: BookUpdateextrasInput | null | undefined
  roles?: BookUpdaterolesInput | null | undefined
  codes?: BookUpdatecodesInput | null | undefined
  copies?: BookUpdatecopiesInput | null | undefined
  author?: AuthorUpdateOneRequiredWithoutBooksInput | null | undefined
  editor?: AuthorUpdateOneInput | null | undefined
}

export interface BookUpsertWithWhereUniqueWithoutShelvesInput {
  where: BookWhereUniqueInput
  update: BookUpdateWithoutShelvesDataInput
  create: BookCreateWithoutShelvesInput
}

export interface ShelfUpdateManyMutationInput {
  label?: String | null | undefined
}

export interface AuthorSubscriptionPayload {
  mutation: MutationType
  node?: Author | null
  updatedFields?: String[] | null
  previousValues?: AuthorPreviousValues | null
}

export type MutationType =
  | 'CREATED'
  | 'UPDATED'
  | 'DELETED'

export interface AuthorPreviousValues {
  id: ID_Output
  email: String
  role: Role
  settings?: Json | null
  joined: DateTime_Output
  changed: DateTime_Output
}

export interface AuthorSubscriptionWhereInput {
  /** All of these match. */
  AND?: readonly AuthorSubscriptionWhereInput[] | AuthorSubscriptionWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly AuthorSubscriptionWhereInput[] | AuthorSubscriptionWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly AuthorSubscriptionWhereInput[] | AuthorSubscriptionWhereInput | null | undefined
  /** Only these kinds of event. */
  mutation_in?: readonly MutationType[] | MutationType | null | undefined
  /** Updates that set this field. */
  updatedFields_contains?: String | null | undefined
  /** Updates that set all of these fields. */
  updatedFields_contains_every?: readonly String[] | String | null | undefined
  /** Updates that set any of these fields. */
  updatedFields_contains_some?: readonly String[] | String | null | undefined
  node?: AuthorWhereInput | null | undefined
}

export interface CardSubscriptionPayload {
  mutation: MutationType
  node?: Card | null
  updatedFields?: String[] | null
  previousValues?: CardPreviousValues | null
}

export interface CardPreviousValues {
  id: UUID
}

export interface CardSubscriptionWhereInput {
  /** All of these match. */
  AND?: readonly CardSubscriptionWhereInput[] | CardSubscriptionWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly CardSubscriptionWhereInput[] | CardSubscriptionWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly CardSubscriptionWhereInput[] | CardSubscriptionWhereInput | null | undefined
  /** Only these kinds of event. */
  mutation_in?: readonly MutationType[] | MutationType | null | undefined
  /** Updates that set this field. */
  updatedFields_contains?: String | null | undefined
  /** Updates that set all of these fields. */
  updatedFields_contains_every?: readonly String[] | String | null | undefined
  /** Updates that set any of these fields. */
  updatedFields_contains_some?: readonly String[] | String | null | undefined
  node?: CardWhereInput | null | undefined
}

export interface DeskSubscriptionPayload {
  mutation: MutationType
  node?: Desk | null
  updatedFields?: String[] | null
  previousValues?: DeskPreviousValues | null
}

export interface DeskPreviousValues {
  code: ID_Output
  floor?: Int | null
}

export interface DeskSubscriptionWhereInput {
  /** All of these match. */
  AND?: readonly DeskSubscriptionWhereInput[] | DeskSubscriptionWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly DeskSubscriptionWhereInput[] | DeskSubscriptionWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly DeskSubscriptionWhereInput[] | DeskSubscriptionWhereInput | null | undefined
  /** Only these kinds of event. */
  mutation_in?: readonly MutationType[] | MutationType | null | undefined
  /** Updates that set this field. */
  updatedFields_contains?: String | null | undefined
  /** Updates that set all of these fields. */
  updatedFields_contains_every?: readonly String[] | String | null | undefined
  /** Updates that set any of these fields. */
  updatedFields_contains_some?: readonly String[] | String | null | undefined
  node?: DeskWhereInput | null | undefined
}

export interface BookSubscriptionPayload {
  mutation: MutationType
  node?: Book | null
  updatedFields?: String[] | null
  previousValues?: BookPreviousValues | null
}

export interface BookPreviousValues {
  id: Int
  title: String
  inPrint: Boolean
  pages?: Int | null
  price?: Float | null
  printed?: DateTime_Output | null
  edition?: UUID | null
  catalogued?: ID_Output | null
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull?: Int | null
  words: String[]
  counts: Int[]
  scores: Float[]
  flags: Boolean[]
  dates: DateTime_Output[]
  extras: Json[]
  roles: Role[]
  codes: ID_Output[]
  copies: UUID[]
}

export interface BookSubscriptionWhereInput {
  /** All of these match. */
  AND?: readonly BookSubscriptionWhereInput[] | BookSubscriptionWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly BookSubscriptionWhereInput[] | BookSubscriptionWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly BookSubscriptionWhereInput[] | BookSubscriptionWhereInput | null | undefined
  /** Only these kinds of event. */
  mutation_in?: readonly MutationType[] | MutationType | null | undefined
  /** Updates that set this field. */
  updatedFields_contains?: String | null | undefined
  /** Updates that set all of these fields. */
  updatedFields_contains_every?: readonly String[] | String | null | undefined
  /** Updates that set any of these fields. */
  updatedFields_contains_some?: readonly String[] | String | null | undefined
  node?: BookWhereInput | null | undefined
}

export interface ShelfSubscriptionPayload {
  mutation: MutationType
  node?: Shelf | null
  updatedFields?: String[] | null
  previousValues?: ShelfPreviousValues | null
}

export interface ShelfPreviousValues {
  id: Int
  label?: String | null
}

export interface ShelfSubscriptionWhereInput {
  /** All of these match. */
  AND?: readonly ShelfSubscriptionWhereInput[] | ShelfSubscriptionWhereInput | null | undefined
  /** At least one of these matches. */
  OR?: readonly ShelfSubscriptionWhereInput[] | ShelfSubscriptionWhereInput | null | undefined
  /** None of these matches. */
  NOT?: readonly ShelfSubscriptionWhereInput[] | ShelfSubscriptionWhereInput | null | undefined
  /** Only these kinds of event. */
  mutation_in?: readonly MutationType[] | MutationType | null | undefined
  /** Updates that set this field. */
  updatedFields_contains?: String | null | undefined
  /** Updates that set all of these fields. */
  updatedFields_contains_every?: readonly String[] | String | null | undefined
  /** Updates that set any of these fields. */
  updatedFields_contains_some?: readonly String[] | String | null | undefined
  node?: ShelfWhereInput | null | undefined
}

interface $Types {
  Author: { fields: Author; links: { fans: 'Author'; idols: 'Author'; mentor: 'Author'; pupils: 'Author'; partner: 'Author'; partnerOf: 'Author'; card: 'Card'; desk: 'Desk'; books: 'Book'; liked: 'Book' } }
  Node: { fields: Node; links: unknown; possible: 'Author' }
  Card: { fields: Card; links: { holder: 'Author' } }
  Desk: { fields: Desk; links: { user: 'Author' } }
  Book: { fields: Book; links: { author: 'Author'; editor: 'Author'; shelves: 'Shelf' } }
  Shelf: { fields: Shelf; links: { books: 'Book'; desks: 'Desk' } }
  AuthorConnection: { fields: AuthorConnection; links: { pageInfo: 'PageInfo'; edges: 'AuthorEdge'; aggregate: 'AggregateAuthor' } }
  PageInfo: { fields: PageInfo; links: unknown }
  AuthorEdge: { fields: AuthorEdge; links: { node: 'Author' } }
  AggregateAuthor: { fields: AggregateAuthor; links: unknown }
  CardConnection: { fields: CardConnection; links: { pageInfo: 'PageInfo'; edges: 'CardEdge'; aggregate: 'AggregateCard' } }
  CardEdge: { fields: CardEdge; links: { node: 'Card' } }
  AggregateCard: { fields: AggregateCard; links: unknown }
  DeskConnection: { fields: DeskConnection; links: { pageInfo: 'PageInfo'; edges: 'DeskEdge'; aggregate: 'AggregateDesk' } }
  DeskEdge: { fields: DeskEdge; links: { node: 'Desk' } }
  AggregateDesk: { fields: AggregateDesk; links: unknown }
  BookConnection: { fields: BookConnection; links: { pageInfo: 'PageInfo'; edges: 'BookEdge'; aggregate: 'AggregateBook' } }
  BookEdge: { fields: BookEdge; links: { node: 'Book' } }
  AggregateBook: { fields: AggregateBook; links: unknown }
  ShelfConnection: { fields: ShelfConnection; links: { pageInfo: 'PageInfo'; edges: 'ShelfEdge'; aggregate: 'AggregateShelf' } }
  ShelfEdge: { fields: ShelfEdge; links: { node: 'Shelf' } }
  AggregateShelf: { fields: AggregateShelf; links: unknown }
  BatchPayload: { fields: BatchPayload; links: unknown }
  AuthorSubscriptionPayload: { fields: AuthorSubscriptionPayload; links: { node: 'Author'; previousValues: 'AuthorPreviousValues' } }
  AuthorPreviousValues: { fields: AuthorPreviousValues; links: unknown }
  CardSubscriptionPayload: { fields: CardSubscriptionPayload; links: { node: 'Card'; previousValues: 'CardPreviousValues' } }
  CardPreviousValues: { fields: CardPreviousValues; links: unknown }
  DeskSubscriptionPayload: { fields: DeskSubscriptionPayload; links: { node: 'Desk'; previousValues: 'DeskPreviousValues' } }
  DeskPreviousValues: { fields: DeskPreviousValues; links: unknown }
  BookSubscriptionPayload: { fields: BookSubscriptionPayload; links: { node: 'Book'; previousValues: 'BookPreviousValues' } }
  BookPreviousValues: { fields: BookPreviousValues; links: unknown }
  ShelfSubscriptionPayload: { fields: ShelfSubscriptionPayload; links: { node: 'Shelf'; previousValues: 'ShelfPreviousValues' } }
  ShelfPreviousValues: { fields: ShelfPreviousValues; links: unknown }
}

export declare const typeDefs: string
