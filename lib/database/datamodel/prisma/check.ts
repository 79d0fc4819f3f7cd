import type { Problems } from '../problems'
import { Attributes, readComment } from './attributes'
import { datasourceIn } from './datasource'
import { readDefault } from './defaults'
import { blockIndexes, fieldIndexes } from './indexes'
import { readRelations, type Pointer } from './relations'
import type { PrismaSchema, SchemaColumn, SchemaEnum, SchemaModel } from './schema'
import type { Alias, Block, Declaration, Member, Name } from './tree'

const SCALARS = 'String Int BigInt Float Decimal Boolean DateTime Json Bytes'.split(' ')

interface Scope {
  readonly types: ReadonlyMap<string, Block | Alias>
  readonly enums: ReadonlyMap<string, SchemaEnum>
  /** Collects the relation fields, which are paired once every model is known. */
  readonly pointers: Pointer[]
  readonly problems: Problems
}

/** Resolves the names in the declarations of all files, and reports what is wrong with them. */
export function checkSchema(
  declarations: readonly Declaration[],
  problems: Problems,
): PrismaSchema {
  const datasource = datasourceIn(declarations, problems)
  // A schema for MongoDB would give a mistake on every other line.
  problems.throwIfAny()

  const written = declarations.filter((each): each is Block | Alias => !('values' in each))
  const named = distinct(written, problems)
  const blocks = (...kinds: Block['kind'][]): Block[] =>
    named.filter((each): each is Block => each.kind !== 'alias' && kinds.includes(each.kind))
  const enums = blocks('enum').map((block) => readEnum(block, problems))
  const scope: Scope = { types: byName(named), enums: byName(enums), pointers: [], problems }
  const models = blocks('model', 'view').map((block) => readModel(block, scope))
  checkStoredNames(models, 'table', (model) => model.table, problems)
  const relations = readRelations(scope.pointers, byName(models), datasource, problems)
  return { datasource, models, enums, relations }
}

function readEnum(block: Block, problems: Problems): SchemaEnum {
  const { name, description } = block
  const attributes = new Attributes(block.attributes, 'enum', problems)
  const values = distinct(block.members, problems).map((member) => ({
    name: member.name,
    stored: storedValue(member, problems) ?? member.name.text,
  }))
  checkStoredNames(values, 'value', (value) => value.stored, problems)
  const typeName = attributes.nameIn('map') ?? name.text
  return { name, description, typeName, namespace: attributes.nameIn('schema'), values }
}

/** Unlike a name, it may be empty. */
function storedValue({ attributes: written }: Member, problems: Problems): string | undefined {
  const attributes = new Attributes(written, 'enum value', problems)
  const value = attributes.get('map')?.get('name')
  return value?.kind === 'string' && value.text === '' ? '' : attributes.nameIn('map')
}

function readModel(block: Block, scope: Scope): SchemaModel {
  const { problems } = scope
  const attributes = new Attributes(block.attributes, 'model', problems)
  const columns: SchemaColumn[] = []
  const model: SchemaModel = {
    name: block.name,
    ...readComment(block.description),
    table: attributes.nameIn('map') ?? block.name.text,
    namespace: attributes.nameIn('schema'),
    isView: block.kind === 'view',
    ignored: attributes.get('ignore') !== undefined,
    columns,
    indexes: [],
  }
  for (const written of distinct(block.members, problems)) {
    const member = withoutAlias(written, scope)
    const kind = scope.types.get(member.type!.name.text)?.kind
    const isScalar = SCALARS.includes(member.type!.name.text)
    if (!isScalar && (kind === 'model' || kind === 'view')) {
      const attributes = new Attributes(member.attributes, 'relation field', problems)
      scope.pointers.push({ model, member, attributes })
    } else if (isScalar || kind === 'enum' || member.type!.unsupported !== undefined) {
      const own = new Attributes(member.attributes, 'scalar field', problems)
      const column = readColumn(member, own, scope)
      columns.push(column)
      model.indexes.push(...fieldIndexes(column, own))
    } else unknownType(member.type!.name, scope)
  }
  model.indexes.push(...blockIndexes(model, attributes, problems))
  checkStoredNames(columns, 'column', (column) => column.column, problems)
  checkPrimaryKey(model, problems)
  return model
}

function withoutAlias(member: Member, { types }: Scope): Member {
  const alias = types.get(member.type!.name.text)
  if (alias?.kind !== 'alias') return member
  const type = { ...member.type!, name: alias.type!.name }
  return { ...member, type, attributes: [...alias.attributes, ...member.attributes] }
}

function unknownType(name: Name, { types, problems }: Scope): void {
  if (types.get(name.text)?.kind === 'type') {
    return problems.error(name, `Composite types are for MongoDB. Make ${name.text} a model.`)
  }
  const hint =
    problems.suggest(name.text, SCALARS, types.keys()) ||
    ' If it is in another file, name the folder of the schema.'
  problems.error(name, `There is no type ${name.text}.${hint}`)
}

function readColumn(member: Member, attributes: Attributes, scope: Scope): SchemaColumn {
  const { name } = member
  const { name: typeName, unsupported, list, optional } = member.type!
  const enumType = SCALARS.includes(typeName.text) ? undefined : scope.enums.get(typeName.text)
  const type = enumType ? 'Enum' : (typeName.text as SchemaColumn['type'])
  const updatedAt = attributes.get('updatedAt')
  if (updatedAt && (type !== 'DateTime' || list)) {
    scope.problems.error(updatedAt.name, `${name.text} has @updatedAt, so it must be a DateTime.`)
  }
  const value = attributes.get('default')?.need('value', '0')
  const { native } = attributes
  return {
    name,
    ...readComment(member.description),
    column: attributes.nameIn('map') ?? name.text,
    type,
    enum: enumType,
    unsupported,
    native: native && {
      name: { ...native.name, text: native.name.text.split('.').at(-1)! },
      args: native.args.map((argument) => argument.value.text),
    },
    list,
    optional,
    default: value && readDefault(value, { name, type, enum: enumType, list }, scope.problems),
    updatedAt: updatedAt !== undefined,
    ignored: attributes.get('ignore') !== undefined,
  }
}

function checkPrimaryKey(model: SchemaModel, problems: Problems): void {
  const [key, second] = model.indexes.filter(({ kind }) => kind === 'id')
  if (second) {
    const message = `${model.name.text} has two ids. For a key of several fields, write @@id([a, b]).`
    problems.error(second.parts[0]!.column.name, message)
  }
  for (const { column } of key?.parts ?? []) {
    if (!column.optional || model.ignored) continue
    problems.error(column.name, `${column.name.text} is in the id, so remove its "?".`)
  }
}

/** Reports the items whose name an earlier one has, and gives the rest. */
function distinct<T extends { name: Name }>(items: readonly T[], problems: Problems): T[] {
  const firsts = new Map<string, T>()
  for (const item of items) {
    const first = firsts.get(item.name.text)?.name
    if (!first) firsts.set(item.name.text, item)
    else {
      const where = `${first.file}:${first.line}`
      problems.error(item.name, `${first.text} is already defined at ${where}. Rename one.`)
    }
  }
  return [...firsts.values()]
}

function checkStoredNames<T extends { name: Name; namespace?: string }>(
  items: readonly T[],
  what: string,
  storedName: (item: T) => string,
  problems: Problems,
): void {
  const owners = new Map<string, T>()
  for (const item of items) {
    const key = `${item.namespace ?? ''}\0${storedName(item)}`
    const first = owners.get(key)
    if (!first) owners.set(key, item)
    else {
      const both = `${item.name.text} and ${first.name.text} both have the ${what}`
      problems.error(item.name, `${both} "${storedName(item)}". Map one to another name.`)
    }
  }
}

function byName<T extends { name: Name }>(items: readonly T[]): Map<string, T> {
  return new Map(items.map((item) => [item.name.text, item]))
}
