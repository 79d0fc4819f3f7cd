import { randomBytes } from 'node:crypto'
import { getNamedType, getNullableType, isLeafType, isListType } from 'graphql'
import { isObjectType, isRequiredArgument } from 'graphql'
import type { GraphQLField, GraphQLSchema } from 'graphql'
import { BinderyError } from '../../support/errors'
import { printSdl } from '../print-sdl'
import { prismaModelsOf } from '../prisma-models'

type Field = GraphQLField<unknown, unknown>

export type DatabaseKind = 'sqlite' | 'postgres' | 'mysql'

/** What a new project stands on, whichever server it runs in. */
export interface Starter {
  /** Folders of templates/, each laid over those before it. */
  readonly layers: readonly string[]
  /** For each `__NAME__` in a template, its values. The line is written once for each. */
  readonly values: Readonly<Record<string, readonly string[]>>
  readonly files?: Readonly<Record<string, string>>
  readonly dependencies?: Readonly<Record<string, string>>
  readonly engines?: { readonly node: string }
  /** Variables for .env that the user gave. */
  readonly settings?: Readonly<Record<string, string>>
  /** Variables for .env that we made up, so that one which is there already stays. */
  readonly defaults?: Readonly<Record<string, string>>
}

/** A blog with a login, in a new SQLite file. */
export function blogStarter(): Starter {
  return {
    ...onDatabase('sqlite'),
    layers: ['database', 'blog'],
    values: { FIRST_QUERY: ['{ posts { title wordCount author { name } } }'] },
  }
}

/** A server for tables that exist. `api` is the schema that `datamodel` gives. */
export function databaseStarter(
  { url, kind }: { url: string; kind: DatabaseKind },
  datamodel: string,
  api: GraphQLSchema,
): Starter {
  const models = prismaModelsOf(api)
  const lists = queriesOf(api).filter((field) => isList(field) && models.has(typeOf(field)))
  const hint = '# with the header that `npm run token` prints'
  return {
    ...onDatabase(kind),
    layers: ['database', 'existing'],
    values: {
      MODEL: [...models],
      FIELD: lists.map(({ name }) => name),
      FIRST_QUERY: [`{ ${lists[0]!.name}(first: 5)${selectionOf(lists[0]!)} } ${hint}`],
    },
    files: { 'schema.prisma': datamodel },
    settings: { DATABASE_URL: url },
  }
}

/** A server in front of an API. It exposes one query, since it acts with the user's credentials. */
export function upstreamStarter(
  url: string,
  headers: Readonly<Record<string, string>>,
  schema: GraphQLSchema,
): Starter {
  // A name such as `_service` is a tool's, and shows nothing of the API.
  const fields = queriesOf(schema).filter(({ name }) => !name.startsWith('_'))
  const plain = fields.filter(needsNoArgument)
  const simplest = plain.find(isList) ?? plain[0]
  const field = simplest ?? fields[0]
  if (!field) throw new BinderyError('BAD_SCHEMA', 'The upstream has no query to forward to.')
  const hasHeaders = Object.keys(headers).length > 0
  return {
    layers: ['upstream'],
    values: {
      BINDING: [prismaModelsOf(schema).size > 0 ? 'Prisma' : 'Binding'],
      FIELD: [field.name],
      FIRST_QUERY: [simplest ? `{ ${field.name}${selectionOf(field)} }` : '{ __typename }'],
    },
    files: { 'upstream.graphql': printSdl(schema) },
    settings: {
      UPSTREAM_URL: url,
      ...(hasHeaders && { UPSTREAM_HEADERS: JSON.stringify(headers) }),
    },
  }
}

/** The package that this Node needs for a kind of database, if it needs one. */
export function driverFor(
  kind: DatabaseKind,
  node = process.versions.node,
): Record<string, string> {
  if (kind === 'postgres') return { pg: '^8.23.1' }
  if (kind === 'mysql') return { mysql2: '^3.27.0' }
  // From these releases on, node:sqlite needs no flag and can define functions.
  const [major = 0, minor = 0] = node.split('.').map(Number)
  const hasSqlite = major > 23 || (major === 23 && minor >= 5) || (major === 22 && minor >= 13)
  return hasSqlite ? {} : { 'better-sqlite3': '^12.11.1' }
}

function onDatabase(kind: DatabaseKind): Pick<Starter, 'dependencies' | 'engines' | 'defaults'> {
  const dependencies = driverFor(kind)
  return {
    dependencies,
    engines: Object.keys(dependencies).length === 0 ? { node: '^22.13 || >=23.5' } : undefined,
    defaults: { APP_SECRET: randomBytes(32).toString('hex') },
  }
}

function queriesOf(schema: GraphQLSchema): Field[] {
  return Object.values(schema.getQueryType()?.getFields() ?? {})
}

function typeOf(field: Field): string {
  return getNamedType(field.type).name
}

function isList(field: Field): boolean {
  return isListType(getNullableType(field.type))
}

function needsNoArgument(field: Field): boolean {
  return !field.args.some(isRequiredArgument)
}

/** The first few plain values of what a field gives. */
function selectionOf(field: Field): string {
  const type = getNamedType(field.type)
  if (isLeafType(type)) return ''
  const names = Object.values(isObjectType(type) ? type.getFields() : {})
    .filter((each) => isLeafType(getNamedType(each.type)) && needsNoArgument(each))
    .map(({ name }) => name)
  return ` { ${names.slice(0, 2).join(' ') || '__typename'} }`
}
