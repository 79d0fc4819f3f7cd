import type { Note, ProjectFile } from './project-file'
import { codeOf, findImports } from './scan'
import type { Import } from './scan'

export const BINDERY = 'graphql-bindery'
export const RETIRED = ['prisma-binding', 'graphql-binding', 'graphql-import']

/** The names of the retired packages that Bindery has too. */
export const KEPT_VALUES = [
  ...['Binding', 'Delegate', 'Prisma', 'makeBindingClass', 'makePrismaBindingClass', 'forwardTo'],
  ...['addFragmentToInfo', 'buildInfo', 'extractFragmentReplacements'],
  ...['importSchema', 'parseImportLine', 'parseSDL'],
]
const KEPT_TYPES = ['Options', 'BindingOptions', 'BasePrismaOptions', 'FragmentReplacement']

/** Where the most used names of graphql-tools 2 to 7 are now. */
const FROM_TOOLS = new Map([
  ['SchemaDirectiveVisitor', BINDERY],
  ['makeExecutableSchema', '@graphql-tools/schema'],
  ['addResolversToSchema', '@graphql-tools/schema'],
  ['IResolvers', '@graphql-tools/utils'],
  ['mergeSchemas', 'stitchSchemas of @graphql-tools/stitch'],
  ['makeRemoteExecutableSchema', 'the `schema` of a Binding'],
  ['addMockFunctionsToSchema', 'addMocksToSchema of @graphql-tools/mock'],
  ...['WrapQuery', 'RenameTypes', 'RenameRootFields', 'FilterRootFields'].map(
    (name) => [name, '@graphql-tools/wrap'] as const,
  ),
])

/** An option as a key of an object, though not of one that is taken apart or imported. */
const asOption = (names: string): RegExp =>
  new RegExp(`\\b(${names})(?=\\s*[,:}])(?![^{}]*\\}\\s*(=|from\\b))`, 'g')

const SCHEMA_OPTIONS = asOption('directiveResolvers|schemaDirectives|resolverValidationOptions')
const MIDDLEWARES = asOption('middlewares')

/** What the manifest says, as far as it changes the meaning of the code. */
export interface Versions {
  readonly hasOldTools: boolean
  readonly hasBinding1: boolean
}

export interface SourceReport {
  readonly changes: Note[]
  readonly tasks: Note[]
  /** The modules that the file imports, before any change. */
  readonly modules: string[]
}

/** Points a source file's imports at Bindery, and lists what else in it must change. */
export function upgradeSource(file: ProjectFile, versions: Versions): SourceReport {
  const code = codeOf(file.text)
  const imports = findImports(file.text, code)
  const report: SourceReport = { changes: [], tasks: [], modules: imports.map((it) => it.module) }
  const flag = (pattern: RegExp, text: string): void => {
    for (const match of code.matchAll(pattern))
      report.tasks.push(file.note(match.index, text.replace('$&', match[0])))
  }

  const generated = /\bsuper\.existsDelegate\(|\bmakePrismaBindingClass\s*[<(]/.exec(code)
  const isOld = generated?.[0].startsWith('super') || report.modules.some(isRetired)
  if (generated && isOld) {
    const text = `A retired generator wrote this class. Write it anew: npx bindery generate -b ${file.name}`
    return { ...report, tasks: [file.note(generated.index, text)] }
  }

  for (const found of imports) {
    const advice = adviceFor(found, versions)
    if (advice === BINDERY) {
      file.replace(found.index, found.index + found.module.length, BINDERY)
      report.changes.push(file.note(found.index, `${found.module} -> ${BINDERY}`))
    } else if (advice) report.tasks.push(file.note(found.index, advice))
  }
  if (/\bGraphQLServer/.test(code) && report.modules.includes('graphql-yoga')) {
    flag(
      /\bnew\s+GraphQLServer/g,
      'Replace this with createYoga and createSchema, and set cors and the port as the guide does.',
    )
    flag(/\.express\b/g, 'Make the Express application yourself, and mount yoga in it.')
  }
  // These options hold guards, so they are listed for as long as something could drop them.
  const serves = /\b(GraphQLServer\w*|ApolloServer|createYoga|makeExecutableSchema)\b/.test(code)
  const isOurs = imports.some((it) => it.module === BINDERY && it.names?.includes('createSchema'))
  if (serves && !isOurs)
    flag(SCHEMA_OPTIONS, `Pass $& to createSchema from ${BINDERY}. Other packages now ignore it.`)
  if (serves && !/\bapplyMiddleware\b/.test(code))
    flag(
      MIDDLEWARES,
      'createYoga would ignore middlewares. Give it applyMiddleware(schema, ...middlewares), from graphql-middleware 6.',
    )
  if (versions.hasBinding1) {
    const text = 'If this is a binding: request() now gives { data, errors }, not the first field.'
    flag(/\.request\s*(<[^()]*>)?\(/g, text)
  }
  return report
}

/** `BINDERY` if the import can simply name that package, and otherwise what to do, if anything. */
function adviceFor({ module, names }: Import, { hasOldTools }: Versions): string | undefined {
  if (isRetired(module)) {
    if (!names) return `Take what you use of ${module} from ${BINDERY}.`
    const gone = names.filter((name) => ![...KEPT_VALUES, ...KEPT_TYPES].includes(name))
    if (gone.length === 0) return BINDERY
    return `${BINDERY} has no ${gone.join(' or ')}. Do without, and import the rest from it.`
  }
  if (packageOf(module) === 'graphql-tools' && hasOldTools) {
    if (names?.every((name) => FROM_TOOLS.get(name) === BINDERY)) return BINDERY
    const homes = (names ?? ['what you use']).map(
      (name) => `for ${name}, use ${FROM_TOOLS.get(name) ?? 'a package under @graphql-tools/'}`,
    )
    return `This graphql-tools fails beside graphql 16: ${homes.join('; ')}.`
  }
  if (module.startsWith('graphql-yoga/dist')) return 'graphql-yoga 5 has no such file.'
  const moved = names?.filter((name) => name === 'PubSub' || name === 'withFilter')
  if (module !== 'graphql-yoga' || !moved?.length) return undefined
  return `Install graphql-subscriptions 2, and take ${moved.join(' and ')} from it.`
}

function isRetired(module: string): boolean {
  return RETIRED.includes(packageOf(module))
}

function packageOf(module: string): string {
  return /^(@[^/]+\/)?[^/]*/.exec(module)![0]
}
