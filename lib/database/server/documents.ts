import {
  GraphQLError,
  Kind,
  NoFragmentCyclesRule,
  NoUnusedFragmentsRule,
  OverlappingFieldsCanBeMergedRule,
  UniqueFragmentNamesRule,
  parse,
  specifiedRules,
  validate,
} from 'graphql'
import type { DocumentNode, GraphQLSchema, OperationDefinitionNode, ValidationRule } from 'graphql'
import { BoundedCache } from '../../support/bounded-cache'
import type { Operation } from '../../transport/transport'
import { MAX_DEFINITIONS } from '../../support/limits'
import { pastLimit } from './limits'
import type { ServerLimits } from './limits'
import { measure } from './measure'
import { checkMergedFields } from './merged-fields'
import { OlderClients } from './older-clients'
import { scanDocument } from './scan'

/** A document's operations by name. A lone one is also under `undefined`. */
type Operations = ReadonlyMap<string | undefined, Operation>

/** Once these hold, expanding the operations ends, and covers the whole document. */
const FRAGMENT_RULES = [UniqueFragmentNamesRule, NoFragmentCyclesRule, NoUnusedFragmentsRule]
const OTHER_RULES = specifiedRules.filter(
  (rule) => ![...FRAGMENT_RULES, OverlappingFieldsCanBeMergedRule].some((other) => other === rule),
)

const MAX_ERRORS = 20
const CACHED_CHARACTERS = 400_000
/** What an entry costs beyond its text, in characters. */
const ENTRY_OVERHEAD = 400

/** Turns clients' text into valid operations within the limits, and remembers the recent ones. */
export class Documents {
  readonly #schema: GraphQLSchema
  readonly #limits: ServerLimits
  readonly #olderClients: OlderClients
  readonly #cache = new BoundedCache<string, Operations>(
    CACHED_CHARACTERS,
    (text) => text.length + ENTRY_OVERHEAD,
  )

  constructor(schema: GraphQLSchema, limits: ServerLimits) {
    this.#schema = schema
    this.#limits = limits
    this.#olderClients = new OlderClients(schema)
  }

  /** Throws a GraphQLError, or an AggregateError of several, if the operation cannot run. */
  operation(text: string, name: string | undefined): Operation {
    const operation = (this.#cache.get(text) ?? this.#read(text)).get(name)
    if (operation) return operation
    throw new GraphQLError(
      name === undefined
        ? 'The document has several operations. Name the one to run in "operationName".'
        : `The document has no operation named "${name}".`,
    )
  }

  #read(text: string): Operations {
    scanDocument(text)
    let document = parse(text, { noLocation: !isShort(text) })
    const { definitions } = document
    if (definitions.length > MAX_DEFINITIONS) {
      throw pastLimit('The document', MAX_DEFINITIONS, 'operations and fragments')
    }
    const operations = definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION)
    const fragments = new Map(
      definitions
        .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
        .map((node) => [node.name.value, node]),
    )
    if (fragments.size > 0) check(this.#schema, document, FRAGMENT_RULES)
    const size = measure(operations, fragments, this.#limits)
    try {
      check(this.#schema, document, OTHER_RULES)
    } catch (error) {
      const older = this.#olderClients.translate(document)
      if (!older) throw error
      check(older.proof.schema, older.proof.document, OTHER_RULES)
      document = older.document
    }
    for (const operation of operations) checkMergedFields(this.#schema, operation, fragments)

    const byName = indexOperations(operations, text, document)
    // A cached document keeps its plans alive, and they are as large as its expansion.
    return size > text.length ? byName : this.#cache.set(text, byName)
  }
}

function check(
  schema: GraphQLSchema,
  document: DocumentNode,
  rules: readonly ValidationRule[],
): void {
  const errors = validate(schema, document, rules, { maxErrors: MAX_ERRORS })
  if (errors.length > 0) throw new AggregateError(errors)
}

/** graphql-js finds each line number by reading from the top, so long documents go without. */
function isShort(text: string): boolean {
  return text.length <= 20_000 && text.split(/[\r\n]/).length <= 500
}

function indexOperations(
  nodes: readonly OperationDefinitionNode[],
  text: string,
  document: DocumentNode,
): Operations {
  const operations = new Map<string | undefined, Operation>()
  for (const { name, operation: kind } of nodes) {
    const operation = { kind, text, document }
    operations.set(name?.value, operation)
    if (nodes.length === 1) operations.set(undefined, operation)
  }
  return operations
}
