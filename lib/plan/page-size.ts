import { getNamedType, isObjectType, isRequiredArgument } from 'graphql'
import type { GraphQLArgument, GraphQLNamedType, GraphQLSchema } from 'graphql'
import { BinderyError } from '../support/errors'
import { listDepth } from './counterparts'
import { tooMuch } from '../support/limits'
import type { Field } from './root-field'
import type { Shape } from './selection'
import type { Values } from './variables'

/** How many rows a client gets from any one upstream list. */
export interface PageSize {
  /** The size when the client gives none. Defaults to `max`. */
  default?: number
  /** A larger size is refused. Defaults to `default`. */
  max?: number
}

const SIZE_ARGUMENTS = ['first', 'limit', 'take', 'last']
const COUNTING_FIELDS = ['aggregate', 'totalCount', '__typename']

/** The arguments that set how many rows a list or connection returns, the usual one first. */
export function sizeArguments(field: Field): GraphQLArgument[] {
  if (!isConnection(getNamedType(field.type)) && listDepth(field.type) === 0) return []
  return SIZE_ARGUMENTS.flatMap((name) => field.args.filter((argument) => argument.name === name))
}

export function isConnection(type: GraphQLNamedType): boolean {
  return isObjectType(type) && ('edges' in type.getFields() || 'nodes' in type.getFields())
}

/** The limits that an application schema keeps in `extensions.bindery.pageSize`. */
export function pageSizeOf(app: GraphQLSchema | undefined): Required<PageSize> | undefined {
  const given = (app?.extensions?.bindery as { pageSize?: PageSize } | undefined)?.pageSize
  if (given === undefined) return undefined
  const size = { default: given.default ?? given.max!, max: given.max ?? given.default! }
  if (Object.values(size).every(Number.isInteger) && 0 < size.default && size.default <= size.max) {
    return size
  }
  throw new BinderyError(
    'BAD_OPTION',
    `pageSize is ${JSON.stringify(given)}. Give whole numbers with 0 < default <= max.`,
  )
}

/** Prisma's and Hasura's `aggregate` covers only the page, so a connection with no rows gets no default size. */
export function onlyCounts(field: Field, shape: Shape): boolean {
  if (shape.kind === 'leaf' || listDepth(field.type) > 0) return false
  if (sizeArguments(field).some(isRequiredArgument)) return false
  return !!shape.only?.fields.every((one) => COUNTING_FIELDS.includes(one.field.name))
}

/** Checks the size in a field's arguments and fills in the default. */
export type PageLimit = (wire: Values) => void

export function pageLimit(
  field: Field,
  size: Required<PageSize> | undefined,
  noRows = false,
): PageLimit | undefined {
  const names = sizeArguments(field).map(({ name }) => name)
  if (!size || names.length === 0) return undefined
  return (wire) => {
    let given = false
    for (const name of names) {
      const value = wire[name]
      if (value === undefined || value === null) continue
      given = true
      if (typeof value !== 'number' || value < 0 || value > size.max) {
        throw tooMuch(`"${name}" on "${field.name}" must be between 0 and ${size.max}.`)
      }
    }
    if (!given && !noRows) wire[names[0]!] = size.default
  }
}
