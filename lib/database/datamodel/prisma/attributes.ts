import type { Problems } from '../problems'
import type { Argument, Attribute, Name, Value } from './tree'

/** The attributes of each place, with their arguments. The first argument may go unnamed. */
const KEY = ['map', 'length', 'sort', 'clustered', 'where']
const INDEX = ['fields', 'name', 'map', 'type', 'clustered', 'where']
const SIGNATURES = {
  model: {
    ...{ id: INDEX, unique: INDEX, index: INDEX, fulltext: INDEX },
    ...{ map: ['name'], schema: ['name'], ignore: [], shardKey: ['fields'] },
  },
  'scalar field': {
    ...{ id: KEY, unique: KEY, default: ['value', 'map'] },
    ...{ map: ['name'], updatedAt: [], ignore: [], shardKey: [] },
  },
  'relation field': {
    relation: ['name', 'fields', 'references', 'onDelete', 'onUpdate', 'map'],
    ignore: [],
  },
  enum: { map: ['name'], schema: ['name'] },
  'enum value': { map: ['name'] },
} satisfies Record<string, Record<string, string[]>>

type Owner = keyof typeof SIGNATURES

const REPEATABLE = ['unique', 'index', 'fulltext']

/** The arguments of an attribute or a call. Reading one checks it, and reports what is wrong. */
export class Arguments {
  readonly name: Name
  readonly #label: string
  readonly #values = new Map<string, Value>()
  readonly #problems: Problems

  constructor(
    { name, args }: Attribute,
    label: string,
    known: readonly string[],
    problems: Problems,
  ) {
    this.name = name
    this.#label = label
    this.#problems = problems
    for (const argument of args) this.#add(argument, known)
  }

  get(argument: string): Value | undefined {
    return this.#values.get(argument)
  }

  need(argument: string, example: string): Value | undefined {
    const message = `${this.#label} is incomplete. Write it like ${this.#label}(${example}).`
    return this.get(argument) ?? this.#problems.error(this.name, message)
  }

  /** A name of something, in the schema or in the database. */
  text(argument: string): string | undefined {
    const value = this.get(argument)
    if (!value) return undefined
    if (value.kind === 'string' && /^[^\0\p{Cs}]+$/u.test(value.text)) return value.text
    return this.#problems.error(value, `${this.#label} takes a name in quotes here.`)
  }

  /** One of `choices`, which early versions wrote in capitals. */
  choice<T>(argument: string, choices: Readonly<Record<string, T>>): T | undefined {
    const value = this.get(argument)
    if (!value) return undefined
    const names = Object.keys(choices)
    const written = value.text.replaceAll('_', '').toLowerCase()
    const found = names.find((name) => name.toLowerCase() === written)
    if (found) return choices[found]
    return this.#problems.error(value, `"${argument}" takes one of ${names.join(', ')}.`)
  }

  count(argument: string): number | undefined {
    const value = this.get(argument)
    if (!value) return undefined
    if (value.kind === 'number' && /^[1-9]\d{0,8}$/.test(value.text)) return Number(value.text)
    return this.#problems.error(value, `"${argument}" takes a whole number above 0.`)
  }

  /** The items of a list. One item may stand without brackets. */
  items(argument: string): Value[] {
    const value = this.get(argument)
    if (!value) return []
    return value.kind === 'list' ? value.args.map((item) => item.value) : [value]
  }

  #add({ name, value }: Argument, known: readonly string[]): void {
    const key = name?.text ?? known[0]
    if (key === undefined) {
      this.#problems.error(value, `${this.#label} takes no arguments.`)
    } else if (!known.includes(key)) {
      unknown(name!, `${this.#label} has no argument "${key}".`, known, this.#problems)
    } else if (this.#values.has(key)) {
      const fix = name ? 'Keep one.' : 'Put a list in brackets, and name the other arguments.'
      this.#problems.error(name ?? value, `${this.#label} has "${key}" twice. ${fix}`)
    } else this.#values.set(key, value)
  }
}

/** The attributes on one block, field or value. */
export class Attributes {
  /** The one such as `@db.VarChar(30)`, whose first part is the name of the datasource. */
  readonly native: Attribute | undefined
  readonly #all: Arguments[] = []

  constructor(written: readonly Attribute[], owner: Owner, problems: Problems) {
    const signatures: Record<string, string[]> = SIGNATURES[owner]
    const sign = owner === 'model' || owner === 'enum' ? '@@' : '@'
    for (const attribute of written) {
      const { name } = attribute
      const label = sign + name.text
      if (owner === 'scalar field' && name.text.includes('.')) {
        if (this.native) problems.error(name, 'A field can have one native type. Keep one.')
        this.native = attribute
      } else if (!Object.hasOwn(signatures, name.text)) {
        misplaced(name, label, owner, problems)
      } else if (!(owner === 'model' && REPEATABLE.includes(name.text)) && this.get(name.text)) {
        problems.error(name, `${label} is written twice. Keep one.`)
      } else this.#all.push(new Arguments(attribute, label, signatures[name.text]!, problems))
    }
  }

  get(attribute: string): Arguments | undefined {
    return this.#all.find(({ name }) => name.text === attribute)
  }

  all(...attributes: string[]): Arguments[] {
    return this.#all.filter(({ name }) => attributes.includes(name.text))
  }

  /** The name in `@map` or `@@schema`. */
  nameIn(attribute: 'map' | 'schema'): string | undefined {
    const found = this.get(attribute)
    return found?.need('name', '"name"') && found.text('name')
  }
}

/** Parts a description from the line `/// @readOnly`, for which Prisma has no attribute. */
export function readComment(comment = ''): { description?: string; readOnly: boolean } {
  const lines = comment.split('\n')
  const rest = lines.filter((line) => line !== '@readOnly')
  return { description: rest.join('\n') || undefined, readOnly: rest.length < lines.length }
}

function misplaced(name: Name, label: string, owner: Owner, problems: Problems): void {
  const homes = Object.entries(SIGNATURES).filter(([, known]) => Object.hasOwn(known, name.text))
  if (homes.length === 0) {
    return unknown(
      name,
      `There is no attribute ${label}.`,
      Object.keys(SIGNATURES[owner]),
      problems,
    )
  }
  const places = homes.map(([home]) => `${home}s`).join(' and ')
  problems.error(name, `${label} cannot stand on this ${owner}. It is for ${places}.`)
}

/** A near miss may be a misspelt `@ignore`, so it stops the load. The rest may be a newer Prisma's. */
function unknown(name: Name, message: string, known: readonly string[], problems: Problems): void {
  const suggestion = problems.suggest(name.text, known)
  if (suggestion) problems.error(name, message + suggestion)
  else problems.warn(name, `${message} It is ignored.`)
}
