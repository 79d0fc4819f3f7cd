import { BinderyError } from '../../support/errors'
import { RECORD_TABLE } from '../datamodel/clashes'
import type { ScalarType } from '../datamodel/model'
import type { Connection, Session } from '../dialects/connection'
import type { Catalog } from '../catalog/catalog'
import type { TableSpelling } from './spelling'

/** Raise this only when an earlier release would misread the database, and keep reading the old. */
export const FORMAT_VERSION = 1

/**
 * What the last migration left, as JSON in the record table. It says what the tables cannot: which
 * of them are ours, what a text column holds, and which side of a relation is which.
 */
export interface Layout {
  readonly models: readonly StoredModel[]
  readonly relations: readonly StoredRelation[]
  /** The names of the indexes that `@unique` and `@index` on a type asked for. */
  readonly indexes?: readonly string[]
  /** What a migration from schema.prisma made. An earlier release sees another program's tables. */
  readonly tables?: readonly StoredTable[]
  readonly enums?: readonly StoredEnum[]
  /** The names, descriptions and client-made defaults of a schema.prisma. */
  readonly spelling?: readonly TableSpelling[]
  /** What an unfinished migration set out to create, where DDL cannot be rolled back. */
  readonly creating?: readonly Place[]
  /** And what it set out to rename, by the names from before it began. */
  readonly renaming?: readonly Renaming[]
}

/** A table, or one of its columns. */
export interface Place {
  readonly table: string
  readonly column?: string
}

export interface Renaming extends Place {
  readonly to: string
}

export interface Stored {
  readonly name: string
  /** The `@rename` that has been carried out, so that leaving it in changes nothing. */
  readonly oldName?: string
}

export interface StoredModel extends Stored {
  readonly table: string
  readonly columns: readonly StoredColumn[]
  readonly lists: readonly StoredList[]
}

export interface StoredValue extends Stored {
  readonly type: ScalarType
  /** Of an enum. */
  readonly values?: readonly string[]
}

export interface StoredColumn extends StoredValue {
  readonly column: string
  readonly unique?: true
  /** Someone else's index keeps it unique, and stays if the field stops being so. */
  readonly borrowsIndex?: true
  readonly hidden?: true
}

export interface StoredList extends StoredValue {
  readonly table: string
}

export interface StoredRelation extends Stored {
  /** The table of links, or the table with the inline column. */
  readonly table: string
  readonly ends: readonly [StoredEnd, StoredEnd]
  /** The link that a v1.1 datamodel described, which an adopted database need not have. */
  readonly declared?: 'table' | 'inline'
}

export interface StoredEnd {
  readonly model: string
  /** Absent on a hidden side. */
  readonly field?: Stored
  readonly list: boolean
  readonly required: boolean
  /** The column with ids of `model`. On an inline relation, the holder's end has none. */
  readonly column?: string
  /** Whether the datamodel put the inline column on this side. */
  readonly declaredHolder?: true
}

/** A table as it was last asked for. Types and defaults are in SQL. */
export interface StoredTable {
  /** Absent in the connection's own. */
  readonly namespace?: string
  readonly name: string
  readonly key?: readonly string[]
  /** Of a table of links: the model's table and the field, for A and for B. */
  readonly sides?: readonly string[]
  readonly columns: readonly {
    readonly name: string
    readonly type: string
    readonly default?: string
    readonly counter?: true
    readonly values?: readonly string[]
  }[]
  readonly indexes: readonly { readonly name: string; readonly shape: string }[]
  readonly foreignKeys: readonly {
    readonly name: string
    readonly columns: readonly string[]
    readonly target: string
  }[]
}

export interface StoredEnum {
  readonly namespace?: string
  readonly name: string
  readonly values: readonly string[]
}

/** Gives `undefined` for a database that no migration of ours has touched. */
export async function readLayout(
  session: Session,
  connection: Connection,
  catalog: Catalog,
): Promise<Layout | undefined> {
  if (!catalog.tables.has(RECORD_TABLE)) return undefined
  const [row] = (await session.query(`SELECT * FROM ${connection.table(RECORD_TABLE)}`)).rows
  if (!row) return undefined
  if (Number(row.format) > FORMAT_VERSION) {
    throw new BinderyError(
      'MIGRATION',
      `This database is stored in format version ${Number(row.format)}, and this release of ` +
        `Bindery knows versions up to ${FORMAT_VERSION}. Upgrade graphql-bindery.`,
    )
  }
  try {
    const layout = JSON.parse(String(row.layout)) as Layout
    if (Array.isArray(layout.models) && Array.isArray(layout.relations)) return layout
    throw new Error('It lists no models and relations.')
  } catch (cause) {
    const message = `The table ${RECORD_TABLE} is damaged. Restore its one row from a backup.`
    throw new BinderyError('MIGRATION', message, { cause })
  }
}
