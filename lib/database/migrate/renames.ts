import { columnOf, inlineLink } from '../datamodel/keys'
import type { Link, Model, Relation } from '../datamodel/model'
import type { Table } from '../catalog/catalog'
import { pathOf } from '../inspect/survey'
import { guardRename, isDropped } from './additions'
import { addStep, type Plan } from './plan'

/** Something that has a name now (`from`), is to have one (`to`), or both. */
interface Naming {
  readonly label: string
  readonly from: string | undefined
  readonly to: string
}

/** The tables of the database, or the columns of one table. */
interface Namespace {
  /** Absent if the names are those of tables. */
  readonly table?: string
  readonly namings: readonly Naming[]
  /** The names that are there and are not being dropped. */
  readonly present: readonly string[]
}

/** Renames columns and then tables, and checks that every name the migration needs is free. */
export function planRenames(plan: Plan): void {
  const { survey, target } = plan
  const columnsOf = (table: Table, namings: Naming[]): Namespace => ({
    table: table.name,
    namings,
    present: [...table.columns.keys()].filter((name) => !isDropped(plan, table, name)),
  })
  for (const model of survey.datamodel.models) {
    const table = survey.tables.get(model)
    if (table) planNamespace(plan, columnsOf(table, modelColumns(plan, model)))
  }
  for (const [relation, found] of survey.links) {
    const link = target.links.get(relation)!
    if (found.kind !== 'table' || link.kind !== 'table') continue
    const label = `the relation ${relation.name}`
    const namings = [
      { label, from: found.columnA, to: link.columnA },
      { label, from: found.columnB, to: link.columnB },
    ]
    planNamespace(plan, columnsOf(survey.catalog.tables.get(found.table)!, namings))
  }
  const { tables, names } = survey.catalog
  planNamespace(plan, {
    namings: tableNamings(plan),
    present: names.filter((name) => !tables.has(name) || !isDropped(plan, tables.get(name)!)),
  })
}

/** Where the links of a relation are, once renames are done and until they have been copied. */
export function sourceOfMove({ survey, target }: Plan, relation: Relation): Link {
  const found = survey.links.get(relation)!
  const [owner, name] =
    found.kind === 'inline' ? [found.holder.model, columnOf(found)] : [undefined, found.table]
  const others = owner
    ? [
        ...owner.fields.map((field) => field.kind === 'scalar' && target.columns.get(field)?.name),
        ...[...target.links.values()].map(
          (link) => link.kind === 'inline' && link.holder.model === owner && columnOf(link),
        ),
      ]
    : [
        ...[...target.tables.values()].map((table) => table.name),
        ...[...target.links.values()].map((link) => link.kind === 'table' && link.table),
      ]
  if (!others.some((other) => other && other.toLowerCase() === name.toLowerCase())) return found
  const spare = `__bindery_moving_${survey.datamodel.relations.indexOf(relation)}`
  return found.kind === 'inline' ? inlineLink(found.holder, spare) : { ...found, table: spare }
}

function modelColumns(plan: Plan, model: Model): Naming[] {
  const { survey, target } = plan
  return model.fields.flatMap((field): Naming[] => {
    const label = pathOf(field)
    if (field.kind === 'relation') {
      return linkNamings(plan, field.relation, label, (link) =>
        link.kind === 'inline' && link.holder === field ? columnOf(link) : undefined,
      )
    }
    const to = target.columns.get(field)?.name
    return to ? [{ label, from: survey.columns.get(field)?.name, to }] : []
  })
}

function tableNamings(plan: Plan): Naming[] {
  const { survey, target } = plan
  const owners = [...target.tables].map(([owner, { name }]) => ({
    label: 'model' in owner ? pathOf(owner) : owner.name,
    from: survey.tables.get(owner)?.name,
    to: name,
  }))
  const links = survey.datamodel.relations.flatMap((relation) =>
    linkNamings(plan, relation, `the relation ${relation.name}`, (link) =>
      link.kind === 'table' ? link.table : undefined,
    ),
  )
  return [...owners, ...links]
}

/** A relation that moves has two places for a while. */
function linkNamings(
  plan: Plan,
  relation: Relation,
  label: string,
  nameOf: (link: Link) => string | undefined,
): Naming[] {
  const found = plan.survey.links.get(relation)
  const [from, to] = [found && nameOf(found), nameOf(plan.target.links.get(relation)!)]
  if (!plan.target.moves.has(relation)) return to ? [{ label, from, to }] : []
  return [
    ...(from ? [{ label, from, to: nameOf(sourceOfMove(plan, relation))! }] : []),
    ...(to ? [{ label, from: undefined, to }] : []),
  ]
}

function planNamespace(plan: Plan, { table, namings, present }: Namespace): void {
  const what = table ? 'column' : 'table'
  const fold = (name: string): string =>
    plan.connection.kind === 'postgres' ? name : name.toLowerCase()
  const changes = namings.filter(({ from, to }) => from !== to)
  const renames = changes.flatMap(({ from, ...rest }) => (from ? [{ ...rest, from }] : []))
  const vacated = new Set(renames.map(({ from }) => fold(from)))
  const occupied = new Set(present.map(fold))
  for (const { label, to } of changes.filter((naming) => occupied.has(fold(naming.to)))) {
    if (!vacated.has(fold(to))) {
      plan.conflicts.push(
        `The ${what} name "${to}", which ${label} needs, belongs to something that is not in the ` +
          'datamodel. Choose another with @db(name:), or rename what has it.',
      )
    } else if (!plan.ddl.transactional) {
      // After an interruption, nothing would tell which of its two owners has the name.
      plan.conflicts.push(
        `The ${what} name "${to}" would pass to ${label} from something else, which MySQL cannot ` +
          'do safely at once. Free the name in one migration, and use it in the next.',
      )
    }
  }
  addRenames(
    plan,
    table,
    renames,
    renames.some(({ to }) => vacated.has(fold(to))),
  )
}

/** With `detour`, everything first takes a spare name, so that names can be swapped. */
function addRenames(
  plan: Plan,
  table: string | undefined,
  renames: readonly (Naming & { readonly from: string })[],
  detour: boolean,
): void {
  const what = table ? 'column' : 'table'
  const rename = (from: string, to: string): string =>
    table ? plan.ddl.renameColumn(table, from, to) : plan.ddl.renameTable(from, to)
  const spare = (index: number): string => `__bindery_${index}`
  if (detour) {
    const names = renames.map(({ from }) => `"${from}"`).join(', ')
    addStep(
      plan,
      `Free the ${what} names ${names}`,
      renames.map(({ from }, index) => rename(from, spare(index))),
    )
  }
  for (const [index, { label, from, to }] of renames.entries()) {
    const statement = rename(detour ? spare(index) : from, to)
    addStep(plan, `Rename the ${what} "${from}" to "${to}" for ${label}`, [statement])
    const part = { table: plan.survey.catalog.tables.get(table ?? from)!, column: table && from }
    guardRename(plan, part, `Renaming the ${what} "${from}" for ${label}`)
    plan.renaming.push(table ? { table, column: from, to } : { table: from, to })
  }
}
