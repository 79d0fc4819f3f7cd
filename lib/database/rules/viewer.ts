import type { GraphQLInputObjectType, GraphQLSchema } from 'graphql'
import type { Values } from '../../plan/variables'
import { BinderyError, messageOf } from '../../support/errors'
import { remember } from '../../support/remember'
import type { Model } from '../datamodel/model'
import { modelNames } from '../datamodel/naming/names'
import { isPlain, settleCondition } from './condition'
import type { Policy, Rule } from './policy'

/** What a rule says for one viewer: all rows, none, or a checked `WhereInput`. */
export type Verdict = boolean | Values

/** The rules as they stand for one viewer during one call. Each is run once at most. */
export class Viewer {
  readonly policy: Policy
  readonly #schema: GraphQLSchema
  readonly #given: object
  readonly #verdicts = new Map<Rule, Verdict>()
  #seen: object | undefined

  constructor(policy: Policy, schema: GraphQLSchema, given: object) {
    this.policy = policy
    this.#schema = schema
    this.#given = given
  }

  afresh(): Viewer {
    return new Viewer(this.policy, this.#schema, this.#given)
  }

  verdict(rule: Rule, model: Model): Verdict {
    if (typeof rule.test === 'boolean') return rule.test
    return remember(this.#verdicts, rule, () => this.#run(rule, model))
  }

  #run({ name, test }: Rule, model: Model): Verdict {
    let outcome: unknown
    try {
      outcome = (test as (viewer: object) => unknown)(
        (this.#seen ??= withoutNulls(this.#given) as object),
      )
    } catch (cause) {
      throw new BinderyError('BAD_OPTION', `The rule ${name} threw: ${messageOf(cause)}`, { cause })
    }
    if (typeof outcome === 'boolean') return outcome
    if (!isPlain(outcome)) throw wrongOutcome(name, outcome)
    try {
      return settleCondition(
        outcome,
        model,
        this.#schema.getType(modelNames(model).where) as GraphQLInputObjectType,
      )
    } catch (cause) {
      throw new BinderyError(
        'BAD_OPTION',
        `The rule ${name} gave a filter that is wrong: ${messageOf(cause)}`,
      )
    }
  }
}

function wrongOutcome(name: string, outcome: unknown): BinderyError {
  const isPromise = outcome instanceof Promise
  if (isPromise) outcome.catch(() => {})
  const what = isPromise
    ? 'a promise'
    : outcome === null
      ? 'null'
      : `a value of type ${typeof outcome}`
  const fix = isPromise
    ? 'Look up what it needs before `as`, and put that in the viewer.'
    : 'For a flag, write me.admin === true.'
  return new BinderyError(
    'BAD_OPTION',
    `The rule ${name} gave ${what}, not a boolean or a filter. ${fix}`,
  )
}

/** A null in a filter means "has none", which a viewer's missing value must never come to mean. */
function withoutNulls(value: unknown, copies = new Map<object, unknown>()): unknown {
  if (typeof value !== 'object' || value === null) return value ?? undefined
  if (value instanceof Date || ArrayBuffer.isView(value)) return value
  if (copies.has(value)) return copies.get(value)
  if (!isPlain(value) && !Array.isArray(value)) return viewOf(value, copies)
  const copy = (Array.isArray(value) ? [] : {}) as Values
  copies.set(value, copy)
  for (const key of Object.keys(value)) {
    // Assigning this key would give the copy a prototype, and with it any property at all.
    if (key !== '__proto__') copy[key] = withoutNulls((value as Values)[key], copies)
  }
  return copy
}

/** An instance of a class may keep its values behind getters, so it is read through, not copied. */
function viewOf(instance: object, copies: Map<object, unknown>): object {
  return new Proxy(Object.create(Object.getPrototypeOf(instance) as object) as object, {
    has: (_, key) => key in instance,
    get(_, key) {
      const member: unknown = Reflect.get(instance, key)
      if (typeof member !== 'function') return withoutNulls(member, copies)
      return (...values: unknown[]) => withoutNulls(member.apply(instance, values), copies)
    },
  })
}
