import { idOf } from '../datamodel/keys'
import type { Model, ScalarField, ScalarType } from '../datamodel/model'
import { uniqueIndexOn, type Index } from '../catalog/catalog'
import { isSpellingOf } from '../inspect/names'
import { pathOf, presentType, tableOf, valueFields, type ValueField } from '../inspect/survey'
import { guardReferrers, guardRetype } from './additions'
import { changesType, type ColumnSpec } from './ddl/specs'
import { addStep, rowsOf, type Plan } from './plan'

/** What a forced migration puts in a required field that has no default. */
const BLANKS: Partial<Record<ScalarType, unknown>> = {
  ID: '',
  UUID: '00000000-0000-0000-0000-000000000000',
  String: '',
  Int: 0,
  Float: 0,
  Boolean: false,
  DateTime: '1970-01-01T00:00:00.000Z',
  Json: {},
}

/** Changes the columns that stay. This comes before renames, so it uses the names that were found. */
export function planColumnChanges(plan: Plan): void {
  const { datamodel, columns } = plan.survey
  for (const field of datamodel.models.flatMap(valueFields)) {
    if (!columns.has(field) || field === idOf(field.model) || field.hidden) continue
    if (field.kind === 'scalar' && !field.unique) dropUnique(plan, field)
    alterColumn(plan, field)
    if (field.enum) checkEnumValues(plan, field)
  }
}

/** Adds columns and unique indexes to the tables that stay. This comes after renames. */
export function planColumnAdditions(plan: Plan): void {
  const { survey, target, ddl } = plan
  for (const model of survey.datamodel.models.filter((other) => survey.tables.has(other))) {
    const [found, table] = [survey.tables.get(model)!, target.tables.get(model)!.name]
    for (const field of model.fields) {
      if (field.kind !== 'scalar' || field === idOf(model) || !target.columns.has(field)) continue
      const [column, spec] = [survey.columns.get(field), specOf(plan, field)]
      if (!column) {
        const fill = field.required ? fillFor(plan, field, undefined) : undefined
        addStep(plan, `Add the field ${pathOf(field)}`, ddl.addColumn(table, spec, fill))
      }
      if (!field.unique || (column && uniqueIndexOn(found, column))) continue
      if (column) checkDuplicates(plan, model, pathOf(field), [field])
      const index = ddl.uniqueIndex(table, { ...spec, type: sqlTypeOf(plan, field) }, found.indexes)
      addStep(plan, `Make ${pathOf(field)} unique`, [ddl.createIndex(table, index)])
    }
  }
}

export function specOf({ ddl, target }: Plan, field: ScalarField): ColumnSpec {
  const type = ddl.typeOf(field.type, field.model)
  return { name: target.columns.get(field)!.name, type, required: field.required }
}

/** A column that keeps its GraphQL type keeps its SQL type, which need not be the one we use. */
export function sqlTypeOf({ survey, ddl }: Plan, field: ValueField): string {
  const column = survey.columns.get(field)
  const type = column && presentType(survey, field)
  // So does a text of someone's choosing, such as `citext`, that becomes an enum.
  const isChosen =
    type === 'String' && changesType(column!, { type: ddl.typeOf(type, field.model) })
  return type === field.type || isChosen ? column!.definition : ddl.typeOf(field.type, field.model)
}

function alterColumn(plan: Plan, field: ValueField): void {
  const { survey, ddl } = plan
  const [table, column] = [tableOf(survey, field)!, survey.columns.get(field)!]
  const required = field.kind === 'scalar' ? field.required : !column.nullable
  const type = presentType(survey, field)
  const changes = [
    ...(type === field.type ? [] : [`from ${type} to ${field.enum?.name ?? field.type}`]),
    ...(column.nullable === required ? [required ? 'to required' : 'to optional'] : []),
  ]
  if (changes.length === 0) return
  const needsFill = field.kind === 'scalar' && required && column.nullable
  const fill = needsFill ? fillFor(plan, field, column.name) : undefined
  const spec = { name: column.name, type: sqlTypeOf(plan, field), required }
  const description = `Change ${pathOf(field)} ${changes.join(' and ')}`
  if (changesType(column, spec)) {
    guardRetype(plan, { table, column: column.name }, `Changing the type of ${pathOf(field)}`)
  }
  if (needsFill) checkFillIsReferable(plan, field, fill)
  addStep(plan, description, ddl.alterColumn(table, column, spec, fill))
}

/** The value for rows that have none, and the check that it is acceptable to give it. */
function fillFor(plan: Plan, field: ScalarField, column: string | undefined): unknown {
  const { connection, survey } = plan
  const given = field.timestamp ? new Date().toISOString() : field.default
  const value = given ?? (field.type === 'Enum' ? field.enum!.values[0] : BLANKS[field.type])
  const empty = column && `${connection.quote(column)} IS NULL`
  const rows = rowsOf(plan, survey.tables.get(field.model)!.name, empty)
  const problem = (count: string): string =>
    `${pathOf(field)} is required${field.unique ? ' and unique' : ''}, but has no value in ${count}.`
  if (field.unique) {
    const fix = 'Migrate with it optional, fill it in, and then make it required.'
    plan.checks.push({ ...rows, severity: 'conflict', message: (n) => `${problem(n)} ${fix}` })
  } else if (given === undefined) {
    const fix = `Give it a @default; if forced, it becomes ${JSON.stringify(value)}.`
    plan.checks.push({ ...rows, severity: 'loss', message: (n) => `${problem(n)} ${fix}` })
  }
  return connection.dialect.codec(field).toColumn(value)
}

/** Someone's foreign key on the column must hold for the filled rows too. */
function checkFillIsReferable(plan: Plan, field: ScalarField, fill: unknown): void {
  const { survey, connection } = plan
  const [table, { name }] = [survey.tables.get(field.model)!, survey.columns.get(field)!]
  for (const { columns, target, targetNamespace, targetColumns } of table.foreignKeys) {
    if (targetNamespace !== table.namespace) continue
    if (columns.join() !== name || !survey.catalog.tables.has(target)) continue
    const match = `t.${connection.quote(targetColumns[0]!)} = ${connection.placeholder(1)}`
    const absent = `NOT EXISTS (SELECT 1 FROM ${connection.table(target)} AS t WHERE ${match})`
    plan.checks.push({
      ...rowsOf(plan, table.name, `${connection.quote(name)} IS NULL AND ${absent}`),
      values: [fill],
      severity: 'conflict',
      message: (rows) =>
        `${pathOf(field)} would become ${JSON.stringify(fill)} in ${rows}, which its foreign key ` +
        `to "${target}" does not allow. Fill those rows in first.`,
    })
  }
}

/** An index that someone added by hand is theirs, and stays. */
function dropUnique(plan: Plan, field: ScalarField): void {
  const { survey, ddl, ownership } = plan
  const [table, { name }] = [survey.tables.get(field.model)!, survey.columns.get(field)!]
  const indexes = table.indexes.filter(
    ({ unique, primary, columns }) => unique && !primary && columns.join() === name,
  )
  // With no record, only the very name that Prisma gave an index shows that it is not by hand.
  const names = [`${name}_UNIQUE`, `${plan.connection.namespace}.${table.name}.${name}._UNIQUE`]
  const isPrismas = (index: Index): boolean =>
    !survey.layout &&
    !survey.foreign.has(field.model) &&
    names.some((each) => isSpellingOf(index.name, each))
  const ours = indexes.find((index) => ownership.hasIndex(table, index) || isPrismas(index))
  if (ours && indexes.length === 1) {
    guardReferrers(plan, { table, column: name }, `${pathOf(field)} must stay unique`)
  }
  if (ours) addStep(plan, `Let ${pathOf(field)} repeat`, [ddl.dropIndex(table.name, ours)])
  if (!('unique' in (survey.storedFields.get(field) ?? {}))) return
  for (const index of indexes.filter((other) => other !== ours)) {
    plan.warnings.push(
      `${pathOf(field)} is not @unique, but the index "${index.name}" keeps it so. Bindery did ` +
        'not make that index, so drop it by hand if values may repeat.',
    )
  }
}

/** `fields` are those of the set that have a column already. Null in a required one will be filled. */
export function checkDuplicates(
  plan: Plan,
  model: Model,
  label: string,
  fields: readonly ScalarField[],
): void {
  const { survey, ddl, connection } = plan
  const table = survey.tables.get(model)!.name
  const values = fields.map((field) => ddl.indexed(survey.columns.get(field)!))
  const filled = values.filter((_, at) => fields[at]!.unique || !fields[at]!.required)
  const groups =
    `SELECT count(*) AS n FROM ${connection.table(table)} ` +
    (filled.length > 0 ? `WHERE ${filled.join(' IS NOT NULL AND ')} IS NOT NULL ` : '') +
    (values.length > 0 ? `GROUP BY ${values.join(', ')}` : '')
  plan.checks.push({
    severity: 'conflict',
    tables: [table],
    from: `(${groups}) AS repeated WHERE n > 1`,
    total: 'sum(n)',
    message: (rows) => `${label} cannot be unique: ${rows} share their value with another.`,
  })
}

function checkEnumValues(plan: Plan, field: ValueField): void {
  const { survey, ddl, connection } = plan
  const { name, values } = field.enum!
  const table = tableOf(survey, field)!.name
  const value = ddl.exactly(survey.columns.get(field)!.name)
  const fix = 'Change those rows first.'
  const before = survey.storedFields.get(field)?.values
  for (const removed of before?.filter((old) => !values.includes(old)) ?? []) {
    plan.checks.push({
      ...rowsOf(plan, table, `${value} = ${connection.placeholder(1)}`),
      values: [removed],
      severity: 'conflict',
      message: (rows) =>
        `${name} has no value ${removed}, but ${pathOf(field)} has it in ${rows}. ${fix}`,
    })
  }
  if (before) return
  const list = values.map((_, index) => connection.placeholder(index + 1)).join(', ')
  plan.checks.push({
    ...rowsOf(plan, table, `${value} NOT IN (${list})`),
    values,
    severity: 'conflict',
    message: (rows) => `${pathOf(field)} has a value that is not in ${name} in ${rows}. ${fix}`,
  })
}
