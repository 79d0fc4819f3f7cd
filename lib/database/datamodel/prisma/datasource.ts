import { dirname, isAbsolute, resolve } from 'node:path'
import type { Source } from 'graphql'
import { BinderyError } from '../../../support/errors'
import { Problems } from '../problems'
import { isPrismaSchema, parsePrisma } from './parse'
import type { Datasource } from './schema'
import type { Declaration, Settings, Value } from './tree'

type Environment = Parameters<Datasource['url']>[0]

const PROVIDERS = ['postgresql', 'postgres', 'cockroachdb', 'mysql', 'sqlite']

/** The datasource alone, for a command that needs only the URL. SDL has none. */
export function findDatasource(sources: readonly Source[]): Datasource | undefined {
  if (!sources.some(({ body }) => isPrismaSchema(body))) return undefined
  const problems = new Problems(sources)
  const declarations = sources.flatMap((source) => parsePrisma(source, problems))
  const datasource = datasourceIn(declarations, problems)
  problems.throwIfAny()
  return datasource
}

export function datasourceIn(
  declarations: readonly Declaration[],
  problems: Problems,
): Datasource | undefined {
  const all = declarations.filter((each) => 'values' in each)
  const [settings, another] = all.filter(({ kind }) => kind === 'datasource')
  if (another) problems.error(another.name, 'A schema can have one datasource. Keep one.')
  const generators = all.filter(({ kind }) => kind === 'generator')
  return settings && readDatasource(settings, generators, problems)
}

function readDatasource(
  { values }: Settings,
  generators: readonly Settings[],
  problems: Problems,
): Datasource {
  const written = values.get('provider')
  // Early versions also took a list of providers, or a variable.
  const provider = written?.kind === 'string' ? written.text : undefined
  if (provider === 'mongodb' || provider === 'sqlserver') {
    problems.error(written!, `Bindery opens PostgreSQL, MySQL and SQLite, but not ${provider}.`)
  } else if (provider !== undefined && !PROVIDERS.includes(provider)) {
    const hint = problems.suggest(provider, PROVIDERS)
    problems.error(written!, `The provider must be "postgresql", "mysql" or "sqlite".${hint}`)
  }
  const [url, directUrl] = [values.get('url'), values.get('directUrl')]
  for (const value of [url, directUrl]) {
    if (!value || value.kind === 'string' || variableIn(value)) continue
    problems.error(value, 'A URL is written in quotes, or as env("DATABASE_URL").')
  }
  const mode = values.get('relationMode') ?? values.get('referentialIntegrity')
  return {
    provider: provider === 'postgres' ? 'postgresql' : provider,
    hasForeignKeys: mode?.text !== 'prisma',
    dateForm: dateFormOf(generators, url !== undefined),
    url(environment) {
      const first = url && urlIn(url, environment)
      // Only Prisma Client can speak to Prisma's proxy.
      const isProxy = first !== undefined && /^prisma(\+postgres)?:/.test(first)
      return isProxy && directUrl ? urlIn(directUrl, environment) : first
    },
  }
}

/** Driver adapters write text, and Prisma 7, whose schemas have no URL, always uses one. */
function dateFormOf(generators: readonly Settings[], hasUrl: boolean): Datasource['dateForm'] {
  const client = generators.find(({ values }) =>
    values.get('provider')?.text.startsWith('prisma-client'),
  )
  if (!client) return undefined
  const features = client.values.get('previewFeatures')?.args ?? []
  const hasAdapter =
    features.some(({ value }) => value.text === 'driverAdapters') ||
    client.values.get('engineType')?.text === 'client'
  return hasAdapter || !hasUrl ? 'isoOffset' : 'milliseconds'
}

function variableIn({ kind, text, args }: Value): string | undefined {
  const name = args[0]?.value
  return kind === 'call' && text === 'env' && name?.kind === 'string' ? name.text : undefined
}

function urlIn(value: Value, environment: Environment): string {
  const variable = variableIn(value)
  const url = (variable ? expanded(environment[variable] ?? '', environment) : value.text).trim()
  if (url !== '') return url.startsWith('file:') ? fileUrl(url, value.file) : url
  // A URL that was pasted into env() by mistake must not be shown.
  const shown = variable && /^\w+$/.test(variable) ? `variable ${variable}` : 'URL'
  const message =
    `${value.file}:${value.line}:${value.column}: The datasource's ${shown} is not set. ` +
    "Set it, or give the database's URL yourself."
  throw new BinderyError('BAD_OPTION', message)
}

/** Prisma lets one variable of `.env` use others. */
function expanded(text: string, environment: Environment): string {
  return text.replace(/\$\{(\w+)\}/g, (whole, name: string) => environment[name] ?? whole)
}

/** As in Prisma, a path starts at the schema's folder, and `?` starts settings of its client. */
function fileUrl(url: string, schemaPath: string): string {
  const path = url.slice('file:'.length).replace(/\?.*/, '')
  if (path === ':memory:') return path
  return `file:${path === '' || isAbsolute(path) ? path : resolve(dirname(schemaPath), path)}`
}
