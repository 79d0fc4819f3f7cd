import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import {
  buildSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isListType,
  isObjectType,
} from 'graphql'
import { expect, it } from 'vitest'
import { Binding } from '../../lib'
import { renderBinding } from '../../lib/generate/render-binding'
import { compile } from '../support/compile'
import { folderWith } from '../support/files'
import { LIBRARY } from './library'

const schema = buildSchema(LIBRARY)
const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'))
const LEAVES = { Int: 1, Genre: 'POETRY' }
const objectsOf = (type) => (isAbstractType(type) ? schema.getPossibleTypes(type) : [type])
const gap = fc.constantFrom(' ', ',', '\n  ', '\t', ' # "a (comment} \n')

/** Never null, and with every possible type in each list, so that the whole result type is used. */
function sample(type) {
  const inner = getNullableType(type)
  const named = getNamedType(type)
  const objects = objectsOf(named)
  if (isListType(inner) && isAbstractType(named)) return objects.map(sample)
  if (isListType(inner)) return [sample(inner.ofType)]
  return isCompositeType(named) ? { __typename: objects[0].name } : (LEAVES[named.name] ?? 'a')
}

function selectionOf(type, depth, possible = objectsOf(type)) {
  const fields = Object.values(type.getFields?.() ?? {})
    .filter((field) => depth > 0 || !isCompositeType(getNamedType(field.type)))
    .map((field) => fieldOf(field, depth))
  const conditions = depth === 0 ? [] : types.filter(isCompositeType)
  const fragments = conditions
    .map((other) => [other, objectsOf(other).filter((object) => possible.includes(object))])
    .filter(([, left]) => left.length > 0)
    .map(([other, left]) =>
      later(() => selectionOf(other, depth - 1, left)).map((set) => `...on ${other}${set}`),
    )
  const part = fc.tuple(fc.oneof(fc.constant('__typename'), ...fields, ...fragments), gap)
  return fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => `{${parts.flat().join('')}}`)
}

function fieldOf({ name, type }, depth) {
  const named = getNamedType(type)
  const args = { portrait: '(size: 1)', books: '(titled: "}) #\\"")' }[name] ?? ''
  const set = isCompositeType(named) ? later(() => selectionOf(named, depth - 1)) : fc.constant('')
  const alias = fc.constantFrom('', `${name}2:`, `${name}3 : `)
  return fc.tuple(alias, set).map(([alias, set]) => alias + name + args + set)
}

const later = (make) => fc.constant(null).chain(make)

it('types random selections with just the keys and values that a call returns', async () => {
  for (const field of types
    .filter(isObjectType)
    .flatMap((type) => Object.values(type.getFields()))) {
    field.resolve = () => sample(field.type)
  }
  const db = new Binding({ schema })
  const calls = Object.entries({ books: 'Book', search: 'Found' }).flatMap(([field, type]) =>
    fc
      .sample(selectionOf(schema.getType(type), 3), { seed: 7, numRuns: 30 })
      .map((selection) => ({ field, selection })),
  )
  // The compiler refuses a literal with a key too few or too many.
  const lines = calls.map(async ({ field, selection }, index) => {
    const result = JSON.stringify(await db.query[field]({}, selection))
    const call = `await db.query.${field}({}, ${JSON.stringify(selection)})`
    return `export let result${index} = ${call}; result${index} = ${result}`
  })
  const program = ["import { Binding } from './binding'; const db = new Binding()"]
  const folder = folderWith({ 'calls.ts': [...program, ...(await Promise.all(lines))].join('\n') })
  const path = join(folder, 'binding.ts')
  writeFileSync(path, renderBinding({ schema, path }).get(path))
  expect(compile(folder).errors()).toEqual([])
})
