import {
  getNamedType,
  isAbstractType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isIntrospectionType,
  isLeafType,
  isNonNullType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
} from 'graphql'
import type { GraphQLNamedType, GraphQLObjectType } from 'graphql'
import type { Field } from '../../plan/root-field'
import { fieldsOf } from '../../schema/audit/members'
import { rootKind } from '../../schema/audit/routes'
import type { Survey } from '../../schema/audit/survey'
import { responseKey } from '../../support/selection/collect'
import { block, docComment, fileOf, unionOfNames } from '../code-text'
import { fillingOf, needsOf, parentOf } from './parents'
import { ValueTypes, wrap } from './value-types'

const IMPORT = "import type * as $graphql from 'graphql'"

/** Those that a schema may not use are exported, for the sake of `noUnusedLocals`. */
const HELPERS = `type $Shape<Own, Name, Otherwise> = Name extends keyof Own ? Own[Name] : Otherwise

type $Resolve<Parent, Args, Context, Now, Later = Now> = (
  parent: Parent,
  args: Args,
  context: Context,
  info: $graphql.GraphQLResolveInfo,
) => Now | globalThis.PromiseLike<Later>

export type $Field<Parent, Args, Context, Now, Later = Now> =
  | $Resolve<Parent, Args, Context, Now, Later>
  | { fragment?: string; resolve: $Resolve<any, Args, Context, Now, Later> }

export type $Stream<Args, Context, Now, Later = Now> =
  | $Resolve<unknown, Args, Context, { onlyForwardToCanStandAlone: never }>
  | {
      subscribe: $Resolve<unknown, Args, Context, globalThis.AsyncIterable<any>>
      resolve?: $Resolve<any, Args, Context, Now, Later>
    }

export type $Tell<Value, Context, Answer> = (
  value: Value,
  context: Context,
  info: $graphql.GraphQLResolveInfo,
) => Answer | globalThis.PromiseLike<Answer>`

/** The text of a module of types alone, with `Resolvers<Context>` for an application schema. */
export function renderResolvers(survey: Survey, scalars: readonly string[] = []): string {
  const values = new ValueTypes(survey, scalars)
  const types = Object.values(survey.schema.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  )
  return fileOf([
    IMPORT,
    `/**
 * The resolver map of the schema. Where your resolvers pass on a value of another shape than a
 * type's fields, name its type in the second argument: \`Resolvers<Context, { Cart: CartRow }>\`.
 */
export interface Resolvers<$Context = any, $Own = {}> ${block(types.flatMap((type) => entryOf(type, values)))}`,
    ...types.flatMap((type) => declarationOf(type, values)),
    HELPERS,
  ])
}

/** A type's member of `Resolvers`, which is required if any of its own members is. */
function entryOf(type: GraphQLNamedType, values: ValueTypes): string[] {
  if (isScalarType(type)) return [`${type.name}?: $graphql.GraphQLScalarType`]
  if (!isCompositeType(type)) return []
  const tell = (answer: string): string => `$Tell<${values.shape(type)}, $Context, ${answer}>`
  if (isAbstractType(type)) {
    const possible = unionOfNames(values.survey.schema.getPossibleTypes(type))
    return [
      `${type.name}?: ${block([`__resolveType?: ${tell(`${possible} | null | undefined`)}`])}`,
    ]
  }
  // `createSchema` refuses a resolver beside a field's own @forward or @join.
  const fields = fieldsOf(type).filter((field) => !isRouted(field, values))
  const members = fields.map((field) => resolverOf(type, field, values))
  if (isTold(type, values)) members.push('__isTypeOf?: $Tell<any, $Context, boolean>')
  const mark = fields.some((field) => needsResolver(type, field, values)) ? '' : '?'
  return [
    `${type.name}${mark}: ${members.length > 0 ? block(members) : '{ [field: string]: never }'}`,
  ]
}

function resolverOf(type: GraphQLObjectType, field: Field, values: ValueTypes): string {
  const root = rootKind(values.survey.schema, type)
  const parent = root ? 'unknown' : parentOf(type, field, values)
  const args = block(field.args.map((argument) => values.argument(argument)))
  const results = new Set([values.result(field.type)])
  // An upstream's `user` may be null where the application knows that its `me` is not.
  const named = getNamedType(field.type)
  if (isCompositeType(named) && values.sourceOf(named)) results.add(values.result(field.type, true))
  const opening = root === 'subscription' ? '$Stream<' : `$Field<${parent}, `
  const mark = needsResolver(type, field, values) ? '' : '?'
  return `${docComment(field)}${field.name}${mark}: ${opening}${args}, $Context, ${[...results].join(', ')}>`
}

function needsResolver(type: GraphQLObjectType, field: Field, values: ValueTypes): boolean {
  const { survey } = values
  if (rootKind(survey.schema, type)) return survey.routes.get(field)?.binding === undefined
  const needs = needsOf(type, field, values)
  // `name @needs(fields: "name: fullName")` is filled by what it needs.
  const fillsItself = needs.some((node) => 'alias' in node && responseKey(node) === field.name)
  return needs.length > 0 && !fillsItself && !fillingOf(type, field, values)
}

function isRouted(field: Field, { survey }: ValueTypes): boolean {
  return (survey.routes.get(field)?.by ?? 'implied') !== 'implied'
}

/** Whether a server may have to tell the type from others. */
function isTold(type: GraphQLObjectType, { survey: { schema } }: ValueTypes): boolean {
  const isMember = (other: GraphQLNamedType): boolean =>
    isAbstractType(other) && schema.isSubType(other, type)
  return Object.values(schema.getTypeMap()).some(isMember)
}

function declarationOf(type: GraphQLNamedType, values: ValueTypes): string[] {
  const declare = (keyword: 'interface' | 'type', body: string): string[] => [
    docComment(type) + values.names.declare(keyword, type, body),
  ]
  if (isScalarType(type)) return []
  if (isEnumType(type)) return declare('type', `= ${unionOfNames(type.getValues())}`)
  if (isInputObjectType(type)) {
    return declare(
      'interface',
      block(Object.values(type.getFields()).map((it) => values.argument(it))),
    )
  }
  if (isObjectType(type)) {
    const fields = block(propertiesOf(type, values))
    return declare('type', `<$Own = {}> = $Shape<$Own, '${type.name}', ${fields}>`)
  }
  const possible = values.survey.schema.getPossibleTypes(type).map((it) => values.shape(it))
  return declare('type', `<$Own = {}> = ${possible.join(' | ') || 'never'}`)
}

/** The members of the value that stands for an object. */
function propertiesOf(type: GraphQLObjectType, values: ValueTypes): string[] {
  const isRoot = rootKind(values.survey.schema, type) !== undefined
  const isFetched = values.sourceOf(type) !== undefined
  const fields = isRoot ? [] : fieldsOf(type).filter((field) => !isRouted(field, values))
  const members = fields.flatMap((field) => {
    if (needsResolver(type, field, values)) return []
    // A fetched value has only what was selected, and holds it as the upstream gave it.
    const isRequired = !isFetched && isNonNullType(field.type) && field.args.length === 0
    const theirs = fillingOf(type, field, values)
    const options = new Set([values.result(field.type, isFetched)])
    if (theirs && isLeafType(getNamedType(theirs.type)) && !isSameLeaf(field, theirs)) {
      options.add(wrap(theirs.type, (named) => values.received(named)))
    }
    return `${docComment(field)}${field.name}${isRequired ? '' : '?'}: ${[...options].join(' | ')}`
  })
  if (!isTold(type, values)) return members
  return [`__typename?: ${isFetched ? 'string' : unionOfNames([type])}`, ...members]
}

/** An application may leave values out of an enum, but a scalar of one name is one scalar. */
function isSameLeaf(ours: Field, theirs: Field): boolean {
  const [a, b] = [getNamedType(ours.type), getNamedType(theirs.type)]
  return isEnumType(a) && isEnumType(b)
    ? b.getValues().every(({ name }) => a.getValue(name))
    : a.name === b.name
}
