import { isTypeExtensionNode, Kind } from 'graphql'
import type { ASTNode, OperationTypeNode, TypeDefinitionNode, TypeExtensionNode } from 'graphql'
import { didYouMean } from '../support/near-name'
import { remember } from '../support/remember'
import type { Catalog } from './catalog'
import { fieldsIn } from './hiding/api'
import { HIDE, HIDE_FORM, hiddenNames, isHide, isOurHide } from './hiding/hide-directive'
import type { HiddenName } from './hiding/hide-directive'
import type { Tracers } from './hiding/tracers'
import { asDefinition, byName, interfacesOf, membersOf, mergeParts, withMembers } from './nodes'
import type { Member, TypePart, TypeWithFields } from './nodes'
import { errorAt } from './place'
import type { Precedence } from './precedence'
import type { RootType } from './root-types'
import { filesUnder } from './schema-files'
import type { SchemaFile } from './schema-files'
import type { Definition } from './scope'

/** A member that some file defines and that the application leaves out. */
export interface Hidden {
  /** The name in a `@hide`, or the definition that omits it. */
  by: ASTNode
  /** Whether it stays in write inputs. */
  writable: boolean
}

/** A type as the application wants it, before hidden fields of other types are traced into it. */
export interface Composed {
  node: TypeDefinitionNode
  hidden: ReadonlyMap<string, Hidden>
  operation?: OperationTypeNode
}

/** Makes one type from its winning definition, its extensions and its `@hide` directives. */
export class Composer {
  readonly #composed = new Map<string, Composed>()
  readonly #filesUnder = new Map<SchemaFile, Set<SchemaFile>>()
  readonly #interfaceHides = new Map<string, HiddenName[]>()

  constructor(
    private readonly catalog: Catalog,
    private readonly precedence: Precedence,
    private readonly roots: ReadonlyMap<string, RootType>,
    private readonly tracers: Tracers,
  ) {}

  /** `used` is the definition that the asking file sees under that name, if any. */
  compose(publicName: string, used?: Definition): Composed | undefined {
    const root = this.roots.get(publicName)
    if (root) return remember(this.#composed, publicName, () => this.#composeRoot(root))
    const winner = this.precedence.winner(publicName, used)
    return winner && remember(this.#composed, publicName, () => this.#composeOrdinary(winner))
  }

  #composeRoot({ node, operation }: RootType): Composed {
    const parts = (): TypePart[] =>
      this.catalog.files
        .flatMap((file) => this.catalog.scope(file).roots)
        .filter((root) => root.operation === operation)
        .flatMap((root) => root.parts)
    // Spreading would read `hidden`, and with it the whole of each imported root.
    return Object.assign(this.#withoutHidden(node, parts), { operation })
  }

  #composeOrdinary(winner: Definition): Composed {
    const { node, picks, publicName } = winner
    const extensions = this.catalog.extensions.get(publicName) ?? []

    const picked = picks
      ? withMembers(
          node,
          membersOf(node).filter(({ name }) => picks.has(name.value)),
        )
      : node
    const additions = extensions.filter((extension) => !this.#extendsLoser(extension, winner))
    return this.#withoutHidden(mergeParts(picked, additions.reverse()), () =>
      this.#partsOf(publicName),
    )
  }

  #partsOf(publicName: string): TypePart[] {
    const definitions = this.catalog.definitions.get(publicName) ?? []
    return [
      ...definitions.flatMap(({ parts }) => parts),
      ...(this.catalog.extensions.get(publicName) ?? []),
    ]
  }

  /** An extension that was written for a replaced definition goes with it. */
  #extendsLoser(extension: TypeExtensionNode, winner: Definition): boolean {
    const file = this.catalog.fileOf(extension)
    if (file.order <= winner.file.order) return false
    const seen = this.catalog.seenFrom(file, extension.name.value)
    if (seen) return seen !== winner
    return this.catalog.definitions.get(winner.publicName)!.some((loser) => {
      if (loser === winner) return false
      return this.#under(loser.file).has(file)
    })
  }

  /** `partsOf` gives all that any file says about the type, replaced or not. */
  #withoutHidden(node: TypeDefinitionNode, partsOf: () => readonly TypePart[]): Composed {
    if (isOurHide(this.catalog.directives.get(HIDE))) rejectHideOnMembers(node)
    if (this.catalog.hasHide) return this.#applyHide(node, partsOf())
    // What a redefinition omits matters only once a filter of that type turns out to be in use.
    let hidden: Map<string, Hidden> | undefined
    return {
      node,
      get hidden() {
        return (hidden ??= omittedFrom(node, partsOf()))
      },
    }
  }

  #applyHide(node: TypeDefinitionNode, parts: readonly TypePart[]): Composed {
    const hidden = omittedFrom(node, parts)
    const listed = parts.flatMap(hiddenNames)
    const inherited = parts.flatMap((part) => this.#hiddenByInterfaces(part))
    const known = byName(parts.flatMap(membersOf))
    for (const { name } of listed) {
      if (known.has(name.value)) continue
      const hint = didYouMean(name.value, known.keys())
      throw errorAt(name, `${node.name.value} has no field "${name.value}" to hide.${hint}`)
    }
    for (const { name, writable } of [...inherited, ...listed]) {
      if (!known.has(name.value)) continue
      for (const each of [name.value, ...this.#companions(name.value, parts)]) {
        if (hidden.get(each)?.writable !== false) hidden.set(each, { by: name, writable })
      }
    }
    const members = membersOf(node).filter((member) => {
      const name = member.name.value
      return !hidden.has(name) || this.#isMask(member, [...inherited, ...listed], parts)
    })
    const directives = node.directives?.filter((it) => !isHide(it))
    return { node: { ...withMembers(node, members), directives }, hidden }
  }

  /**
   * Whether `member` declares a hidden field again: beside each `@hide` that names it, or in an
   * extension that stands over that. A field's only declaration is the one to be hidden.
   */
  #isMask(member: Member, hides: readonly HiddenName[], parts: readonly TypePart[]): boolean {
    const name = member.name.value
    const declaring = parts.filter((part) => membersOf(part).some((it) => it.name.value === name))
    const home = declaring.find((part) => membersOf(part).includes(member))
    if (!home || declaring.length < 2) return false
    const beside = new Set(hiddenNames(home).map((it) => it.name))
    const under = this.#under(this.catalog.fileOf(home))
    const naming = hides.filter((it) => it.name.value === name)
    const isCovered = (hide: HiddenName): boolean =>
      beside.has(hide.name) ||
      (isTypeExtensionNode(home) && under.has(this.catalog.fileOf(hide.name)))
    return naming.length > 0 && naming.every(isCovered)
  }

  #under(file: SchemaFile): Set<SchemaFile> {
    return remember(this.#filesUnder, file, () => new Set(filesUnder(file)))
  }

  #hiddenByInterfaces(part: TypePart): HiddenName[] {
    return interfacesOf(part).flatMap((type) =>
      remember(this.#interfaceHides, this.catalog.publicNameOf(type), (name) =>
        this.#partsOf(name).flatMap(hiddenNames),
      ),
    )
  }

  /** The fields that its API has beside `name` to serve the same data: `postsCount` beside `posts`. */
  #companions(name: string, parts: readonly TypePart[]): string[] {
    const declares = (part: TypePart): boolean =>
      membersOf(part).some((it) => it.kind === Kind.FIELD_DEFINITION && it.name.value === name)
    const orderOf = (part: TypePart): number => this.catalog.fileOf(part).order
    const [home] = parts.filter(declares).sort((a, b) => orderOf(b) - orderOf(a))
    if (!home) return []
    const { api, relations } = this.tracers.of(this.catalog.fileOf(home))
    const model = api.model(home.name.value) ?? (asDefinition(home) as TypeWithFields)
    return parts
      .filter(
        (part) =>
          part === home || (orderOf(part) === orderOf(home) && !part.directives?.some(isHide)),
      )
      .flatMap((part) => fieldsIn(asDefinition(part)))
      .filter((field) => relations.servedBy(model, field)?.name.value === name)
      .map((field) => field.name.value)
  }
}

function omittedFrom(node: TypeDefinitionNode, parts: readonly TypePart[]): Map<string, Hidden> {
  const shown = byName(membersOf(node))
  const omitted = parts.flatMap(membersOf).filter(({ name }) => !shown.has(name.value))
  return new Map(omitted.map(({ name }) => [name.value, { by: node, writable: true }]))
}

/** Unknown directives pass through, so this one would leave the field in view without a word. */
function rejectHideOnMembers(node: TypeDefinitionNode): void {
  for (const { directives } of membersOf(node)) {
    const misplaced = directives?.find(isHide)
    if (misplaced) throw errorAt(misplaced, `@hide goes on the type, not the field. ${HIDE_FORM}`)
  }
}
