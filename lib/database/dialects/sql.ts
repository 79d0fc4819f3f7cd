/** A piece of SQL as data. Text gets into one only from a template, or as a name, literal or slot. */
export class Sql {
  readonly parts: readonly Part[]

  constructor(parts: readonly Part[]) {
    this.parts = parts
  }
}

type Part =
  | string
  | Sql
  | { readonly kind: 'name' | 'literal'; readonly text: string }
  | { readonly kind: 'table'; readonly name: string; readonly namespace: string | undefined }
  | { readonly kind: 'slot'; readonly index: number }

/** SQL that is ready to run with the values of any call of the same shape. */
export interface Statement {
  readonly text: string
  /** For each placeholder, the index of its value. */
  readonly picks: readonly number[]
}

/** How one database spells what is not plain SQL. */
export interface Spelling {
  quote(name: string): string
  /** Quotes the name of a table, by default in the connection's namespace. */
  table(name: string, namespace?: string): string
  literal(text: string): string
  /** For the value at `position`, counted from 1. */
  placeholder(position: number): string
}

export const NOTHING = sql``
export const TRUE = sql`TRUE`
export const FALSE = sql`FALSE`

/** How many parts go in one group, to stay within limits on arguments and depth. */
const GROUP = 50

export function sql(strings: TemplateStringsArray, ...values: readonly (Sql | number)[]): Sql {
  const parts: Part[] = [strings[0]!]
  values.forEach((value, at) =>
    parts.push(value instanceof Sql ? value : String(Number(value)), strings[at + 1]!),
  )
  return new Sql(parts)
}

/** A keyword, an operator or a type's name. Never a user's text. */
export function raw(text: string): Sql {
  return new Sql([text])
}

export function name(text: string): Sql {
  return new Sql([{ kind: 'name', text }])
}

/** A constant from the datamodel or the selection. Values of a call go in slots. */
export function literal(text: string): Sql {
  return new Sql([{ kind: 'literal', text }])
}

export function table(place: { readonly table: string; readonly namespace?: string }): Sql {
  return new Sql([{ kind: 'table', name: place.table, namespace: place.namespace }])
}

/** Stands for a bound value. It may be used any number of times. */
export function slot(index: number): Sql {
  return new Sql([{ kind: 'slot', index }])
}

export function join(items: readonly Sql[], separator = ', '): Sql {
  // An import calls this for every row, and `flatMap` would take a tenth of its time.
  const parts: Part[] = []
  for (const item of items) {
    if (parts.length > 0) parts.push(separator)
    parts.push(item)
  }
  return new Sql(parts)
}

export function cast(value: Sql, type: string | undefined): Sql {
  return type ? sql`CAST(${value} AS ${raw(type)})` : value
}

/** All of the conditions, safe to put beside any operator. */
export function and(conditions: readonly (Sql | undefined)[]): Sql {
  const parts = conditions.filter((one): one is Sql => one !== undefined && one !== TRUE)
  if (parts.length <= 1) return parts[0] ?? TRUE
  return inGroups(parts, (group) => sql`(${join(group, ' AND ')})`)
}

export function or(conditions: readonly Sql[]): Sql {
  if (conditions.length <= 1) return conditions[0] ?? FALSE
  return inGroups(conditions, (group) => sql`(${join(group, ' OR ')})`)
}

/** Combines `parts` in groups, then the groups. */
export function inGroups(parts: readonly Sql[], combine: (group: readonly Sql[]) => Sql): Sql {
  if (parts.length <= GROUP) return combine(parts)
  const groups: Sql[] = []
  for (let at = 0; at < parts.length; at += GROUP) groups.push(combine(parts.slice(at, at + GROUP)))
  return inGroups(groups, combine)
}

/** Gives each use of a slot its own placeholder, so that each gets the type that suits its place. */
export function print(root: Sql, spelling: Spelling): Statement {
  const picks: number[] = []
  const pieces: string[] = []
  const visit = (part: Part): unknown => {
    if (typeof part === 'string') return pieces.push(part)
    if (part instanceof Sql) return part.parts.forEach(visit)
    if (part.kind === 'slot') return pieces.push(spelling.placeholder(picks.push(part.index)))
    if (part.kind === 'table') return pieces.push(spelling.table(part.name, part.namespace))
    return pieces.push(
      part.kind === 'name' ? spelling.quote(part.text) : spelling.literal(part.text),
    )
  }
  visit(root)
  return { text: pieces.join(''), picks }
}
