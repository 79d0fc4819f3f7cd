/** A small schema with one of everything that shapes a result. */
export const LIBRARY = `
  scalar DateTime
  scalar Json
  enum Genre { FICTION POETRY }
  interface Node { id: ID! }
  interface Named { name: String }
  type Author implements Node & Named {
    id: ID!
    name: String
    born: DateTime
    portrait(size: Int!): String!
    books(first: Int, titled: String): [Book!]
  }
  type Book implements Node {
    id: ID!
    title(upper: Boolean): String!
    genres: [Genre!]!
    extra: Json
    author: Author!
    shelves: [[Book]!]
    related: [Found!]!
  }
  type Publisher implements Node & Named { id: ID!, name: String }
  union Found = Author | Book
  input BookWhereInput { id: ID, id_in: [ID!], after: DateTime, AND: [BookWhereInput!] }
  input BookInput { title: String!, pages: Int! = 1, genre: Genre }
  type Query {
    book(id: ID!): Book
    books(where: BookWhereInput): [Book!]!
    node(id: ID!): Node
    search: [Found!]!
    count: Int!
  }
  type Mutation { addBook(data: BookInput!): Book! }
  type Subscription { added: Book }
`
