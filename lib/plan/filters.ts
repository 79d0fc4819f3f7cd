import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isLeafType,
  isObjectType,
  isRequiredInputField,
} from 'graphql'
import type {
  GraphQLArgument,
  GraphQLInputField,
  GraphQLInputObjectType,
  GraphQLInputType,
  GraphQLNamedType,
  GraphQLSchema,
} from 'graphql'
import { remember } from '../support/remember'
import { isCustomScalar, listDepth } from './counterparts'
import { sizeArguments } from './page-size'
import type { Field } from './root-field'

/*
 * Which inputs choose rows. A filter matches more rows for each condition that it loses; a selector
 * names one row by any of its unique keys. Names can mark an input as a filter, but only structure
 * can clear it.
 */

export const FILTER_ARGUMENTS: readonly string[] = ['where', 'filter', 'condition']

type Member = GraphQLArgument | GraphQLInputField
type Role = 'filter' | 'selector' | undefined

const CONNECTIVE = /^_?(and|or|not|allOf|anyOf)$/i
const EQUALS = /^_?(eq|equals|equalTo)$/
const DIRECTION = /(^|_)(asc|desc)(ending|_|$)/i

const bySchema = new WeakMap<GraphQLSchema, Filters>()

export function filtersOf(schema: GraphQLSchema): Filters {
  return bySchema.get(schema) ?? remember(bySchema, schema, () => new Filters(schema))
}

/** The roles of one schema's inputs, learned from their fields and from the root fields that take them. */
export class Filters {
  readonly #roles = new Map<Member, Role>()
  /** Taken by a root field that returns one row with the same fields. */
  readonly #ofOneRow = new Set<GraphQLNamedType>()
  /** Taken, to choose rows, by a root field that does not. */
  readonly #ofManyRows = new Set<GraphQLNamedType>()
  readonly #queries: ReadonlySet<Field>

  constructor(schema: GraphQLSchema) {
    this.#queries = new Set(Object.values(schema.getQueryType()?.getFields() ?? {}))
    const mutations = Object.values(schema.getMutationType()?.getFields() ?? {})
    const uses = [...this.#queries, ...mutations].flatMap((field) =>
      field.args.flatMap(({ name, type }) => {
        const input = getNamedType(type)
        return isInputObjectType(input) ? { field, name, input } : []
      }),
    )
    for (const { field, input } of uses) if (returnsRowOf(field, input)) this.#ofOneRow.add(input)
    for (const { field, name, input } of uses) {
      const chooses = FILTER_ARGUMENTS.includes(name)
        ? !returnsRowOf(field, input)
        : !this.#ofOneRow.has(input) &&
          !isOrdering(input) &&
          fieldsOf(input).some((member) => this.#namesColumn(member, field))
      if (chooses) this.#ofManyRows.add(input)
    }
  }

  /** `field` is the root field, if `member` is its argument. */
  roleOf(member: Member, field?: Field): Role {
    if (!this.#roles.has(member)) this.#roles.set(member, this.#findRole(member, field))
    return this.#roles.get(member)
  }

  #findRole(member: Member, field: Field | undefined): Role {
    const type = getNamedType(member.type)
    const named = FILTER_ARGUMENTS.includes(member.name)
    if (!isInputObjectType(type)) {
      if (!field || sizeArguments(field).includes(member as GraphQLArgument)) return undefined
      const chooses = (named && isCustomScalar(type)) || this.#namesColumn(member, field)
      return chooses && !isOrdering(type) ? 'filter' : undefined
    }
    if (this.#ofManyRows.has(type) || hasConditions(type)) return 'filter'
    if (!named) return undefined
    return this.#ofOneRow.has(type) && fieldsOf(type).every(isKey) ? 'selector' : 'filter'
  }

  /** Whether `field` is a query for rows that have a field like `member`: `author` for `authorId`. */
  #namesColumn({ name }: Member, field: Field): boolean {
    if (!this.#queries.has(field)) return false
    return Object.keys(columnsOf(rowsOf(field))).some(
      (column) => name.startsWith(column) && /^(s?$|[_A-Z])/.test(name.slice(column.length)),
    )
  }
}

/** The field of a filter that takes a list of filters and requires them all. */
export function andField(type: GraphQLInputObjectType): string | undefined {
  const fields = type.getFields()
  return ['AND', '_and', 'and'].find((name) => isInputObjectType(getNamedType(fields[name]?.type)))
}

/** Whether a value of this type gives directions to sort in. */
export function isOrdering(type: GraphQLInputType): boolean {
  const hasDirections = (one: GraphQLInputType): boolean => {
    const named = getNamedType(one)
    return isEnumType(named) && named.getValues().some(({ name }) => DIRECTION.test(name))
  }
  const named = getNamedType(type)
  if (!isInputObjectType(named)) return hasDirections(type)
  return fieldsOf(named).some((field) => hasDirections(field.type))
}

/** Whether the type combines values of its own type, compares a value, or holds such comparisons. */
function hasConditions(type: GraphQLInputObjectType): boolean {
  const fields = type.getFields()
  return (
    andField(type) !== undefined ||
    compares(type) ||
    fieldsOf(type).some(({ name, type: held }) => {
      const named = getNamedType(held)
      if (named === type) return CONNECTIVE.test(name)
      if (isInputObjectType(named)) return compares(named)
      const among = fields[`${name}_in`]?.type
      return among !== undefined && listDepth(among) > 0 && getNamedType(among) === named
    })
  )
}

/** `{ eq: T, in: [T] }` and its like. */
function compares(type: GraphQLInputObjectType): boolean {
  const fields = fieldsOf(type)
  const equals = fields.find(({ name }) => EQUALS.test(name))
  const compared = getNamedType(equals?.type)
  const alike = fields.filter((field) => getNamedType(field.type) === compared)
  return isLeafType(compared) && alike.length * 2 >= fields.length
}

/** One value, or several that must all be given. */
function isKey({ type }: GraphQLInputField): boolean {
  const named = getNamedType(type)
  if (listDepth(type) > 0) return false
  return !isInputObjectType(named) || fieldsOf(named).every(isRequiredInputField)
}

function returnsRowOf(field: Field, input: GraphQLInputObjectType): boolean {
  if (rowsOf(field)) return false
  const columns = columnsOf(getNamedType(field.type))
  const leaves = fieldsOf(input).filter(({ type }) => isLeafType(getNamedType(type)))
  return Object.keys(columns).length > 0 && leaves.every(({ name }) => name in columns)
}

/** The type of the rows of a list or connection. */
function rowsOf({ type }: Field): GraphQLNamedType | undefined {
  if (listDepth(type) > 0) return getNamedType(type)
  const { nodes, edges } = columnsOf(getNamedType(type))
  return getNamedType((nodes ?? columnsOf(getNamedType(edges?.type)).node)?.type)
}

function columnsOf(type: GraphQLNamedType | undefined): Readonly<Record<string, Field>> {
  return isObjectType(type) || isInterfaceType(type) ? type.getFields() : {}
}

function fieldsOf(type: GraphQLInputObjectType): GraphQLInputField[] {
  return Object.values(type.getFields())
}
