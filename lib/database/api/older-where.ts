import { getNullableType, isInputObjectType, isObjectType } from 'graphql'
import type { GraphQLArgument, GraphQLField, GraphQLNamedType, GraphQLSchema } from 'graphql'

type Field = GraphQLField<unknown, unknown>

/**
 * A model's to-one field with the `where` that it had in early versions of Prisma, which makes it null unless
 * the row matches. The API does not show that argument, but clients of that time still send it.
 */
export function withOlderWhere(
  schema: GraphQLSchema,
  owner: GraphQLNamedType,
  field: Field | undefined,
): Field | undefined {
  const target = getNullableType(field?.type)
  if (!field || field.args.length > 0 || !isObjectType(target)) return undefined
  const [ownFilter, type] = [owner, target].map(({ name }) => schema.getType(`${name}WhereInput`))
  if (!ownFilter || !isInputObjectType(type)) return undefined
  return { ...field, args: [{ name: 'where', type } as GraphQLArgument] }
}
