import { isTypeDefinitionNode, Kind, OperationTypeNode, print } from 'graphql'
import type { DocumentNode, TypeDefinitionNode } from 'graphql'
import { BinderyError } from '../support/errors'
import { Catalog } from './catalog'
import { warnOfClashes } from './clashes'
import { Composer } from './compose'
import { asWritten, isFederated } from './foreign-types'
import { Gatherer } from './gather'
import { mend } from './hiding/mend'
import { Pruner } from './hiding/prune'
import { Tracers } from './hiding/tracers'
import { byName, membersOf } from './nodes'
import { withDefaults } from './options'
import type { ImportSettings } from './options'
import { located } from './place'
import { Precedence } from './precedence'
import type { Named } from './reach'
import { mergeRootTypes, schemaBlock } from './root-types'
import { loadFiles } from './schema-files'
import type { SchemaInput } from './schema-files'

/** The flat schema, and how it came about. */
export interface Resolution {
  document: DocumentNode
  /** The types in it that the files only extend. The document defines them, so that it can be built. */
  foreign: ReadonlySet<string>
  catalog: Catalog
  composer: Composer
}

/** Reads the files, settles each name, gathers what is needed less what is hidden, and mends it. */
export function resolveImports(input: SchemaInput, options: ImportSettings = {}): Resolution {
  for (const one of [input].flat()) {
    if (typeof one === 'string' || one?.kind === Kind.DOCUMENT) continue
    const message = 'The schema must be the path of a .graphql file, SDL or a DocumentNode'
    throw new BinderyError('BAD_OPTION', `${message}, not ${one === null ? null : typeof one}.`)
  }
  const settings = withDefaults(options)
  const { mergeRootFields, prune, onWarning } = settings
  const catalog = new Catalog(loadFiles(input, settings), mergeRootFields, onWarning)
  const roots = mergeRootTypes(catalog)
  const tracers = new Tracers(catalog)
  const composer = new Composer(catalog, new Precedence(catalog, onWarning), roots, tracers)

  const hides = mayHide(catalog)
  const pruner = hides && prune ? new Pruner(catalog, composer, tracers) : undefined
  const gathered = new Gatherer(catalog, composer, pruner).gather(roots.keys())
  const nodes = hides || gathered.emptied.size > 0 ? mend(gathered, catalog) : gathered.nodes
  warnOfRootFields(catalog, composer, nodes, onWarning)
  warnOfClashes(catalog, nodes, onWarning)

  const types = byName(nodes.filter(isTypeDefinitionNode))
  const block = schemaBlock(catalog, roots, (name) => types.has(name))
  const document = { kind: Kind.DOCUMENT, definitions: [...block, ...nodes] } as const
  return { document, foreign: foreignAmong(types, catalog, onWarning), catalog, composer }
}

/** The flat schema as SDL. */
export function printResolution({ document, foreign }: Resolution): string {
  const definitions = document.definitions.map((node) => asWritten(node, foreign))
  return `${print({ ...document, definitions })}\n`
}

function foreignAmong(
  types: ReadonlyMap<string, TypeDefinitionNode>,
  catalog: Catalog,
  warn: (message: string) => void,
): Set<string> {
  const foreign = new Set<string>()
  for (const [name, type] of types) {
    if (!catalog.definitions.get(name)?.[0]!.isForeign) continue
    foreign.add(name)
    if (isFederated(type)) continue
    const message = `No file defines ${name}, so it is taken to be another service's type.`
    warn(located(type, `${message} If it is not, import the file that defines it.`))
  }
  return foreign
}

/** Most schemas that a binding reads are one file that hides nothing, and can skip that work. */
function mayHide({ definitions, hasHide }: Catalog): boolean {
  return (
    hasHide || [...definitions.values()].some((rivals) => rivals.length > 1 || rivals[0]!.picks)
  )
}

/** Says so when a root field that a line asks for by name, or seems to with `*`, did not come. */
function warnOfRootFields(
  catalog: Catalog,
  composer: Composer,
  nodes: readonly Named[],
  warn: (message: string) => void,
): void {
  const types = byName(nodes.filter(isTypeDefinitionNode))
  const fieldsOf = new Map(
    Array.from(catalog.rootNames.values(), (name) => [
      name,
      byName(types.has(name) ? membersOf(types.get(name)!) : []),
    ]),
  )
  for (const { root, field, place } of catalog.requests.rootFields) {
    const name = field?.name.value
    if (!name || fieldsOf.get(root.publicName)?.has(name) !== false) continue
    if (composer.compose(root.publicName)?.hidden.has(name)) continue
    const message = `${root.publicName}.${name} is left out, because it depends on a hidden field.`
    warn(located(place, `${message} To keep it, declare it in your own ${root.publicName} type.`))
  }

  if (types.has(catalog.rootNames.get(OperationTypeNode.QUERY)!)) return
  for (const { line, target } of catalog.entry.imports) {
    const star = line.names.find(({ name }) => name === '*')
    if (
      !star ||
      !catalog.scope(target).roots.some((it) => it.operation === OperationTypeNode.QUERY)
    )
      continue
    const fix = 'Add Query.* to this line, or set mergeRootFields.'
    return warn(located(star.place, `"*" brings no root fields, so there is no Query type. ${fix}`))
  }
}
