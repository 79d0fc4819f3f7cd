import { existsSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parse } from 'dotenv'
import { BinderyError } from '../../support/errors'
import { readText } from '../../support/read-text'
import type { Datasource } from '../datamodel/prisma/schema'
import { findDatasource } from '../datamodel/prisma/datasource'
import { isPrismaSchema } from '../datamodel/prisma/parse'
import { readSources } from '../datamodel/sources'
import { outputsInGraphqlConfig, prismaYmlInGraphqlConfig } from './graphql-config'
import { PrismaYml, splitSecrets } from './prisma-yml'
import type { GenerateSetting, SeedSetting } from './prisma-yml'
import { holdsOwnTables, withServiceNamespace } from './service'
import type { Environment } from './variables'

/** What the command line says. It wins over the environment, which wins over prisma.yml. */
export interface ProjectFlags {
  readonly project?: string
  readonly envFile?: string
  readonly datamodel?: readonly string[]
  readonly database?: string
}

/** The settings of the project in the working folder. Each method checks only its own setting. */
export interface Project {
  /** The path of prisma.yml, if there is one. */
  readonly configPath: string | undefined
  readonly warnings: readonly string[]
  /** The datamodel's files; undefined if nothing names any and none is in a usual place. */
  findDatamodel(): readonly string[] | undefined
  /** Like `findDatamodel`, but having none is an error. */
  datamodel(): readonly string[]
  databaseUrl(): Promise<string>
  endpoint(): string | undefined
  /** The paths at which to serve: the endpoint's first. */
  paths(): readonly string[]
  /** Empty only if no secret is configured: one that is configured but blank is an error. */
  secrets(): readonly string[]
  seed(): SeedSetting | undefined
  generate(): readonly GenerateSetting[]
}

const USUAL_FOLDERS = ['.', 'prisma', 'database']

/** Reads prisma.yml, and adds the variables of `.env` that `environment` lacks to it. */
export function loadProject(flags: ProjectFlags, environment: Environment = process.env): Project {
  const configPath =
    flags.project ?? findFile(['prisma.yml', 'prisma.yaml']) ?? prismaYmlInGraphqlConfig()
  // A project that has both is moving from Prisma 1, and its prisma.yml still says what is served.
  const usual = usualDatamodel() ?? (configPath === undefined ? usualSchema() : undefined)
  for (const path of envFiles(
    flags,
    configPath ?? (flags.datamodel ?? usual)?.find(isPrismaPath),
  )) {
    for (const [name, value] of Object.entries(parse(readText(path)))) environment[name] ??= value
  }
  const config =
    configPath === undefined
      ? undefined
      : new PrismaYml(configPath, readText(configPath), environment)

  const endpoint = (): string | undefined => config?.endpoint()
  const findDatamodel = (): readonly string[] | undefined =>
    flags.datamodel ?? config?.datamodel() ?? usual
  const datasource = (): Datasource | undefined => {
    const paths = findDatamodel()?.filter((path) => existsSync(path))
    return paths?.length ? findDatasource(readSources(paths)) : undefined
  }
  return {
    configPath,
    warnings: config?.warnings() ?? [],
    findDatamodel,
    datamodel: () => findDatamodel() ?? noDatamodel(),
    databaseUrl: async () => {
      const given = givenUrl(flags, environment, datasource)
      const url = withServiceNamespace(given, endpoint)
      // Bindery has made tables where the URL points for such a file, and they must stay in use.
      const stays = url !== given && config?.hasOlderEndpoint() && (await holdsOwnTables(given))
      return stays ? given : url
    },
    endpoint,
    paths: () => {
      const { pathname } = new URL(endpoint() ?? 'http://localhost')
      return config?.hasOlderEndpoint() ? [pathname, '/'] : [pathname]
    },
    secrets: () => secretsIn(environment) ?? config?.secrets() ?? [],
    seed: () => config?.seed(),
    generate: () => {
      const listed = config?.generate() ?? []
      return listed.length > 0 || !configPath ? listed : outputsInGraphqlConfig(configPath)
    },
  }
}

/** The `.env` here, and the one beside prisma.yml or schema.prisma. */
function envFiles({ envFile }: ProjectFlags, neighbour = '.'): string[] {
  if (envFile !== undefined) return [envFile]
  const folders = ['.', dirname(neighbour), neighbour]
  return [...new Set(folders.map((folder) => resolve(folder, '.env')))].filter(isFile)
}

function isPrismaPath(path: string): boolean {
  return existsSync(path) && (isFile(path) ? isPrismaSchema(readText(path)) : true)
}

function findFile(names: readonly string[]): string | undefined {
  return USUAL_FOLDERS.flatMap((folder) => names.map((name) => join(folder, name))).find(isFile)
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile()
}

function usualDatamodel(): string[] | undefined {
  const path = findFile(['datamodel.graphql', 'datamodel.prisma'])
  return path === undefined ? undefined : [path]
}

/** Where Prisma looks. A schema in several files has its main one beside a folder of models. */
function usualSchema(): string[] | undefined {
  if (isFile('prisma/schema.prisma') && existsSync('prisma/models')) return ['prisma']
  const paths = [join('prisma', 'schema.prisma'), 'schema.prisma', join('prisma', 'schema')]
  const path = paths.find((each) => existsSync(each))
  return path === undefined ? undefined : [path]
}

function noDatamodel(): never {
  const message =
    'Found no datamodel. Write datamodel.graphql or schema.prisma in this folder, or name the ' +
    'file with --datamodel or in prisma.yml.'
  throw new BinderyError('BAD_OPTION', message)
}

/** A blank URL is most likely an unset shell variable, and must not fall back to a local file. */
function givenUrl(
  { database }: ProjectFlags,
  environment: Environment,
  datasource: () => Datasource | undefined,
): string {
  const url = (database ?? projectUrl(environment, datasource())).trim()
  if (url !== '') return url
  const name = database === undefined ? 'DATABASE_URL' : '--database'
  throw new BinderyError('BAD_OPTION', `${name} is empty. Give a URL, or leave it out for SQLite.`)
}

/** A datasource comes first, so that Bindery opens the database that Prisma would. */
function projectUrl(environment: Environment, datasource: Datasource | undefined): string {
  const url = datasource?.url(environment) ?? environment.DATABASE_URL
  if (url !== undefined) return url
  const provider = datasource?.provider ?? 'sqlite'
  if (provider === 'sqlite') return 'file:dev.db'
  const message = `The schema is for ${provider}. Give its URL in DATABASE_URL or with --database.`
  throw new BinderyError('BAD_OPTION', message)
}

function secretsIn({ BINDERY_SECRET: text }: Environment): string[] | undefined {
  const secrets = text === undefined ? undefined : splitSecrets(text)
  if (secrets?.length !== 0) return secrets
  throw new BinderyError('BAD_OPTION', 'BINDERY_SECRET is empty. Give it a value, or unset it.')
}
