import { remember } from '../../../support/remember'
import type { Problems } from '../problems'
import { readComment, type Attributes } from './attributes'
import { columnsNamed } from './indexes'
import { areUnique } from './schema'
import type { Action, Datasource, SchemaEnd, SchemaModel, SchemaRelation } from './schema'
import type { Member } from './tree'

/** A field whose type is a model. */
export interface Pointer {
  readonly model: SchemaModel
  readonly member: Member
  readonly attributes: Attributes
}

interface Pair {
  readonly name: string
  readonly pointers: Pointer[]
}

interface Scope {
  readonly models: ReadonlyMap<string, SchemaModel>
  readonly datasource: Datasource | undefined
  readonly problems: Problems
}

const ACTIONS: Record<string, Action> = {
  Cascade: 'CASCADE',
  Restrict: 'RESTRICT',
  NoAction: 'NO ACTION',
  SetNull: 'SET NULL',
  SetDefault: 'SET DEFAULT',
}

/** Pairs the fields that join the same two models under the same name. */
export function readRelations(
  pointers: readonly Pointer[],
  models: Scope['models'],
  datasource: Datasource | undefined,
  problems: Problems,
): SchemaRelation[] {
  const pairs = new Map<string, Pair>()
  for (const pointer of pointers) {
    const sides = [pointer.model.name.text, targetOf(pointer)].sort()
    const name = pointer.attributes.get('relation')?.text('name') ?? sides.join('To')
    const key = [...sides, name].join(' ')
    remember(pairs, key, () => ({ name, pointers: [] })).pointers.push(pointer)
  }
  const scope = { models, datasource, problems }
  return [...pairs.values()].flatMap((pair) => readPair(pair, scope) ?? [])
}

function readPair({ name, pointers }: Pair, scope: Scope): SchemaRelation | undefined {
  const { problems } = scope
  const [first, second, third] = pointers as [Pointer, ...Pointer[]]
  const isSelf = targetOf(first) === first.model.name.text
  if (third || (second?.model === first.model && !isSelf)) {
    const message =
      `It is not clear which of ${pointers.map(pathOf).join(', ')} belong together. ` +
      'Give the two fields of each relation a name of their own, with @relation("Name").'
    return problems.error(pointers.at(-1)!.member.name, message)
  }
  const [holder, rival] = pointers.filter((each) => each.attributes.get('relation')?.get('fields'))
  if (rival) {
    const both = `${pathOf(holder!)} and ${pathOf(rival)} both have "fields".`
    const fix = 'Keep it on one side, or name two relations with @relation("Name").'
    return problems.error(rival.member.name, `${both} ${fix}`)
  }
  if (holder) return foreignKey(name, holder, holder === first ? second : first, scope)
  if (second && isList(first) && isList(second)) return linkTable(name, first, second, scope)

  // Previews of Prisma 2 allowed this, and chose the columns themselves.
  const single = pointers.find((pointer) => !isList(pointer))
  const fix = single
    ? `Give ${pathOf(single)} @relation(fields: [...], references: [...]).`
    : `Give ${targetOf(first)} a field that points back, with the same relation name.`
  const message = `${pathOf(first)} is left out, since nothing says how it is stored. ${fix}`
  if (!first.attributes.get('ignore')) problems.warn(first.member.name, message)
  return undefined
}

function foreignKey(
  name: string,
  holder: Pointer,
  back: Pointer | undefined,
  { models, problems }: Scope,
): SchemaRelation | undefined {
  const args = holder.attributes.get('relation')!
  const target = models.get(targetOf(holder))!
  const columns = columnsNamed(args.items('fields'), holder.model, problems)
  const references = columnsNamed(args.items('references'), target, problems)
  if (!columns || !references) return undefined
  if (isList(holder)) {
    const fix = 'Move "fields" and "references" to the field on the other side.'
    return problems.error(args.name, `${pathOf(holder)} is a list, so it has no columns. ${fix}`)
  }
  if (columns.length === 0 || columns.length !== references.length) {
    const form = '@relation(fields: [authorId], references: [id])'
    return problems.error(args.name, `Each of "fields" needs one of "references", as in ${form}.`)
  }
  for (const [at, column] of columns.entries()) {
    const other = references[at]!
    if (column.type === other.type && column.list === other.list) continue
    const refers = `${column.name.text} refers to ${target.name.text}.${other.name.text}`
    problems.error(column.name, `${refers}, so give it the same type, ${other.type}.`)
  }
  const misplaced = back?.attributes.get('relation')?.get('onDelete')
  if (misplaced) problems.error(misplaced, `Move "onDelete" to ${pathOf(holder)}.`)
  // Before Prisma 4, a one-to-one relation made its columns unique without saying so.
  if (back && !isList(back) && !holder.model.isView && !areUnique(holder.model, columns)) {
    holder.model.indexes.push({ kind: 'unique', parts: columns.map((column) => ({ column })) })
  }
  const isRequired = columns.some((column) => !column.optional)
  const far = back ? endOf(back) : { model: target, list: !areUnique(holder.model, columns) }
  return {
    kind: 'foreignKey',
    name,
    ends: [endOf(holder), far],
    columns,
    references,
    onDelete: args.choice('onDelete', ACTIONS) ?? (isRequired ? 'RESTRICT' : 'SET NULL'),
    onUpdate: args.choice('onUpdate', ACTIONS) ?? 'CASCADE',
    map: args.text('map'),
  }
}

/** Side A is the model whose name sorts first or, in a self relation, the field whose name does. */
function linkTable(
  name: string,
  first: Pointer,
  second: Pointer,
  { datasource, problems }: Scope,
): SchemaRelation | undefined {
  const order = (pointer: Pointer): string =>
    first.model === second.model ? pointer.member.name.text : pointer.model.name.text
  const pointers = order(first) < order(second) ? [first, second] : [second, first]
  const [a, b] = pointers.map(({ model, member }) => {
    const parts = model.indexes.find(({ kind }) => kind === 'id')?.parts
    if (parts?.length === 1) return parts[0]!.column
    const message =
      `A relation of two lists needs an @id of one field on ${model.name.text}. ` +
      'Add one, or write the table between them as a model.'
    return problems.error(member.name, message)
  })
  if (!a || !b) return undefined
  const table = `_${name}`.slice(0, NAME_LENGTHS.get(datasource?.provider))
  const ends = [endOf(pointers[0]!), endOf(pointers[1]!)] as const
  return { kind: 'table', name, ends, ids: [a, b], table }
}

const NAME_LENGTHS = new Map<string | undefined, number>([
  ['postgresql', 63],
  ['mysql', 64],
])

function endOf({ model, member, attributes }: Pointer): SchemaEnd {
  const { list, optional } = member.type!
  const ignored = attributes.get('ignore') !== undefined
  return {
    model,
    list,
    field: { name: member.name, ...readComment(member.description), optional, ignored },
  }
}

function isList({ member }: Pointer): boolean {
  return member.type!.list
}

function targetOf({ member }: Pointer): string {
  return member.type!.name.text
}

function pathOf({ model, member }: Pointer): string {
  return `${model.name.text}.${member.name.text}`
}
