import type { WrittenType } from './definitions'
import { readLink, type Side } from './links'
import type { Datamodel, Draft, Relation, RelationField } from './model'
import type { ModelDraft } from './models'
import { pathOf, type End, type Pair } from './pairing'
import type { Problems } from './problems'

interface Scope {
  readonly models: ReadonlyMap<string, ModelDraft>
  /** The `@relationTable` types, by name. */
  readonly tables: ReadonlyMap<string, WrittenType>
  readonly syntax: Datamodel['syntax']
  readonly problems: Problems
}

/** Makes a relation of paired fields, and adds those fields to their models. */
export function readRelation(pair: Pair, scope: Scope): Relation | undefined {
  const [first, second] = pair.ends
  const [owner, target] = [scope.models.get(first.owner)!, scope.models.get(first.typeName)]
  if (!target) {
    const what = `${first.typeName} is a @relationTable, which only describes a table`
    return scope.problems.error(first.node.type, `${pathOf(first)} must point to a type: ${what}.`)
  }
  const relation = { name: pair.name } as Draft<Relation>
  const near = { end: first, field: fieldOf(first, relation, owner, target) }
  const far = { end: second, field: fieldOf(second, relation, target, owner) }
  // A column on the other side gives each row there one parent, though no field shows it.
  if (!second && first.list && first.directives.get('pgRelation')) far.field.list = false
  near.field.back = far.field
  far.field.back = near.field
  owner.fields.push(near.field)
  target.fields.push(far.field)

  const sides: [Side, Side] = isSideA(near.field) ? [near, far] : [far, near]
  relation.a = sides[0].field
  relation.b = sides[1].field
  relation.oldName = pair.ends
    .map((end) => end?.directives.name('relation', 'oldName'))
    .find((name) => name !== undefined)
  return Object.assign(relation, readLink(pair.name, sides, scope.tables.get(pair.name), scope))
}

/** The type that sorts first; in a self relation, the only field or the one that sorts first. */
function isSideA({ model, target, name, back }: RelationField): boolean {
  return model === target ? back.hidden || name < back.name : model.name < target.name
}

function fieldOf(
  end: End | undefined,
  relation: Relation,
  model: ModelDraft,
  target: ModelDraft,
): Draft<RelationField> {
  const onDelete = end?.directives.choice('relation', 'onDelete', [
    'SET_NULL',
    'CASCADE',
    'RESTRICT',
  ])
  const field: Omit<RelationField, 'back'> = {
    kind: 'relation',
    // No written field can start with two underscores.
    name: end?.name ?? `__${relation.name}`,
    oldName: end?.directives.name('rename', 'oldName'),
    description: end?.node.description?.value,
    model,
    hidden: !end,
    relation,
    target,
    list: end?.list ?? true,
    required: end?.required ?? false,
    onDelete: onDelete ?? 'SET_NULL',
  }
  return field as Draft<RelationField>
}
