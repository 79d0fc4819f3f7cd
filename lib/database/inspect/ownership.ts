import { remember } from '../../support/remember'
import {
  primaryKeyOf,
  type Catalog,
  type ForeignKey,
  type Index,
  type Table,
} from '../catalog/catalog'
import type { Fitting } from './details'
import { isShortened } from './names'
import type { Layout } from './record'

/** Tells what a migration made from what someone added by hand. */
export interface Owner {
  hasColumn(table: Table, column: string): boolean
  hasIndex(table: Table, index: Index): boolean
  hasForeignKey(table: Table, key: ForeignKey): boolean
  hasFitting(table: Table, fitting: Fitting): boolean
}

type Role = 'value' | 'unique' | 'inline link' | 'link' | 'list owner'

/**
 * Tells the columns, indexes and foreign keys that we or Prisma made from those that someone added.
 * An index is ours only if the record calls for one of its shape and it also has a name of the
 * form that we give, so that a doubtful one counts as someone else's and is kept.
 */
export class Ownership implements Owner {
  readonly #kind: Catalog['kind']
  readonly #indexes: ReadonlySet<string>
  readonly #roles = new Map<string, Map<string, Role>>()

  constructor({ kind }: Catalog, { models, relations, indexes }: Layout) {
    this.#indexes = new Set(indexes)
    this.#kind = kind
    for (const { table, columns, lists } of models) {
      for (const { column, unique, borrowsIndex } of columns) {
        this.#note(table, column, unique && !borrowsIndex ? 'unique' : 'value')
      }
      for (const list of lists) {
        this.#note(list.table, 'nodeId', 'list owner')
        for (const column of ['position', 'value']) this.#note(list.table, column, 'value')
      }
    }
    for (const { table, ends } of relations) {
      const columns = ends.flatMap(({ column }) => column ?? [])
      for (const column of columns) this.#note(table, column, columns[1] ? 'link' : 'inline link')
    }
  }

  hasColumn(table: Table, column: string): boolean {
    const isLinkId = primaryKeyOf(table).includes(column) && !table.columns.get(column)!.filled
    return isLinkId || this.#roleOf(table, column) !== undefined
  }

  hasForeignKey(table: Table, { columns, onDelete }: ForeignKey): boolean {
    const role = columns.length === 1 ? this.#roleOf(table, columns[0]!) : undefined
    if (role === 'inline link') return onDelete === 'SET NULL'
    // Prisma's lists cascade on MySQL only.
    return role === 'list owner' || (role === 'link' && onDelete === 'CASCADE')
  }

  hasIndex(table: Table, index: Index): boolean {
    const { name, columns, unique, primary } = index
    if (primary || this.#indexes.has(name)) return true
    const key = primaryKeyOf(table).join()
    const roles = columns.map((column) => this.#roleOf(table, column))
    const isNamed = (form: RegExp): boolean => form.test(name) || isShortened(name)
    if (unique && columns.length === 1) {
      return (
        (roles[0] === 'unique' || columns[0] === key) &&
        isNamed(this.#kind === 'mysql' ? /_UNIQUE\d*$/ : /\._UNIQUE\d*$/)
      )
    }
    if (this.#kind === 'mysql' && columns.length === 1) {
      // MySQL makes one for each foreign key, and Prisma made one for the values of a list.
      const isOnly = table.indexes.every(
        (other) => other === index || other.columns[0] !== columns[0],
      )
      const refers = roles[0] === 'link' || roles[0] === 'inline link'
      if (refers && (isOnly || name === columns[0])) return true
      if (name === 'value' && this.#roleOf(table, 'nodeId') === 'list owner') return true
    }
    if (roles.every((role) => role === 'link')) {
      return isNamed(unique ? /AB_unique\d*$/ : columns.length === 1 ? /_[AB]$/ : /_(B|idx)\d*$/)
    }
    const isLinkThenId = roles[0] === 'inline link' && columns.slice(1).join() === key
    return !unique && isLinkThenId && isNamed(/_idx\d*$/)
  }

  /** SDL asks for no default, check or comment. */
  hasFitting(): boolean {
    return false
  }

  #note(table: string, column: string, role: Role): void {
    remember(this.#roles, this.#fold(table), () => new Map()).set(this.#fold(column), role)
  }

  #roleOf(table: Table, column: string): Role | undefined {
    return this.#roles.get(this.#fold(table.name))?.get(this.#fold(column))
  }

  #fold(name: string): string {
    return this.#kind === 'postgres' ? name : name.toLowerCase()
  }
}
