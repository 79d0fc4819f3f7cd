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
  FieldNode,
  GraphQLArgument,
  GraphQLInputField,
  GraphQLInputType,
  GraphQLNamedType,
  GraphQLResolveInfo,
  GraphQLSchema,
} from 'graphql'
import { BinderyError } from '../support/errors'
import { isFileScalar, wireFile } from '../support/files'
import { LargeInteger } from '../support/json'
import { didYouMean } from '../support/near-name'
import { remember } from '../support/remember'
import { counterparts, isCustomScalar } from './counterparts'
import { FILTER_ARGUMENTS } from './filters'
import type { Filters } from './filters'
import { checkedJson, describe, hasToJson, isLostInJson, printPath } from './json-value'
import { converts, enumName, serializeScalar } from './leaves'
import { MAX_INPUT_DEPTH, tooMuch } from '../support/limits'
import type { Field } from './root-field'
import type { Values } from './variables'
import { WrittenIntegers } from './written-integers'

type Member = GraphQLArgument | GraphQLInputField

const required = new WeakMap<Field, readonly GraphQLArgument[]>()

export interface EncodeRules {
  /** The call, as errors name it. */
  readonly place: string
  /** The application's schema, whose enums and scalars the values may be in. */
  readonly app: GraphQLSchema | undefined
  /** The request that the values may have come from. */
  readonly info: GraphQLResolveInfo
  /** The field whose arguments these are, if it is below the root. */
  readonly node?: FieldNode
  /** Given to refuse `undefined` in these filters, where it would match more rows. */
  readonly filters?: Filters
  /** Refuse an argument that neither the upstream nor the calling field declares. */
  readonly strict?: boolean
}

/** Checks arguments against the upstream's types and copies them into wire form. */
export class Encoder {
  readonly #rules: EncodeRules
  readonly #path: (string | number)[] = []
  #inFilter = false
  #written: WrittenIntegers | undefined

  constructor(rules: EncodeRules) {
    this.#rules = rules
  }

  /** `caller` is the application's field that the arguments may have come from. */
  arguments(field: Field, args: unknown, caller: Field | undefined): Values {
    const given = args === undefined || args === null ? {} : this.#asObject(args, 'arguments')
    this.#checkOwn(given, field.args)
    const wire: Values = {}
    for (const name of Object.keys(given)) {
      const declared = caller?.args.find((argument) => argument.name === name)
      const argument = field.args.find((candidate) => candidate.name === name)
      if (argument) this.#member(wire, argument, given[name], declared?.type, field)
      else if (this.#rules.strict && !declared && given[name] !== undefined) {
        const hint = didYouMean(
          name,
          field.args.map((known) => known.name),
        )
        throw this.#refuse(`There is no argument "${name}".${hint}`)
      }
    }
    for (const { name, type } of remember(required, field, requiredOf)) {
      if (!Object.hasOwn(wire, name))
        throw this.#refuse(`The argument "${name}" (${type}) is required.`)
    }
    return wire
  }

  /** `field` is given if the member is one of its arguments. */
  #member(
    into: Values,
    member: Member,
    value: unknown,
    appType: GraphQLInputType | undefined,
    field?: Field,
  ): void {
    const wasInFilter = this.#inFilter
    this.#path.push(member.name)
    const role = wasInFilter ? undefined : this.#rules.filters?.roleOf(member, field)
    // graphql 0.13 took NaN for a missing value, so old resolvers pass `first: parseInt(undefined)`.
    if (value !== undefined && !(this.#rules.strict === false && Number.isNaN(value))) {
      this.#inFilter ||= role === 'filter'
      const wire = this.#value(member.type, value, appType && getNamedType(appType))
      if (role === 'selector') this.#checkSelects(value, wire)
      into[member.name] = wire
    } else if (wasInFilter || (role && (field || FILTER_ARGUMENTS.includes(member.name)))) {
      // Elsewhere a filter is an action, such as a nested `deleteMany`, and none means "do nothing".
      throw this.#undefinedInFilter()
    }
    this.#path.pop()
    this.#inFilter = wasInFilter
  }

  /** A selector may leave some of its keys undefined, but not all. */
  #checkSelects(value: unknown, wire: unknown): void {
    if (wire === null || Array.isArray(wire) || Object.keys(wire as Values).length > 0) return
    const [dropped] = Object.keys(value as Values)
    if (dropped === undefined) return
    this.#path.push(dropped)
    throw this.#undefinedInFilter()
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
    this.#checkOwn(given, fields)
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
      const file = typeof value === 'object' && isFileScalar(type) ? wireFile(value) : undefined
      if (file) return file
      const ours = appType && isCustomScalar(appType) ? appType : this.#counterparts(type)[0]
      if (ours instanceof GraphQLScalarType) wire = serializeScalar(ours, value)
      if (hasToJson(wire)) wire = serializeScalar(type, wire)
    }
    if (wire instanceof LargeInteger) return exactInteger(type, BigInt(wire.digits))
    if (hasToJson(wire)) wire = wire.toJSON()
    if (typeof wire === 'string' || typeof wire === 'boolean') return wire
    if (typeof wire === 'bigint') return isNumeric(type) ? exactInteger(type, wire) : String(wire)
    if (typeof wire === 'number' && Number.isFinite(wire)) {
      const meant = type.name === 'Float' || appType?.name === 'Float' ? wire : this.#number(wire)
      return typeof meant === 'number' ? meant : exactInteger(type, BigInt(meant.digits))
    }
    if (wire === null || wire === undefined || isLostInJson(wire)) {
      // A scalar in this process that knows what to make of the object gets it as it is.
      const isObject = typeof wire === 'object' && wire !== null && !(wire instanceof Promise)
      if (isObject && isCustomScalar(type) && converts(type, wire)) return wire
      throw this.#refuse(`Expected ${type.name} but got ${describe(value)}.`)
    }
    return checkedJson(wire, {
      path: this.#path,
      refuse: (problem) => this.#refuse(problem),
      number: (number) => this.#number(number),
      onUndefined: () => {
        if (this.#inFilter) throw this.#undefinedInFilter()
      },
    })
  }

  #number(number: number): number | LargeInteger {
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number
    const { info, node, strict } = this.#rules
    this.#written ??= new WrittenIntegers(info, node ? [node] : info.fieldNodes)
    const meant = this.#written.meantBy(number, this.#path)
    if (meant !== undefined || !strict) return meant ?? number
    throw this.#refuse(
      'The number is past 2^53, so it may have been rounded on its way here. ' +
        'Give it as a string or a bigint.',
    )
  }

  #counterparts(type: GraphQLNamedType): readonly GraphQLNamedType[] {
    return this.#rules.app ? counterparts(this.#rules.app, type.name) : []
  }

  #asObject(value: unknown, expected: string): Values {
    if (Object.prototype.toString.call(value) === '[object Object]') return value as Values
    throw this.#refuse(`Expected an object (${expected}) but got ${describe(value)}.`)
  }

  /** Only own keys are read, so a value behind a class's getter would be dropped. */
  #checkOwn(given: Values, members: readonly Member[] | Readonly<Record<string, Member>>): void {
    const prototype: unknown = Object.getPrototypeOf(given)
    if (prototype === Object.prototype || prototype === null) return
    for (const { name } of Object.values(members)) {
      const inherited = Object.hasOwn(given, name) ? undefined : given[name]
      if (inherited === undefined || typeof inherited === 'function') continue
      throw this.#refuse(`"${name}" is inherited, so it would not be sent. Pass a plain object.`)
    }
  }

  #undefinedInFilter(): BinderyError {
    return this.#refuse(
      'The value is undefined, so the filter would match more rows than it says. ' +
        'Give a value or leave the key out.',
    )
  }

  #refuse(problem: string): BinderyError {
    const at = this.#path.length > 0 ? `, at ${printPath(this.#path)}` : ''
    return new BinderyError('BAD_ARGUMENT', `${this.#rules.place}${at}: ${problem}`)
  }
}

function requiredOf({ args }: Field): readonly GraphQLArgument[] {
  return args.filter(isRequiredArgument)
}

function isNumeric({ name }: GraphQLScalarType): boolean {
  return name === 'Int' || name === 'Float'
}

function exactInteger(type: GraphQLScalarType, integer: bigint): unknown {
  if (type.name === 'ID' || type.name === 'String') return String(integer)
  return type.name === 'Float' || Number.isSafeInteger(Number(integer)) ? Number(integer) : integer
}
