import type { Model, RelationField, ScalarField, ScalarListField, Unique } from '../model'

/** The API types that belong to one model. */
export interface ModelNames {
  readonly connection: string
  readonly edge: string
  readonly aggregate: string
  readonly where: string
  readonly scalarWhere: string
  readonly whereUnique: string
  readonly orderBy: string
  readonly create: string
  readonly update: string
  readonly updateMany: string
  readonly updateManyData: string
  readonly updateManyWithWhere: string
  readonly subscriptionWhere: string
  readonly subscriptionPayload: string
  readonly previousValues: string
}

/** The types that version 2 adds for one model. */
export type AddedNames = Readonly<
  Record<'totals' | Measure | 'group' | 'groupKey' | 'groupBy' | 'createMany', string>
>

export type Measure = 'sum' | 'avg' | 'min' | 'max'

/** The input types for writing through one relation field. */
export interface NestedNames {
  readonly inCreate: string
  readonly inUpdate: string
  readonly createData: string
  readonly updateData: string
  readonly updateWithWhere: string
  readonly upsert: string
  readonly connectOrCreate: string
}

export function modelNames({ name }: Model): ModelNames {
  return {
    connection: `${name}Connection`,
    edge: `${name}Edge`,
    aggregate: `Aggregate${name}`,
    where: `${name}WhereInput`,
    scalarWhere: `${name}ScalarWhereInput`,
    whereUnique: `${name}WhereUniqueInput`,
    orderBy: `${name}OrderByInput`,
    create: `${name}CreateInput`,
    update: `${name}UpdateInput`,
    updateMany: `${name}UpdateManyMutationInput`,
    updateManyData: `${name}UpdateManyDataInput`,
    updateManyWithWhere: `${name}UpdateManyWithWhereNestedInput`,
    subscriptionWhere: `${name}SubscriptionWhereInput`,
    subscriptionPayload: `${name}SubscriptionPayload`,
    previousValues: `${name}PreviousValues`,
  }
}

export function addedNames(model: Model): AddedNames {
  // A datamodel that was written for version 1 was free to use these names itself.
  const name = model.writtenFor ? `_${model.name}` : model.name
  return {
    totals: `${name}Aggregate`,
    sum: `${name}SumAggregate`,
    avg: `${name}AvgAggregate`,
    min: `${name}MinAggregate`,
    max: `${name}MaxAggregate`,
    group: `${name}AggregateGroup`,
    groupKey: `${name}AggregateKey`,
    groupBy: `${name}GroupByInput`,
    createMany: `${name}CreateManyRowInput`,
  }
}

export function selectorName(model: Model, { name }: Unique): string {
  return `${model.name}WhereUnique_${name}_Input`
}

/** One-sided fields that point to the same type share their names, having no field to leave out. */
export function nestedNames({
  target: { name },
  back,
  list,
  required,
}: RelationField): NestedNames {
  const without = back.hidden ? '' : `Without${back.name[0]!.toUpperCase()}${back.name.slice(1)}`
  const nested = without || 'Nested'
  return {
    inCreate: `${name}Create${list ? 'Many' : 'One'}${without}Input`,
    inUpdate: `${name}Update${list ? 'Many' : required ? 'OneRequired' : 'One'}${without}Input`,
    createData: `${name}Create${without}Input`,
    updateData: `${name}Update${without}DataInput`,
    updateWithWhere: `${name}UpdateWithWhereUnique${nested}Input`,
    upsert: `${name}Upsert${list ? 'WithWhereUnique' : ''}${nested}Input`,
    connectOrCreate: `${name}CreateOrConnect${nested}Input`,
  }
}

export function scalarListName(
  field: ScalarListField | ScalarField,
  verb: 'Create' | 'Update',
): string {
  return `${field.model.name}${verb}${field.name}Input`
}

/** Every type name that the API may make for `model`. A name given twice is a clash. */
export function generatedTypeNames(model: Model): string[] {
  const nested = model.fields.flatMap((field) =>
    field.kind === 'relation' && !field.back.hidden ? Object.values(nestedNames(field.back)) : [],
  )
  const lists = model.fields.flatMap((field) =>
    field.kind === 'scalarList' || (field.kind === 'scalar' && field.array)
      ? [scalarListName(field, 'Create'), scalarListName(field, 'Update')]
      : [],
  )
  const own = { ...modelNames(model), ...(model.apiVersion > 1 && addedNames(model)) }
  const selectors = model.uniques.map((unique) => selectorName(model, unique))
  return [...new Set<string>([...Object.values(own), ...nested]), ...lists, ...selectors]
}
