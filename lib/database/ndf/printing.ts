import { BinderyError, messageOf } from '../../support/errors'
import { stringifyJson } from '../../support/json'
import { findColumn } from '../catalog/catalog'
import { holdsData } from '../catalog'
import { heldLinks, idOf } from '../datamodel/keys'
import type {
  Datamodel,
  Model,
  Relation,
  RelationField,
  ScalarField,
  ScalarListField,
} from '../datamodel/model'
import type { Access } from './access'
import { fromSelected } from './columns'
import { FILE_CHARACTERS, listsOf, scalarsOf, type ValueType } from './format'
import { pairsOf } from './links'
import { charactersIn, pagesOf } from './pages'
import type { Part } from './pages'

/** Records as JSON text, a page at a time. */
export type Records = AsyncGenerator<string[]>

/** In schema.prisma a foreign key is a field, so it goes with its node and needs no pair. */
export function recordsOf(
  access: Access,
  { syntax, models, relations }: Datamodel,
): Record<ValueType, Records[]> {
  const stored = (syntax === 'prisma' ? parentsFirst(models) : models).filter(
    (model) => access.tableAt(model).kind !== 'view',
  )
  const paired = relations.filter(({ link }) => syntax !== 'prisma' || link.kind === 'table')
  return {
    nodes: stored.map((model) => nodeRecords(access, model)),
    lists: stored.flatMap(listsOf).map((field) => listRecords(access, field)),
    relations: paired.map((relation) => relationRecords(access, relation)),
  }
}

/** The data that a schema.prisma does not serve, so that nobody takes its export for a full backup. */
export function omissions(access: Access, { syntax, models, relations }: Datamodel): string[] {
  if (syntax !== 'prisma') return []
  const modelOf = new Map(models.map((model) => [access.tableAt(model), model]))
  const links = new Set(
    relations.flatMap(({ link }) => (link.kind === 'table' ? access.tableAt(link) : [])),
  )
  const tables = access.catalog.all.filter(
    (table) => table.kind === 'table' && holdsData(table) && !links.has(table),
  )
  return tables.flatMap((table) => {
    const model = modelOf.get(table)
    if (!model) return `The table "${table.name}" is not exported: no model serves it.`
    const served = new Set(
      scalarsOf(model).map(({ column }) => findColumn(access.catalog.kind, table, column)),
    )
    return [...table.columns.values()]
      .filter((column) => !served.has(column) && !column.computed)
      .map(
        ({ name }) => `The column "${table.name}"."${name}" is not exported: no field serves it.`,
      )
  })
}

/** So that an import has to put off its checks only where there is a cycle. */
function parentsFirst(models: readonly Model[]): Model[] {
  const seen = new Set<Model>()
  const ordered: Model[] = []
  const visit = (model: Model): void => {
    if (seen.has(model)) return
    seen.add(model)
    for (const { holder } of heldLinks(model)) visit(holder.target)
    ordered.push(model)
  }
  models.forEach(visit)
  return ordered
}

async function* nodeRecords(access: Access, model: Model): Records {
  const partOf = (field: ScalarField): Part => ({ column: field.column, field })
  const fields = [...new Set([...model.key, ...scalarsOf(model)])]
  // In SDL the id is `id` whatever its field is called.
  const names = fields.map(({ name }, at) => (at === 0 && model.syntax !== 'prisma' ? 'id' : name))
  const scan = { ...model, key: model.key.map(partOf), columns: fields.map(partOf) }
  for await (const page of pagesOf(access, scan)) {
    yield page.map((row) => {
      const key = row.slice(0, model.key.length)
      const members = fields.map((field, at) =>
        row[at] === null ? '' : `,"${names[at]}":${jsonOf(access, field, key, row[at])}`,
      )
      return `{"_typeName":"${model.name}"${members.join('')}}`
    })
  }
}

/** A very long list takes several records, which an import joins again. */
async function* listRecords(access: Access, field: ScalarListField): Records {
  const node = { column: 'nodeId', field: idOf(field.model) }
  const scan = {
    table: field.table,
    key: [node, { column: 'position' }],
    columns: [node, { column: 'value', field }],
  }
  let owner: unknown
  let values: string[] = []
  let characters = 0
  function take(): string[] {
    if (values.length === 0) return []
    const record = `{${identity(access, field.model, owner)},"${field.name}":[${values.join(',')}]}`
    values = []
    characters = 0
    return [record]
  }
  for await (const page of pagesOf(access, scan)) {
    yield page.flatMap(([id, value]) => {
      const finished = id !== owner || characters > FILE_CHARACTERS ? take() : []
      owner = id
      values.push(jsonOf(access, field, [id], value))
      characters += charactersIn([value])
      return finished
    })
  }
  yield take()
}

async function* relationRecords(access: Access, { a, b, link }: Relation): Records {
  const field = link.kind === 'inline' ? link.holder : a
  const pairs = pairsOf(field)
  const columns = [pairs.near, pairs.far]
  const side = ({ model, name, hidden }: RelationField, id: unknown): string =>
    `{${identity(access, model, id)}${hidden ? '' : `,"fieldName":"${name}"`}}`
  const scan = { ...pairs, key: link.kind === 'inline' ? [pairs.near] : columns, columns }
  for await (const page of pagesOf(access, scan)) {
    yield page
      .filter(([, other]) => other !== null)
      .map((ids) => (field === a ? ids : ids.reverse()))
      .map(([ofA, ofB]) => `[${side(a, ofA)},${side(b, ofB)}]`)
  }
}

function identity(access: Access, model: Model, id: unknown): string {
  return `"_typeName":"${model.name}","id":${jsonOf(access, idOf(model), [id], id)}`
}

function jsonOf(
  access: Access,
  field: ScalarField | ScalarListField,
  key: readonly unknown[],
  column: unknown,
): string {
  try {
    return stringifyJson(fromSelected(access, field, column))
  } catch (cause) {
    const node =
      key.length > 0 ? `the node ${key.map((part) => JSON.stringify(part)).join(', ')}` : 'a node'
    const problem = `${field.model.name}.${field.name} of ${node} holds no valid ${field.type}`
    throw new BinderyError(
      'DATABASE',
      `${problem} (${messageOf(cause)}). Correct it in the database.`,
      { cause },
    )
  }
}
