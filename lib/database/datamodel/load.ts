import { GraphQLError, parse, Source, type DefinitionNode } from 'graphql'
import { BinderyError } from '../../support/errors'
import { readText } from '../../support/read-text'
import { checkClashes } from './clashes'
import { readDefinitions, type WrittenType } from './definitions'
import type { Datamodel } from './model'
import { readModel, type ModelDraft } from './models'
import { pairFields } from './pairing'
import { Problems } from './problems'
import { readRelation } from './relations'

const MAX_CHARACTERS = 2_000_000
const START = { line: 1, column: 1 }

/**
 * Reads and checks a datamodel in either syntax, from a path, several paths or its text. Throws a
 * `BAD_DATAMODEL` error that lists every mistake, each with file, line and column.
 */
export function loadDatamodel(source: string | readonly string[]): Datamodel {
  const sources = readSources(source)
  const problems = new Problems(sources)
  const nodes = sources.flatMap((file) => parseSource(file, problems))
  // Every use of a type in a file that cannot be parsed would look like one more mistake.
  problems.throwIfAny()

  const definitions = readDefinitions(nodes, problems)
  const { syntax, apiVersion } = definitions
  const isTable = (type: WrittenType): boolean => type.directives.get('relationTable') !== undefined
  const types = definitions.types.filter((type) => !isTable(type))
  const tables = new Map(definitions.types.filter(isTable).map((type) => [type.name, type]))
  if (types.length === 0) {
    const message = 'The datamodel has no type. Start with: type User { id: ID! @id }'
    problems.errorAt(sources[0]!, START, message)
  }

  const byName = new Map(types.map((type) => [type.name, readModel(type, definitions, problems)]))
  const scope = { models: byName, tables, syntax, problems }
  const pairs = pairFields(types, problems)
  const relations = pairs.flatMap((pair) => readRelation(pair, scope) ?? [])
  const relationNames = new Set(pairs.map(({ name }) => name))
  for (const { name, node } of tables.values()) {
    if (relationNames.has(name)) continue
    const fix = `Add @relation(name: "${name}") to its fields.`
    problems.error(node.name, `No relation has the name of the @relationTable ${name}. ${fix}`)
  }

  const models = types.map((type) => inWrittenOrder(byName.get(type.name)!, type))
  checkClashes(models, relations, definitions, problems)
  problems.throwIfAny()
  const enums = definitions.enums.map(({ type }) => type)
  return { syntax, apiVersion, models, enums, relations, warnings: problems.warnings }
}

/** Whether SDL is meant as a datamodel rather than as an API schema. It need not be correct. */
export function isDatamodel(sdl: string): boolean {
  const code = sdl.replace(/"""[^]*?"""|"[^"\n]*"|#.*/g, ' ')
  if (/\btype\s+Query\b|(^|\})\s*schema\s*[{@]/.test(code)) return false
  if (/@(id|unique|relation|api)\b/.test(code)) return true
  // A v1 datamodel can do without directives, but never has arguments or imports.
  return (
    /\btype\s/.test(code) &&
    !/\(/.test(code.replace(/@\w+\s*\(/g, '')) &&
    !/^#\s*import\s/m.test(sdl)
  )
}

function readSources(source: string | readonly string[]): Source[] {
  const items: readonly unknown[] = Array.isArray(source) ? source : [source]
  if (items.length === 0 || !items.every((item) => typeof item === 'string')) {
    const message = 'The datamodel must be a path, a list of paths, or the text of a datamodel.'
    throw new BinderyError('BAD_OPTION', message)
  }
  return items.map((item, index) => {
    const isText = /[\n\r]|^\s*$/.test(item) || (item.includes('{') && !/\.\w+$/.test(item))
    if (!isText) return new Source(readText(item), item)
    return new Source(item, items.length === 1 ? 'datamodel' : `datamodel[${index}]`)
  })
}

function parseSource(source: Source, problems: Problems): readonly DefinitionNode[] {
  if (source.body.length > MAX_CHARACTERS) {
    const limit = MAX_CHARACTERS.toLocaleString('en-US')
    problems.errorAt(source, START, `A datamodel file can have at most ${limit} characters.`)
    return []
  }
  if (source.body.replace(/#.*/g, '').trim() === '') return []
  try {
    return parse(source).definitions
  } catch (error) {
    if (error instanceof GraphQLError) {
      problems.errorAt(source, error.locations?.[0] ?? START, error.message)
    } else if (error instanceof RangeError) {
      problems.errorAt(source, START, 'Brackets are nested too deeply in this file.')
    } else throw error
    return []
  }
}

function inWrittenOrder(model: ModelDraft, type: WrittenType): ModelDraft {
  const order = new Map(type.fields.map(({ name }, index) => [name, index]))
  const rank = (name: string): number => order.get(name) ?? order.size
  model.fields.sort((a, b) => rank(a.name) - rank(b.name))
  return model
}
