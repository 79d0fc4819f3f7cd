import { clientQuery } from '../delegation/services.mjs'

const feed = (fields) => `query Feed($first: Int) { feed(first: $first) { ${fields} } }`
const withHeadline = feed('id title published views author { id name } headline')

/** What the client asks, for each kind of work. */
export const queries = {
  forwardTo: clientQuery,
  'a resolver that filters and edits': clientQuery,
  'a computed field': withHeadline,
  'a computed field that is awaited': withHeadline,
  'the in-process database': feed('id title author { id name }'),
}
