import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { readText } from '../../support/read-text'
import type { GenerateSetting } from './prisma-yml'
import { YamlFile } from './yaml-file'

interface Section {
  schemaPath?: unknown
  extensions?: {
    prisma?: unknown
    codegen?: Codegen | Codegen[]
    'prepare-binding'?: { output?: unknown }
  }
}

interface Codegen {
  output?: { binding?: unknown }
}

interface Service {
  readonly prismaYml: string
  readonly outputs: GenerateSetting[]
}

const NAMES = ['.graphqlconfig.yml', '.graphqlconfig.yaml', '.graphqlconfig']

/** The prisma.yml that graphql-cli's file names, if it names just one, and that exists. */
export function prismaYmlInGraphqlConfig(): string | undefined {
  const paths = new Set(readServices().map(({ prismaYml }) => prismaYml))
  return paths.size === 1 ? [...paths].find(existsSync) : undefined
}

/** Before `prisma generate`, graphql-cli wrote a service's schema and binding, to these paths. */
export function outputsInGraphqlConfig(prismaYml: string): GenerateSetting[] {
  return readServices().flatMap((one) => (one.prismaYml === resolve(prismaYml) ? one.outputs : []))
}

/** The sections of the file that name a prisma.yml. Paths come back absolute. */
function readServices(): Service[] {
  const path = NAMES.find(existsSync)
  const text = path === undefined ? '' : readText(path)
  // Editors read this file too, and it is none of our business in a project without Prisma.
  if (!/\bprisma\b/.test(text)) return []
  const root = Object(new YamlFile(path!, text).root?.toJSON()) as Section & {
    projects?: Record<string, Section>
  }
  const absolute = (given: unknown): string[] =>
    typeof given === 'string' ? [resolve(given.replaceAll('\\', '/'))] : []
  return [root, ...Object.values(root.projects ?? {})].flatMap((section) => {
    const { schemaPath, extensions } = Object(section) as Section
    const bindings = [
      extensions?.['prepare-binding']?.output,
      ...[extensions?.codegen].flat().map((one) => one?.output?.binding),
    ]
    const outputs = [
      ...absolute(schemaPath).map((output) => ({ generator: 'graphql-schema', output })),
      ...bindings.flatMap(absolute).map((output) => ({
        generator: /\.[cm]?ts$/.test(output) ? 'typescript-binding' : 'javascript-binding',
        output,
      })),
    ]
    return absolute(extensions?.prisma).map((prismaYml) => ({ prismaYml, outputs }))
  })
}
