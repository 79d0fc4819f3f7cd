import {
  buildASTSchema,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  OperationTypeNode,
  parse,
} from 'graphql'
import type { DefinitionNode, DocumentNode, GraphQLSchema, Location } from 'graphql'
import { Tracer } from '../../imports/hiding/tracer'
import { byName, membersOf } from '../../imports/nodes'
import { resolveImports } from '../../imports/resolve'
import type { Resolution } from '../../imports/resolve'
import { rootNamesOf } from '../../imports/root-names'
import { filesUnder } from '../../imports/schema-files'
import type { SchemaFile } from '../../imports/schema-files'
import { BinderyError } from '../../support/errors'

/** An upstream's schema from outside the imports: a live endpoint, say. */
export interface GivenUpstream {
  /** Its name in `@forward(to:)` and `@join(to:)`, if known. */
  binding?: string
  /** What findings call it. Holds no secret. */
  label: string
  sdl: string
}

export interface Upstream extends Omit<GivenUpstream, 'sdl'> {
  schema: GraphQLSchema
  tracer: Tracer
  /** The imported files that describe it. */
  files: ReadonlySet<SchemaFile>
  /** What those files say, where `schema` was given in their place. */
  saved?: Upstream
}

const APPLICATION_DIRECTIVES = new Set(['hide', 'forward', 'needs', 'join'])

/** The APIs among the imported files, each replaced by the given schema that resembles it most. */
export function findUpstreams(resolution: Resolution, given: readonly GivenUpstream[]): Upstream[] {
  const imported = importedUpstreams(resolution)
  const others = given.map((upstream): Upstream => {
    const fresh = fromDocument(parse(upstream.sdl, { noLocation: true }), upstream)
    const [saved] = imported
      .filter((it) => likeness(it, fresh) > 0.5)
      .sort((a, b) => likeness(b, fresh) - likeness(a, fresh))
    if (!saved) return fresh
    imported.splice(imported.indexOf(saved), 1)
    return { ...fresh, files: saved.files, saved }
  })
  return [...others, ...imported]
}

function importedUpstreams(resolution: Resolution): Upstream[] {
  const upstreams: Upstream[] = []
  const taken = new Set<SchemaFile>()
  for (const file of resolution.catalog.files.slice(1)) {
    if (taken.has(file) || isApplicationFile(file, resolution)) continue
    const document = standingAlone(file)
    if (!document) continue
    const files = new Set(filesUnder(file))
    files.forEach((it) => taken.add(it))
    upstreams.push({ ...fromDocument(document, { label: file.source.name }), files })
  }
  return upstreams
}

/** An application may be split over files too. Those declare, build on an API, or redefine. */
function isApplicationFile(file: SchemaFile, { catalog, composer }: Resolution): boolean {
  if (file.definitions.some(hasApplicationDirective)) return true
  const hasQuery = (it: SchemaFile): boolean =>
    catalog.scope(it).roots.some(({ operation }) => operation === OperationTypeNode.QUERY)
  if (file.imports.some(({ target }) => target === catalog.entry || hasQuery(target))) return true
  const own = [...catalog.scope(file).own.values()].filter(({ operation }) => !operation)
  const redefines = own.some(({ publicName }) => {
    if (catalog.definitions.get(publicName)!.length === 1) return false
    const { node, hidden } = composer.compose(publicName)!
    return hidden.size > 0 && catalog.fileOf(node) === file
  })
  if (!redefines) return false
  // Two generated APIs may clash over a name as well.
  const tracer = tracerOf({ kind: Kind.DOCUMENT, definitions: file.definitions })
  return !own.some(({ node }) => tracer.isDerived(node))
}

function hasApplicationDirective(node: DefinitionNode): boolean {
  if (!isTypeDefinitionNode(node) && !isTypeExtensionNode(node)) return false
  return [node, ...membersOf(node)].some(({ directives }) =>
    directives?.some((it) => APPLICATION_DIRECTIVES.has(it.name.value) && it.arguments?.length),
  )
}

/** The file as a whole schema, unless it leans on types that only the application has. */
function standingAlone(file: SchemaFile): DocumentNode | undefined {
  const { source, folder, definitions } = file
  const document = { kind: Kind.DOCUMENT, definitions, loc: { source } as Location } as const
  try {
    return resolveImports(document, { baseDir: folder, onWarning() {} }).document
  } catch (error) {
    if (error instanceof BinderyError) return undefined
    throw error
  }
}

function fromDocument(
  document: DocumentNode,
  { label, binding }: Omit<GivenUpstream, 'sdl'>,
): Upstream {
  const schema = buildASTSchema(document, { assumeValid: true })
  return { label, binding, schema, tracer: tracerOf(document), files: new Set() }
}

function tracerOf({ definitions }: DocumentNode): Tracer {
  const types = byName(definitions.filter(isTypeDefinitionNode))
  const roots = [...rootNamesOf(definitions)].flatMap(([operation, name]) => {
    const node = types.get(name)
    return node && types.delete(name) ? { operation, node } : []
  })
  return new Tracer({
    find: (name) => types.get(name),
    types: [...types.values()],
    roots,
    owns: () => true,
  })
}

/** The share of the saved schema's own type names that the other has too. */
function likeness(saved: Upstream, other: Upstream): number {
  const names = Object.values(saved.schema.getTypeMap()).filter((type) => type.astNode)
  return names.filter(({ name }) => other.schema.getType(name)).length / names.length
}
