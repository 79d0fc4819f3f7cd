import { GraphQLInt, GraphQLNonNull, type GraphQLOutputType } from 'graphql'
import type { Model, ScalarField } from '../datamodel/model'
import { addedNames, type Measure } from '../datamodel/naming/names'
import { groupFields } from '../datamodel/naming/root-fields'
import { isNumber, singleValues } from './meanings'
import { whereInput } from './read-inputs'
import { listOf, offered, required, type Output, type Outputs, type Types } from './types'

const MEASURES: readonly Measure[] = ['sum', 'avg', 'min', 'max']

/** A field such as `postsAggregate`. */
export function totalsOutput(types: Types, model: Model): Output {
  const type = types.object(addedNames(model).totals, () => measures(types, model))
  return { type: required(type), args: offered({ where: whereInput(types, model) }) }
}

/** A field such as `postsGroups`. */
export function groupsOutput(types: Types, model: Model): Output {
  const [names, fields] = [addedNames(model), groupFields(model)]
  const key = types.object(names.groupKey, () => outputs(fields, (field) => types.leaf(field)))
  const group = types.object(names.group, () => ({
    key: { type: required(key), description: 'The values of the fields in `by`. Others are null.' },
    ...measures(types, model),
  }))
  const by = types.enum({ name: names.groupBy, values: fields.map(({ name }) => name) })
  const args = { by: new GraphQLNonNull(listOf(by)), where: whereInput(types, model) }
  return {
    type: new GraphQLNonNull(listOf(group)),
    args: offered({ ...args, skip: GraphQLInt, first: GraphQLInt }),
  }
}

/** The type of a measure. That of a sum of Int is served as Long, since it may not fit 32 bits. */
export function measuredType(measure: Measure, { type }: ScalarField): ScalarField['type'] {
  if (measure !== 'avg') return type
  return type === 'Int' || type === 'Float' ? 'Float' : 'Decimal'
}

function measures(types: Types, model: Model): Outputs {
  const all: Outputs = { count: { type: required(GraphQLInt) } }
  for (const measure of MEASURES) {
    const fields = singleValues(model).filter((field) => !field.hidden && suits(measure, field))
    const typeOf = (field: ScalarField): GraphQLOutputType => {
      const type = measuredType(measure, field)
      if (measure !== 'sum' || (type !== 'Int' && type !== 'BigInt'))
        return types.leaf({ ...field, type })
      return type === 'Int' ? types.scalars.Long : types.scalars.Decimal
    }
    if (fields.length === 0) continue
    const type = types.object(addedNames(model)[measure], () => outputs(fields, typeOf))
    all[measure] = { type: required(type), description: 'Each is null if no row has a value.' }
  }
  return all
}

function suits(measure: Measure, field: ScalarField): boolean {
  if (measure === 'sum' || measure === 'avg') return isNumber(field)
  return isNumber(field) || ['DateTime', 'String', 'ID'].includes(field.type)
}

function outputs(
  fields: readonly ScalarField[],
  typeOf: (field: ScalarField) => GraphQLOutputType,
): Outputs {
  return Object.fromEntries(fields.map((field) => [field.name, { type: typeOf(field) }]))
}
