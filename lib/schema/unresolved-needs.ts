import { isObjectType } from 'graphql'
import type { GraphQLObjectType, GraphQLSchema } from 'graphql'
import { located } from '../imports/place'
import { sameShape, upstreamName } from '../plan/counterparts'
import { neededProperties } from '../plan/needs'
import type { Field } from '../plan/root-field'

/** A warning for each field that says what its resolver needs, has no resolver, and so gets no value. */
export function unresolvedNeeds(
  schema: GraphQLSchema,
  upstreams: readonly GraphQLSchema[],
): string[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) =>
      Object.values(type.getFields())
        .filter((field) => !field.resolve && !field.subscribe && isUnfilled(type, field, upstreams))
        .map((field) =>
          located(
            field.astNode!,
            `${type.name}.${field.name} has @needs but no resolver, so it is null unless its ` +
              `parent has that property. Add resolvers.${type.name}.${field.name}.`,
          ),
        ),
    )
}

function isUnfilled(
  type: GraphQLObjectType,
  field: Field,
  upstreams: readonly GraphQLSchema[],
): boolean {
  const needed = neededProperties(type, field.name)
  // `name @needs(fields: "name: fullName")` is filled by what it needs.
  if (!needed || needed.includes(field.name)) return false
  return !upstreams.some((upstream) => {
    const source = upstream.getType(upstreamName(type))
    const theirs = isObjectType(source) && source.getFields()[field.name]
    return theirs && sameShape(field.type, theirs.type)
  })
}
