import { GraphQLError } from 'graphql'

/** Levels of fields below the root field of one call. */
export const MAX_DEPTH = 100
/** Fields in one upstream operation. */
export const MAX_FIELDS = 20_000
/** Fields that are fetched a second time to keep the aliases of one field from failing together. */
export const MAX_SPARE_FIELDS = 500
/** Levels of lists and input objects in one argument. */
export const MAX_INPUT_DEPTH = 200

/** Relations within relations in one statement, through selections and filters. SQLite takes few more. */
export const MAX_RELATION_DEPTH = 20
/** Lists around a paged list on MariaDB, itself included. Each level doubles the planning time. */
export const MAX_PAGED_DEPTH = 10
/** Relations and scalar lists that one statement reads or filters by. */
export const MAX_RELATIONS = 1000
/** Conditions in the filters of one statement. */
export const MAX_CONDITIONS = 5000
/** Values in the `_in` lists of one statement. */
export const MAX_LIST_VALUES = 1_000_000
/** Placeholders in one statement; SQLite takes 32,766. */
export const MAX_PLACEHOLDERS = 32_000
/** Fields in one operation, with fragments spread out. */
export const MAX_OPERATION_FIELDS = 100_000
/** The JSON of one response. */
export const MAX_RESULT_BYTES = 64 * 2 ** 20
/** Rows and links that the input of one root mutation names. */
export const MAX_NESTED = 100_000
/** Milliseconds that one attempt at a transaction may take, unless its caller says otherwise. */
export const TRANSACTION_TIMEOUT = 10_000
/** How often a transaction that loses races is run. */
export const MAX_TRANSACTION_ATTEMPTS = 100
/** Rows behind one relation field that an event remembers for the rules. */
export const MAX_REMEMBERED_LINKS = 1000

// These keep the parsers and the validator of a server within the stack and a small heap.

/** Levels of brackets in a document or a JSON body, and of selections with fragments expanded. */
export const MAX_NESTING = 400
/** Objects and arrays in a JSON body. */
export const MAX_JSON_CONTAINERS = 500_000
/** Tokens and comments in a document; also its selections and values with fragments expanded. */
export const MAX_TOKENS = 300_000
/** Operations and fragments in a document. */
export const MAX_DEFINITIONS = 1000
/** Fields in a document, with its fragments expanded. */
export const MAX_DOCUMENT_FIELDS = 50_000
/** Root fields in an operation. Each is a statement or a transaction. */
export const MAX_ROOT_FIELDS = 2000
/** Aliases in introspection, where each one can repeat the whole schema. */
export const MAX_INTROSPECTION_ALIASES = 20
/** Operations running on one WebSocket. */
export const MAX_SOCKET_OPERATIONS = 50_000

/** The client asked for too much. It is a GraphQLError, so servers show it instead of masking it. */
export function tooMuch(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'LIMIT' } })
}
