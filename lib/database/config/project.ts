import { existsSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parse } from 'dotenv'
import { BinderyError } from '../../support/errors'
import { readText } from '../../support/read-text'
import { PrismaYml, splitSecrets } from './prisma-yml'
import type { GenerateSetting, SeedSetting } from './prisma-yml'
import { withServiceNamespace } from './service'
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
  databaseUrl(): string
  endpoint(): string | undefined
  /** Empty only if no secret is configured: one that is configured but blank is an error. */
  secrets(): readonly string[]
  seed(): SeedSetting | undefined
  generate(): readonly GenerateSetting[]
}

const USUAL_FOLDERS = ['.', 'prisma', 'database']

/** Reads prisma.yml, and adds the variables of `.env` that `environment` lacks to it. */
export function loadProject(flags: ProjectFlags, environment: Environment = process.env): Project {
  const configPath = flags.project ?? findFile(['prisma.yml', 'prisma.yaml'])
  for (const path of envFiles(flags, configPath)) {
    for (const [name, value] of Object.entries(parse(readText(path)))) environment[name] ??= value
  }
  const config =
    configPath === undefined
      ? undefined
      : new PrismaYml(configPath, readText(configPath), environment)

  const endpoint = (): string | undefined => config?.endpoint()
  const findDatamodel = (): readonly string[] | undefined =>
    flags.datamodel ?? config?.datamodel() ?? usualDatamodel()
  return {
    configPath,
    warnings: config?.warnings() ?? [],
    findDatamodel,
    datamodel: () => findDatamodel() ?? noDatamodel(),
    databaseUrl: () => withServiceNamespace(givenUrl(flags, environment), endpoint),
    endpoint,
    secrets: () => secretsIn(environment) ?? config?.secrets() ?? [],
    seed: () => config?.seed(),
    generate: () => config?.generate() ?? [],
  }
}

function envFiles({ envFile }: ProjectFlags, configPath = '.'): string[] {
  if (envFile !== undefined) return [envFile]
  return [...new Set([resolve('.env'), resolve(dirname(configPath), '.env')])].filter(isFile)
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

function noDatamodel(): never {
  const message =
    'Found no datamodel. Write datamodel.graphql in this folder, or name the file with ' +
    '--datamodel or in prisma.yml.'
  throw new BinderyError('BAD_OPTION', message)
}

/** A blank URL is most likely an unset shell variable, and must not fall back to a local file. */
function givenUrl({ database }: ProjectFlags, environment: Environment): string {
  const url = (database ?? environment.DATABASE_URL ?? 'file:dev.db').trim()
  if (url !== '') return url
  const name = database === undefined ? 'DATABASE_URL' : '--database'
  throw new BinderyError('BAD_OPTION', `${name} is empty. Give a URL, or leave it out for SQLite.`)
}

function secretsIn({ BINDERY_SECRET: text }: Environment): string[] | undefined {
  const secrets = text === undefined ? undefined : splitSecrets(text)
  if (secrets?.length !== 0) return secrets
  throw new BinderyError('BAD_OPTION', 'BINDERY_SECRET is empty. Give it a value, or unset it.')
}
