import { readCatalog } from '../catalog'
import { findColumn, primaryKeyOf, tableFinder } from '../catalog/catalog'
import type { Column } from '../catalog/catalog'
import { readSamples } from '../catalog/samples'
import type { ColumnType, Datamodel, Draft, Field, Link, Model, Relation } from '../datamodel/model'
import type { RelationField, ScalarField, TableLink } from '../datamodel/model'
import type { Connection, Session } from '../dialects/connection'
import { columnTypeOf } from './column-type'
import { dateForms } from './date-forms'
import { indexBehind, misfitsOfModel, misfitsOfRelation, type Tables } from './prisma-fit'

/** A schema.prisma says where everything is, so it is only checked, and told what its columns are. */
export async function locatePrisma(
  session: Session,
  connection: Connection,
  datamodel: Datamodel,
): Promise<Datamodel | { misfits: string[]; isAbsent: boolean }> {
  const { models, relations, prisma } = datamodel
  const catalog = await readCatalog(
    session,
    connection,
    models.flatMap(({ namespace }) => namespace ?? []),
  )
  const tables: Tables = { catalog, find: tableFinder(catalog) }
  const misfits = [
    ...models.flatMap((model) => misfitsOfModel(tables, model)),
    ...relations.flatMap((relation) => misfitsOfRelation(tables, relation)),
  ]
  const isAbsent = !models.some(({ table, namespace }) => tables.find(table, namespace))
  if (misfits.length > 0) return { misfits, isAbsent }

  const dates = models.flatMap((model) => {
    const table = tables.find(model.table, model.namespace)!
    const fields = model.fields
      .filter((field) => field.kind === 'scalar')
      .filter(({ type }) => type === 'DateTime')
    return model.readOnly
      ? []
      : fields.map((field) => ({ table, column: findColumn(catalog.kind, table, field.column)! }))
  })
  const formOf = dateForms(
    await readSamples(session, connection, dates),
    prisma?.datasource?.dateForm,
  )
  return copyOf(datamodel, tables, catalog.kind === 'sqlite' ? formOf : () => undefined)
}

type FormOf = (column: Column) => ColumnType['dateForm']

function copyOf(datamodel: Datamodel, tables: Tables, formOf: FormOf): Datamodel {
  const models = new Map<Model, Draft<Model>>(
    datamodel.models.map((model) => [model, { ...model }]),
  )
  const relations = new Map<Relation, Draft<Relation>>(
    datamodel.relations.map((each) => [each, { ...each }]),
  )
  const fields = new Map<Field, Field>()
  const copy = <T extends Field>(field: T): T => fields.get(field) as T
  for (const field of datamodel.models.flatMap((model) => model.fields)) {
    const own = field.kind === 'scalar' ? placed(tables, field, formOf) : field
    fields.set(field, { ...own, model: models.get(field.model)! })
  }
  for (const [declared, model] of models) {
    const table = tables.find(model.table, model.namespace)!
    model.table = table.name
    model.fields = declared.fields.map(copy)
    model.key = declared.key.map(copy)
    model.uniques = declared.uniques.map((unique) => {
      return {
        ...unique,
        fields: unique.fields.map(copy),
        index: indexBehind(tables.catalog, table, unique.fields)?.name,
      }
    })
  }
  const linkOf = (link: Link): Link =>
    link.kind === 'table'
      ? placedLink(tables, link)
      : {
          ...link,
          holder: copy(link.holder),
          columns: link.columns.map(copy),
          references: link.references.map(copy),
        }
  for (const [{ a, b, link }, relation] of relations) {
    Object.assign(relation, { a: copy(a), b: copy(b), link: linkOf(link) })
    for (const end of [a, b]) {
      const parts: Partial<RelationField> = {
        relation,
        target: models.get(end.target),
        back: copy(end.back),
      }
      Object.assign(copy(end), parts)
    }
  }
  return { ...datamodel, models: [...models.values()], relations: [...relations.values()] }
}

function placed({ catalog, find }: Tables, field: ScalarField, formOf: FormOf): ScalarField {
  const table = find(field.model.table, field.model.namespace)!
  const column = findColumn(catalog.kind, table, field.column)!
  const dateForm = field.type === 'DateTime' ? formOf(column) : undefined
  const filled = column.counter ? 'counter' : column.filled ? 'expression' : undefined
  return {
    ...field,
    column: column.name,
    columnType: {
      ...columnTypeOf(column),
      nullable: column.nullable || table.kind !== 'table',
      dateForm,
    },
    uniqueIndex: field.unique ? indexBehind(catalog, table, [field])?.name : undefined,
    // A trigger can fill a column that has no default, which only the schema can tell.
    filled: filled ?? field.filled,
    ...(column.computed && {
      readOnly: true,
      default: undefined,
      generator: undefined,
      timestamp: undefined,
    }),
  }
}

/** A table that Prisma 1 made may have an id of its own, or let a pair in twice. */
function placedLink({ catalog, find }: Tables, link: TableLink): TableLink {
  const table = find(link.table, link.namespace)!
  const ends = [link.columnA, link.columnB].map(
    (name) => findColumn(catalog.kind, table, name)!.name,
  )
  const idColumn = primaryKeyOf(table).find(
    (name) => !ends.includes(name) && !table.columns.get(name)!.filled,
  )
  const isGuarded = indexBehind(
    catalog,
    table,
    ends.map((column) => ({ column })),
  )
  return { ...link, table: table.name, idColumn, allowsRepeats: isGuarded ? undefined : true }
}
