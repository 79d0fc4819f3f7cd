import { GraphQLBoolean, type GraphQLInputObjectType, type GraphQLInputType } from 'graphql'
import type { Field, Model, RelationField, ScalarField, ScalarListField } from '../datamodel/model'
import { addedNames, modelNames, nestedNames, scalarListName } from '../datamodel/naming/names'
import {
  createFields,
  createManyFields,
  hasScalars,
  mustBeGiven,
  updateFields,
  updateManyFields,
} from '../datamodel/naming/writable'
import { arithmeticOf } from './meanings'
import { scalarWhereInput, whereUniqueInput } from './read-inputs'
import { listOf, required, type Inputs, type Types } from './types'

/** `undefined` where there is nothing to give. */
type Input = GraphQLInputObjectType | undefined

export function createInput(types: Types, model: Model): Input {
  return dataInput(types, modelNames(model).create, createFields(model), inCreate)
}

export function createManyInput(types: Types, model: Model): Input {
  return dataInput(types, addedNames(model).createMany, createManyFields(model), inCreate)
}

export function updateInput(types: Types, model: Model): Input {
  return dataInput(types, modelNames(model).update, updateFields(model), inUpdate)
}

export function updateManyInput(types: Types, model: Model): Input {
  return dataInput(types, modelNames(model).updateMany, updateManyFields(model), inUpdate)
}

function dataInput(
  types: Types,
  name: string,
  fields: Field[],
  typeOf: (types: Types, field: Field) => GraphQLInputType,
): Input {
  if (fields.length === 0) return undefined
  return types.input(name, () => {
    const inputs: Inputs = Object.fromEntries(
      fields.map((field) => [
        field.name,
        { type: typeOf(types, field), description: field.description },
      ]),
    )
    for (const [key, { field }] of typeOf === inUpdate ? arithmeticOf(fields[0]!.model) : []) {
      if (fields.includes(field)) inputs[key] = types.leaf(field)
    }
    return inputs
  })
}

function inCreate(types: Types, field: Field): GraphQLInputType {
  if (field.kind === 'relation') {
    const input = types.input(nestedNames(field).inCreate, () => linkOperations(types, field))
    return field.required && !hasScalars(field) ? required(input) : input
  }
  if (field.kind === 'scalarList' || field.array) return scalarListInput(types, field, 'Create')
  return mustBeGiven(field) ? required(types.leaf(field)) : types.leaf(field)
}

function inUpdate(types: Types, field: Field): GraphQLInputType {
  if (field.kind === 'scalar' && !field.array) return types.leaf(field)
  if (field.kind !== 'relation') return scalarListInput(types, field, 'Update')
  return types.input(nestedNames(field).inUpdate, () => ({
    ...linkOperations(types, field),
    ...(field.list ? toManyOperations(types, field) : toOneOperations(types, field)),
  }))
}

function scalarListInput(
  types: Types,
  field: ScalarListField | ScalarField,
  verb: 'Create' | 'Update',
): GraphQLInputObjectType {
  return types.input(scalarListName(field, verb), () => ({ set: listOf(types.leaf(field)) }))
}

function linkOperations(types: Types, field: RelationField): Inputs {
  const create = nestedCreate(types, field)
  const where = whereUniqueInput(types, field.target)
  // With both sides required, an existing row has a partner that it cannot leave.
  const connectOrCreate =
    field.required && field.back.required
      ? undefined
      : allOf(types, nestedNames(field).connectOrCreate, { where, create })
  const operations = { create, connect: where, connectOrCreate }
  return field.list ? listsOf(operations) : operations
}

function toOneOperations(types: Types, field: RelationField): Inputs {
  const [create, update] = [nestedCreate(types, field), nestedUpdate(types, field)]
  return {
    disconnect: !field.required && GraphQLBoolean,
    delete: !field.required && !field.target.readOnly && GraphQLBoolean,
    update,
    upsert: allOf(types, nestedNames(field).upsert, { update, create }),
  }
}

function toManyOperations(types: Types, field: RelationField): Inputs {
  const { target } = field
  const [names, targetNames] = [nestedNames(field), modelNames(target)]
  const [create, update] = [nestedCreate(types, field), nestedUpdate(types, field)]
  const where = whereUniqueInput(types, target)
  const filter = scalarWhereInput(types, target)
  const data = dataInput(types, targetNames.updateManyData, updateManyFields(target), inUpdate)
  return listsOf({
    set: where,
    disconnect: where,
    delete: target.readOnly ? undefined : where,
    update: allOf(types, names.updateWithWhere, { where, data: update }),
    updateMany: allOf(types, targetNames.updateManyWithWhere, { where: filter, data }),
    deleteMany: target.readOnly ? undefined : filter,
    upsert: allOf(types, names.upsert, { where, update, create }),
  })
}

function nestedCreate(types: Types, field: RelationField): Input {
  const fields = createFields(field.target, field.back)
  return dataInput(types, nestedNames(field).createData, fields, inCreate)
}

function nestedUpdate(types: Types, field: RelationField): Input {
  const fields = updateFields(field.target, field.back)
  return dataInput(types, nestedNames(field).updateData, fields, inUpdate)
}

/** An input that requires each of `parts`, if they all exist. */
function allOf(types: Types, name: string, parts: Record<string, Input>): Input {
  const entries = Object.entries(parts)
  if (entries.some(([, part]) => !part)) return undefined
  return types.input(name, () =>
    Object.fromEntries(entries.map(([key, part]) => [key, required(part!)])),
  )
}

function listsOf(operations: Record<string, Input>): Inputs {
  return Object.fromEntries(
    Object.entries(operations).map(([name, input]) => [name, input && listOf(input)]),
  )
}
