import { dirname, resolve } from 'node:path'
import { Source } from 'graphql'
import type { DefinitionNode, DocumentNode } from 'graphql'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import { readText } from '../support/read-text'
import { remember } from '../support/remember'
import { checkParts, joinParts } from './entry-parts'
import { readImportLines } from './import-line'
import type { ImportLine } from './import-line'
import { displayPath, isSchemaPath, locateFile, nearFile } from './locate-file'
import type { ImportSettings } from './options'
import { errorAt, TEXT_NAME } from './place'
import { parseDefinitions } from './syntax'

export interface SchemaFile {
  source: Source
  definitions: readonly DefinitionNode[]
  imports: { line: ImportLine; target: SchemaFile }[]
  /** The folder that its import paths start from. */
  folder: string
  /** Its index among all files: 0 for the entry, and lower than those it imports, cycles aside. */
  order: number
}

/** A path, SDL or a document; or several, which are read as the parts of one file. */
export type SchemaInput = string | DocumentNode | readonly (string | DocumentNode)[]

type Settings = Required<Pick<ImportSettings, 'schemas' | 'baseDir' | 'onFile'>>

/** Reads the entry and all that it imports, each file once. The result is sorted by `order`. */
export function loadFiles(input: SchemaInput, settings: Settings): SchemaFile[] {
  const loader = new Loader(settings)
  const parts = [...new Set([input].flat().map((one) => loader.entry(one)))]
  const targets = parts.flatMap((part) => loader.link(part))
  const entry = parts.length === 1 ? parts[0]! : joinParts(parts)

  const seen = new Set([entry])
  const finished: SchemaFile[] = []
  const stack = [{ file: entry, pending: targets }]
  // Depth first, last import first: reversed, that puts importers first and siblings in line order.
  while (stack.length > 0) {
    const next = stack.at(-1)!.pending.pop()
    if (!next) finished.push(stack.pop()!.file)
    else if (!seen.has(next)) {
      seen.add(next)
      stack.push({ file: next, pending: loader.link(next) })
    }
  }
  if (parts.length > 1) checkParts(parts, finished)
  finished.reverse().forEach((file, order) => (file.order = order))
  return finished
}

/** `start`, then the files it imports however indirectly, nearest first, up to `lastOrder`. */
export function* filesUnder(
  start: SchemaFile,
  lastOrder = Infinity,
  seen = new Set<SchemaFile>(),
): Generator<SchemaFile> {
  const queue = [start]
  seen.add(start)
  for (const file of queue) {
    yield file
    for (const { target } of file.imports) {
      if (target.order < file.order || target.order > lastOrder || seen.has(target)) continue
      seen.add(target)
      queue.push(target)
    }
  }
}

class Loader {
  readonly #byPath = new Map<string, SchemaFile>()
  readonly #byText = new Map<string, SchemaFile>()
  readonly #schemas: Settings['schemas']
  readonly #onFile: Settings['onFile']
  readonly #baseDir: string

  constructor({ schemas, baseDir, onFile }: Settings) {
    this.#schemas = schemas
    this.#baseDir = resolve(baseDir)
    this.#onFile = onFile
  }

  entry(input: string | DocumentNode): SchemaFile {
    if (typeof input !== 'string') {
      const source = input.loc?.source ?? new Source('', TEXT_NAME)
      const path = isSchemaPath(source.name) ? locateFile(source.name, this.#baseDir) : undefined
      const file = newFile(source, path ? dirname(path) : this.#baseDir, input.definitions)
      if (path) this.#byPath.set(path, file)
      return file
    }
    if (Object.hasOwn(this.#schemas, input)) return this.#named(input)
    if (isSchemaPath(input)) {
      return this.#file(locateFile(input, this.#baseDir) ?? resolve(this.#baseDir, input))
    }
    if (/^[^\s{#]+$/.test(input) && input.length < 1000) {
      const message = `"${input}" is neither SDL nor a path that ends in .graphql, .graphqls or .gql.`
      throw new BinderyError('BAD_FILE', message + nearFile(input, this.#baseDir))
    }
    return this.#text(input, TEXT_NAME)
  }

  /** Fills in the imports of `file`, and gives their targets. */
  link(file: SchemaFile): SchemaFile[] {
    const lines = readImportLines(file.source)
    file.imports = lines.map((line) => ({ line, target: this.#target(line, file.folder) }))
    return file.imports.map(({ target }) => target)
  }

  #target({ from, place }: ImportLine, folder: string): SchemaFile {
    if (Object.hasOwn(this.#schemas, from)) return this.#named(from)
    const path = locateFile(from, folder)
    if (path) return this.#file(path)
    this.#onFile(resolve(folder, from))
    const hint = nearFile(from, folder) || didYouMean(from, Object.keys(this.#schemas))
    throw errorAt(place, `Cannot find "${from}" from the folder ${displayPath(folder)}.${hint}`)
  }

  #file(path: string): SchemaFile {
    return remember(this.#byPath, path, () => {
      this.#onFile(path)
      const name = displayPath(path)
      return this.#parse(new Source(readText(name), name), dirname(path))
    })
  }

  #named(name: string): SchemaFile {
    const text = this.#schemas[name]
    if (typeof text === 'string') return this.#text(text, name)
    throw new BinderyError('BAD_OPTION', `schemas["${name}"] must be SDL text, not ${typeof text}.`)
  }

  /** Text is known by its content, since the entry's own text may be among `schemas`. */
  #text(text: string, name: string): SchemaFile {
    return remember(this.#byText, text, () => this.#parse(new Source(text, name), this.#baseDir))
  }

  #parse(source: Source, folder: string): SchemaFile {
    return newFile(source, folder, parseDefinitions(source))
  }
}

function newFile(
  source: Source,
  folder: string,
  definitions: readonly DefinitionNode[],
): SchemaFile {
  return { source, definitions, imports: [], folder, order: 0 }
}
