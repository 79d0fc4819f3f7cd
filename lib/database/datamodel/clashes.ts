import type { NameNode } from 'graphql'
import type { Definitions } from './definitions'
import { heldLink } from './keys'
import type { Field, Model, Relation } from './model'
import { generatedTypeNames } from './naming/names'
import { rootFieldsOf } from './naming/root-fields'
import type { Problems } from './problems'

/** The table in which migrations record what they made. */
export const RECORD_TABLE = '_bindery_layout'

/** Something that wants a name: how to speak of it, and where it is written. */
interface Claimant {
  readonly label: string
  readonly node?: NameNode
}

type Claim = (name: string, claimant: Claimant) => void

/** Reports parts of a datamodel that would get the same name, in the database or in the API. */
export function checkClashes(
  models: readonly Model[],
  relations: readonly Relation[],
  definitions: Definitions,
  problems: Problems,
): void {
  const claimant = claimantsIn(definitions)
  const names = (what: string, fix: string, fold = (name: string): string => name): Claim => {
    const owners = new Map<string, Claimant>()
    return (name, next) => {
      const first = owners.get(fold(name))
      const node = next.node ?? first?.node
      if (!first) owners.set(fold(name), next)
      else if (node && !problems.hasError(node)) {
        problems.error(node, `${next.label} and ${first.label} both need ${what} "${name}". ${fix}`)
      }
    }
  }
  const stored = (what: string): Claim =>
    names(what, 'Rename one, or give it @db(name:).', (name) => name.toLowerCase())

  const table = stored('the table')
  const apiType = names('the API type', 'Rename one.')
  const rootField = names('the API field', 'Rename one.')
  const oldType = names('the old name', 'Keep one @rename.')
  table(RECORD_TABLE, { label: 'Bindery' })
  for (const model of models) {
    const owner = claimant(model)
    table(model.table, owner)
    if (model.oldName) oldType(model.oldName, owner)
    for (const name of generatedTypeNames(model)) apiType(name, owner)
    for (const { operation, name } of rootFieldsOf(model)) {
      if (operation !== 'subscription') rootField(name, owner)
    }
    const column = stored('the column')
    const oldField = names('the old name', 'Keep one @rename.')
    for (const field of model.fields) {
      const name = columnOf(field)
      if (name) column(name, claimant(model, field))
      if (field.kind === 'scalarList') table(field.table, claimant(model, field))
      if (field.oldName) oldField(field.oldName, claimant(model, field))
    }
  }
  rootField('node', { label: 'the lookup by id' })
  for (const model of models) apiType(model.name, claimant(model))
  for (const { node, type } of definitions.enums) apiType(type.name, { label: type.name, node })
  for (const { a, b, link } of relations) {
    const field = a.hidden ? b : a
    if (link.kind === 'table') table(link.table, claimant(field.model, field))
  }
}

function columnOf(field: Field): string | undefined {
  if (field.kind !== 'relation') return field.kind === 'scalar' ? field.column : undefined
  return heldLink(field)?.columns[0]!.column
}

function claimantsIn({ types }: Definitions): (model: Model, field?: Field) => Claimant {
  const nodes = new Map<string, NameNode>()
  for (const type of types) {
    nodes.set(type.name, type.node.name)
    for (const field of type.fields) nodes.set(`${type.name}.${field.name}`, field.node.name)
  }
  return (model, field) => {
    const label = field ? `${model.name}.${field.name}` : model.name
    return { label, node: nodes.get(label) }
  }
}
