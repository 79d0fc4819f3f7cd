import { plural } from '../datamodel/naming/plural'
import { primaryKeyOf } from '../catalog/catalog'
import type { EndSpelling } from '../inspect/spelling'
import { findReferences, type Reference } from './links'
import type { Evidence } from './models'
import { camelCase, singular, upperFirst, wordsOf } from './names'
import { indexesOf, type ModelOutline, type Outline } from './outline'
import type { Recorded } from './recorded'

/** Words with which a column says that it holds a key, and not what the key is for. */
const KEY_WORDS = new Set(['id', 'uuid', 'guid', 'key', 'fk', 'code', 'no', 'num', 'number', 'ref'])

/** The two keys of a link table that Prisma keeps out of sight. */
type Pair = readonly [a: Reference, b: Reference]

type Count = (a: ModelOutline, b: ModelOutline) => number

/** Gives each foreign key a field on both sides, and folds Prisma's own link tables into lists. */
export function addRelations({ catalog, recorded }: Evidence, outline: Outline): void {
  const all = findReferences(catalog, outline)
  const pairs = all.flatMap((reference, at) => implicitPair(reference, all[at + 1], recorded))
  const folded = new Set(pairs.map(([{ holder }]) => holder))
  const references = all.filter(({ holder }) => !folded.has(holder))
  const count = counter([
    ...references.map(({ holder, target }) => [holder, target] as const),
    ...pairs.map(([a, b]) => [a.target, b.target] as const),
  ])
  // A field that follows a key matters more than one that comes back, so it chooses first.
  const forward = references.map((reference) => addForward(reference, count, recorded))
  references.forEach((reference, at) => addBack(reference, forward[at]!, count, recorded))
  for (const pair of pairs) addLists(pair, count, recorded)
  for (const model of folded) outline.models.splice(outline.models.indexOf(model), 1)
}

/** How many relations lead from one model to another. */
function counter(ends: readonly (readonly [ModelOutline, ModelOutline])[]): Count {
  const counts = new Map<string, number>()
  for (const key of ends.map(([a, b]) => `${a.name} ${b.name}`))
    counts.set(key, (counts.get(key) ?? 0) + 1)
  return (a, b) => counts.get(`${a.name} ${b.name}`) ?? 0
}

function relationNameOf(
  { holder, target }: Reference,
  field: string,
  count: Count,
): string | undefined {
  return count(holder, target) + count(target, holder) > 1 ? `${holder.name}_${field}` : undefined
}

function addForward(reference: Reference, count: Count, recorded: Recorded): string {
  const { holder, target, fields, references } = reference
  const [first] = fields
  const known = recorded.end(holder.table, reference.key.columns, 'forward')
  const wish = known?.name ?? camelCase(purposeOf(reference))
  if (fields.length === 1 && first!.name === wish) {
    // The relation gets the plain name, and the column says what it holds: `author` and `authorId`.
    first!.name = holder.names.take([wish + upperFirst(wordsOf(references[0]!.name).at(-1)!)])
    holder.names.release(wish)
  }
  const name = holder.names.take([wish, wish + target.name])
  const arity = fields.some(({ column }) => column.nullable) ? '?' : ''
  const relationName = relationNameOf(reference, name, count)
  holder.relations.push({
    name,
    description: known?.description,
    target,
    arity,
    relationName,
    link: reference,
  })
  return name
}

/** What the columns say that the target is to the holder: `author_id` gives `author`. */
function purposeOf({ holder, target, fields, references }: Reference): string[] {
  // A column that is called what it refers to, as `tenant_id` is, says nothing about the purpose.
  const at = fields.findLastIndex((field, at) => field.name !== references[at]!.name)
  const [words, referred] = [fields, references].map((side) => wordsOf(side[at]?.name ?? '')) as [
    string[],
    string[],
  ]
  const isNoise = (word: string | undefined): boolean =>
    KEY_WORDS.has(word!) || word === referred.at(-1)
  if (isNoise(words.at(-1))) words.pop()
  else if (words[0] === 'id') words.shift()
  if (words[0] === 'fk') words.shift()
  if (/^[a-z]./.test(words.join(''))) return words
  return holder === target ? ['parent'] : wordsOf(target.name)
}

function addBack(reference: Reference, forward: string, count: Count, recorded: Recorded): void {
  const { holder, target, fields } = reference
  const isOne = indexesOf(holder).some(
    ({ index, fields: own }) =>
      index.unique &&
      own.length === fields.length &&
      own.every((field, at) => field === fields[at]),
  )
  const noun = camelCase(wordsOf(isOne ? holder.name : plural(holder.name)))
  const done = /^(.+ed)By$/.exec(forward)
  const exact = done ? done[1] + upperFirst(noun) : `${noun}By${upperFirst(forward)}`
  const isEvident = count(holder, target) === 1 || forward === camelCase(wordsOf(target.name))
  const choices =
    holder === target
      ? [...(/^parent/.test(forward) ? [isOne ? 'child' : 'children'] : []), exact]
      : [...(isEvident ? [noun] : []), exact]
  const known = recorded.end(holder.table, reference.key.columns, 'back')
  if (known && known.list !== isOne) choices.unshift(known.name)
  target.relations.push({
    name: takeField(target, choices),
    description: known?.description,
    target: holder,
    arity: isOne ? '?' : '[]',
    relationName: relationNameOf(reference, forward, count),
  })
}

/** Prisma finds such a table by its name, and takes `A` for the model that is first in the alphabet. */
function implicitPair(a: Reference, b: Reference | undefined, recorded: Recorded): Pair[] {
  const { table, columns } = a.holder
  if (b?.holder !== a.holder || table.foreignKeys.length !== 2 || !/^_./.test(table.name)) return []
  const pointsAtId = ({ fields, references, target }: Reference, name: string): boolean =>
    fields.map(({ column }) => column.name).join() === name &&
    primaryKeyOf(target.table).join() === references[0]!.column.name
  const [first, second] = [a, b].map((end) => recordedList(end, recorded)?.name ?? '')
  const isInOrder = a.target === b.target ? first! <= second! : a.target.name < b.target.name
  const fits =
    columns.length === 2 &&
    pointsAtId(a, 'A') &&
    pointsAtId(b, 'B') &&
    table.namespace === a.target.table.namespace &&
    indexesOf(a.holder).some(({ index, fields }) => index.unique && fields.length === 2)
  return fits && isInOrder ? [[a, b]] : []
}

function recordedList({ holder, key }: Reference, recorded: Recorded): EndSpelling | undefined {
  const end = recorded.end(holder.table, key.columns, 'back')
  return end?.list ? end : undefined
}

function addLists([a, b]: Pair, count: Count, recorded: Recorded): void {
  const stored = a.holder.table.name.slice(1)
  const isAlone = count(a.target, b.target) + count(b.target, a.target) === 1
  const isDefault = stored === `${a.target.name}To${b.target.name}`
  const relationName = isAlone && isDefault ? undefined : stored
  const purpose = isDefault ? '' : a.holder.name
  const known = [a, b].map((end) => recordedList(end, recorded))
  const names = [a, b].map(({ target: model }, at) => {
    const noun = camelCase(wordsOf(plural([b, a][at]!.target.name)))
    if (a.target !== b.target) {
      const exact = `${noun}By${purpose || 'Link'}`
      return takeField(model, [known[at]?.name ?? (isAlone || isDefault ? noun : exact), exact])
    }
    const verb = purpose ? camelCase(wordsOf(plural(singular(purpose)))) : noun
    return takeField(model, [known[0] && known[1] ? known[at]!.name : verb + ['', 'Of'][at]])
  })
  // In a relation of a model with itself, the alphabet says which field is on side A.
  if (a.target === b.target) names.sort()
  a.target.relations.push({
    name: names[0]!,
    description: known[0]?.description,
    target: b.target,
    arity: '[]',
    relationName,
  })
  b.target.relations.push({
    name: names[1]!,
    description: known[1]?.description,
    target: a.target,
    arity: '[]',
    relationName,
  })
}

function takeField(model: ModelOutline, choices: readonly string[]): string {
  return model.names.take(choices, (name) => [name, `${name}Aggregate`])
}
