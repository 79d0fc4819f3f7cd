// Written by "bindery generate". Changes made here are lost when it runs again.
/* eslint-disable */
const $bindery = require('graphql-bindery')

class Prisma extends $bindery.Prisma {
  constructor(options) {
    super({ typeDefs, ...options })
  }
}

const typeDefs = `"""A moment in ISO 8601. Without an offset it is UTC."""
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

module.exports.Prisma = Prisma
module.exports.typeDefs = typeDefs
