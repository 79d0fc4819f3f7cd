import { Kind, type ConstDirectiveNode } from 'graphql'
import type { WrittenType } from './definitions'
import type { Draft, ScalarField, Unique } from './model'
import type { ModelDraft } from './models'
import type { Problems } from './problems'

/** Gives a model what `@unique(fields:)` and `@index(fields:)` on its type ask for. */
export function readIndexes(type: WrittenType, model: ModelDraft, problems: Problems): void {
  const uniques: Unique[] = []
  const indexes: ScalarField[][] = []
  const seen = new Set<string>()
  for (const node of type.directives.indexes) {
    const fields = fieldsIn(node, model, problems)
    if (!fields) continue
    const names = fields.map(({ name }) => name)
    const [name, written] = [names.join('_'), `@${node.name.value}(fields: [${names.join(', ')}])`]
    if (seen.has(written)) problems.error(node, `${written} is written twice. Keep one.`)
    else if (node.name.value === 'index') indexes.push(fields)
    else if (fields.length === 1) (fields[0] as Draft<ScalarField>).unique = true
    else if ([...model.fields, ...uniques].some((other) => other.name === name)) {
      problems.error(node, `${written} selects a row by "${name}", which is taken. Rename a field.`)
    } else uniques.push({ name, fields })
    seen.add(written)
  }
  model.uniques = uniques
  if (indexes.length > 0) model.indexes = indexes
}

function fieldsIn(
  node: ConstDirectiveNode,
  model: ModelDraft,
  problems: Problems,
): ScalarField[] | undefined {
  const { value } = node.arguments!.find(({ name }) => name.value === 'fields')!
  const items = value.kind === Kind.LIST ? value.values : [value]
  const form = `@${node.name.value} takes names of fields, as in fields: ["a", "b"].`
  if (items.length === 0) return problems.error(value, form)
  const shown = model.fields.filter(({ hidden }) => !hidden)
  const fields: ScalarField[] = []
  for (const item of items) {
    if (item.kind !== Kind.STRING && item.kind !== Kind.ENUM) return problems.error(item, form)
    const field = shown.find(({ name }) => name === item.value)
    if (!field) {
      const hint = problems.suggest(
        item.value,
        shown.map(({ name }) => name),
      )
      return problems.error(item, `${model.name} has no field "${item.value}".${hint}`)
    }
    if (field.kind !== 'scalar' || field.type === 'Json') {
      const reason = 'a list, a relation or Json cannot be part of one'
      return problems.error(item, `${model.name}.${field.name} cannot be in an index: ${reason}.`)
    }
    if (fields.includes(field))
      return problems.error(item, `"${field.name}" is in this list twice.`)
    fields.push(field)
  }
  return fields
}
