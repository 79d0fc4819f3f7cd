import { OperationTypeNode } from 'graphql'
import type { TypeDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import type { Catalog } from '../catalog'
import { hasFields, mergeParts } from '../nodes'
import { filesUnder } from '../schema-files'
import type { SchemaFile } from '../schema-files'
import { Tracer } from './tracer'

/** One tracer for each API among the files, made when it is first needed. */
export class Tracers {
  readonly #tracers = new Map<readonly SchemaFile[], Tracer>()
  readonly #models = new Map<TypeDefinitionNode, TypeDefinitionNode>()
  #apis: Map<SchemaFile, SchemaFile[]> | undefined

  constructor(private readonly catalog: Catalog) {}

  of(file: SchemaFile): Tracer {
    const files = (this.#apis ??= this.#groupFiles()).get(file)!
    return remember(this.#tracers, files, () => {
      const definitions = files.flatMap((it) => [...this.catalog.scope(it).own.values()])
      const own = new Set(files)
      return new Tracer({
        find: (name) => this.#original(files[0]!, name),
        types: definitions.filter(({ operation }) => !operation).map(({ node }) => node),
        roots: definitions.flatMap(({ operation, node }) => (operation ? { operation, node } : [])),
        owns: (type) => own.has(this.catalog.fileOf(type)),
      })
    })
  }

  /** An API is an imported file with a `Query`, and the files with none that it imports. */
  #groupFiles(): Map<SchemaFile, SchemaFile[]> {
    const { files } = this.catalog
    const hasQuery = (file: SchemaFile): boolean =>
      this.catalog.scope(file).roots.some(({ operation }) => operation === OperationTypeNode.QUERY)
    const apis = new Map<SchemaFile, SchemaFile[]>()
    const seen = new Set<SchemaFile>()
    for (const head of files.slice(1).filter(hasQuery).reverse()) {
      const group = [...filesUnder(head, Infinity, seen)]
      for (const file of group) apis.set(file, group)
    }
    for (const file of files) remember(apis, file, () => [file])
    return apis
  }

  /** A type as its API has it, with every field that is hidden or masked here. */
  #original(file: SchemaFile, name: string): TypeDefinitionNode | undefined {
    const seen = this.catalog.seenFrom(file, name)
    const publicName = seen?.publicName ?? name
    const candidates = this.catalog.definitions.get(publicName)
    const isApi = seen?.file === file && file.imports.length === 0
    const node = (isApi && !seen.operation ? seen : candidates?.at(-1))?.node
    if (!node || !hasFields(node)) return node
    return remember(this.#models, node, () => {
      const extensions = this.catalog.extensions.get(publicName) ?? []
      const others = isApi ? [] : candidates!.map((it) => it.node)
      const additions = [
        ...others.filter((it) => it !== node && it.kind === node.kind),
        ...extensions,
      ]
      return additions.length > 0 ? mergeParts(node, [...additions, node]) : node
    })
  }
}
