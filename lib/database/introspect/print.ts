import type { Action, Catalog, Table } from '../catalog/catalog'
import { isArray } from '../catalog/column-types'
import { defaultOf, quote } from './defaults'
import type { Evidence } from './models'
import { hasKey, indexesOf } from './outline'
import type { ColumnOutline, EnumOutline, IndexOutline, Link } from './outline'
import type { ModelOutline, Outline, RelationOutline } from './outline'

/** A comment, or a field's name, type and attributes. */
type Line = string | readonly [name: string, type: string, attributes: string]

interface Context {
  readonly kind: Catalog['kind']
  readonly recorded: Evidence['recorded']
  /** Whether each block names its schema. */
  readonly qualified: boolean
  readonly ignored: ReadonlySet<ModelOutline>
}

/** Prisma has no way to say it, and so it goes in a comment, which Prisma passes over. */
const READ_ONLY = '/// @readOnly'
const PROVIDERS = { sqlite: 'sqlite', postgres: 'postgresql', mysql: 'mysql' }
const ACTIONS: Record<Action, string> = {
  'NO ACTION': 'NoAction',
  RESTRICT: 'Restrict',
  CASCADE: 'Cascade',
  'SET NULL': 'SetNull',
  'SET DEFAULT': 'SetDefault',
}

/** The text of schema.prisma, laid out as `prisma format` would. It holds no URL. */
export function printOutline(
  { catalog: { kind, namespace }, recorded }: Evidence,
  { models, enums }: Outline,
): string {
  const qualified = models.some(({ table }) => table.namespace !== namespace)
  const ignored = new Set(models.filter((model) => model.table.kind !== 'view' && !hasKey(model)))
  const context = { kind, recorded, qualified, ignored }
  const namespaces = new Set(
    [...models.map(({ table }) => table), ...enums].map((part) => part.namespace),
  )
  const provider = `provider = ${quote(PROVIDERS[kind])}`
  const schemas = `schemas  = [${[...namespaces].sort().map(quote).join(', ')}]`
  const views = ['provider        = "prisma-client-js"', 'previewFeatures = ["views"]']
  return [
    ...(models.some(({ table }) => table.kind === 'view')
      ? [block([], 'generator client', views)]
      : []),
    block([], 'datasource db', qualified ? [provider, schemas] : [provider]),
    ...models.map((model) => printModel(model, context)),
    ...enums.map((type) => printEnum(type, context)),
  ].join('\n')
}

function printModel(model: ModelOutline, context: Context): string {
  const { name, table, columns, relations } = model
  const indexes = indexesOf(model)
  const isOwnField = ({ index, fields }: IndexOutline): boolean =>
    index.unique && fields.length === 1
  const ignored = context.ignored.has(model)
  const fields = [
    ...columns.flatMap((field) => {
      const own = indexes.find((index) => isOwnField(index) && index.fields[0] === field)
      return printColumn(field, own && printIndex(table, own, context), context)
    }),
    ...relations.flatMap((field) => printRelation(model, field, context)),
  ]
  const attributes = [
    ...indexes
      .filter((index) => !isOwnField(index))
      .map((index) => printIndex(table, index, context)),
    ...placement(name, table.name, table.namespace, context),
    ...(ignored ? ['@@ignore'] : []),
  ]
  const known = context.recorded.table(table)
  const comments = [
    ...commentOf(table.comment ?? known?.description),
    ...(ignored || known?.readOnly ? [READ_ONLY] : []),
  ]
  return block(comments, `${table.kind === 'view' ? 'view' : 'model'} ${name}`, fields, attributes)
}

function printColumn(field: ColumnOutline, index: string | undefined, { kind }: Context): Line[] {
  const { name, column, type, known } = field
  const list = type !== undefined && isArray(kind, column)
  const fallback = defaultOf(field, list)
  const attributes = [
    index,
    !known?.madeByClient?.startsWith('@default') && fallback && `@default(${fallback})`,
    known?.madeByClient,
    name !== column.name && `@map(${quote(column.name)})`,
    type?.native && `@db.${type.native}`,
  ]
  const written = type ? (type.enum?.name ?? type.type) : `Unsupported(${quote(column.definition)})`
  return [
    ...commentOf(column.comment ?? known?.description),
    ...(column.computed || known?.readOnly ? [READ_ONLY] : []),
    [
      name,
      written + (list ? '[]' : column.nullable ? '?' : ''),
      attributes.filter(Boolean).join(' '),
    ],
  ]
}

function printRelation(model: ModelOutline, field: RelationOutline, context: Context): Line[] {
  const { name, target, arity, relationName, link } = field
  const parts = [
    ...(relationName === undefined ? [] : [quote(relationName)]),
    ...(link ? printLink(model.table, link, context) : []),
  ]
  const ignored = context.ignored.has(target)
  const attributes = [parts.length > 0 && `@relation(${parts.join(', ')})`, ignored && '@ignore']
  return [
    ...commentOf(field.description),
    ...(ignored ? [READ_ONLY] : []),
    [name, target.name + arity, attributes.filter(Boolean).join(' ')],
  ]
}

function printLink(table: Table, { key, fields, references }: Link, { kind }: Context): string[] {
  const optional = fields.filter(({ column }) => column.nullable).length
  const action = (label: string, actual: Action, usual: Action): string[] => {
    // Setting a required column to null can only fail.
    const effect = actual === 'SET NULL' && optional < fields.length ? 'NO ACTION' : actual
    return effect === usual && optional % fields.length === 0
      ? []
      : [`${label}: ${ACTIONS[effect]}`]
  }
  const usualName = [table.name, ...key.columns, 'fkey'].join('_')
  return [
    `fields: [${fields.map(({ name }) => name).join(', ')}]`,
    `references: [${references.map(({ name }) => name).join(', ')}]`,
    ...action('onDelete', key.onDelete, optional > 0 ? 'SET NULL' : 'RESTRICT'),
    ...action('onUpdate', key.onUpdate, 'CASCADE'),
    ...(kind === 'sqlite' || key.name === usualName ? [] : [`map: ${quote(key.name)}`]),
  ]
}

/** An index is named only if Prisma would name it otherwise, so that it sees nothing to migrate. */
function printIndex(
  table: Table,
  { index, fields }: IndexOutline,
  { kind, recorded }: Context,
): string {
  const word = index.primary ? 'id' : index.unique ? 'unique' : 'index'
  const ending = index.primary ? ['pkey'] : [...index.columns, index.unique ? 'key' : 'idx']
  const isNameless = index.primary ? kind !== 'postgres' : index.name.startsWith('sqlite_autoindex')
  const isUsual = isNameless || index.name === [table.name, ...ending].join('_')
  const map = isUsual ? [] : [`map: ${quote(index.name)}`]
  const lengths = fields.map((_, at) =>
    index.lengths?.[at] ? [`length: ${index.lengths[at]}`] : [],
  )
  const call = (name: string, parts: readonly string[]): string =>
    parts.length > 0 ? `${name}(${parts.join(', ')})` : name
  if (index.unique && fields.length === 1) return call(`@${word}`, [...map, ...lengths[0]!])
  const list = fields.map(({ name }, at) => call(name, lengths[at]!))
  const usual = fields.map(({ name }) => name).join('_')
  const selector = (index.unique && recorded.selector(table, index.columns)) || usual
  const named = selector === usual ? [] : [`name: ${quote(selector)}`]
  return call(`@@${word}`, [`[${list.join(', ')}]`, ...named, ...map])
}

function printEnum(type: EnumOutline, context: Context): string {
  const values = [...type.values].map(([stored, name]): Line => [
    name,
    name === stored ? '' : `@map(${quote(stored)})`,
    '',
  ])
  const attributes = placement(type.name, type.storedName ?? type.name, type.namespace, context)
  return block(commentOf(type.comment), `enum ${type.name}`, values, attributes)
}

function placement(name: string, stored: string, namespace: string, context: Context): string[] {
  return [
    ...(name === stored ? [] : [`@@map(${quote(stored)})`]),
    ...(context.qualified ? [`@@schema(${quote(namespace)})`] : []),
  ]
}

/** A line that would read as our own marker is put in quotes. */
function commentOf(comment: string | undefined): string[] {
  const lines = comment?.trim().split(/\r\n|[\n\r\u2028\u2029]/) ?? []
  return lines.map((line) => `/// ${/^\s*@readOnly\s*$/.test(line) ? quote(line) : line}`.trimEnd())
}

function block(
  comments: readonly string[],
  head: string,
  lines: readonly Line[],
  attributes: readonly string[] = [],
): string {
  const fields = lines.filter((line) => typeof line !== 'string')
  const [names, types] = [0, 1].map((at) => Math.max(0, ...fields.map((line) => line[at]!.length)))
  const body = lines.map((line) =>
    typeof line === 'string'
      ? line
      : `${line[0].padEnd(names!)} ${line[1].padEnd(types!)} ${line[2]}`,
  )
  const inside = [...body, ...(attributes.length > 0 ? ['', ...attributes] : [])]
  return [...comments, `${head} {`, ...inside.map((line) => `  ${line}`.trimEnd()), '}\n'].join(
    '\n',
  )
}
