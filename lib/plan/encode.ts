import {
  getNamedType,
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLScalarType,
  isRequiredArgument,
} from 'graphql'
import type {
  GraphQLArgument,
  GraphQLInputField,
  GraphQLInputType,
  GraphQLNamedType,
  GraphQLSchema,
} from 'graphql'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import { counterparts, isCustomScalar } from './counterparts'
import { FILTER_ARGUMENTS, isFilter } from './filters'
import { enumName, serializeScalar } from './leaves'
import { MAX_INPUT_DEPTH, tooMuch } from './limits'
import type { Field } from './root-field'
import type { Values } from './variables'

export interface EncodeRules {
  /** The call, as errors name it. */
  readonly place: string
  /** The application's schema, whose enums and scalars the values may be in. */
  readonly app: GraphQLSchema | undefined
  /** Refuse `undefined` in a filter, where it would widen a check or a write. */
  readonly guardFilters?: boolean
  /** Refuse an argument that neither the upstream nor the calling field declares. */
  readonly strict?: boolean
}

/** Checks arguments against the upstream's types and copies them into wire form. */
export class Encoder {
  readonly #rules: EncodeRules
  readonly #path: (string | number)[] = []
  #inFilter = false

  constructor(rules: EncodeRules) {
    this.#rules = rules
  }

  /** `caller` is the application's field that the arguments may have come from. */
  arguments(field: Field, args: unknown, caller: Field | undefined): Values {
    const given = args === undefined || args === null ? {} : this.#asObject(args, 'arguments')
    const wire: Values = {}
    for (const name of Object.keys(given)) {
      const declared = caller?.args.find((argument) => argument.name === name)
      const argument = field.args.find((candidate) => candidate.name === name)
      if (argument) this.#member(wire, argument, given[name], declared?.type)
      else if (this.#rules.strict && !declared && given[name] !== undefined) {
        const hint = didYouMean(
          name,
          field.args.map((known) => known.name),
        )
        throw this.#refuse(`There is no argument "${name}".${hint}`)
      }
    }
    for (const argument of field.args) {
      if (!Object.hasOwn(wire, argument.name) && isRequiredArgument(argument)) {
        throw this.#refuse(`The argument "${argument.name}" (${argument.type}) is required.`)
      }
    }
    return wire
  }

  #member(
    into: Values,
    { name, type }: GraphQLArgument | GraphQLInputField,
    value: unknown,
    appType: GraphQLInputType | undefined,
  ): void {
    const wasInFilter = this.#inFilter
    this.#path.push(name)
    const opensFilter = !wasInFilter && this.#rules.guardFilters === true && isFilter(type, name)
    if (value !== undefined) {
      this.#inFilter ||= opensFilter
      into[name] = this.#value(type, value, appType && getNamedType(appType))
    } else if (wasInFilter || (opensFilter && FILTER_ARGUMENTS.includes(name))) {
      throw this.#undefinedInFilter()
    }
    this.#path.pop()
    this.#inFilter = wasInFilter
  }

  // `instanceof` rather than graphql's predicates, which are slow to say no outside production.
  #value(type: GraphQLInputType, value: unknown, appType: GraphQLNamedType | undefined): unknown {
    if (value === null) return null
    if (this.#path.length > MAX_INPUT_DEPTH) {
      throw tooMuch(`An argument is nested more than ${MAX_INPUT_DEPTH} levels deep.`)
    }
    if (type instanceof GraphQLNonNull) return this.#value(type.ofType, value, appType)
    if (type instanceof GraphQLList) return this.#list(type.ofType, value, appType)
    if (type instanceof GraphQLInputObjectType) return this.#object(type, value, appType)
    if (type instanceof GraphQLEnumType) return this.#enum(type, value, appType)
    return this.#scalar(type, value, appType)
  }

  #list(itemType: GraphQLInputType, value: unknown, appType?: GraphQLNamedType): unknown[] {
    const items = Array.isArray(value) || value instanceof Set ? [...value] : [value]
    const wire: unknown[] = []
    items.forEach((item, index) => {
      this.#path.push(index)
      if (item !== undefined) wire.push(this.#value(itemType, item, appType))
      else if (this.#inFilter) throw this.#undefinedInFilter()
      else if (!(getNamedType(itemType) instanceof GraphQLInputObjectType)) wire.push(null)
      this.#path.pop()
    })
    return wire
  }

  #object(type: GraphQLInputObjectType, value: unknown, appType?: GraphQLNamedType): Values {
    const given = this.#asObject(value, type.name)
    const fields = type.getFields()
    const appFields = appType instanceof GraphQLInputObjectType ? appType.getFields() : undefined
    const wire: Values = {}
    for (const name of Object.keys(given)) {
      const field = fields[name]
      if (field) this.#member(wire, field, given[name], appFields?.[name]?.type)
      else if (given[name] !== undefined || this.#inFilter) {
        const hint = didYouMean(name, Object.keys(fields))
        throw this.#refuse(`${type.name} has no field "${name}".${hint}`)
      }
    }
    return wire
  }

  #enum(type: GraphQLEnumType, value: unknown, appType?: GraphQLNamedType): string {
    for (const candidate of [appType, ...this.#counterparts(type)]) {
      const name = candidate instanceof GraphQLEnumType ? enumName(candidate, value) : undefined
      if (name !== undefined && type.getValue(name)) return name
    }
    const name = typeof value === 'string' && type.getValue(value) ? value : enumName(type, value)
    if (name !== undefined) return name
    const names = type.getValues().map((member) => member.name)
    const hint = didYouMean(String(value), names) || ` Use one of ${names.slice(0, 10).join(', ')}.`
    const why = this.#rules.app ? '' : ' Only a call with info converts internal values.'
    throw this.#refuse(`The value is not a member of the enum ${type.name}.${hint}${why}`)
  }

  #scalar(type: GraphQLScalarType, value: unknown, appType?: GraphQLNamedType): unknown {
    let wire = value
    if (isCustomScalar(type)) {
      const ours = appType && isCustomScalar(appType) ? appType : this.#counterparts(type)[0]
      if (ours instanceof GraphQLScalarType) wire = serializeScalar(ours, value)
      if (hasToJson(wire)) wire = serializeScalar(type, wire)
    }
    if (hasToJson(wire)) wire = wire.toJSON()
    if (typeof wire === 'bigint') return String(wire)
    // JSON would turn these into null or leave them out, which changes what a filter means.
    const lost =
      wire === null ||
      typeof wire === 'function' ||
      typeof wire === 'symbol' ||
      wire instanceof Promise ||
      (typeof wire === 'number' && !Number.isFinite(wire))
    if (lost) throw this.#refuse(`Expected ${type.name} but got ${describe(value)}.`)
    return wire
  }

  #counterparts(type: GraphQLNamedType): readonly GraphQLNamedType[] {
    return this.#rules.app ? counterparts(this.#rules.app, type.name) : []
  }

  #asObject(value: unknown, expected: string): Values {
    if (Object.prototype.toString.call(value) === '[object Object]') return value as Values
    throw this.#refuse(`Expected an object (${expected}) but got ${describe(value)}.`)
  }

  #undefinedInFilter(): BinderyError {
    return this.#refuse(
      'The value is undefined, so the filter would match more rows than it says. ' +
        'Give a value or leave the key out; `strict: false` allows it.',
    )
  }

  #refuse(problem: string): BinderyError {
    const path = this.#path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    const at = path.length > 0 ? `, at ${path.join('').slice(1)}` : ''
    return new BinderyError('BAD_ARGUMENT', `${this.#rules.place}${at}: ${problem}`)
  }
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return typeof value === 'object' && typeof (value as Values | null)?.toJSON === 'function'
}

/** Names the kind of a value but not its content, which may be a secret. */
function describe(value: unknown): string {
  if (value instanceof Promise) return 'a promise (is an `await` missing?)'
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid date' : 'a date'
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value)
  if (Array.isArray(value)) return 'a list'
  return typeof value === 'object' ? `a ${value?.constructor?.name}` : `a ${typeof value}`
}
