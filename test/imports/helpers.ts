import { join } from 'node:path'
import { assertValidSchema, buildSchema } from 'graphql'
import { importSchema } from '../../lib'
import { folderWith } from '../support/files'

/** Imports SDL, and gives the valid schema that results, with the warnings on the way. */
export function build(sdl, schemas?, options?) {
  const warnings = []
  const text = importSchema(sdl, schemas, { onWarning: (it) => warnings.push(it), ...options })
  const schema = buildSchema(text)
  if (schema.getQueryType()) assertValidSchema(schema)
  const types = Object.values(schema.getTypeMap()).filter((type) => type.astNode)
  return {
    text,
    schema,
    warnings,
    types: types.map(({ name }) => name).sort(),
    /** The names of a type's fields or values; undefined if the type is not there. */
    members(name) {
      const type = schema.getType(name)
      const members = type?.getValues?.() ?? (type && Object.values(type.getFields()))
      return members?.map((member) => member.name)
    },
  }
}

/** As {@link build}, for the `schema.graphql` among `files`. */
export function buildFiles(files, options?) {
  return build(join(folderWith(files), 'schema.graphql'), undefined, options)
}
