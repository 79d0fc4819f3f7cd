import { remember } from '../support/remember'
import type { Catalog } from './catalog'
import { append, interfacesOf } from './nodes'
import type { TypePart } from './nodes'
import type { Definition } from './scope'

/** Implementers by the definition of the interface in their own file, if it has one. */
type Groups = Map<Definition | undefined, TypePart[]>

/** Hands out the implementers of each interface, each of them once. */
export class Implementers {
  readonly #left = new Map<string, Groups>()

  constructor(private readonly catalog: Catalog) {}

  /**
   * `asked` is the definition that was named or returned. Where two services each have a `Node`,
   * that of one does not bring the types of the other; the application's own brings them all.
   */
  take(publicName: string, asked: Definition | undefined): TypePart[] {
    const groups = remember(this.#left, publicName, () => this.#group(publicName))
    const isOfService = asked !== undefined && asked.file.imports.length === 0
    return (isOfService ? [asked, undefined] : [...groups.keys()]).flatMap((key) => {
      const parts = groups.get(key) ?? []
      groups.delete(key)
      return parts
    })
  }

  #group(publicName: string): Groups {
    const { catalog } = this
    const groups: Groups = new Map()
    for (const part of catalog.implementersOf(publicName)) {
      const { name } = interfacesOf(part).find((it) => catalog.publicNameOf(it) === publicName)!
      append(groups, catalog.scope(catalog.fileOf(part)).own.get(name.value), part)
    }
    return groups
  }
}
