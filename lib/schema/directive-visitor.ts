import type {
  GraphQLArgument,
  GraphQLDirective,
  GraphQLEnumType,
  GraphQLEnumValue,
  GraphQLField,
  GraphQLInputField,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  GraphQLUnionType,
} from 'graphql'

/* eslint-disable @typescript-eslint/no-explicit-any -- the signatures of graphql-tools 4 */

type Field = GraphQLField<any, any>
type Parent = GraphQLObjectType | GraphQLInterfaceType

/**
 * The base of the classes in `schemaDirectives`, in place of the one that graphql-tools dropped.
 * One is made for each use of its directive, and its method for that place changes what it is given.
 *
 * @example
 * class Upper extends SchemaDirectiveVisitor {
 *   visitFieldDefinition(field) {
 *     const { resolve = defaultFieldResolver } = field
 *     field.resolve = async (...call) => (await resolve(...call)).toUpperCase()
 *   }
 * }
 */
export class SchemaDirectiveVisitor<Args = Record<string, any>> {
  /** The name of the directive. */
  name: string
  args: Args
  /** The type, field, argument or value that has the directive. */
  visitedType: any
  schema: GraphQLSchema
  /** An object that all the visitors of one schema share. */
  context: Record<string, any>

  constructor(
    use: Pick<SchemaDirectiveVisitor<Args>, 'name' | 'args' | 'visitedType' | 'schema' | 'context'>,
  ) {
    this.name = use.name
    this.args = use.args
    this.visitedType = use.visitedType
    this.schema = use.schema
    this.context = use.context
  }

  /** The definition by which a use's arguments are read. */
  static getDirectiveDeclaration(
    name: string,
    schema: GraphQLSchema,
  ): GraphQLDirective | null | undefined {
    return schema.getDirective(name)
  }

  visitSchema?(schema: GraphQLSchema): unknown
  visitScalar?(scalar: GraphQLScalarType): unknown
  visitObject?(object: GraphQLObjectType): unknown
  visitFieldDefinition?(field: Field, details: { objectType: Parent }): unknown
  visitArgumentDefinition?(
    argument: GraphQLArgument,
    details: { field: Field; objectType: Parent },
  ): unknown
  visitInterface?(type: GraphQLInterfaceType): unknown
  visitUnion?(union: GraphQLUnionType): unknown
  visitEnum?(type: GraphQLEnumType): unknown
  visitEnumValue?(value: GraphQLEnumValue, details: { enumType: GraphQLEnumType }): unknown
  visitInputObject?(object: GraphQLInputObjectType): unknown
  visitInputFieldDefinition?(
    field: GraphQLInputField,
    details: { objectType: GraphQLInputObjectType },
  ): unknown
}
