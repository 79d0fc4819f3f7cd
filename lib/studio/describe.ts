import { filtersOf, orderingsOf, rootFields, totalsOf } from '../database/api'
import type { ModelAction } from '../database/api'
import { heldLink, isForeignKey, relationsOf, sameFields } from '../database/datamodel/keys'
import type { Datamodel, Field, Model, RelationField } from '../database/datamodel/model'
import { modelNames } from '../database/datamodel/naming/names'
import {
  createFields,
  hasScalars,
  mustBeGiven,
  selectorsOf,
  updateFields,
} from '../database/datamodel/naming/writable'
import type { Policy } from '../database/rules/policy'
import type { DeleteEffect, FieldInfo, ModelInfo } from './protocol'

interface Settings {
  readonly readOnly: boolean
  readonly policy: Policy | undefined
}

/** The models of a located version 2 datamodel, as the page needs to know them. */
export function describeModels(datamodel: Datamodel, settings: Settings): ModelInfo[] {
  const { query, mutation } = rootFields(datamodel)
  const roots = [...query.values(), ...(settings.readOnly ? [] : mutation.values())]
  return datamodel.models.map((model) => {
    const own = roots.flatMap((root) =>
      root.action !== 'node' && root.model === model ? root : [],
    )
    const root = (wanted: ModelAction): string | undefined =>
      own.find(({ action }) => action === wanted)?.name
    const identity = identityOf(model)
    const { where, whereUnique, orderBy, create, update } = modelNames(model)
    const writable = {
      create: root('create') ? createFields(model) : [],
      update: identity && root('update') ? updateFields(model) : [],
    }
    return {
      name: model.name,
      description: model.description,
      identity,
      fields: model.fields
        .filter(({ hidden }) => !hidden)
        .map((field) => describeField(field, writable, settings)),
      roots: {
        list: root('findMany')!,
        totals: root('aggregate')!,
        create: root('create'),
        ...(identity && { one: root('findOne'), update: root('update'), delete: root('delete') }),
      },
      types: { where, whereUnique, orderBy, create, update },
      onDelete: relationsOf(model).flatMap((field) => effectOf(field) ?? []),
    }
  })
}

/** The key, or if that is hidden, a unique that every row has a value for. */
function identityOf(model: Model): ModelInfo['identity'] {
  const sure = selectorsOf(model).filter(({ fields }) => fields.every(({ required }) => required))
  const found = sure.find(({ fields }) => sameFields(fields, model.key)) ?? sure[0]
  return found && { name: found.name, fields: found.fields.map(({ name }) => name) }
}

function describeField(
  field: Field,
  writable: Record<'create' | 'update', Field[]>,
  { policy }: Settings,
): FieldInfo {
  const { model, name, description } = field
  const filters = [...filtersOf(model)].filter(([, filter]) => filter.field === field)
  const canGive = field.kind !== 'relation' || identityOf(field.target) !== undefined
  const base = {
    name,
    description,
    inCreate: canGive && writable.create.includes(field),
    inUpdate: canGive && writable.update.includes(field),
    guarded: (policy?.field(field, 'read')?.test ?? true) !== true,
    filters: Object.fromEntries(filters.map(([key, { operator }]) => [operator, key])),
    ordering: orderingOf(field),
  }
  if (field.kind === 'relation') {
    const { list, required, target } = field
    return {
      ...base,
      kind: 'relation',
      list,
      required: required && !list,
      mustBeGiven: required && !list && !hasScalars(field),
      target: target.name,
      back: field.back.hidden ? undefined : field.back.name,
      totals: [...totalsOf(model)].find(([, counted]) => counted === field)?.[0],
      columns: hasScalars(field) ? heldLink(field)!.columns.map((column) => column.name) : [],
    }
  }
  const scalar = field.kind === 'scalar' ? field : undefined
  return {
    ...base,
    kind: 'value',
    type: field.type,
    enum: field.enum && { name: field.enum.name, values: field.enum.values },
    list: !scalar || scalar.array === true,
    required: scalar?.required ?? true,
    mustBeGiven: scalar ? mustBeGiven(scalar) : false,
    default: scalar?.default,
    generated: Boolean(scalar?.generator ?? scalar?.filled ?? scalar?.timestamp),
    isLabel: field === labelOf(model),
  }
}

/** The first text that is no key, and if possible one that every row has. */
function labelOf(model: Model): Field | undefined {
  const texts = model.fields
    .filter((field) => field.kind === 'scalar')
    .filter((field) => field.type === 'String' && !field.hidden && !field.array)
    .filter((field) => !model.key.includes(field) && !isForeignKey(field))
  return texts.find(({ required }) => required) ?? texts[0]
}

/** A list sorts by its size, and a to-one field by the text that its cells show. */
function orderingOf(field: Field): FieldInfo['ordering'] {
  const through = field.kind === 'relation' && !field.list ? field : undefined
  const sorted = through ? (labelOf(through.target) ?? through.target.key[0]) : field
  const [ascending, descending] = [false, true].map(
    (down) =>
      [...orderingsOf(field.model)].find(
        ([, it]) => it.field === sorted && it.through === through && it.descending === down,
      )?.[0],
  )
  return ascending && descending ? { ascending, descending } : undefined
}

function effectOf(field: RelationField): DeleteEffect | undefined {
  const { onDelete, back, target } = field
  const refuses = onDelete === 'RESTRICT' || (onDelete === 'SET_NULL' && back.required)
  const effect = onDelete === 'CASCADE' ? 'delete' : refuses ? 'refuse' : 'unlink'
  // The link goes with the row that holds it, and the other row is left as it was.
  if (effect === 'unlink' && heldLink(field)) return undefined
  const common = { effect, target: target.name } as const
  if (!field.hidden) {
    const path = { field: field.name, list: field.list }
    return { ...common, path, relation: `${field.model.name}.${field.name}` }
  }
  const filter = [...filtersOf(target)].find(
    ([, it]) => it.field === back && (it.operator === 'is' || it.operator === 'some'),
  )
  return (
    filter && { ...common, path: { filter: filter[0] }, relation: `${target.name}.${back.name}` }
  )
}
