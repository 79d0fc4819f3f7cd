import { isScalarType } from 'graphql'
import type { GraphQLSchema } from 'graphql'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import { isDatabaseApi } from './prisma-models'

/** The TypeScript types of one scalar: what may be sent, and what comes back. */
export interface ScalarTypes {
  readonly input: string
  readonly output: string
}

const both = (type: string): ScalarTypes => ({ input: type, output: type })

const KNOWN_SCALARS = new Map([
  ['Boolean', both('boolean')],
  ['DateTime', { input: 'Date | string', output: 'string' }],
  ['Float', both('number')],
  ['ID', { input: 'string | number', output: 'string' }],
  ['Int', both('number')],
  ['Long', both('number')],
])

/** Bindery's database answers these with strings. Another service may mean anything by the names. */
const DATABASE_SCALARS = new Map([
  ['BigInt', { input: 'string | number | bigint', output: 'string' }],
  ['Decimal', { input: 'string | number', output: 'string' }],
])

/**
 * The types of every scalar in some schemas. Each of `mappings` is `Name=type`, or `Name.input=type`
 * for what may be sent alone.
 */
export function scalarTypesOf(
  schemas: readonly GraphQLSchema[],
  mappings: readonly string[],
): Map<string, ScalarTypes> {
  const scalars = schemas
    .flatMap((schema) => Object.values(schema.getTypeMap()))
    .filter(isScalarType)
  const own = schemas.some(isDatabaseApi) ? DATABASE_SCALARS : undefined
  const types = new Map(scalars.map(({ name }) => [name, own?.get(name) ?? defaultTypes(name)]))
  const parsed = mappings.map((mapping) => parseMapping(mapping, [...types.keys()]))
  for (const { name, type, inputOnly } of parsed) if (!inputOnly) types.set(name, both(type))
  for (const { name, type, inputOnly } of parsed) {
    if (inputOnly) types.set(name, { ...types.get(name)!, input: type })
  }
  return types
}

function defaultTypes(name: string): ScalarTypes {
  return KNOWN_SCALARS.get(name) ?? both(/^json(b|object)?$/i.test(name) ? 'any' : 'string')
}

function parseMapping(
  mapping: string,
  scalarNames: readonly string[],
): { name: string; type: string; inputOnly: boolean } {
  const [, name, input, type] = /^\s*(\w+)(\.input)?\s*=\s*(\S.*)$/.exec(mapping) ?? []
  if (name === undefined || type === undefined) {
    const message = `--scalar takes a name and a type, such as Money=number, but got "${mapping}".`
    throw new BinderyError('BAD_OPTION', message)
  }
  if (!scalarNames.includes(name)) {
    const message = `--scalar: the schema has no scalar "${name}".${didYouMean(name, scalarNames)}`
    throw new BinderyError('BAD_OPTION', message)
  }
  return { name, type: type.trim(), inputOnly: input !== undefined }
}
