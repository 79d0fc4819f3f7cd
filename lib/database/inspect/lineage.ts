import { columnOf } from '../datamodel/keys'
import type { Datamodel, Model, Relation, RelationField } from '../datamodel/model'
import { defaultRelationName } from '../datamodel/pairing'
import { groupBy } from './group-by'
import { isSpellingOf } from './names'
import type { Layout, Stored, StoredEnd, StoredModel, StoredRelation } from './record'

/** A recorded relation, with its ends in the order of the present one. */
export interface Ancestor {
  readonly relation: StoredRelation
  readonly a: StoredEnd
  readonly b: StoredEnd
  /** The other order would fit as well. */
  readonly undirected: boolean
}

/**
 * Says which recorded entry each part of a datamodel continues: the one that its `@rename` names,
 * else the one with its name, else one that `sameStorage` shows it to have taken over.
 */
export function lineage<Item extends Stored, Entry extends Stored>(
  items: readonly Item[],
  entries: readonly Entry[],
  sameStorage: (item: Item, entry: Entry) => boolean = () => false,
): Map<Item, Entry> {
  const byName = new Map(entries.map((entry) => [entry.name, entry]))
  return pairUp(items, entries, [
    (item) => [renamedFrom(item, byName)],
    (item) => [byName.get(item.name)],
    (item, free) => [...free].filter((entry) => sameStorage(item, entry)),
  ])
}

/** The same for relations, which also live on in their fields. */
export function relationLineage(
  { models, relations }: Datamodel,
  layout: Layout,
  storedModels: ReadonlyMap<Model, StoredModel>,
): Map<Relation, Ancestor> {
  const origins = fieldLineage(models, layout, storedModels)
  const byName = new Map(layout.relations.map((entry) => [entry.name, entry]))
  const orient = (relation: Relation, entry: StoredRelation | undefined): Ancestor | undefined => {
    if (!entry) return undefined
    const [x, y] = entry.ends
    const score = (a: StoredEnd, b: StoredEnd): number =>
      likeness(relation.a, a) + likeness(relation.b, b)
    const [a, b] = score(y, x) > score(x, y) ? [y, x] : [x, y]
    const undirected = score(a, b) === score(b, a) && !isOnlyField(relation, a, b)
    return score(a, b) >= 0 ? { relation: entry, a, b, undirected } : undefined
  }
  const likeness = (field: RelationField, end: StoredEnd): number => {
    if (storedModels.get(field.model)?.name !== end.model) return -Infinity
    if (origins.get(field)?.end === end) return 8
    const { link } = field.relation
    const keepsColumn =
      link.kind === 'inline' &&
      link.holder === field.back &&
      isSpellingOf(end.column ?? '', columnOf(link))
    return keepsColumn ? 4 : Number(field.list === end.list)
  }
  const ifFitting =
    (candidates: (relation: Relation) => readonly (StoredRelation | undefined)[]) =>
    (relation: Relation) =>
      candidates(relation).filter((entry) => orient(relation, entry))

  const pairs = pairUp(relations, layout.relations, [
    ifFitting((relation) => [renamedFrom(relation, byName)]),
    ifFitting(({ a, b }) => [origins.get(a)?.relation, origins.get(b)?.relation]),
    (relation) => {
      const ancestor = orient(relation, byName.get(relation.name))
      return ancestor && !isReplacement(relation, ancestor) ? [ancestor.relation] : []
    },
  ])
  return new Map([...pairs].map(([relation, entry]) => [relation, orient(relation, entry)!]))
}

/** A relation's one field gave way to one of the same form, which can only be its successor. */
function isOnlyField(relation: Relation, a: StoredEnd, b: StoredEnd): boolean {
  return relation.b.hidden && !b.field && relation.a.list === a.list
}

/** An unnamed `editor: User` in place of an unnamed `author: User` is not the same relation. */
function isReplacement({ name, a, b, link }: Relation, ancestor: Ancestor): boolean {
  if (name !== defaultRelationName(a.model.name, b.model.name)) return false
  const column = ancestor.a.column ?? ancestor.b.column!
  if (link.kind === 'inline' && isSpellingOf(column, columnOf(link))) return false
  return Boolean((!a.hidden && ancestor.a.field) || (!b.hidden && ancestor.b.field))
}

interface Origin extends Stored {
  readonly relation: StoredRelation
  readonly end: StoredEnd
}

function fieldLineage(
  models: readonly Model[],
  layout: Layout,
  storedModels: ReadonlyMap<Model, StoredModel>,
): Map<RelationField, Origin> {
  const origins = layout.relations.flatMap((relation) =>
    relation.ends.flatMap((end) => (end.field ? [{ ...end.field, relation, end }] : [])),
  )
  const byModel = groupBy(origins, ({ end }): string | undefined => end.model)
  return new Map(
    models.flatMap((model) => {
      const fields = model.fields.filter((field) => field.kind === 'relation')
      return [...lineage(fields, byModel.get(storedModels.get(model)?.name) ?? [])]
    }),
  )
}

function renamedFrom<Entry extends Stored>(
  { name, oldName }: Stored,
  byName: ReadonlyMap<string, Entry>,
): Entry | undefined {
  const done = oldName === undefined || byName.get(name)?.oldName === oldName
  return done ? undefined : byName.get(oldName)
}

/** Every item tries one rule before any item tries the next. */
function pairUp<Item, Entry>(
  items: readonly Item[],
  entries: readonly Entry[],
  rules: readonly ((item: Item, free: ReadonlySet<Entry>) => readonly (Entry | undefined)[])[],
): Map<Item, Entry> {
  const free = new Set(entries)
  const pairs = new Map<Item, Entry>()
  for (const rule of rules) {
    for (const item of items.filter((other) => !pairs.has(other))) {
      const entry = rule(item, free).find((candidate) => candidate && free.has(candidate))
      if (entry && free.delete(entry)) pairs.set(item, entry)
    }
  }
  return pairs
}
