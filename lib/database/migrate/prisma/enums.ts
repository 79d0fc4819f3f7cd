import type { SchemaEnum } from '../../datamodel/prisma/schema'
import type { Connection, Session } from '../../dialects/connection'
import { groupBy } from '../../inspect/group-by'
import { fitName } from '../../inspect/names'
import type { StoredEnum } from '../../inspect/record'
import type { Step } from '../plan'
import { isAt } from './changes'
import { textSql } from './column-sql'
import { qualified, type Address, type Wanted } from './wanted'

/** One of PostgreSQL's enum types. */
export interface EnumType extends Address {
  readonly values: readonly string[]
}

export interface EnumChanges {
  /** What comes before the tables change, and what comes after. */
  readonly first: Step[]
  readonly last: Step[]
  /** The types that are replaced by a new one of the same name, in SQL. */
  readonly remade: Set<string>
  /** Those, and the types that are dropped. */
  readonly going: Address[]
  readonly record: StoredEnum[]
}

/** The catalog has only those that a column uses. */
export async function readEnumTypes(session: Session, { kind }: Connection): Promise<EnumType[]> {
  if (kind !== 'postgres') return []
  const { rows } = await session.query(`
    SELECT t.oid AS id, n.nspname AS namespace, t.typname AS name, e.enumlabel AS label
    FROM pg_catalog.pg_type t JOIN pg_catalog.pg_namespace n ON n.oid = t.typnamespace
    LEFT JOIN pg_catalog.pg_enum e ON e.enumtypid = t.oid
    WHERE t.typtype = 'e' ORDER BY n.nspname, t.typname, e.enumsortorder`)
  return [...groupBy(rows, ({ id }) => id).values()].map((group) => ({
    namespace: String(group[0]!.namespace),
    name: String(group[0]!.name),
    values: group.flatMap(({ label }) => (label === null ? [] : String(label))),
  }))
}

export function enumChanges(
  connection: Connection,
  enums: readonly SchemaEnum[],
  wanted: Wanted,
  present: readonly EnumType[],
  stored: readonly StoredEnum[],
): EnumChanges {
  const changes: EnumChanges = { first: [], last: [], remade: new Set(), going: [], record: [] }
  if (connection.kind !== 'postgres') return changes
  const at = (address: Address) => (other: Address) => isAt('postgres', address, other)
  const recorded = stored.map((each) => ({
    ...each,
    namespace: each.namespace ?? connection.namespace,
  }))
  const addresses = enums.map((each) => wanted.addressOf(each))

  for (const [position, { name, values: written }] of enums.entries()) {
    const address = addresses[position]!
    const type = qualified(connection, address)
    const values = written.map((value) => value.stored)
    const create = (list: readonly string[]): string =>
      `CREATE TYPE ${type} AS ENUM (${list.map(label).join(', ')})`
    const namespace = address.namespace === connection.namespace ? undefined : address.namespace
    changes.record.push({ namespace, name: address.name, values })
    const found = present.find(at(address))
    if (!found) {
      changes.first.push({
        description: `Create the enum ${name.text}`,
        statements: [create(values)],
      })
      continue
    }
    const before = recorded.find(at(address))?.values ?? []
    const description = `Change the enum ${name.text}`
    const added = values.filter((value) => !found.values.includes(value))
    const stays = values.filter((value) => before.includes(value)).join() === before.join()
    if (stays && !isUsedAtOnce(wanted, type, added)) {
      const statements = added.toReversed().map((value) => {
        const next = values[values.indexOf(value) + 1]
        return `ALTER TYPE ${type} ADD VALUE ${label(value)}${next === undefined ? '' : ` BEFORE ${label(next)}`}`
      })
      if (added.length > 0) changes.first.push({ description, statements })
      continue
    }
    const byHand = found.values.filter((each) => !before.includes(each) && !values.includes(each))
    const old = { ...address, name: fitName(`${address.name}_replaced`) }
    const rename = `ALTER TYPE ${type} RENAME TO ${connection.quote(old.name)}`
    changes.first.push({ description, statements: [rename, create([...values, ...byHand])] })
    const statements = [`DROP TYPE ${qualified(connection, old)}`]
    changes.last.push({ description: `Drop the old form of the enum ${name.text}`, statements })
    changes.remade.add(type)
    changes.going.push(address)
  }
  for (const old of recorded.filter(
    (each) => !addresses.some(at(each)) && present.some(at(each)),
  )) {
    const statements = [`DROP TYPE ${qualified(connection, old)}`]
    changes.last.push({ description: `Drop the enum "${old.name}"`, statements })
    changes.going.push(old)
  }
  return changes
}

/** PostgreSQL lets no transaction use a value that it has added to a type. */
function isUsedAtOnce({ tables }: Wanted, type: string, added: readonly string[]): boolean {
  const mentions = (sql = ''): boolean => added.some((value) => sql.includes(label(value)))
  return tables.some(
    ({ columns, indexes }) =>
      indexes.some(({ partial }) => mentions(partial?.sql)) ||
      columns.some(
        (column) =>
          column.type.startsWith(type) &&
          (mentions(column.default) || (column.required && added.includes(column.values![0]!))),
      ),
  )
}

function label(value: string): string {
  return textSql('postgres', value)
}
