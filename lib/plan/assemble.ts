import { isAbstractType, isInterfaceType, isNonNullType } from 'graphql'
import type { GraphQLCompositeType, GraphQLObjectType } from 'graphql'
import { remember } from '../support/remember'
import { responseKey } from '../support/selection/collect'
import { MAX_FIELDS, tooMuch } from '../support/limits'
import { needsRepair } from './selection'
import type { Branch, PlannedField, Property, Selection, WantedField } from './selection'

export interface WantedBranch {
  readonly type: GraphQLObjectType
  readonly fields: readonly WantedField[]
  readonly typename: string | undefined
}

/** Gives each wanted field a response key, and prints the selection. */
export function assemble(
  type: GraphQLCompositeType,
  wanted: readonly WantedBranch[],
  withTypename: boolean,
): Selection {
  const keys = new ResponseKeys(wanted)
  const branches = new Map<string, Branch>()
  for (const { type: objectType, fields, typename } of wanted) {
    const planned = fields.map((field) => ({ ...field, key: keys.for(field) }))
    branches.set(objectType.name, { fields: planned, repairs: repairsOf(planned), typename })
  }
  const only = isAbstractType(type) ? undefined : branches.get(type.name)
  const shared = only?.fields ?? sharedFields(type, [...branches.values()])
  const sharedKeys = new Set(shared.map(({ key }) => key))
  const apart = [...branches].flatMap(([name, { fields }]) => {
    const rest = fields.filter(({ key }) => !sharedKeys.has(key))
    return rest.length > 0 ? { name, fields: rest } : []
  })

  const size = [...shared, ...apart.flatMap(({ fields }) => fields)].reduce(
    (sum, { shape }) => sum + 1 + (shape.kind === 'selection' ? shape.size : 0),
    0,
  )
  if (size > MAX_FIELDS) {
    throw tooMuch(`The selection comes to more than ${MAX_FIELDS} fields. Select less.`)
  }
  const parts = [
    ...shared.map(printField),
    ...apart.map(({ name, fields }) => `... on ${name} { ${fields.map(printField).join(' ')} }`),
  ]
  const addTypename = withTypename || !only || parts.length === 0
  if (addTypename && !sharedKeys.has('__typename')) parts.unshift('__typename')
  return {
    kind: 'selection',
    text: `{ ${parts.join(' ')} }`,
    size,
    branches,
    only,
    hasNonNull: wanted.some(({ fields }) => fields.some(hasNonNull)),
    needsRepair: [...branches.values()].some(
      ({ repairs, typename }) => repairs.length > 0 || typename !== undefined,
    ),
  }
}

/**
 * Fields share a key only if they are alike in every way, which GraphQL's rule for merging fields
 * always allows. The first kind of field to want a property gets its name; others get an alias.
 */
class ResponseKeys {
  readonly #taken: Set<string>
  readonly #byProperty = new Map<string, Map<string, string>>()
  readonly #selectionIds = new Map<string, number>()

  constructor(wanted: readonly WantedBranch[]) {
    this.#taken = new Set(wanted.flatMap(({ fields }) => fields.map(({ property }) => property)))
  }

  for({ property, field, args, directives, shape, spare, uses }: WantedField): string {
    const text = shape.kind === 'selection' ? shape.text : ''
    const selectionId = remember(this.#selectionIds, text, () => this.#selectionIds.size)
    const keys = remember(this.#byProperty, property, () => new Map())
    const spareFor = spare ? responseKey(uses[0]!.node) : ''
    const kind = `${field.name}${args}${directives} ${field.type} ${selectionId} ${spareFor}`
    return remember(keys, kind, () => {
      if (keys.size === 0) return property
      let alias = `${property}_${keys.size + 1}`
      while (this.#taken.has(alias)) alias += '_'
      this.#taken.add(alias)
      return alias
    })
  }
}

/** The fields that every possible type wants alike, and that can be asked of `type` itself. */
function sharedFields(type: GraphQLCompositeType, branches: readonly Branch[]): PlannedField[] {
  const [first, ...others] = branches
  const keysOfOthers = others.map(({ fields }) => new Set(fields.map(({ key }) => key)))
  return (first?.fields ?? []).filter(({ key, field }) => {
    const declared = isInterfaceType(type) ? type.getFields()[field.name] : undefined
    const alike =
      declared?.args.length === field.args.length && `${declared.type}` === `${field.type}`
    return (alike || field.name === '__typename') && keysOfOthers.every((keys) => keys.has(key))
  })
}

function repairsOf(fields: readonly PlannedField[]): Property[] {
  const byProperty = new Map<string, PlannedField[]>()
  for (const field of fields) remember(byProperty, field.property, () => []).push(field)
  return [...byProperty]
    .filter(([name, variants]) =>
      variants.some((one) => one.key !== name || needsRepair(one.shape)),
    )
    .map(([name, all]) => ({
      name,
      variants: all.filter(({ spare }) => !spare),
      spares: all.filter(({ spare }) => spare),
    }))
}

function hasNonNull({ field, shape }: WantedField): boolean {
  return isNonNullType(field.type) || (shape.kind === 'selection' && shape.hasNonNull)
}

function printField({ key, field, args, directives, shape }: PlannedField): string {
  const alias = key === field.name ? '' : `${key}: `
  const selection = shape.kind === 'selection' ? ` ${shape.text}` : ''
  return `${alias}${field.name}${args}${directives}${selection}`
}
