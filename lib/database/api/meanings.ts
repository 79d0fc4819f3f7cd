// What the names in the API stand for. The schema is built from these maps, and calls are read by them.
import { remember } from '../../support/remember'
import { isForeignKey, relationsOf } from '../datamodel/keys'
import type { Field, Model, RelationField, ScalarField } from '../datamodel/model'

export interface Ordering {
  /** A scalar, or a list whose rows are counted. */
  readonly field: ScalarField | RelationField
  /** The to-one field that leads to `field`, if that is in another model. */
  readonly through?: RelationField
  readonly descending: boolean
}

export interface Arithmetic {
  readonly field: ScalarField
  readonly operator: '+' | '-' | '*'
}

const ARITHMETIC = { increment: '+', decrement: '-', multiply: '*' } as const

export const fieldsOf = perModel(
  (model): ReadonlyMap<string, Field> => new Map(model.fields.map((field) => [field.name, field])),
)

/** The values of a model's `OrderByInput`. As in Prisma 1, hidden fields are there. */
export const orderingsOf = perModel((model): ReadonlyMap<string, Ordering> => {
  const orderings = new Map<string, Ordering>()
  const add = (name: string, field: Ordering['field'], through?: RelationField): void => {
    if (orderings.has(`${name}_ASC`)) return
    orderings.set(`${name}_ASC`, { field, through, descending: false })
    orderings.set(`${name}_DESC`, { field, through, descending: true })
  }
  for (const field of singleValues(model)) add(field.name, field)
  for (const relation of addedRelations(model)) {
    if (relation.list) add(`${relation.name}_count`, relation)
    for (const field of relation.list ? [] : singleValues(relation.target)) {
      if (!field.hidden) add(`${relation.name}_${field.name}`, field, relation)
    }
  }
  return orderings
})

/** The fields that aggregate a list relation, such as `postsAggregate`. */
export const totalsOf = perModel((model): ReadonlyMap<string, RelationField> => {
  const lists = addedRelations(model).filter(({ list }) => list)
  const entries = lists.map((field) => [`${field.name}Aggregate`, field] as const)
  return new Map(entries.filter(([name]) => !fieldsOf(model).has(name)))
})

/** The fields of an update that change a number in place, such as `views_increment`. */
export const arithmeticOf = perModel((model): ReadonlyMap<string, Arithmetic> => {
  const numbers = model.apiVersion > 1 ? singleValues(model).filter(isNumber) : []
  const entries = numbers
    .filter((field) => !isForeignKey(field))
    .flatMap((field) =>
      Object.entries(ARITHMETIC).map(
        ([verb, operator]) => [`${field.name}_${verb}`, { field, operator }] as const,
      ),
    )
  return new Map(entries.filter(([name]) => !fieldsOf(model).has(name)))
})

export function singleValues(model: Model): ScalarField[] {
  return model.fields.filter(
    (field): field is ScalarField => field.kind === 'scalar' && !field.array,
  )
}

export function isNumber({ type }: ScalarField): boolean {
  return type === 'Int' || type === 'BigInt' || type === 'Float' || type === 'Decimal'
}

export function perModel<T>(compute: (model: Model) => T): (model: Model) => T {
  const results = new WeakMap<Model, T>()
  return (model) => remember(results, model, compute)
}

function addedRelations(model: Model): RelationField[] {
  return model.apiVersion > 1 ? relationsOf(model).filter(({ hidden }) => !hidden) : []
}
