import { remember } from '../../support/remember'
import type { WrittenField, WrittenType } from './definitions'
import type { Problems } from './problems'

const MAX_RELATION_NAME = 54

/** A relation field as written, with the type that has it. */
export interface End extends WrittenField {
  readonly owner: string
}

/** The one or two fields of a relation. */
export interface Pair {
  readonly name: string
  readonly ends: readonly [End, End?]
}

/**
 * Fields with the same relation name belong together, as do unnamed ones that face each other. With
 * `lendNames`, as in early versions of Prisma, a name on one of two such fields serves for both.
 */
export function pairFields(
  types: readonly WrittenType[],
  lendNames: boolean,
  problems: Problems,
): Pair[] {
  const named = new Map<string, End[]>()
  const unnamed = new Map<string, End[]>()
  for (const type of types) {
    for (const field of type.fields.filter(({ scalar }) => !scalar)) {
      const end = { ...field, owner: type.name }
      const name = readName(end, problems)
      const [groups, key] = name ? [named, name] : [unnamed, typesOf(end).join(' ')]
      remember(groups, key, () => []).push(end)
    }
  }
  if (lendNames) joinLoneFields(named, unnamed)
  const pairs = new Map<string, Pair>()
  for (const [name, ends] of named) {
    const rivals = unnamed.get(typesOf(ends[0]!).join(' ')) ?? []
    pairs.set(name, pairNamed(name, ends, rivals, problems))
  }
  for (const ends of unnamed.values()) {
    const pair = pairUnnamed(ends, problems)
    if (!pair) continue
    const other = pairs.get(pair.name)?.ends[0]
    if (!other) pairs.set(pair.name, pair)
    else {
      const clash = `${pathOf(ends[0]!)} and ${pathOf(other)} both get the relation name`
      problems.error(ends[0]!.node.name, `${clash} "${pair.name}". Give one @relation(name:).`)
    }
  }
  return [...pairs.values()]
}

/** `<A>To<B>`, where the longer name gives way until the whole fits. */
export function defaultRelationName(oneType: string, otherType: string): string {
  let [a, b] = [oneType, otherType].sort().map((name) => name.slice(0, MAX_RELATION_NAME)) as [
    string,
    string,
  ]
  while (a.length + 2 + b.length > MAX_RELATION_NAME) {
    if (a.length >= b.length) a = a.slice(0, -1)
    else b = b.slice(0, -1)
  }
  return `${a}To${b}`
}

export function pathOf(end: End): string {
  return `${end.owner}.${end.name}`
}

function typesOf(end: End): string[] {
  return [end.owner, end.typeName].sort()
}

function readName({ directives }: End, problems: Problems): string | undefined {
  const name = directives.name('relation', 'name')
  if (name && (!/^[A-Z]\w*$/.test(name) || name.length > MAX_RELATION_NAME)) {
    problems.error(
      directives.value('relation', 'name')!,
      `A relation name starts with a capital letter, goes on with letters, digits and "_", and ` +
        `has at most ${MAX_RELATION_NAME} characters.`,
    )
  }
  return name
}

/** Moves a lone unnamed field to the lone named one that faces it, if there is just one such. */
function joinLoneFields(named: Map<string, End[]>, unnamed: Map<string, End[]>): void {
  const lone = [...named.values()].filter((ends) => ends.length === 1)
  for (const [key, [end, ...others]] of unnamed) {
    const facing = lone.filter(([it]) => it!.owner === end!.typeName && it!.typeName === end!.owner)
    if (others.length > 0 || facing.length !== 1) continue
    facing[0]!.push(end!)
    unnamed.delete(key)
  }
}

function pairNamed(name: string, ends: End[], unnamed: End[], problems: Problems): Pair {
  const [first, ...others] = ends as [End, ...End[]]
  const pointsBack = (end: End): boolean =>
    end.owner === first.typeName && end.typeName === first.owner
  const second = others.find(pointsBack)
  for (const end of others.filter((other) => other !== second)) {
    const reason = second
      ? `already joins ${pathOf(first)} and ${pathOf(second)}`
      : `is also on ${pathOf(first)}, and ${pathOf(end)} does not point back to it`
    const message = `The relation "${name}" ${reason}. Give ${pathOf(end)} another relation name.`
    problems.error(end.directives.value('relation', 'name')!, message)
  }
  // An unnamed field that has an unnamed partner is spoken for.
  const [rival] = unnamed
  if (others.length === 0 && rival && unnamed.length === 1 && pointsBack(rival)) {
    problems.error(
      rival.node.name,
      `${pathOf(rival)} points back to ${pathOf(first)} but has no relation name. Add ` +
        `@relation(name: "${name}") to pair them, or another name to keep them apart.`,
    )
  }
  return { name, ends: [first, second] }
}

function pairUnnamed(ends: End[], problems: Problems): Pair | undefined {
  const [first, second] = ends as [End, End?]
  const own = ends.filter(({ owner }) => owner === first.owner)
  const groups = [own, ends.filter(({ owner }) => owner !== first.owner)]
  const ambiguous = groups.filter((group) => group.length > 1).flat()
  for (const end of ambiguous) {
    problems.error(
      end.node.name,
      `${pathOf(end)} is one of several fields of ${end.owner} that point to ${end.typeName}. ` +
        'Give it @relation(name:), with the same name on the field that points back.',
    )
  }
  if (ambiguous.length > 0) return undefined
  return { name: defaultRelationName(first.owner, first.typeName), ends: [first, second] }
}
