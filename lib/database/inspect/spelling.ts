import { heldLinks } from '../datamodel/keys'
import type {
  Datamodel,
  EnumType,
  Generator,
  Model,
  RelationField,
  ScalarField,
} from '../datamodel/model'

/** What a migration knew about a table, and the catalog does not. Introspection gives it back. */
export interface TableSpelling {
  /** Absent in the connection's own. */
  readonly namespace?: string
  readonly table: string
  /** Of its model. A table of links has none. */
  readonly name?: string
  readonly description?: string
  readonly readOnly?: true
  readonly columns: ColumnSpelling[]
  readonly links: LinkSpelling[]
  /** The names that select by several columns. */
  readonly selectors?: readonly { readonly columns: readonly string[]; readonly name: string }[]
}

export interface ColumnSpelling extends Partial<
  Pick<ScalarField, 'name' | 'description' | 'type' | 'readOnly'>
> {
  readonly column: string
  /** In SDL's record an enum has only its values. */
  readonly enum?: Omit<EnumType, 'name'> & { readonly name?: string }
  /** An attribute that leaves no trace in the table, such as `@default(cuid())`. */
  readonly madeByClient?: string
}

/** For a foreign key: the field that follows it, and the one that comes back. */
export interface LinkSpelling {
  readonly columns: readonly string[]
  readonly forward?: EndSpelling
  readonly back?: EndSpelling
}

export type EndSpelling = Pick<RelationField, 'name' | 'description' | 'list'>

const CALLS: Record<Exclude<Generator['kind'], 'nanoid'>, string> = {
  cuid: 'cuid()',
  cuid2: 'cuid(2)',
  uuid4: 'uuid()',
  uuid7: 'uuid(7)',
  ulid: 'ulid()',
  now: 'now()',
}

/** Of a datamodel from schema.prisma. The record of SDL has its names already. */
export function spellingOf({ models, relations }: Datamodel): TableSpelling[] {
  const linkTables = relations.flatMap(({ link, a, b }): TableSpelling[] => {
    if (link.kind !== 'table') return []
    const links = [
      { columns: [link.columnA], back: endOf(a) },
      { columns: [link.columnB], back: endOf(b) },
    ]
    return [{ namespace: link.namespace, table: link.table, columns: [], links }]
  })
  return [...models.map(tableOf), ...linkTables]
}

function tableOf(model: Model): TableSpelling {
  const { namespace, table, name, description, readOnly } = model
  const columnsOf = (fields: readonly ScalarField[]): string[] => fields.map(({ column }) => column)
  return {
    ...{ namespace, table, name, description, readOnly },
    columns: model.fields.filter((field) => field.kind === 'scalar').map(columnOf),
    links: heldLinks(model).map(({ columns, holder }) => {
      return { columns: columnsOf(columns), forward: endOf(holder), back: endOf(holder.back) }
    }),
    selectors: model.uniques.map(({ fields, name }) => ({ columns: columnsOf(fields), name })),
  }
}

function columnOf(field: ScalarField): ColumnSpelling {
  const { column, name, description, type, readOnly, generator, timestamp } = field
  const call =
    generator?.kind === 'nanoid'
      ? `nanoid(${generator.length})`
      : generator && CALLS[generator.kind]
  const attributes = [call && `@default(${call})`, timestamp && '@updatedAt'].filter(Boolean)
  return {
    column,
    name,
    description,
    type,
    readOnly,
    enum: field.enum,
    madeByClient: attributes.join(' ') || undefined,
  }
}

function endOf({ name, description, list, hidden }: RelationField): EndSpelling | undefined {
  return hidden ? undefined : { name, description, list }
}
