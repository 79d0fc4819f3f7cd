import { didYouMean } from '../../../support/near-name'
import type {
  Action,
  ForeignKeyRelation,
  PrismaSchema,
  SchemaColumn,
  SchemaEnum,
  SchemaIndex,
  SchemaModel,
  TableRelation,
} from '../../datamodel/prisma/schema'
import type { Connection } from '../../dialects/connection'
import { cut } from '../../inspect/names'
import { defaultSql, nativeNames, scalarType, textSql } from './column-sql'

/** A table or type, and the PostgreSQL schema that it is in. Elsewhere that is the connection's. */
export interface Address {
  readonly namespace: string
  readonly name: string
}

/** A table as Prisma would make it. */
export interface WantedTable extends Address {
  /** How messages speak of it: `User`, or `the relation PostToTag`. */
  readonly label: string
  readonly columns: readonly WantedColumn[]
  readonly key?: WantedIndex
  readonly indexes: readonly WantedIndex[]
  readonly foreignKeys: WantedKey[]
  /** Of a table of links: the fields that read from A and from B. */
  readonly sides?: readonly string[]
}

export interface WantedColumn {
  readonly name: string
  readonly label: string
  readonly field: SchemaColumn
  /** In SQL. */
  readonly type: string
  readonly required: boolean
  /** In SQL. */
  readonly default?: string
  readonly counter: boolean
  /** What an enum can hold. */
  readonly values?: readonly string[]
  /** Why it cannot be made. It matters only if the column is not there. */
  readonly flaw?: string
}

export interface WantedIndex extends Pick<SchemaIndex, 'kind' | 'method' | 'partial'> {
  readonly name: string
  readonly columns: readonly string[]
  /** The columns in SQL, with their order, length and operators. */
  readonly parts: string
}

export interface WantedKey {
  readonly name: string
  readonly columns: readonly string[]
  readonly target: Address
  readonly references: readonly string[]
  readonly onDelete: Action
  readonly onUpdate: Action
}

const PROVIDERS = { sqlite: 'sqlite', postgres: 'postgresql', mysql: 'mysql' }
const NAME_BYTES = { sqlite: 10_000, postgres: 63, mysql: 64 }
const SUFFIXES = { id: '_pkey', unique: '_key', index: '_idx', fulltext: '_idx' }

export function qualified(connection: Connection, { namespace, name }: Address): string {
  const quoted = connection.quote(name)
  return connection.kind === 'sqlite' ? quoted : `${connection.quote(namespace)}.${quoted}`
}

/** Works out the tables of a schema on one kind of database, with the names that Prisma gives. */
export class Wanted {
  readonly tables: readonly WantedTable[]
  /** Whether the schema names another kind of database, whose native types mean nothing here. */
  readonly isForeign: boolean
  readonly #connection: Connection

  constructor(connection: Connection, { datasource, models, relations }: PrismaSchema) {
    this.#connection = connection
    const provider = PROVIDERS[connection.kind]
    this.isForeign = (datasource?.provider ?? provider) !== provider
    const stored = models.filter(({ isView }) => !isView)
    const tables = new Map(stored.map((model) => [model, this.#table(model)]))
    const links: WantedTable[] = []
    const hasKeys = datasource?.hasForeignKeys ?? true
    for (const relation of relations) {
      if (relation.ends.some(({ model }) => model.isView)) continue
      if (relation.kind === 'table') links.push(this.#linkTable(relation, hasKeys))
      else if (hasKeys) this.#addKey(tables.get(relation.ends[0].model)!, relation)
    }
    this.tables = [...tables.values(), ...links]
  }

  addressOf(part: SchemaModel | SchemaEnum): Address {
    const { kind, namespace } = this.#connection
    const name = this.#fitted('table' in part ? part.table : part.typeName)
    return { name, namespace: (kind === 'postgres' && part.namespace) || namespace }
  }

  #table(model: SchemaModel): WantedTable {
    const label = model.name.text
    const indexes = model.indexes.map((index) => this.#index(model.table, index))
    return {
      ...this.addressOf(model),
      label,
      columns: model.columns.map((field) => this.#column(field, `${label}.${field.name.text}`)),
      key: indexes.find(({ kind }) => kind === 'id'),
      // `@unique` and `@@unique` may say the same.
      indexes: indexes.filter(
        ({ kind, name, parts }, at) =>
          kind !== 'id' &&
          at === indexes.findIndex((other) => other.name === name && other.parts === parts),
      ),
      foreignKeys: [],
    }
  }

  #column(field: SchemaColumn, label: string): WantedColumn {
    const { kind } = this.#connection
    const values = field.enum?.values.map(({ stored }) => stored)
    const item = this.#itemType(field, values)
    const type = `${item ?? 'TEXT'}${field.list ? '[]' : ''}`
    return {
      name: this.#fitted(field.column),
      ...{ label, field, type, values },
      required: !field.optional && !field.list,
      default: defaultSql(kind, field, type),
      counter: field.default?.kind === 'counter',
      flaw: this.#flawOf(field, item),
    }
  }

  #itemType(field: SchemaColumn, values: readonly string[] = []): string | undefined {
    const { kind } = this.#connection
    if (field.type === 'Unsupported') return field.unsupported
    if (field.type !== 'Enum') {
      return scalarType(kind, field.type, this.isForeign ? undefined : field.native)
    }
    if (kind === 'postgres') return qualified(this.#connection, this.addressOf(field.enum!))
    return kind === 'mysql'
      ? `ENUM(${values.map((each) => textSql(kind, each)).join(', ')})`
      : 'TEXT'
  }

  #flawOf(field: SchemaColumn, item: string | undefined): string | undefined {
    const { kind } = this.#connection
    if (field.list && kind !== 'postgres') return 'only PostgreSQL has lists. Use Json or a model.'
    if (field.default?.kind === 'expression' && !field.default.sql) {
      return 'its dbgenerated() has no SQL. Write that, or add the column by hand.'
    }
    if (item !== undefined) return undefined
    const { name, args } = field.native!
    const written = `@db.${name.text}${args.length > 0 ? `(${args.join(', ')})` : ''}`
    const known = nativeNames(kind, field.type).filter((each) => each !== name.text)
    return `${PROVIDERS[kind]} has no ${written} for ${field.type}.${didYouMean(name.text, known)}`
  }

  #index(table: string, index: SchemaIndex): WantedIndex {
    const connection = this.#connection
    const { kind, method, partial, map } = index
    const columns = index.parts.map(({ column }) => this.#fitted(column.column))
    const parts = index.parts.map(({ descending, length, operators }, at) => {
      const prefix = length && connection.kind === 'mysql' ? `(${length})` : ''
      const suffix = operators && connection.kind === 'postgres' ? ` ${operators}` : ''
      return connection.quote(columns[at]!) + prefix + suffix + (descending ? ' DESC' : '')
    })
    const stem = kind === 'id' ? table : [table, ...columns].join('_')
    const name = map ? this.#fitted(map) : this.#fitted(stem, SUFFIXES[kind])
    return { kind, name, columns, parts: parts.join(', '), method, partial }
  }

  #addKey(table: WantedTable, relation: ForeignKeyRelation): void {
    const [columns, references] = [relation.columns, relation.references].map((fields) =>
      fields.map(({ column }) => this.#fitted(column)),
    ) as [string[], string[]]
    const { map, onDelete, onUpdate } = relation
    const name = map ? this.#fitted(map) : this.#fitted([table.name, ...columns].join('_'), '_fkey')
    const target = this.addressOf(relation.ends[1].model)
    table.foreignKeys.push({ name, columns, target, references, onDelete, onUpdate })
  }

  #linkTable({ name, table, ends, ids }: TableRelation, hasKeys: boolean): WantedTable {
    const label = `the relation ${name}`
    const columns = ['A', 'B'].map((column, at) =>
      this.#column({ ...ids[at]!, column, default: undefined }, `column ${column} of ${label}`),
    )
    const index = (kind: WantedIndex['kind'], suffix: string, ...names: string[]): WantedIndex => {
      const parts = names.map((each) => this.#connection.quote(each)).join(', ')
      return { kind, name: this.#fitted(table, suffix), columns: names, parts }
    }
    const isKeyed = this.#connection.kind === 'postgres'
    const foreignKeys = columns.map((column, at): WantedKey => ({
      name: this.#fitted(table, `_${column.name}_fkey`),
      columns: [column.name],
      target: this.addressOf(ends[at]!.model),
      references: [this.#fitted(ids[at]!.column)],
      onDelete: 'CASCADE',
      onUpdate: 'CASCADE',
    }))
    return {
      namespace: this.addressOf(ends[0].model).namespace,
      name: this.#fitted(table),
      label,
      columns,
      key: isKeyed ? index('id', '_AB_pkey', 'A', 'B') : undefined,
      indexes: [
        ...(isKeyed ? [] : [index('unique', '_AB_unique', 'A', 'B')]),
        index('index', '_B_index', 'B'),
      ],
      foreignKeys: hasKeys ? foreignKeys : [],
      sides: ends.map(({ model, field }) => `${model.table}\n${field!.name.text}`),
    }
  }

  /** Prisma shortens a name before its suffix. */
  #fitted(stem: string, suffix = ''): string {
    const room = NAME_BYTES[this.#connection.kind] - suffix.length
    return (Buffer.byteLength(stem) > room ? cut(stem, room) : stem) + suffix
  }
}
