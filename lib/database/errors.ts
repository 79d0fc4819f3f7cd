import { GraphQLError } from 'graphql'
import type { GraphQLErrorOptions, GraphQLFormattedError } from 'graphql'
import { MAX_RESULT_BYTES, tooMuch } from '../support/limits'
import type { Field, Model } from './datamodel/model'

/** An error with its code where Prisma's clients look for it, and where everyone else does. */
export class ApiError extends GraphQLError {
  readonly code: number | string

  constructor(code: number | string, message: string, options?: GraphQLErrorOptions) {
    super(message, { ...options, extensions: { code } })
    this.code = code
  }

  override toJSON(): GraphQLFormattedError & { code: number | string } {
    return { ...super.toJSON(), code: this.code }
  }
}

export function firstWithLast(): ApiError {
  const message = 'Including a value for both first and last is not supported. Give one of them.'
  return new ApiError(3014, message)
}

export function negativeCount(argument: 'first' | 'last' | 'skip'): ApiError {
  const code = { first: 3026, last: 3027, skip: 3028 }[argument]
  return new ApiError(code, `The '${argument}' argument must be 0 or more.`)
}

export function nullListFilter(field: Field): ApiError {
  const { name } = field
  return new ApiError(
    3033,
    `The field '${name}' is a toMany relation, so its filter cannot be null. ` +
      `For rows that have none, write ${name}_none: {}.`,
  )
}

export function nullLogic(key: string): ApiError {
  const message = `${key} cannot be null in a filter. Give it a list of filters, or leave it out.`
  return new ApiError('BAD_ARGUMENT', message)
}

export function emptySelector(model: Model): ApiError {
  return new ApiError(
    3040,
    `You provided an invalid argument for the where selector on ${model.name}. ` +
      'Give exactly one unique field a value.',
  )
}

export function crowdedSelector(model: Model): ApiError {
  return new ApiError(
    3045,
    `You provided more than one field for the unique selector on ${model.name}. ` +
      'Give exactly one, or filter a list.',
  )
}

export function badText(field: Field, flaw: string): ApiError {
  return new ApiError(
    'BAD_ARGUMENT',
    `The value for ${field.model.name}.${field.name} holds ${flaw}, which a database cannot ` +
      'store as text. Remove it, or encode the value.',
  )
}

export function badArgument(message: string): ApiError {
  return new ApiError('BAD_ARGUMENT', message)
}

export function overBudget(maxRows: number): GraphQLError {
  return tooMuch(
    `The lists of this call hold more than ${maxRows} rows in all, which is the limit (maxRows). ` +
      'Ask for smaller pages with first or last, or nest fewer lists.',
  )
}

export function resultTooLarge(): GraphQLError {
  return tooMuch(
    `The result is larger than ${MAX_RESULT_BYTES / 2 ** 20} MB, or than max_allowed_packet on ` +
      'MySQL. Ask for fewer rows with first or last.',
  )
}
