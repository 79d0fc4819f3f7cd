import type { ASTNode, DirectiveDefinitionNode, Source, TypeExtensionNode } from 'graphql'
import { ImportBinder } from './bind-imports'
import type { Requests } from './bind-imports'
import { adoptForeignTypes } from './foreign-types'
import { HIDE, isHide, isOurHide } from './hiding/hide-directive'
import { append, interfacesOf } from './nodes'
import type { TypePart } from './nodes'
import { DEFAULT_ROOT_NAMES, rootNamesOf } from './root-names'
import type { RootNames } from './root-names'
import type { SchemaFile } from './schema-files'
import { scopeOf } from './scope'
import type { Definition, Scope } from './scope'

/**
 * Everything that the files define, by public name. As in graphql-import, all files share one
 * namespace: any of them may use a type that another defines, whether or not a line names it.
 */
export class Catalog {
  readonly entry: SchemaFile
  readonly rootNames: RootNames
  readonly requests: Requests
  /** The rival definitions of each name, importers first. Root types are not among them. */
  readonly definitions = new Map<string, Definition[]>()
  /** Extensions that stand in another file than their type, importers first. */
  readonly extensions = new Map<string, TypeExtensionNode[]>()
  readonly directives = new Map<string, DirectiveDefinitionNode>()
  /** Whether any type has a `@hide`. */
  readonly hasHide: boolean
  /** Whether any type may have another name in the result than in its file. */
  readonly hasRenames: boolean
  #implementers: Map<string, TypePart[]> | undefined
  readonly #scopes: Scope[]
  readonly #fileBySource: Map<Source | undefined, SchemaFile>

  constructor(
    readonly files: readonly SchemaFile[],
    mergeRootFields: boolean,
    warn: (message: string) => void,
  ) {
    this.entry = files[0]!
    this.rootNames = new Map([...DEFAULT_ROOT_NAMES, ...rootNamesOf(this.entry.definitions)])
    this.#fileBySource = new Map(files.map((file) => [file.source, file]))
    this.#scopes = files.map((file) => scopeOf(file, this.rootNames))
    adoptForeignTypes(files, this.#scopes)
    this.requests = new ImportBinder(this.#scopes, mergeRootFields, warn).bind(files)
    for (const file of files) this.#index(file)
    this.hasHide =
      isOurHide(this.directives.get(HIDE)) &&
      files.some(({ definitions }) =>
        definitions.some((node) => 'directives' in node && node.directives?.some(isHide)),
      )
    this.hasRenames = files.some(
      (file) =>
        file.imports.some(({ line }) => line.names.some(({ alias }) => alias)) ||
        this.scope(file).roots.some((root) => this.scope(file).own.get(root.publicName) !== root),
    )
  }

  scope(file: SchemaFile): Scope {
    return this.#scopes[file.order]!
  }

  /** Where a node was written. Only the entry can come without locations. */
  fileOf(node: ASTNode): SchemaFile {
    return this.#fileBySource.get(node.loc?.source) ?? this.entry
  }

  /** The definition that `file` has or imports under `name`, which may yet lose to another. */
  seenFrom(file: SchemaFile, name: string): Definition | undefined {
    const { own, imported } = this.scope(file)
    return own.get(name) ?? imported.get(name)
  }

  publicName(file: SchemaFile, name: string): string {
    return this.seenFrom(file, name)?.publicName ?? name
  }

  /** The public name of the type that a reference, a definition or an extension names. */
  publicNameOf(node: ASTNode & { name: { value: string } }): string {
    return this.hasRenames ? this.publicName(this.fileOf(node), node.name.value) : node.name.value
  }

  /** The definitions and extensions that say they implement an interface. */
  implementersOf(publicName: string): readonly TypePart[] {
    if (!this.#implementers) {
      this.#implementers = new Map()
      const definitions = [...this.definitions.values()].flat()
      const parts = [
        ...definitions.map(({ node }) => node),
        ...[...this.extensions.values()].flat(),
      ]
      for (const part of parts) {
        for (const type of interfacesOf(part))
          append(this.#implementers, this.publicNameOf(type), part)
      }
    }
    return this.#implementers.get(publicName) ?? []
  }

  #index(file: SchemaFile): void {
    const { own, extensions, directives } = this.scope(file)
    for (const definition of own.values()) {
      if (!definition.operation) append(this.definitions, definition.publicName, definition)
    }
    for (const extension of extensions) {
      append(this.extensions, this.publicName(file, extension.name.value), extension)
    }
    for (const [name, directive] of directives) {
      if (!this.directives.has(name)) this.directives.set(name, directive)
    }
  }
}
