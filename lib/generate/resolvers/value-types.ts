import { getNullableType, isEnumType, isListType, isNonNullType, isScalarType } from 'graphql'
import type {
  GraphQLArgument,
  GraphQLInputField,
  GraphQLNamedType,
  GraphQLSchema,
  GraphQLType,
} from 'graphql'
import type { Survey } from '../../schema/audit/survey'
import { arrayOf, docComment, unionOfNames } from '../code-text'
import { scalarTypesOf } from '../scalars'
import type { ScalarTypes } from '../scalars'
import { TypeNames } from '../type-names'

/** Writes the types of the values that an application's resolvers get and give. */
export class ValueTypes {
  readonly survey: Survey
  readonly names: TypeNames
  readonly #scalars: ReadonlyMap<string, ScalarTypes>

  constructor(survey: Survey, mappings: readonly string[]) {
    const schemas: GraphQLSchema[] = [survey.schema, ...survey.upstreams.map((it) => it.schema)]
    this.survey = survey
    this.#scalars = scalarTypesOf(schemas, mappings)
    this.names = new TypeNames(survey.schema, this.#scalars, ['Resolvers'])
  }

  /** The upstream's type that fills this one, if any does. */
  sourceOf(type: GraphQLNamedType): GraphQLNamedType | undefined {
    return this.survey.pairs.get(type)?.type
  }

  /** An argument or an input field, once graphql has applied its default and wrapped a lone item. */
  argument(value: GraphQLArgument | GraphQLInputField): string {
    const isThere = isNonNullType(value.type) || value.astNode?.defaultValue !== undefined
    const type = wrap(value.type, (named) =>
      isScalarType(named) ? this.received(named) : this.names.local(named),
    )
    return `${docComment(value)}${value.name}${isThere ? '' : '?'}: ${type}`
  }

  /** A scalar or an enum, as it comes from a client or from an upstream. */
  received(type: GraphQLNamedType): string {
    return isEnumType(type) ? unionOfNames(type.getValues()) : this.#scalars.get(type.name)!.output
  }

  /** What a resolver may give. With `nullable`, null may stand wherever the schema forbids it. */
  result(type: GraphQLType, nullable = false): string {
    const inner = getNullableType(type)
    const text = isListType(inner)
      ? `readonly ${arrayOf(this.result(inner.ofType, nullable))}`
      : this.shape(inner)
    return nullable || !isNonNullType(type) ? `${text} | null | undefined` : text
  }

  /** One value of a named type, as a resolver gives it. */
  shape(type: GraphQLNamedType): string {
    if (isScalarType(type)) return this.#scalars.get(type.name)!.input
    const local = this.names.local(type)
    return isEnumType(type) ? local : `${local}<$Own>`
  }
}

/** Puts the text for a named type inside the lists and nulls of `type`. */
export function wrap(type: GraphQLType, named: (type: GraphQLNamedType) => string): string {
  const inner = getNullableType(type)
  const text = isListType(inner) ? arrayOf(wrap(inner.ofType, named)) : named(inner)
  return isNonNullType(type) ? text : `${text} | null`
}
