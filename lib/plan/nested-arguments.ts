import { getNullableType, isRequiredArgument, print, valueFromASTUntyped } from 'graphql'
import type {
  FieldNode,
  GraphQLArgument,
  GraphQLResolveInfo,
  GraphQLSchema,
  ValueNode,
} from 'graphql'
import { remember } from '../support/remember'
import { fitsArgument } from './counterparts'
import { Encoder } from './encode'
import { pageLimit, sizeArguments } from './page-size'
import type { PageLimit, PageSize } from './page-size'
import type { Field } from './root-field'
import { argumentValues, variablesOf, variablesIn } from './variables'
import type { Values } from './variables'

/** The arguments that one selection of a field below the root sends upstream. */
export interface FieldArguments {
  readonly field: Field
  /** Absent for the application's own selections, which are written in the upstream's terms. */
  readonly appField: Field | undefined
  readonly node: FieldNode
  readonly sent: readonly GraphQLArgument[]
  readonly limit: PageLimit | undefined
  /** Equal for two selections of the field that always send the same values. */
  readonly signature: string
}

interface Slot {
  readonly args: FieldArguments
  /** The variable for each of `args.sent`. */
  readonly variables: readonly string[]
}

/** What a client's selection sends, or undefined if the upstream's field cannot serve it. */
export function clientArguments(
  field: Field,
  appField: Field,
  node: FieldNode,
  pageSize: Required<PageSize> | undefined,
): FieldArguments | undefined {
  const limit = pageLimit(field, pageSize)
  const sent: GraphQLArgument[] = []
  let signature = limit ? 'limited ' : ''
  for (const argument of field.args) {
    const ours = appField.args.find(({ name }) => name === argument.name)
    const written = ours && writtenValue(node, argument)
    if (ours && (written || hasDefault(ours))) {
      if (!fitsArgument(ours.type, argument.type)) return undefined
      signature += `${argument.name}:${written ? print(written) : '(default)'} `
      sent.push(argument)
    } else if (limit && argument === sizeArguments(field)[0]) sent.push(argument)
    else if (isRequiredArgument(argument)) return undefined
  }
  return { field, appField, node, sent, limit, signature }
}

export function ownArguments(field: Field, node: FieldNode): FieldArguments {
  const sent = field.args.filter((argument) => writtenValue(node, argument))
  const written = sent.map(
    (argument) => `${argument.name}:${print(writtenValue(node, argument)!)} `,
  )
  return { field, appField: undefined, node, sent, limit: undefined, signature: written.join('') }
}

/** The declaration of the variable for an argument; one with a default may be left without a value. */
export function declareVariable(name: string, argument: GraphQLArgument): string {
  return `$${name}: ${hasDefault(argument) ? getNullableType(argument.type) : argument.type}`
}

/** The variables of one plan that carry arguments below the root field. */
export class NestedVariables {
  readonly declarations: string[] = []
  readonly #constants: Values = {}
  readonly #changing: Slot[] = []
  readonly #texts = new Map<FieldNode, Map<string, string>>()
  readonly #taken: Set<string>
  readonly #app: GraphQLSchema | undefined

  /** The root field's arguments use their own names as variables, so these keep clear of them. */
  constructor(root: Field, app: GraphQLSchema | undefined) {
    this.#taken = new Set(root.args.map(({ name }) => name))
    this.#app = app
  }

  /** The argument list to print after the field's name. The types of an interface share one. */
  print(args: FieldArguments, info: GraphQLResolveInfo): string {
    const { field, appField, node, sent } = args
    if (sent.length === 0 && (appField || !(field.args.length || node.arguments?.length))) return ''
    // Each type may have its own default, so then each gets its own variables.
    if (appField?.args.some(hasDefault)) return this.#add(args, info)
    const texts = remember(this.#texts, node, () => new Map())
    return remember(texts, args.signature + sent.map(({ type }) => type).join(), () =>
      this.#add(args, info),
    )
  }

  /** Adds this call's values to `variables`. */
  fill(variables: Values, info: GraphQLResolveInfo): Values {
    if (this.declarations.length === 0) return variables
    for (const slot of this.#changing) this.#evaluate(slot, info, variables)
    return Object.assign(variables, this.#constants)
  }

  #add(args: FieldArguments, info: GraphQLResolveInfo): string {
    const variables = args.sent.map((argument) => {
      let name = `${argument.name}${this.declarations.length + 1}`
      while (this.#taken.has(name)) name += '_'
      this.#taken.add(name)
      this.declarations.push(declareVariable(name, argument))
      return name
    })
    const slot = { args, variables }
    if (args.node.arguments?.some(({ value }) => variablesIn(value).length > 0))
      this.#changing.push(slot)
    else this.#evaluate(slot, info, this.#constants)
    const list = args.sent.map(({ name }, index) => `${name}: $${variables[index]}`)
    return list.length > 0 ? `(${list.join(', ')})` : ''
  }

  #evaluate({ args, variables }: Slot, info: GraphQLResolveInfo, into: Values): void {
    const { field, appField, node } = args
    const given = appField ? argumentValues(appField, node, info) : writtenValues(node, info)
    const place = `The field "${field.name}"`
    const encoder = new Encoder({ place, app: appField && this.#app, strict: true, info, node })
    const wire = encoder.arguments(field, given, appField)
    args.limit?.(wire)
    args.sent.forEach(({ name }, index) => {
      if (Object.hasOwn(wire, name)) into[variables[index]!] = wire[name]
    })
  }
}

function writtenValue(node: FieldNode, argument: GraphQLArgument): ValueNode | undefined {
  return node.arguments?.find(({ name }) => name.value === argument.name)?.value
}

function writtenValues(node: FieldNode, info: GraphQLResolveInfo): Values {
  const entries = (node.arguments ?? []).map(({ name, value }) => [
    name.value,
    valueFromASTUntyped(value, variablesOf(info)),
  ])
  return Object.fromEntries(entries)
}

/** graphql 17 keeps a default in `default`. */
export function hasDefault(argument: GraphQLArgument & { default?: unknown }): boolean {
  return argument.defaultValue !== undefined || argument.default !== undefined
}
