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

export const typeDefs: string = `"""A moment in ISO 8601. Without an offset it is UTC."""
scalar DateTime

"""Any JSON value. Written inline, it is a string that holds the JSON."""
scalar Json

type Query {
  author(where: AuthorWhereUniqueInput!): Author
  authors(where: AuthorWhereInput, orderBy: AuthorOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Author]!
  authorsConnection(where: AuthorWhereInput, orderBy: AuthorOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): AuthorConnection!
  card(where: CardWhereUniqueInput!): Card
  cards(where: CardWhereInput, orderBy: CardOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Card]!
  cardsConnection(where: CardWhereInput, orderBy: CardOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): CardConnection!
  desk(where: DeskWhereUniqueInput!): Desk
  desks(where: DeskWhereInput, orderBy: DeskOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Desk]!
  desksConnection(where: DeskWhereInput, orderBy: DeskOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): DeskConnection!
  book(where: BookWhereUniqueInput!): Book
  books(where: BookWhereInput, orderBy: BookOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Book]!
  booksConnection(where: BookWhereInput, orderBy: BookOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): BookConnection!
  shelf(where: ShelfWhereUniqueInput!): Shelf
  shelves(where: ShelfWhereInput, orderBy: ShelfOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Shelf]!
  shelvesConnection(where: ShelfWhereInput, orderBy: ShelfOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): ShelfConnection!
  node(id: ID!): Node
}

type Author implements Node {
  id: ID!
  email: String!
  role: Role!
  settings: Json
  joined: DateTime!
  changed: DateTime!
  fans(where: AuthorWhereInput, orderBy: AuthorOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Author!]
  idols(where: AuthorWhereInput, orderBy: AuthorOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Author!]
  mentor: Author
  pupils(where: AuthorWhereInput, orderBy: AuthorOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Author!]
  partner: Author
  partnerOf: Author
  card: Card
  desk: Desk
  books(where: BookWhereInput, orderBy: BookOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Book!]
  liked(where: BookWhereInput, orderBy: BookOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Book!]
}

"""A row that \`node\` can find."""
interface Node {
  id: ID!
}

enum Role {
  READER
  EDITOR
}

input AuthorWhereInput {
  """All of these match."""
  AND: [AuthorWhereInput!]

  """At least one of these matches."""
  OR: [AuthorWhereInput!]

  """None of these matches."""
  NOT: [AuthorWhereInput!]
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
  role: Role
  role_not: Role
  role_in: [Role!]
  role_not_in: [Role!]
  joined: DateTime
  joined_not: DateTime
  joined_in: [DateTime!]
  joined_not_in: [DateTime!]
  joined_lt: DateTime
  joined_lte: DateTime
  joined_gt: DateTime
  joined_gte: DateTime
  changed: DateTime
  changed_not: DateTime
  changed_in: [DateTime!]
  changed_not_in: [DateTime!]
  changed_lt: DateTime
  changed_lte: DateTime
  changed_gt: DateTime
  changed_gte: DateTime
  fans_every: AuthorWhereInput
  fans_some: AuthorWhereInput
  fans_none: AuthorWhereInput
  idols_every: AuthorWhereInput
  idols_some: AuthorWhereInput
  idols_none: AuthorWhereInput
  mentor: AuthorWhereInput
  pupils_every: AuthorWhereInput
  pupils_some: AuthorWhereInput
  pupils_none: AuthorWhereInput
  partner: AuthorWhereInput
  partnerOf: AuthorWhereInput
  card: CardWhereInput
  desk: DeskWhereInput
  books_every: BookWhereInput
  books_some: BookWhereInput
  books_none: BookWhereInput
  liked_every: BookWhereInput
  liked_some: BookWhereInput
  liked_none: BookWhereInput
}

input CardWhereInput {
  """All of these match."""
  AND: [CardWhereInput!]

  """At least one of these matches."""
  OR: [CardWhereInput!]

  """None of these matches."""
  NOT: [CardWhereInput!]
  id: UUID
  id_not: UUID
  id_in: [UUID!]
  id_not_in: [UUID!]
  id_lt: UUID
  id_lte: UUID
  id_gt: UUID
  id_gte: UUID
  id_contains: String
  id_not_contains: String
  id_starts_with: String
  id_not_starts_with: String
  id_ends_with: String
  id_not_ends_with: String
  holder: AuthorWhereInput
}

"""A UUID, with its hyphens."""
scalar UUID

input DeskWhereInput {
  """All of these match."""
  AND: [DeskWhereInput!]

  """At least one of these matches."""
  OR: [DeskWhereInput!]

  """None of these matches."""
  NOT: [DeskWhereInput!]
  code: ID
  code_not: ID
  code_in: [ID!]
  code_not_in: [ID!]
  code_lt: ID
  code_lte: ID
  code_gt: ID
  code_gte: ID
  code_contains: ID
  code_not_contains: ID
  code_starts_with: ID
  code_not_starts_with: ID
  code_ends_with: ID
  code_not_ends_with: ID
  floor: Int
  floor_not: Int
  floor_in: [Int!]
  floor_not_in: [Int!]
  floor_lt: Int
  floor_lte: Int
  floor_gt: Int
  floor_gte: Int
  user: AuthorWhereInput
}

input BookWhereInput {
  """All of these match."""
  AND: [BookWhereInput!]

  """At least one of these matches."""
  OR: [BookWhereInput!]

  """None of these matches."""
  NOT: [BookWhereInput!]
  id: Int
  id_not: Int
  id_in: [Int!]
  id_not_in: [Int!]
  id_lt: Int
  id_lte: Int
  id_gt: Int
  id_gte: Int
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
  inPrint: Boolean
  inPrint_not: Boolean
  pages: Int
  pages_not: Int
  pages_in: [Int!]
  pages_not_in: [Int!]
  pages_lt: Int
  pages_lte: Int
  pages_gt: Int
  pages_gte: Int
  price: Float
  price_not: Float
  price_in: [Float!]
  price_not_in: [Float!]
  price_lt: Float
  price_lte: Float
  price_gt: Float
  price_gte: Float
  printed: DateTime
  printed_not: DateTime
  printed_in: [DateTime!]
  printed_not_in: [DateTime!]
  printed_lt: DateTime
  printed_lte: DateTime
  printed_gt: DateTime
  printed_gte: DateTime
  edition: UUID
  edition_not: UUID
  edition_in: [UUID!]
  edition_not_in: [UUID!]
  edition_lt: UUID
  edition_lte: UUID
  edition_gt: UUID
  edition_gte: UUID
  edition_contains: String
  edition_not_contains: String
  edition_starts_with: String
  edition_not_starts_with: String
  edition_ends_with: String
  edition_not_ends_with: String
  catalogued: ID
  catalogued_not: ID
  catalogued_in: [ID!]
  catalogued_not_in: [ID!]
  catalogued_lt: ID
  catalogued_lte: ID
  catalogued_gt: ID
  catalogued_gte: ID
  catalogued_contains: ID
  catalogued_not_contains: ID
  catalogued_starts_with: ID
  catalogued_not_starts_with: ID
  catalogued_ends_with: ID
  catalogued_not_ends_with: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_not: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_in: [Int!]
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_not_in: [Int!]
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_lt: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_lte: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_gt: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_gte: Int
  author: AuthorWhereInput
  editor: AuthorWhereInput
  shelves_every: ShelfWhereInput
  shelves_some: ShelfWhereInput
  shelves_none: ShelfWhereInput
}

input ShelfWhereInput {
  """All of these match."""
  AND: [ShelfWhereInput!]

  """At least one of these matches."""
  OR: [ShelfWhereInput!]

  """None of these matches."""
  NOT: [ShelfWhereInput!]
  id: Int
  id_not: Int
  id_in: [Int!]
  id_not_in: [Int!]
  id_lt: Int
  id_lte: Int
  id_gt: Int
  id_gte: Int
  label: String
  label_not: String
  label_in: [String!]
  label_not_in: [String!]
  label_lt: String
  label_lte: String
  label_gt: String
  label_gte: String
  label_contains: String
  label_not_contains: String
  label_starts_with: String
  label_not_starts_with: String
  label_ends_with: String
  label_not_ends_with: String
  books_every: BookWhereInput
  books_some: BookWhereInput
  books_none: BookWhereInput
  desks_every: DeskWhereInput
  desks_some: DeskWhereInput
  desks_none: DeskWhereInput
}

enum AuthorOrderByInput {
  id_ASC
  id_DESC
  email_ASC
  email_DESC
  role_ASC
  role_DESC
  settings_ASC
  settings_DESC
  joined_ASC
  joined_DESC
  changed_ASC
  changed_DESC
}

type Card {
  id: UUID!
  holder: Author!
}

type Desk {
  code: ID!
  floor: Int
  user: Author
}

type Book {
  id: Int!
  title: String!
  inPrint: Boolean!
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: [String!]!
  counts: [Int!]!
  scores: [Float!]!
  flags: [Boolean!]!
  dates: [DateTime!]!
  extras: [Json!]!
  roles: [Role!]!
  codes: [ID!]!
  copies: [UUID!]!
  author: Author!
  editor: Author
  shelves(where: ShelfWhereInput, orderBy: ShelfOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Shelf!]
}

type Shelf {
  id: Int!
  label: String
  books(where: BookWhereInput, orderBy: BookOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Book!]
  desks(where: DeskWhereInput, orderBy: DeskOrderByInput, skip: Int, after: String, before: String, first: Int, last: Int): [Desk!]
}

enum BookOrderByInput {
  id_ASC
  id_DESC
  title_ASC
  title_DESC
  inPrint_ASC
  inPrint_DESC
  pages_ASC
  pages_DESC
  price_ASC
  price_DESC
  printed_ASC
  printed_DESC
  edition_ASC
  edition_DESC
  catalogued_ASC
  catalogued_DESC
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_ASC
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_DESC
}

enum DeskOrderByInput {
  code_ASC
  code_DESC
  floor_ASC
  floor_DESC
}

enum ShelfOrderByInput {
  id_ASC
  id_DESC
  label_ASC
  label_DESC
}

input AuthorWhereUniqueInput {
  id: ID
  email: String
}

type AuthorConnection {
  pageInfo: PageInfo!
  edges: [AuthorEdge]!
  aggregate: AggregateAuthor!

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

type AuthorEdge {
  node: Author!

  """For \`after\` and \`before\`."""
  cursor: String!
}

type AggregateAuthor {
  """The number of rows on this page."""
  count: Int!
}

input CardWhereUniqueInput {
  id: UUID
}

enum CardOrderByInput {
  id_ASC
  id_DESC
}

type CardConnection {
  pageInfo: PageInfo!
  edges: [CardEdge]!
  aggregate: AggregateCard!

  """The number of rows that match \`where\`, whatever the page."""
  totalCount: Int!
}

type CardEdge {
  node: Card!

  """For \`after\` and \`before\`."""
  cursor: String!
}

type AggregateCard {
  """The number of rows on this page."""
  count: Int!
}

input DeskWhereUniqueInput {
  code: ID
}

type DeskConnection {
  pageInfo: PageInfo!
  edges: [DeskEdge]!
  aggregate: AggregateDesk!

  """The number of rows that match \`where\`, whatever the page."""
  totalCount: Int!
}

type DeskEdge {
  node: Desk!

  """For \`after\` and \`before\`."""
  cursor: String!
}

type AggregateDesk {
  """The number of rows on this page."""
  count: Int!
}

input BookWhereUniqueInput {
  id: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
}

type BookConnection {
  pageInfo: PageInfo!
  edges: [BookEdge]!
  aggregate: AggregateBook!

  """The number of rows that match \`where\`, whatever the page."""
  totalCount: Int!
}

type BookEdge {
  node: Book!

  """For \`after\` and \`before\`."""
  cursor: String!
}

type AggregateBook {
  """The number of rows on this page."""
  count: Int!
}

input ShelfWhereUniqueInput {
  id: Int
}

type ShelfConnection {
  pageInfo: PageInfo!
  edges: [ShelfEdge]!
  aggregate: AggregateShelf!

  """The number of rows that match \`where\`, whatever the page."""
  totalCount: Int!
}

type ShelfEdge {
  node: Shelf!

  """For \`after\` and \`before\`."""
  cursor: String!
}

type AggregateShelf {
  """The number of rows on this page."""
  count: Int!
}

type Mutation {
  createAuthor(data: AuthorCreateInput!): Author!
  updateAuthor(data: AuthorUpdateInput!, where: AuthorWhereUniqueInput!): Author
  upsertAuthor(where: AuthorWhereUniqueInput!, create: AuthorCreateInput!, update: AuthorUpdateInput!): Author!
  deleteAuthor(where: AuthorWhereUniqueInput!): Author
  updateManyAuthors(data: AuthorUpdateManyMutationInput!, where: AuthorWhereInput): BatchPayload!
  deleteManyAuthors(where: AuthorWhereInput): BatchPayload!
  createCard(data: CardCreateInput!): Card!
  updateCard(data: CardUpdateInput!, where: CardWhereUniqueInput!): Card
  upsertCard(where: CardWhereUniqueInput!, create: CardCreateInput!, update: CardUpdateInput!): Card!
  deleteCard(where: CardWhereUniqueInput!): Card
  deleteManyCards(where: CardWhereInput): BatchPayload!
  createDesk(data: DeskCreateInput!): Desk!
  updateDesk(data: DeskUpdateInput!, where: DeskWhereUniqueInput!): Desk
  upsertDesk(where: DeskWhereUniqueInput!, create: DeskCreateInput!, update: DeskUpdateInput!): Desk!
  deleteDesk(where: DeskWhereUniqueInput!): Desk
  updateManyDesks(data: DeskUpdateManyMutationInput!, where: DeskWhereInput): BatchPayload!
  deleteManyDesks(where: DeskWhereInput): BatchPayload!
  createBook(data: BookCreateInput!): Book!
  updateBook(data: BookUpdateInput!, where: BookWhereUniqueInput!): Book
  upsertBook(where: BookWhereUniqueInput!, create: BookCreateInput!, update: BookUpdateInput!): Book!
  deleteBook(where: BookWhereUniqueInput!): Book
  updateManyBooks(data: BookUpdateManyMutationInput!, where: BookWhereInput): BatchPayload!
  deleteManyBooks(where: BookWhereInput): BatchPayload!
  createShelf(data: ShelfCreateInput!): Shelf!
  updateShelf(data: ShelfUpdateInput!, where: ShelfWhereUniqueInput!): Shelf
  upsertShelf(where: ShelfWhereUniqueInput!, create: ShelfCreateInput!, update: ShelfUpdateInput!): Shelf!
  deleteShelf(where: ShelfWhereUniqueInput!): Shelf
  updateManyShelves(data: ShelfUpdateManyMutationInput!, where: ShelfWhereInput): BatchPayload!
  deleteManyShelves(where: ShelfWhereInput): BatchPayload!
}

input AuthorCreateInput {
  id: ID
  email: String!
  role: Role
  settings: Json
  fans: AuthorCreateManyWithoutIdolsInput
  idols: AuthorCreateManyWithoutFansInput
  mentor: AuthorCreateOneWithoutPupilsInput
  pupils: AuthorCreateManyWithoutMentorInput
  partner: AuthorCreateOneWithoutPartnerOfInput
  partnerOf: AuthorCreateOneWithoutPartnerInput
  card: CardCreateOneWithoutHolderInput
  desk: DeskCreateOneWithoutUserInput
  books: BookCreateManyWithoutAuthorInput
  liked: BookCreateManyInput
}

input AuthorCreateManyWithoutIdolsInput {
  create: [AuthorCreateWithoutIdolsInput!]
  connect: [AuthorWhereUniqueInput!]
  connectOrCreate: [AuthorCreateOrConnectWithoutIdolsInput!]
}

input AuthorCreateWithoutIdolsInput {
  id: ID
  email: String!
  role: Role
  settings: Json
  fans: AuthorCreateManyWithoutIdolsInput
  mentor: AuthorCreateOneWithoutPupilsInput
  pupils: AuthorCreateManyWithoutMentorInput
  partner: AuthorCreateOneWithoutPartnerOfInput
  partnerOf: AuthorCreateOneWithoutPartnerInput
  card: CardCreateOneWithoutHolderInput
  desk: DeskCreateOneWithoutUserInput
  books: BookCreateManyWithoutAuthorInput
  liked: BookCreateManyInput
}

input AuthorCreateOneWithoutPupilsInput {
  create: AuthorCreateWithoutPupilsInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutPupilsInput
}

input AuthorCreateWithoutPupilsInput {
  id: ID
  email: String!
  role: Role
  settings: Json
  fans: AuthorCreateManyWithoutIdolsInput
  idols: AuthorCreateManyWithoutFansInput
  mentor: AuthorCreateOneWithoutPupilsInput
  partner: AuthorCreateOneWithoutPartnerOfInput
  partnerOf: AuthorCreateOneWithoutPartnerInput
  card: CardCreateOneWithoutHolderInput
  desk: DeskCreateOneWithoutUserInput
  books: BookCreateManyWithoutAuthorInput
  liked: BookCreateManyInput
}

input AuthorCreateManyWithoutFansInput {
  create: [AuthorCreateWithoutFansInput!]
  connect: [AuthorWhereUniqueInput!]
  connectOrCreate: [AuthorCreateOrConnectWithoutFansInput!]
}

input AuthorCreateWithoutFansInput {
  id: ID
  email: String!
  role: Role
  settings: Json
  idols: AuthorCreateManyWithoutFansInput
  mentor: AuthorCreateOneWithoutPupilsInput
  pupils: AuthorCreateManyWithoutMentorInput
  partner: AuthorCreateOneWithoutPartnerOfInput
  partnerOf: AuthorCreateOneWithoutPartnerInput
  card: CardCreateOneWithoutHolderInput
  desk: DeskCreateOneWithoutUserInput
  books: BookCreateManyWithoutAuthorInput
  liked: BookCreateManyInput
}

input AuthorCreateManyWithoutMentorInput {
  create: [AuthorCreateWithoutMentorInput!]
  connect: [AuthorWhereUniqueInput!]
  connectOrCreate: [AuthorCreateOrConnectWithoutMentorInput!]
}

input AuthorCreateWithoutMentorInput {
  id: ID
  email: String!
  role: Role
  settings: Json
  fans: AuthorCreateManyWithoutIdolsInput
  idols: AuthorCreateManyWithoutFansInput
  pupils: AuthorCreateManyWithoutMentorInput
  partner: AuthorCreateOneWithoutPartnerOfInput
  partnerOf: AuthorCreateOneWithoutPartnerInput
  card: CardCreateOneWithoutHolderInput
  desk: DeskCreateOneWithoutUserInput
  books: BookCreateManyWithoutAuthorInput
  liked: BookCreateManyInput
}

input AuthorCreateOneWithoutPartnerOfInput {
  create: AuthorCreateWithoutPartnerOfInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutPartnerOfInput
}

input AuthorCreateWithoutPartnerOfInput {
  id: ID
  email: String!
  role: Role
  settings: Json
  fans: AuthorCreateManyWithoutIdolsInput
  idols: AuthorCreateManyWithoutFansInput
  mentor: AuthorCreateOneWithoutPupilsInput
  pupils: AuthorCreateManyWithoutMentorInput
  partner: AuthorCreateOneWithoutPartnerOfInput
  card: CardCreateOneWithoutHolderInput
  desk: DeskCreateOneWithoutUserInput
  books: BookCreateManyWithoutAuthorInput
  liked: BookCreateManyInput
}

input CardCreateOneWithoutHolderInput {
  create: CardCreateWithoutHolderInput
  connect: CardWhereUniqueInput
  connectOrCreate: CardCreateOrConnectWithoutHolderInput
}

input CardCreateWithoutHolderInput {
  id: UUID
}

input CardCreateOrConnectWithoutHolderInput {
  where: CardWhereUniqueInput!
  create: CardCreateWithoutHolderInput!
}

input DeskCreateOneWithoutUserInput {
  create: DeskCreateWithoutUserInput
  connect: DeskWhereUniqueInput
  connectOrCreate: DeskCreateOrConnectWithoutUserInput
}

input DeskCreateWithoutUserInput {
  code: ID!
  floor: Int
}

input DeskCreateOrConnectWithoutUserInput {
  where: DeskWhereUniqueInput!
  create: DeskCreateWithoutUserInput!
}

input BookCreateManyWithoutAuthorInput {
  create: [BookCreateWithoutAuthorInput!]
  connect: [BookWhereUniqueInput!]
  connectOrCreate: [BookCreateOrConnectWithoutAuthorInput!]
}

input BookCreateWithoutAuthorInput {
  title: String!
  inPrint: Boolean
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: BookCreatewordsInput
  counts: BookCreatecountsInput
  scores: BookCreatescoresInput
  flags: BookCreateflagsInput
  dates: BookCreatedatesInput
  extras: BookCreateextrasInput
  roles: BookCreaterolesInput
  codes: BookCreatecodesInput
  copies: BookCreatecopiesInput
  editor: AuthorCreateOneInput
  shelves: ShelfCreateManyWithoutBooksInput
}

input BookCreatewordsInput {
  set: [String!]
}

input BookCreatecountsInput {
  set: [Int!]
}

input BookCreatescoresInput {
  set: [Float!]
}

input BookCreateflagsInput {
  set: [Boolean!]
}

input BookCreatedatesInput {
  set: [DateTime!]
}

input BookCreateextrasInput {
  set: [Json!]
}

input BookCreaterolesInput {
  set: [Role!]
}

input BookCreatecodesInput {
  set: [ID!]
}

input BookCreatecopiesInput {
  set: [UUID!]
}

input AuthorCreateOneInput {
  create: AuthorCreateInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectNestedInput
}

input AuthorCreateOrConnectNestedInput {
  where: AuthorWhereUniqueInput!
  create: AuthorCreateInput!
}

input ShelfCreateManyWithoutBooksInput {
  create: [ShelfCreateWithoutBooksInput!]
  connect: [ShelfWhereUniqueInput!]
  connectOrCreate: [ShelfCreateOrConnectWithoutBooksInput!]
}

input ShelfCreateWithoutBooksInput {
  label: String
  desks: DeskCreateManyInput
}

input DeskCreateManyInput {
  create: [DeskCreateInput!]
  connect: [DeskWhereUniqueInput!]
  connectOrCreate: [DeskCreateOrConnectNestedInput!]
}

input DeskCreateInput {
  code: ID!
  floor: Int
  user: AuthorCreateOneWithoutDeskInput
}

input AuthorCreateOneWithoutDeskInput {
  create: AuthorCreateWithoutDeskInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutDeskInput
}

input AuthorCreateWithoutDeskInput {
  id: ID
  email: String!
  role: Role
  settings: Json
  fans: AuthorCreateManyWithoutIdolsInput
  idols: AuthorCreateManyWithoutFansInput
  mentor: AuthorCreateOneWithoutPupilsInput
  pupils: AuthorCreateManyWithoutMentorInput
  partner: AuthorCreateOneWithoutPartnerOfInput
  partnerOf: AuthorCreateOneWithoutPartnerInput
  card: CardCreateOneWithoutHolderInput
  books: BookCreateManyWithoutAuthorInput
  liked: BookCreateManyInput
}

input AuthorCreateOneWithoutPartnerInput {
  create: AuthorCreateWithoutPartnerInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutPartnerInput
}

input AuthorCreateWithoutPartnerInput {
  id: ID
  email: String!
  role: Role
  settings: Json
  fans: AuthorCreateManyWithoutIdolsInput
  idols: AuthorCreateManyWithoutFansInput
  mentor: AuthorCreateOneWithoutPupilsInput
  pupils: AuthorCreateManyWithoutMentorInput
  partnerOf: AuthorCreateOneWithoutPartnerInput
  card: CardCreateOneWithoutHolderInput
  desk: DeskCreateOneWithoutUserInput
  books: BookCreateManyWithoutAuthorInput
  liked: BookCreateManyInput
}

input BookCreateManyInput {
  create: [BookCreateInput!]
  connect: [BookWhereUniqueInput!]
  connectOrCreate: [BookCreateOrConnectNestedInput!]
}

input BookCreateInput {
  title: String!
  inPrint: Boolean
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: BookCreatewordsInput
  counts: BookCreatecountsInput
  scores: BookCreatescoresInput
  flags: BookCreateflagsInput
  dates: BookCreatedatesInput
  extras: BookCreateextrasInput
  roles: BookCreaterolesInput
  codes: BookCreatecodesInput
  copies: BookCreatecopiesInput
  author: AuthorCreateOneWithoutBooksInput!
  editor: AuthorCreateOneInput
  shelves: ShelfCreateManyWithoutBooksInput
}

input AuthorCreateOneWithoutBooksInput {
  create: AuthorCreateWithoutBooksInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutBooksInput
}

input AuthorCreateWithoutBooksInput {
  id: ID
  email: String!
  role: Role
  settings: Json
  fans: AuthorCreateManyWithoutIdolsInput
  idols: AuthorCreateManyWithoutFansInput
  mentor: AuthorCreateOneWithoutPupilsInput
  pupils: AuthorCreateManyWithoutMentorInput
  partner: AuthorCreateOneWithoutPartnerOfInput
  partnerOf: AuthorCreateOneWithoutPartnerInput
  card: CardCreateOneWithoutHolderInput
  desk: DeskCreateOneWithoutUserInput
  liked: BookCreateManyInput
}

input AuthorCreateOrConnectWithoutBooksInput {
  where: AuthorWhereUniqueInput!
  create: AuthorCreateWithoutBooksInput!
}

input BookCreateOrConnectNestedInput {
  where: BookWhereUniqueInput!
  create: BookCreateInput!
}

input AuthorCreateOrConnectWithoutPartnerInput {
  where: AuthorWhereUniqueInput!
  create: AuthorCreateWithoutPartnerInput!
}

input AuthorCreateOrConnectWithoutDeskInput {
  where: AuthorWhereUniqueInput!
  create: AuthorCreateWithoutDeskInput!
}

input DeskCreateOrConnectNestedInput {
  where: DeskWhereUniqueInput!
  create: DeskCreateInput!
}

input ShelfCreateOrConnectWithoutBooksInput {
  where: ShelfWhereUniqueInput!
  create: ShelfCreateWithoutBooksInput!
}

input BookCreateOrConnectWithoutAuthorInput {
  where: BookWhereUniqueInput!
  create: BookCreateWithoutAuthorInput!
}

input AuthorCreateOrConnectWithoutPartnerOfInput {
  where: AuthorWhereUniqueInput!
  create: AuthorCreateWithoutPartnerOfInput!
}

input AuthorCreateOrConnectWithoutMentorInput {
  where: AuthorWhereUniqueInput!
  create: AuthorCreateWithoutMentorInput!
}

input AuthorCreateOrConnectWithoutFansInput {
  where: AuthorWhereUniqueInput!
  create: AuthorCreateWithoutFansInput!
}

input AuthorCreateOrConnectWithoutPupilsInput {
  where: AuthorWhereUniqueInput!
  create: AuthorCreateWithoutPupilsInput!
}

input AuthorCreateOrConnectWithoutIdolsInput {
  where: AuthorWhereUniqueInput!
  create: AuthorCreateWithoutIdolsInput!
}

input AuthorUpdateInput {
  email: String
  role: Role
  settings: Json
  fans: AuthorUpdateManyWithoutIdolsInput
  idols: AuthorUpdateManyWithoutFansInput
  mentor: AuthorUpdateOneWithoutPupilsInput
  pupils: AuthorUpdateManyWithoutMentorInput
  partner: AuthorUpdateOneWithoutPartnerOfInput
  partnerOf: AuthorUpdateOneWithoutPartnerInput
  card: CardUpdateOneWithoutHolderInput
  desk: DeskUpdateOneWithoutUserInput
  books: BookUpdateManyWithoutAuthorInput
  liked: BookUpdateManyInput
}

input AuthorUpdateManyWithoutIdolsInput {
  create: [AuthorCreateWithoutIdolsInput!]
  connect: [AuthorWhereUniqueInput!]
  connectOrCreate: [AuthorCreateOrConnectWithoutIdolsInput!]
  set: [AuthorWhereUniqueInput!]
  disconnect: [AuthorWhereUniqueInput!]
  delete: [AuthorWhereUniqueInput!]
  update: [AuthorUpdateWithWhereUniqueWithoutIdolsInput!]
  updateMany: [AuthorUpdateManyWithWhereNestedInput!]
  deleteMany: [AuthorScalarWhereInput!]
  upsert: [AuthorUpsertWithWhereUniqueWithoutIdolsInput!]
}

input AuthorUpdateWithWhereUniqueWithoutIdolsInput {
  where: AuthorWhereUniqueInput!
  data: AuthorUpdateWithoutIdolsDataInput!
}

input AuthorUpdateWithoutIdolsDataInput {
  email: String
  role: Role
  settings: Json
  fans: AuthorUpdateManyWithoutIdolsInput
  mentor: AuthorUpdateOneWithoutPupilsInput
  pupils: AuthorUpdateManyWithoutMentorInput
  partner: AuthorUpdateOneWithoutPartnerOfInput
  partnerOf: AuthorUpdateOneWithoutPartnerInput
  card: CardUpdateOneWithoutHolderInput
  desk: DeskUpdateOneWithoutUserInput
  books: BookUpdateManyWithoutAuthorInput
  liked: BookUpdateManyInput
}

input AuthorUpdateOneWithoutPupilsInput {
  create: AuthorCreateWithoutPupilsInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutPupilsInput
  disconnect: Boolean
  delete: Boolean
  update: AuthorUpdateWithoutPupilsDataInput
  upsert: AuthorUpsertWithoutPupilsInput
}

input AuthorUpdateWithoutPupilsDataInput {
  email: String
  role: Role
  settings: Json
  fans: AuthorUpdateManyWithoutIdolsInput
  idols: AuthorUpdateManyWithoutFansInput
  mentor: AuthorUpdateOneWithoutPupilsInput
  partner: AuthorUpdateOneWithoutPartnerOfInput
  partnerOf: AuthorUpdateOneWithoutPartnerInput
  card: CardUpdateOneWithoutHolderInput
  desk: DeskUpdateOneWithoutUserInput
  books: BookUpdateManyWithoutAuthorInput
  liked: BookUpdateManyInput
}

input AuthorUpdateManyWithoutFansInput {
  create: [AuthorCreateWithoutFansInput!]
  connect: [AuthorWhereUniqueInput!]
  connectOrCreate: [AuthorCreateOrConnectWithoutFansInput!]
  set: [AuthorWhereUniqueInput!]
  disconnect: [AuthorWhereUniqueInput!]
  delete: [AuthorWhereUniqueInput!]
  update: [AuthorUpdateWithWhereUniqueWithoutFansInput!]
  updateMany: [AuthorUpdateManyWithWhereNestedInput!]
  deleteMany: [AuthorScalarWhereInput!]
  upsert: [AuthorUpsertWithWhereUniqueWithoutFansInput!]
}

input AuthorUpdateWithWhereUniqueWithoutFansInput {
  where: AuthorWhereUniqueInput!
  data: AuthorUpdateWithoutFansDataInput!
}

input AuthorUpdateWithoutFansDataInput {
  email: String
  role: Role
  settings: Json
  idols: AuthorUpdateManyWithoutFansInput
  mentor: AuthorUpdateOneWithoutPupilsInput
  pupils: AuthorUpdateManyWithoutMentorInput
  partner: AuthorUpdateOneWithoutPartnerOfInput
  partnerOf: AuthorUpdateOneWithoutPartnerInput
  card: CardUpdateOneWithoutHolderInput
  desk: DeskUpdateOneWithoutUserInput
  books: BookUpdateManyWithoutAuthorInput
  liked: BookUpdateManyInput
}

input AuthorUpdateManyWithoutMentorInput {
  create: [AuthorCreateWithoutMentorInput!]
  connect: [AuthorWhereUniqueInput!]
  connectOrCreate: [AuthorCreateOrConnectWithoutMentorInput!]
  set: [AuthorWhereUniqueInput!]
  disconnect: [AuthorWhereUniqueInput!]
  delete: [AuthorWhereUniqueInput!]
  update: [AuthorUpdateWithWhereUniqueWithoutMentorInput!]
  updateMany: [AuthorUpdateManyWithWhereNestedInput!]
  deleteMany: [AuthorScalarWhereInput!]
  upsert: [AuthorUpsertWithWhereUniqueWithoutMentorInput!]
}

input AuthorUpdateWithWhereUniqueWithoutMentorInput {
  where: AuthorWhereUniqueInput!
  data: AuthorUpdateWithoutMentorDataInput!
}

input AuthorUpdateWithoutMentorDataInput {
  email: String
  role: Role
  settings: Json
  fans: AuthorUpdateManyWithoutIdolsInput
  idols: AuthorUpdateManyWithoutFansInput
  pupils: AuthorUpdateManyWithoutMentorInput
  partner: AuthorUpdateOneWithoutPartnerOfInput
  partnerOf: AuthorUpdateOneWithoutPartnerInput
  card: CardUpdateOneWithoutHolderInput
  desk: DeskUpdateOneWithoutUserInput
  books: BookUpdateManyWithoutAuthorInput
  liked: BookUpdateManyInput
}

input AuthorUpdateOneWithoutPartnerOfInput {
  create: AuthorCreateWithoutPartnerOfInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutPartnerOfInput
  disconnect: Boolean
  delete: Boolean
  update: AuthorUpdateWithoutPartnerOfDataInput
  upsert: AuthorUpsertWithoutPartnerOfInput
}

input AuthorUpdateWithoutPartnerOfDataInput {
  email: String
  role: Role
  settings: Json
  fans: AuthorUpdateManyWithoutIdolsInput
  idols: AuthorUpdateManyWithoutFansInput
  mentor: AuthorUpdateOneWithoutPupilsInput
  pupils: AuthorUpdateManyWithoutMentorInput
  partner: AuthorUpdateOneWithoutPartnerOfInput
  card: CardUpdateOneWithoutHolderInput
  desk: DeskUpdateOneWithoutUserInput
  books: BookUpdateManyWithoutAuthorInput
  liked: BookUpdateManyInput
}

input CardUpdateOneWithoutHolderInput {
  create: CardCreateWithoutHolderInput
  connect: CardWhereUniqueInput
  connectOrCreate: CardCreateOrConnectWithoutHolderInput
  disconnect: Boolean
  delete: Boolean
}

input DeskUpdateOneWithoutUserInput {
  create: DeskCreateWithoutUserInput
  connect: DeskWhereUniqueInput
  connectOrCreate: DeskCreateOrConnectWithoutUserInput
  disconnect: Boolean
  delete: Boolean
  update: DeskUpdateWithoutUserDataInput
  upsert: DeskUpsertWithoutUserInput
}

input DeskUpdateWithoutUserDataInput {
  floor: Int
}

input DeskUpsertWithoutUserInput {
  update: DeskUpdateWithoutUserDataInput!
  create: DeskCreateWithoutUserInput!
}

input BookUpdateManyWithoutAuthorInput {
  create: [BookCreateWithoutAuthorInput!]
  connect: [BookWhereUniqueInput!]
  connectOrCreate: [BookCreateOrConnectWithoutAuthorInput!]
  set: [BookWhereUniqueInput!]
  disconnect: [BookWhereUniqueInput!]
  delete: [BookWhereUniqueInput!]
  update: [BookUpdateWithWhereUniqueWithoutAuthorInput!]
  updateMany: [BookUpdateManyWithWhereNestedInput!]
  deleteMany: [BookScalarWhereInput!]
  upsert: [BookUpsertWithWhereUniqueWithoutAuthorInput!]
}

input BookUpdateWithWhereUniqueWithoutAuthorInput {
  where: BookWhereUniqueInput!
  data: BookUpdateWithoutAuthorDataInput!
}

input BookUpdateWithoutAuthorDataInput {
  title: String
  inPrint: Boolean
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: BookUpdatewordsInput
  counts: BookUpdatecountsInput
  scores: BookUpdatescoresInput
  flags: BookUpdateflagsInput
  dates: BookUpdatedatesInput
  extras: BookUpdateextrasInput
  roles: BookUpdaterolesInput
  codes: BookUpdatecodesInput
  copies: BookUpdatecopiesInput
  editor: AuthorUpdateOneInput
  shelves: ShelfUpdateManyWithoutBooksInput
}

input BookUpdatewordsInput {
  set: [String!]
}

input BookUpdatecountsInput {
  set: [Int!]
}

input BookUpdatescoresInput {
  set: [Float!]
}

input BookUpdateflagsInput {
  set: [Boolean!]
}

input BookUpdatedatesInput {
  set: [DateTime!]
}

input BookUpdateextrasInput {
  set: [Json!]
}

input BookUpdaterolesInput {
  set: [Role!]
}

input BookUpdatecodesInput {
  set: [ID!]
}

input BookUpdatecopiesInput {
  set: [UUID!]
}

input AuthorUpdateOneInput {
  create: AuthorCreateInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectNestedInput
  disconnect: Boolean
  delete: Boolean
  update: AuthorUpdateDataInput
  upsert: AuthorUpsertNestedInput
}

input AuthorUpdateDataInput {
  email: String
  role: Role
  settings: Json
  fans: AuthorUpdateManyWithoutIdolsInput
  idols: AuthorUpdateManyWithoutFansInput
  mentor: AuthorUpdateOneWithoutPupilsInput
  pupils: AuthorUpdateManyWithoutMentorInput
  partner: AuthorUpdateOneWithoutPartnerOfInput
  partnerOf: AuthorUpdateOneWithoutPartnerInput
  card: CardUpdateOneWithoutHolderInput
  desk: DeskUpdateOneWithoutUserInput
  books: BookUpdateManyWithoutAuthorInput
  liked: BookUpdateManyInput
}

input AuthorUpdateOneWithoutPartnerInput {
  create: AuthorCreateWithoutPartnerInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutPartnerInput
  disconnect: Boolean
  delete: Boolean
  update: AuthorUpdateWithoutPartnerDataInput
  upsert: AuthorUpsertWithoutPartnerInput
}

input AuthorUpdateWithoutPartnerDataInput {
  email: String
  role: Role
  settings: Json
  fans: AuthorUpdateManyWithoutIdolsInput
  idols: AuthorUpdateManyWithoutFansInput
  mentor: AuthorUpdateOneWithoutPupilsInput
  pupils: AuthorUpdateManyWithoutMentorInput
  partnerOf: AuthorUpdateOneWithoutPartnerInput
  card: CardUpdateOneWithoutHolderInput
  desk: DeskUpdateOneWithoutUserInput
  books: BookUpdateManyWithoutAuthorInput
  liked: BookUpdateManyInput
}

input BookUpdateManyInput {
  create: [BookCreateInput!]
  connect: [BookWhereUniqueInput!]
  connectOrCreate: [BookCreateOrConnectNestedInput!]
  set: [BookWhereUniqueInput!]
  disconnect: [BookWhereUniqueInput!]
  delete: [BookWhereUniqueInput!]
  update: [BookUpdateWithWhereUniqueNestedInput!]
  updateMany: [BookUpdateManyWithWhereNestedInput!]
  deleteMany: [BookScalarWhereInput!]
  upsert: [BookUpsertWithWhereUniqueNestedInput!]
}

input BookUpdateWithWhereUniqueNestedInput {
  where: BookWhereUniqueInput!
  data: BookUpdateDataInput!
}

input BookUpdateDataInput {
  title: String
  inPrint: Boolean
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: BookUpdatewordsInput
  counts: BookUpdatecountsInput
  scores: BookUpdatescoresInput
  flags: BookUpdateflagsInput
  dates: BookUpdatedatesInput
  extras: BookUpdateextrasInput
  roles: BookUpdaterolesInput
  codes: BookUpdatecodesInput
  copies: BookUpdatecopiesInput
  author: AuthorUpdateOneRequiredWithoutBooksInput
  editor: AuthorUpdateOneInput
  shelves: ShelfUpdateManyWithoutBooksInput
}

input AuthorUpdateOneRequiredWithoutBooksInput {
  create: AuthorCreateWithoutBooksInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutBooksInput
  update: AuthorUpdateWithoutBooksDataInput
  upsert: AuthorUpsertWithoutBooksInput
}

input AuthorUpdateWithoutBooksDataInput {
  email: String
  role: Role
  settings: Json
  fans: AuthorUpdateManyWithoutIdolsInput
  idols: AuthorUpdateManyWithoutFansInput
  mentor: AuthorUpdateOneWithoutPupilsInput
  pupils: AuthorUpdateManyWithoutMentorInput
  partner: AuthorUpdateOneWithoutPartnerOfInput
  partnerOf: AuthorUpdateOneWithoutPartnerInput
  card: CardUpdateOneWithoutHolderInput
  desk: DeskUpdateOneWithoutUserInput
  liked: BookUpdateManyInput
}

input AuthorUpsertWithoutBooksInput {
  update: AuthorUpdateWithoutBooksDataInput!
  create: AuthorCreateWithoutBooksInput!
}

input ShelfUpdateManyWithoutBooksInput {
  create: [ShelfCreateWithoutBooksInput!]
  connect: [ShelfWhereUniqueInput!]
  connectOrCreate: [ShelfCreateOrConnectWithoutBooksInput!]
  set: [ShelfWhereUniqueInput!]
  disconnect: [ShelfWhereUniqueInput!]
  delete: [ShelfWhereUniqueInput!]
  update: [ShelfUpdateWithWhereUniqueWithoutBooksInput!]
  updateMany: [ShelfUpdateManyWithWhereNestedInput!]
  deleteMany: [ShelfScalarWhereInput!]
  upsert: [ShelfUpsertWithWhereUniqueWithoutBooksInput!]
}

input ShelfUpdateWithWhereUniqueWithoutBooksInput {
  where: ShelfWhereUniqueInput!
  data: ShelfUpdateWithoutBooksDataInput!
}

input ShelfUpdateWithoutBooksDataInput {
  label: String
  desks: DeskUpdateManyInput
}

input DeskUpdateManyInput {
  create: [DeskCreateInput!]
  connect: [DeskWhereUniqueInput!]
  connectOrCreate: [DeskCreateOrConnectNestedInput!]
  set: [DeskWhereUniqueInput!]
  disconnect: [DeskWhereUniqueInput!]
  delete: [DeskWhereUniqueInput!]
  update: [DeskUpdateWithWhereUniqueNestedInput!]
  updateMany: [DeskUpdateManyWithWhereNestedInput!]
  deleteMany: [DeskScalarWhereInput!]
  upsert: [DeskUpsertWithWhereUniqueNestedInput!]
}

input DeskUpdateWithWhereUniqueNestedInput {
  where: DeskWhereUniqueInput!
  data: DeskUpdateDataInput!
}

input DeskUpdateDataInput {
  floor: Int
  user: AuthorUpdateOneWithoutDeskInput
}

input AuthorUpdateOneWithoutDeskInput {
  create: AuthorCreateWithoutDeskInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutDeskInput
  disconnect: Boolean
  delete: Boolean
  update: AuthorUpdateWithoutDeskDataInput
  upsert: AuthorUpsertWithoutDeskInput
}

input AuthorUpdateWithoutDeskDataInput {
  email: String
  role: Role
  settings: Json
  fans: AuthorUpdateManyWithoutIdolsInput
  idols: AuthorUpdateManyWithoutFansInput
  mentor: AuthorUpdateOneWithoutPupilsInput
  pupils: AuthorUpdateManyWithoutMentorInput
  partner: AuthorUpdateOneWithoutPartnerOfInput
  partnerOf: AuthorUpdateOneWithoutPartnerInput
  card: CardUpdateOneWithoutHolderInput
  books: BookUpdateManyWithoutAuthorInput
  liked: BookUpdateManyInput
}

input AuthorUpsertWithoutDeskInput {
  update: AuthorUpdateWithoutDeskDataInput!
  create: AuthorCreateWithoutDeskInput!
}

input DeskUpdateManyWithWhereNestedInput {
  where: DeskScalarWhereInput!
  data: DeskUpdateManyDataInput!
}

input DeskScalarWhereInput {
  """All of these match."""
  AND: [DeskScalarWhereInput!]

  """At least one of these matches."""
  OR: [DeskScalarWhereInput!]

  """None of these matches."""
  NOT: [DeskScalarWhereInput!]
  code: ID
  code_not: ID
  code_in: [ID!]
  code_not_in: [ID!]
  code_lt: ID
  code_lte: ID
  code_gt: ID
  code_gte: ID
  code_contains: ID
  code_not_contains: ID
  code_starts_with: ID
  code_not_starts_with: ID
  code_ends_with: ID
  code_not_ends_with: ID
  floor: Int
  floor_not: Int
  floor_in: [Int!]
  floor_not_in: [Int!]
  floor_lt: Int
  floor_lte: Int
  floor_gt: Int
  floor_gte: Int
}

input DeskUpdateManyDataInput {
  floor: Int
}

input DeskUpsertWithWhereUniqueNestedInput {
  where: DeskWhereUniqueInput!
  update: DeskUpdateDataInput!
  create: DeskCreateInput!
}

input ShelfUpdateManyWithWhereNestedInput {
  where: ShelfScalarWhereInput!
  data: ShelfUpdateManyDataInput!
}

input ShelfScalarWhereInput {
  """All of these match."""
  AND: [ShelfScalarWhereInput!]

  """At least one of these matches."""
  OR: [ShelfScalarWhereInput!]

  """None of these matches."""
  NOT: [ShelfScalarWhereInput!]
  id: Int
  id_not: Int
  id_in: [Int!]
  id_not_in: [Int!]
  id_lt: Int
  id_lte: Int
  id_gt: Int
  id_gte: Int
  label: String
  label_not: String
  label_in: [String!]
  label_not_in: [String!]
  label_lt: String
  label_lte: String
  label_gt: String
  label_gte: String
  label_contains: String
  label_not_contains: String
  label_starts_with: String
  label_not_starts_with: String
  label_ends_with: String
  label_not_ends_with: String
}

input ShelfUpdateManyDataInput {
  label: String
}

input ShelfUpsertWithWhereUniqueWithoutBooksInput {
  where: ShelfWhereUniqueInput!
  update: ShelfUpdateWithoutBooksDataInput!
  create: ShelfCreateWithoutBooksInput!
}

input BookUpdateManyWithWhereNestedInput {
  where: BookScalarWhereInput!
  data: BookUpdateManyDataInput!
}

input BookScalarWhereInput {
  """All of these match."""
  AND: [BookScalarWhereInput!]

  """At least one of these matches."""
  OR: [BookScalarWhereInput!]

  """None of these matches."""
  NOT: [BookScalarWhereInput!]
  id: Int
  id_not: Int
  id_in: [Int!]
  id_not_in: [Int!]
  id_lt: Int
  id_lte: Int
  id_gt: Int
  id_gte: Int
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
  inPrint: Boolean
  inPrint_not: Boolean
  pages: Int
  pages_not: Int
  pages_in: [Int!]
  pages_not_in: [Int!]
  pages_lt: Int
  pages_lte: Int
  pages_gt: Int
  pages_gte: Int
  price: Float
  price_not: Float
  price_in: [Float!]
  price_not_in: [Float!]
  price_lt: Float
  price_lte: Float
  price_gt: Float
  price_gte: Float
  printed: DateTime
  printed_not: DateTime
  printed_in: [DateTime!]
  printed_not_in: [DateTime!]
  printed_lt: DateTime
  printed_lte: DateTime
  printed_gt: DateTime
  printed_gte: DateTime
  edition: UUID
  edition_not: UUID
  edition_in: [UUID!]
  edition_not_in: [UUID!]
  edition_lt: UUID
  edition_lte: UUID
  edition_gt: UUID
  edition_gte: UUID
  edition_contains: String
  edition_not_contains: String
  edition_starts_with: String
  edition_not_starts_with: String
  edition_ends_with: String
  edition_not_ends_with: String
  catalogued: ID
  catalogued_not: ID
  catalogued_in: [ID!]
  catalogued_not_in: [ID!]
  catalogued_lt: ID
  catalogued_lte: ID
  catalogued_gt: ID
  catalogued_gte: ID
  catalogued_contains: ID
  catalogued_not_contains: ID
  catalogued_starts_with: ID
  catalogued_not_starts_with: ID
  catalogued_ends_with: ID
  catalogued_not_ends_with: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_not: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_in: [Int!]
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_not_in: [Int!]
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_lt: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_lte: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_gt: Int
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull_gte: Int
}

input BookUpdateManyDataInput {
  title: String
  inPrint: Boolean
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: BookUpdatewordsInput
  counts: BookUpdatecountsInput
  scores: BookUpdatescoresInput
  flags: BookUpdateflagsInput
  dates: BookUpdatedatesInput
  extras: BookUpdateextrasInput
  roles: BookUpdaterolesInput
  codes: BookUpdatecodesInput
  copies: BookUpdatecopiesInput
}

input BookUpsertWithWhereUniqueNestedInput {
  where: BookWhereUniqueInput!
  update: BookUpdateDataInput!
  create: BookCreateInput!
}

input AuthorUpsertWithoutPartnerInput {
  update: AuthorUpdateWithoutPartnerDataInput!
  create: AuthorCreateWithoutPartnerInput!
}

input AuthorUpsertNestedInput {
  update: AuthorUpdateDataInput!
  create: AuthorCreateInput!
}

input BookUpsertWithWhereUniqueWithoutAuthorInput {
  where: BookWhereUniqueInput!
  update: BookUpdateWithoutAuthorDataInput!
  create: BookCreateWithoutAuthorInput!
}

input AuthorUpsertWithoutPartnerOfInput {
  update: AuthorUpdateWithoutPartnerOfDataInput!
  create: AuthorCreateWithoutPartnerOfInput!
}

input AuthorUpdateManyWithWhereNestedInput {
  where: AuthorScalarWhereInput!
  data: AuthorUpdateManyDataInput!
}

input AuthorScalarWhereInput {
  """All of these match."""
  AND: [AuthorScalarWhereInput!]

  """At least one of these matches."""
  OR: [AuthorScalarWhereInput!]

  """None of these matches."""
  NOT: [AuthorScalarWhereInput!]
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
  role: Role
  role_not: Role
  role_in: [Role!]
  role_not_in: [Role!]
  joined: DateTime
  joined_not: DateTime
  joined_in: [DateTime!]
  joined_not_in: [DateTime!]
  joined_lt: DateTime
  joined_lte: DateTime
  joined_gt: DateTime
  joined_gte: DateTime
  changed: DateTime
  changed_not: DateTime
  changed_in: [DateTime!]
  changed_not_in: [DateTime!]
  changed_lt: DateTime
  changed_lte: DateTime
  changed_gt: DateTime
  changed_gte: DateTime
}

input AuthorUpdateManyDataInput {
  email: String
  role: Role
  settings: Json
}

input AuthorUpsertWithWhereUniqueWithoutMentorInput {
  where: AuthorWhereUniqueInput!
  update: AuthorUpdateWithoutMentorDataInput!
  create: AuthorCreateWithoutMentorInput!
}

input AuthorUpsertWithWhereUniqueWithoutFansInput {
  where: AuthorWhereUniqueInput!
  update: AuthorUpdateWithoutFansDataInput!
  create: AuthorCreateWithoutFansInput!
}

input AuthorUpsertWithoutPupilsInput {
  update: AuthorUpdateWithoutPupilsDataInput!
  create: AuthorCreateWithoutPupilsInput!
}

input AuthorUpsertWithWhereUniqueWithoutIdolsInput {
  where: AuthorWhereUniqueInput!
  update: AuthorUpdateWithoutIdolsDataInput!
  create: AuthorCreateWithoutIdolsInput!
}

type BatchPayload {
  """The number of rows that matched."""
  count: Long!
}

"""A whole number that may not fit 32 bits."""
scalar Long

input AuthorUpdateManyMutationInput {
  email: String
  role: Role
  settings: Json
}

input CardCreateInput {
  id: UUID
  holder: AuthorCreateOneWithoutCardInput!
}

input AuthorCreateOneWithoutCardInput {
  create: AuthorCreateWithoutCardInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutCardInput
}

input AuthorCreateWithoutCardInput {
  id: ID
  email: String!
  role: Role
  settings: Json
  fans: AuthorCreateManyWithoutIdolsInput
  idols: AuthorCreateManyWithoutFansInput
  mentor: AuthorCreateOneWithoutPupilsInput
  pupils: AuthorCreateManyWithoutMentorInput
  partner: AuthorCreateOneWithoutPartnerOfInput
  partnerOf: AuthorCreateOneWithoutPartnerInput
  desk: DeskCreateOneWithoutUserInput
  books: BookCreateManyWithoutAuthorInput
  liked: BookCreateManyInput
}

input AuthorCreateOrConnectWithoutCardInput {
  where: AuthorWhereUniqueInput!
  create: AuthorCreateWithoutCardInput!
}

input CardUpdateInput {
  holder: AuthorUpdateOneRequiredWithoutCardInput
}

input AuthorUpdateOneRequiredWithoutCardInput {
  create: AuthorCreateWithoutCardInput
  connect: AuthorWhereUniqueInput
  connectOrCreate: AuthorCreateOrConnectWithoutCardInput
  update: AuthorUpdateWithoutCardDataInput
  upsert: AuthorUpsertWithoutCardInput
}

input AuthorUpdateWithoutCardDataInput {
  email: String
  role: Role
  settings: Json
  fans: AuthorUpdateManyWithoutIdolsInput
  idols: AuthorUpdateManyWithoutFansInput
  mentor: AuthorUpdateOneWithoutPupilsInput
  pupils: AuthorUpdateManyWithoutMentorInput
  partner: AuthorUpdateOneWithoutPartnerOfInput
  partnerOf: AuthorUpdateOneWithoutPartnerInput
  desk: DeskUpdateOneWithoutUserInput
  books: BookUpdateManyWithoutAuthorInput
  liked: BookUpdateManyInput
}

input AuthorUpsertWithoutCardInput {
  update: AuthorUpdateWithoutCardDataInput!
  create: AuthorCreateWithoutCardInput!
}

input DeskUpdateInput {
  floor: Int
  user: AuthorUpdateOneWithoutDeskInput
}

input DeskUpdateManyMutationInput {
  floor: Int
}

input BookUpdateInput {
  title: String
  inPrint: Boolean
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: BookUpdatewordsInput
  counts: BookUpdatecountsInput
  scores: BookUpdatescoresInput
  flags: BookUpdateflagsInput
  dates: BookUpdatedatesInput
  extras: BookUpdateextrasInput
  roles: BookUpdaterolesInput
  codes: BookUpdatecodesInput
  copies: BookUpdatecopiesInput
  author: AuthorUpdateOneRequiredWithoutBooksInput
  editor: AuthorUpdateOneInput
  shelves: ShelfUpdateManyWithoutBooksInput
}

input BookUpdateManyMutationInput {
  title: String
  inPrint: Boolean
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: BookUpdatewordsInput
  counts: BookUpdatecountsInput
  scores: BookUpdatescoresInput
  flags: BookUpdateflagsInput
  dates: BookUpdatedatesInput
  extras: BookUpdateextrasInput
  roles: BookUpdaterolesInput
  codes: BookUpdatecodesInput
  copies: BookUpdatecopiesInput
}

input ShelfCreateInput {
  label: String
  books: BookCreateManyWithoutShelvesInput
  desks: DeskCreateManyInput
}

input BookCreateManyWithoutShelvesInput {
  create: [BookCreateWithoutShelvesInput!]
  connect: [BookWhereUniqueInput!]
  connectOrCreate: [BookCreateOrConnectWithoutShelvesInput!]
}

input BookCreateWithoutShelvesInput {
  title: String!
  inPrint: Boolean
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: BookCreatewordsInput
  counts: BookCreatecountsInput
  scores: BookCreatescoresInput
  flags: BookCreateflagsInput
  dates: BookCreatedatesInput
  extras: BookCreateextrasInput
  roles: BookCreaterolesInput
  codes: BookCreatecodesInput
  copies: BookCreatecopiesInput
  author: AuthorCreateOneWithoutBooksInput!
  editor: AuthorCreateOneInput
}

input BookCreateOrConnectWithoutShelvesInput {
  where: BookWhereUniqueInput!
  create: BookCreateWithoutShelvesInput!
}

input ShelfUpdateInput {
  label: String
  books: BookUpdateManyWithoutShelvesInput
  desks: DeskUpdateManyInput
}

input BookUpdateManyWithoutShelvesInput {
  create: [BookCreateWithoutShelvesInput!]
  connect: [BookWhereUniqueInput!]
  connectOrCreate: [BookCreateOrConnectWithoutShelvesInput!]
  set: [BookWhereUniqueInput!]
  disconnect: [BookWhereUniqueInput!]
  delete: [BookWhereUniqueInput!]
  update: [BookUpdateWithWhereUniqueWithoutShelvesInput!]
  updateMany: [BookUpdateManyWithWhereNestedInput!]
  deleteMany: [BookScalarWhereInput!]
  upsert: [BookUpsertWithWhereUniqueWithoutShelvesInput!]
}

input BookUpdateWithWhereUniqueWithoutShelvesInput {
  where: BookWhereUniqueInput!
  data: BookUpdateWithoutShelvesDataInput!
}

input BookUpdateWithoutShelvesDataInput {
  title: String
  inPrint: Boolean
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: BookUpdatewordsInput
  counts: BookUpdatecountsInput
  scores: BookUpdatescoresInput
  flags: BookUpdateflagsInput
  dates: BookUpdatedatesInput
  extras: BookUpdateextrasInput
  roles: BookUpdaterolesInput
  codes: BookUpdatecodesInput
  copies: BookUpdatecopiesInput
  author: AuthorUpdateOneRequiredWithoutBooksInput
  editor: AuthorUpdateOneInput
}

input BookUpsertWithWhereUniqueWithoutShelvesInput {
  where: BookWhereUniqueInput!
  update: BookUpdateWithoutShelvesDataInput!
  create: BookCreateWithoutShelvesInput!
}

input ShelfUpdateManyMutationInput {
  label: String
}

type Subscription {
  author(where: AuthorSubscriptionWhereInput): AuthorSubscriptionPayload
  card(where: CardSubscriptionWhereInput): CardSubscriptionPayload
  desk(where: DeskSubscriptionWhereInput): DeskSubscriptionPayload
  book(where: BookSubscriptionWhereInput): BookSubscriptionPayload
  shelf(where: ShelfSubscriptionWhereInput): ShelfSubscriptionPayload
}

type AuthorSubscriptionPayload {
  mutation: MutationType!
  node: Author
  updatedFields: [String!]
  previousValues: AuthorPreviousValues
}

enum MutationType {
  CREATED
  UPDATED
  DELETED
}

type AuthorPreviousValues {
  id: ID!
  email: String!
  role: Role!
  settings: Json
  joined: DateTime!
  changed: DateTime!
}

input AuthorSubscriptionWhereInput {
  """All of these match."""
  AND: [AuthorSubscriptionWhereInput!]

  """At least one of these matches."""
  OR: [AuthorSubscriptionWhereInput!]

  """None of these matches."""
  NOT: [AuthorSubscriptionWhereInput!]

  """Only these kinds of event."""
  mutation_in: [MutationType!]

  """Updates that set this field."""
  updatedFields_contains: String

  """Updates that set all of these fields."""
  updatedFields_contains_every: [String!]

  """Updates that set any of these fields."""
  updatedFields_contains_some: [String!]
  node: AuthorWhereInput
}

type CardSubscriptionPayload {
  mutation: MutationType!
  node: Card
  updatedFields: [String!]
  previousValues: CardPreviousValues
}

type CardPreviousValues {
  id: UUID!
}

input CardSubscriptionWhereInput {
  """All of these match."""
  AND: [CardSubscriptionWhereInput!]

  """At least one of these matches."""
  OR: [CardSubscriptionWhereInput!]

  """None of these matches."""
  NOT: [CardSubscriptionWhereInput!]

  """Only these kinds of event."""
  mutation_in: [MutationType!]

  """Updates that set this field."""
  updatedFields_contains: String

  """Updates that set all of these fields."""
  updatedFields_contains_every: [String!]

  """Updates that set any of these fields."""
  updatedFields_contains_some: [String!]
  node: CardWhereInput
}

type DeskSubscriptionPayload {
  mutation: MutationType!
  node: Desk
  updatedFields: [String!]
  previousValues: DeskPreviousValues
}

type DeskPreviousValues {
  code: ID!
  floor: Int
}

input DeskSubscriptionWhereInput {
  """All of these match."""
  AND: [DeskSubscriptionWhereInput!]

  """At least one of these matches."""
  OR: [DeskSubscriptionWhereInput!]

  """None of these matches."""
  NOT: [DeskSubscriptionWhereInput!]

  """Only these kinds of event."""
  mutation_in: [MutationType!]

  """Updates that set this field."""
  updatedFields_contains: String

  """Updates that set all of these fields."""
  updatedFields_contains_every: [String!]

  """Updates that set any of these fields."""
  updatedFields_contains_some: [String!]
  node: DeskWhereInput
}

type BookSubscriptionPayload {
  mutation: MutationType!
  node: Book
  updatedFields: [String!]
  previousValues: BookPreviousValues
}

type BookPreviousValues {
  id: Int!
  title: String!
  inPrint: Boolean!
  pages: Int
  price: Float
  printed: DateTime
  edition: UUID
  catalogued: ID
  aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: Int
  words: [String!]!
  counts: [Int!]!
  scores: [Float!]!
  flags: [Boolean!]!
  dates: [DateTime!]!
  extras: [Json!]!
  roles: [Role!]!
  codes: [ID!]!
  copies: [UUID!]!
}

input BookSubscriptionWhereInput {
  """All of these match."""
  AND: [BookSubscriptionWhereInput!]

  """At least one of these matches."""
  OR: [BookSubscriptionWhereInput!]

  """None of these matches."""
  NOT: [BookSubscriptionWhereInput!]

  """Only these kinds of event."""
  mutation_in: [MutationType!]

  """Updates that set this field."""
  updatedFields_contains: String

  """Updates that set all of these fields."""
  updatedFields_contains_every: [String!]

  """Updates that set any of these fields."""
  updatedFields_contains_some: [String!]
  node: BookWhereInput
}

type ShelfSubscriptionPayload {
  mutation: MutationType!
  node: Shelf
  updatedFields: [String!]
  previousValues: ShelfPreviousValues
}

type ShelfPreviousValues {
  id: Int!
  label: String
}

input ShelfSubscriptionWhereInput {
  """All of these match."""
  AND: [ShelfSubscriptionWhereInput!]

  """At least one of these matches."""
  OR: [ShelfSubscriptionWhereInput!]

  """None of these matches."""
  NOT: [ShelfSubscriptionWhereInput!]

  """Only these kinds of event."""
  mutation_in: [MutationType!]

  """Updates that set this field."""
  updatedFields_contains: String

  """Updates that set all of these fields."""
  updatedFields_contains_every: [String!]

  """Updates that set any of these fields."""
  updatedFields_contains_some: [String!]
  node: ShelfWhereInput
}
`
