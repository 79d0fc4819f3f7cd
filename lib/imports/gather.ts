import {
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  specifiedDirectives,
  specifiedScalarTypes,
  visit,
} from 'graphql'
import type { DirectiveDefinitionNode, NamedTypeNode, TypeDefinitionNode } from 'graphql'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import { remember } from '../support/remember'
import type { Catalog } from './catalog'
import type { Composed, Composer } from './compose'
import { HIDE, isHide, isOurHide } from './hiding/hide-directive'
import type { Pruner } from './hiding/prune'
import { Implementers } from './implementers'
import { interfacesOf, membersOf, unionMembersOf } from './nodes'
import type { TypePart } from './nodes'
import { located } from './place'
import { reach } from './reach'
import type { Lookup, Named } from './reach'
import { RENAMED, renamedDefinition, renamedDirective } from './renamed'
import { schemaBlocks } from './root-names'
import type { Definition } from './scope'

/** The definitions that the result needs, under their public names. */
export interface Gathered {
  nodes: Named[]
  /** Those that are wanted for their own sake, not for another's. */
  wanted: Named[]
  /** The types that hiding left with no member, and root types that were not imported. */
  emptied: Set<string>
}

const MAX_REPORTED = 20
const BUILT_IN_TYPES = new Set(specifiedScalarTypes.map(({ name }) => name))
const BUILT_IN_DIRECTIVES = new Set(specifiedDirectives.map(({ name }) => name))

/** Collects what the entry defines and names, and all that this needs. */
export class Gatherer implements Lookup {
  readonly #types = new Map<string, TypeDefinitionNode>()
  readonly #directives = new Map<string, DirectiveDefinitionNode>()
  readonly #emptied = new Set<string>()
  readonly #unknown = new Map<string, NamedTypeNode | TypePart>()
  /** The reference that each renamed one was made from. */
  readonly #written = new WeakMap<NamedTypeNode, NamedTypeNode>()
  readonly #implementers: Implementers

  constructor(
    private readonly catalog: Catalog,
    private readonly composer: Composer,
    private readonly pruner: Pruner | undefined,
  ) {
    this.#implementers = new Implementers(catalog)
  }

  gather(rootNames: Iterable<string>): Gathered {
    const wanted = [...[...rootNames].map((name) => this.#build(name)), ...this.#wantedByEntry()]
    const start = [...new Set(wanted.filter((node) => node !== undefined))]
    const nodes = reach(start, this)
    this.#rejectUnknown()
    return { nodes, wanted: start, emptied: this.#emptied }
  }

  type(reference: NamedTypeNode): TypeDefinitionNode | undefined {
    const name = reference.name.value
    if (BUILT_IN_TYPES.has(name)) return undefined
    const used = this.#seenBy(reference)
    const node = this.#build(name, used)
    if (node) return node
    // `query: Query` in an imported payload must not bring the whole upstream root along.
    if (used?.operation) this.#emptied.add(name)
    else if (!this.#unknown.has(name)) this.#unknown.set(name, reference)
    return undefined
  }

  directive(name: string): DirectiveDefinitionNode | undefined {
    const written = this.catalog.directives.get(name)
    if (!written) {
      const isOurs = name === RENAMED && this.catalog.hasRenames
      return isOurs ? remember(this.#directives, name, renamedDefinition) : undefined
    }
    if (name === HIDE && isOurHide(written)) return undefined
    if (BUILT_IN_DIRECTIVES.has(name) && this.catalog.fileOf(written) !== this.catalog.entry)
      return undefined
    return remember(this.#directives, name, () => this.#renameReferences(written))
  }

  implementers(type: TypeDefinitionNode, returnedAs?: NamedTypeNode): TypeDefinitionNode[] {
    const name = type.name.value
    const asked = returnedAs
      ? [this.#seenBy(returnedAs)]
      : this.catalog.definitions.get(name)!.filter(({ namedBy }) => namedBy !== undefined)
    const parts = asked.flatMap((definition) => this.#implementers.take(name, definition))
    return parts.flatMap((part) => {
      const used = this.catalog.seenFrom(this.catalog.fileOf(part), part.name.value)
      const node = this.#build(this.catalog.publicNameOf(part), used)
      return node && interfacesOf(node).some((it) => it.name.value === name) ? [node] : []
    })
  }

  *#wantedByEntry(): Generator<Named | undefined> {
    const { entry, requests, extensions } = this.catalog
    for (const node of entry.definitions) {
      if (node.kind === Kind.DIRECTIVE_DEFINITION) yield this.directive(node.name.value)
      else if (isTypeDefinitionNode(node) || isTypeExtensionNode(node)) {
        const built = this.#build(this.catalog.publicNameOf(node))
        if (!onlyHides(node)) yield built
      }
    }
    for (const block of schemaBlocks(entry.definitions)) {
      for (const { type } of block.operationTypes ?? []) yield this.type(type)
      for (const { name } of block.directives ?? []) yield this.directive(name.value)
    }
    for (const definition of requests.types) yield this.#build(definition.publicName, definition)
    for (const name of requests.directives) yield this.directive(name)
    // A misspelt type in a `@hide` must not pass unnoticed, in whichever file it stands.
    for (const [name, parts] of extensions) {
      const checked = parts.find(
        (part) => this.catalog.fileOf(part) === entry || part.directives?.some(isHide),
      )
      if (checked && !this.composer.compose(name)) this.#unknown.set(name, checked)
    }
  }

  #build(publicName: string, used?: Definition): TypeDefinitionNode | undefined {
    const composed = this.composer.compose(publicName, used)
    return composed && remember(this.#types, publicName, () => this.#finish(composed, publicName))
  }

  #finish(composed: Composed, publicName: string): TypeDefinitionNode {
    const node = this.pruner?.prune(composed) ?? composed.node
    const hadMembers = (): boolean =>
      membersOf(composed.node).length > 0 || composed.hidden.size > 0
    if (membersOf(node).length === 0 && hadMembers()) this.#emptied.add(publicName)
    return this.#rename(this.#renameReferences(node), publicName, composed.operation !== undefined)
  }

  #rename(node: TypeDefinitionNode, publicName: string, isRoot: boolean): TypeDefinitionNode {
    if (!this.catalog.hasRenames) return node
    const name = { ...node.name, value: publicName }
    const original = this.catalog.definitions
      .get(publicName)
      ?.findLast((it) => it.node.name.value !== publicName)
    const isMarked = node.directives?.some((it) => it.name.value === RENAMED)
    if (isRoot || !original || isMarked) return { ...node, name }
    const directives = [...(node.directives ?? []), renamedDirective(original.node)]
    return { ...node, name, directives }
  }

  #renameReferences<T extends Named>(node: T): T {
    if (!this.catalog.hasRenames) return node
    return visit(node, {
      NamedType: {
        leave: (written) => {
          const value = this.catalog.publicNameOf(written)
          if (value === written.name.value) return undefined
          const renamed = { ...written, name: { ...written.name, value } }
          this.#written.set(renamed, written)
          return renamed
        },
      },
    })
  }

  #seenBy(reference: NamedTypeNode): Definition | undefined {
    const written = this.#written.get(reference) ?? reference
    return this.catalog.seenFrom(this.catalog.fileOf(written), written.name.value)
  }

  #rejectUnknown(): void {
    if (this.#unknown.size === 0) return
    const lines = [...this.#unknown]
      .slice(0, MAX_REPORTED)
      .map(([name, node]) => located(node, `Unknown type "${name}".${this.#hint(name)}`))
    const more = this.#unknown.size - MAX_REPORTED
    if (more > 0) lines.push(`... and ${more} more unknown types.`)
    throw new BinderyError('BAD_SCHEMA', lines.join('\n'))
  }

  #hint(name: string): string {
    const { definitions, files, rootNames } = this.catalog
    if ([...rootNames.values()].includes(name)) {
      return ` Define it, or import its fields: # import ${name}.* from ...`
    }
    const renamed = files.flatMap((file) => this.catalog.scope(file).own.get(name) ?? [])[0]
    if (renamed) return ` It is imported as "${renamed.publicName}".`
    return (
      didYouMean(name, [...definitions.keys(), ...BUILT_IN_TYPES]) ||
      ' Define it, or import the file that does.'
    )
  }
}

/** Hiding a field of a type is no reason to have the type. */
function onlyHides(part: TypePart): boolean {
  const adds = [membersOf, interfacesOf, unionMembersOf].some((listOf) => listOf(part).length > 0)
  return isTypeExtensionNode(part) && !adds && (part.directives ?? []).every(isHide)
}
