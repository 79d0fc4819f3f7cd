import { specifiedDirectives, specifiedScalarTypes } from 'graphql'
import { didYouMean } from '../support/near-name'
import { remember } from '../support/remember'
import type { ImportedName } from './import-line'
import { byName, membersOf } from './nodes'
import type { Member } from './nodes'
import { errorAt, located } from './place'
import type { Place } from './place'
import { DEFAULT_ROOT_NAMES } from './root-names'
import { filesUnder } from './schema-files'
import type { SchemaFile } from './schema-files'
import type { Definition, Scope } from './scope'

/** What the import lines ask to have in the result, whether or not anything uses it. */
export interface Requests {
  /** The types and directives that the entry names. */
  types: Definition[]
  directives: string[]
  /** The root fields that any file names; all of them where `field` is missing. */
  rootFields: { root: Definition; field?: Member; place: Place }[]
}

/** A search for a near name costs a pass over a file, so only the first warnings get one. */
const MAX_SUGGESTIONS = 20
const BUILT_IN = new Set([...specifiedScalarTypes, ...specifiedDirectives].map(({ name }) => name))

/** Follows each name of each import line to its definition, and notes on it what was asked. */
export class ImportBinder {
  readonly #members = new Map<Definition, Map<string, Member>>()
  #suggestions = 0

  constructor(
    private readonly scopes: readonly Scope[],
    private readonly mergeRootFields: boolean,
    private readonly warn: (message: string) => void,
  ) {}

  bind(files: readonly SchemaFile[]): Requests {
    // Imported files first, so that a name which one of them passes on is already known.
    const requests = files.toReversed().map((file) => this.#bindFile(file))
    const rootFields = requests.toReversed().flatMap((request) => request.rootFields)
    return { ...requests.at(-1)!, rootFields }
  }

  #bindFile(file: SchemaFile): Requests {
    const requests: Requests = { types: [], directives: [], rootFields: [] }
    for (const { line, target } of file.imports) {
      for (const entry of line.names) {
        if (entry.name !== '*') this.#bindName(entry, file, target, requests)
        else if (this.mergeRootFields) {
          for (const root of this.#roots(target)) {
            requests.rootFields.push({ root, place: entry.place })
          }
        }
      }
    }
    return requests
  }

  #bindName(entry: ImportedName, file: SchemaFile, target: SchemaFile, requests: Requests): void {
    const { name, alias, place } = entry
    const definition = this.#find(name, target)
    if (!definition) {
      if (this.#hasDirective(name, target)) requests.directives.push(name)
      else if (!BUILT_IN.has(name) && !this.#passesOn(name, target)) this.#warnOfType(entry, target)
      return
    }
    if (alias) this.#rename(definition, entry, alias, target)
    const field = this.#pickedField(entry, definition)
    if (definition.operation) {
      if (field !== 'missing') requests.rootFields.push({ root: definition, field, place })
      return
    }
    this.scopes[file.order]!.imported.set(alias ?? name, definition)
    // The outermost file that names a type decides which of its fields are picked.
    if (definition.namedBy !== file.order) definition.picks = new Set()
    definition.namedBy = file.order
    if (!field) definition.picks = undefined
    else if (field !== 'missing') definition.picks?.add(field.name.value)
    requests.types.push(definition)
  }

  /** A root type comes only from the file that the line names, lest `Query.*` expose more. */
  #find(name: string, target: SchemaFile): Definition | undefined {
    for (const file of filesUnder(target)) {
      const { own, imported } = this.scopes[file.order]!
      const found = own.get(name) ?? imported.get(name)
      if (found && (!found.operation || file === target)) return found
      if (file !== target) continue
      const root = this.#roots(file).find((it) => DEFAULT_ROOT_NAMES.get(it.operation!) === name)
      if (root || [...DEFAULT_ROOT_NAMES.values()].includes(name)) return root
    }
    return undefined
  }

  #roots(file: SchemaFile): Definition[] {
    return this.scopes[file.order]!.roots.filter((definition) => definition.operation)
  }

  #hasDirective(name: string, target: SchemaFile): boolean {
    for (const file of filesUnder(target)) {
      if (this.scopes[file.order]!.directives.has(name)) return true
    }
    return false
  }

  /** Whether `target` extends the type or imports it in turn, and so answers for it. */
  #passesOn(name: string, target: SchemaFile): boolean {
    const named = (entry: ImportedName): boolean =>
      entry.name === name || (entry.name === '*' && this.mergeRootFields)
    return (
      target.imports.some(({ line }) => line.names.some(named)) ||
      this.scopes[target.order]!.extensions.some((extension) => extension.name.value === name)
    )
  }

  /** Renames the definitions that `definition` replaces too, or they would come back whole. */
  #rename(definition: Definition, entry: ImportedName, alias: string, target: SchemaFile): void {
    const { name, place } = entry
    const current = definition.publicName
    if (current !== name && current !== alias && !definition.operation) {
      throw errorAt(place, `${name} is already imported as ${current}. A type can have one name.`)
    }
    if (BUILT_IN.has(alias)) throw errorAt(place, `${alias} is built in. Choose another name.`)
    for (const file of filesUnder(target)) {
      const { own, imported } = this.scopes[file.order]!
      const same = own.get(name) ?? imported.get(name)
      if (!same) imported.set(name, definition)
      else if (same.publicName === current && !same.operation) same.publicName = alias
    }
    definition.publicName = alias
    definition.operation = undefined
  }

  #pickedField(entry: ImportedName, definition: Definition): Member | 'missing' | undefined {
    const { name, field, place } = entry
    if (field === undefined || field === '*') return undefined
    const members = remember(this.#members, definition, ({ node }) => byName(membersOf(node)))
    const member = members.get(field)
    if (member) return member
    if (!definition.operation || !this.#passesOn(name, definition.file)) {
      const message = `${definition.file.source.name} has no field ${name}.${field}.`
      this.warn(located(place, message + this.#suggest(field, members.keys())))
    }
    return 'missing'
  }

  #warnOfType({ name, place }: ImportedName, target: SchemaFile): void {
    const hint = this.#suggest(name, this.scopes[target.order]!.own.keys())
    this.warn(located(place, `${target.source.name} does not define ${name}.${hint}`))
  }

  #suggest(name: string, candidates: Iterable<string>): string {
    const near = this.#suggestions++ < MAX_SUGGESTIONS ? didYouMean(name, candidates) : ''
    return near || ' Remove it from this line.'
  }
}
