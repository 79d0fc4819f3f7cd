import { readCatalog } from '../catalog'
import { tableFinder } from '../catalog/catalog'
import type { Catalog, Table } from '../catalog/catalog'
import type { Datamodel } from '../datamodel/model'
import type { Connection, Result, Session } from '../dialects/connection'
import { print, slot } from '../dialects/sql'
import type { Sql } from '../dialects/sql'

/** Where a model, a scalar list or a relation's links are stored. */
export interface Place {
  readonly table: string
  readonly namespace?: string
}

/** Gives the slot for a value that is in the form that the driver takes. */
export type Bind = (value: unknown) => Sql

/** The transaction of an export or an import, and the tables as it sees them. */
export interface Access {
  readonly connection: Connection
  readonly catalog: Catalog
  tableAt(place: Place): Table
  run(statement: Sql | ((bind: Bind) => Sql)): Promise<Result>
}

export async function accessTo(
  connection: Connection,
  session: Session,
  { models }: Datamodel,
): Promise<Access> {
  const catalog = await readCatalog(
    session,
    connection,
    models.flatMap(({ namespace }) => namespace ?? []),
  )
  const find = tableFinder(catalog)
  return {
    connection,
    catalog,
    tableAt: ({ table, namespace }) => find(table, namespace)!,
    run(statement) {
      const values: unknown[] = []
      const built =
        typeof statement === 'function'
          ? statement((value) => slot(values.push(value) - 1))
          : statement
      const { text, picks } = print(built, connection)
      return session.query(text, picks.length > 0 ? picks.map((at) => values[at]) : undefined)
    },
  }
}
