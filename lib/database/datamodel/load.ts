import { GraphQLError, parse, type DefinitionNode, type Source } from 'graphql'
import { checkClashes } from './clashes'
import { readDefinitions, type WrittenType } from './definitions'
import { readIndexes } from './indexes'
import type { Datamodel } from './model'
import { readModel, type ModelDraft } from './models'
import { pairFields } from './pairing'
import { readPrisma } from './prisma/datamodel'
import { isPrismaSchema } from './prisma/parse'
import { Problems } from './problems'
import { readRelation } from './relations'
import { fitsLimit, readSources } from './sources'

const START = { line: 1, column: 1 }

/**
 * Reads and checks a datamodel in SDL or schema.prisma, from paths, a folder or its text. Throws a
 * `BAD_DATAMODEL` error that lists every mistake, each with file, line and column.
 */
export function loadDatamodel(source: string | readonly string[]): Datamodel {
  const sources = readSources(source)
  const problems = new Problems(sources)
  if (sources.some(({ body }) => isPrismaSchema(body))) return readPrisma(sources, problems)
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
  const pairs = pairFields(types, syntax === 'v1', problems)
  const relations = pairs.flatMap((pair) => readRelation(pair, scope) ?? [])
  const relationNames = new Set(pairs.map(({ name }) => name))
  for (const { name, node } of tables.values()) {
    if (relationNames.has(name)) continue
    const fix = `Add @relation(name: "${name}") to its fields.`
    problems.error(node.name, `No relation has the name of the @relationTable ${name}. ${fix}`)
  }

  const models = types.map((type) => inWrittenOrder(byName.get(type.name)!, type))
  for (const type of types) readIndexes(type, byName.get(type.name)!, problems)
  checkClashes(models, relations, definitions, problems)
  problems.throwIfAny()
  const enums = definitions.enums.map(({ type }) => type)
  return { syntax, apiVersion, models, enums, relations, warnings: problems.warnings }
}

/** Whether text is meant as a datamodel rather than as an API schema. It need not be correct. */
export function isDatamodel(sdl: string): boolean {
  if (isPrismaSchema(sdl)) return true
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

function parseSource(source: Source, problems: Problems): readonly DefinitionNode[] {
  if (!fitsLimit(source, problems)) return []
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
