import { getNamedType, isCompositeType } from 'graphql'
import type { GraphQLField, GraphQLObjectType } from 'graphql'
import { existsFields } from '../binding/exists'
import { block, docComment } from './code-text'
import { isListOfRows, prismaModelsOf } from './prisma-models'
import { renderInputValue } from './render-types'
import type { RenderContext } from './render-types'
import type { TypeNames } from './type-names'

/** The interfaces `Query`, `Mutation`, `Subscription` and `Exists`. */
export function renderMethods({ schema, names }: RenderContext): string[] {
  const models = prismaModelsOf(schema)
  const methodsOf = (root: GraphQLObjectType | null | undefined, streams = false): string => {
    const fields = Object.values(root?.getFields() ?? {})
    return block(fields.map((field) => method(field, { names, models, streams })))
  }
  const exists = [...existsFields(schema)].map(([typeName, { filter }]) => {
    const parameters = `where?: ${names.input(filter.type)}, options?: $bindery.Options`
    return `${typeName}: (${parameters}) => globalThis.Promise<boolean>`
  })
  return [
    `export interface Query ${methodsOf(schema.getQueryType())}`,
    `export interface Mutation ${methodsOf(schema.getMutationType())}`,
    `export interface Subscription ${methodsOf(schema.getSubscriptionType(), true)}`,
    `export interface Exists ${block(exists)}`,
  ]
}

/** One member: see `RootField` in typed-results/binding-method.ts. */
function method(
  field: GraphQLField<unknown, unknown>,
  { names, models, streams }: { names: TypeNames; models: ReadonlySet<string>; streams: boolean },
): string {
  const args = field.args.map((arg) => renderInputValue(arg, names))
  const named = getNamedType(field.type)
  const facts = [
    `args: ${args.length > 0 ? block(args) : 'object'}`,
    `value: ${isListOfRows(field, models) ? `${names.local(named)}[]` : names.output(field.type)}`,
  ]
  if (isCompositeType(named)) facts.push(`type: '${named.name}'`)
  if (streams) facts.push(`event: '${field.name}'`)
  return `${docComment(field)}${field.name}: $bindery.BindingMethod<$Types, ${block(facts)}>`
}
