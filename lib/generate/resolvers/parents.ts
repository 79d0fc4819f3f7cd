import { getNamedType, isLeafType, isObjectType, Kind } from 'graphql'
import type { FieldNode, GraphQLNamedType, GraphQLObjectType, SelectionNode } from 'graphql'
import { errorAt } from '../../imports/place'
import { sameShape } from '../../plan/counterparts'
import { parseNeeds } from '../../plan/needs'
import type { Field } from '../../plan/root-field'
import { fieldOf, fieldsOf } from '../../schema/audit/members'
import { messageOf } from '../../support/errors'
import { didYouMean } from '../../support/near-name'
import { remember } from '../../support/remember'
import { responseKey } from '../../support/selection/collect'
import { unionOfNames } from '../code-text'
import { wrap } from './value-types'
import type { ValueTypes } from './value-types'

/** The nodes that put one property on a parent. */
interface Property {
  readonly holder: GraphQLNamedType
  readonly nodes: FieldNode[]
  isCertain: boolean
}

/** The type of the `parent` that a field's resolver gets. */
export function parentOf(type: GraphQLObjectType, field: Field, values: ValueTypes): string {
  const needs = needsOf(type, field, values)
  const filling = fillingOf(type, field, values)
  // The client selected the field, so it was fetched if the upstream has it.
  const itself =
    filling &&
    `{ ${field.name}: ${wrap(filling.type, (named) =>
      isLeafType(named) ? values.received(named) : values.shape(getNamedType(field.type)),
    )} }`
  if (needs.length === 0) return itself ? `${values.shape(type)} & ${itself}` : values.shape(type)
  try {
    const needed = selected(values.sourceOf(type) ?? type, needs, values)
    return itself ? `${needed} & ${itself}` : needed
  } catch (error) {
    throw errorAt(field.astNode!, `@needs on ${type.name}.${field.name}: ${messageOf(error)}`)
  }
}

/** The upstream's field whose value arrives under this field's name. */
export function fillingOf(
  type: GraphQLNamedType,
  field: Field,
  values: ValueTypes,
): Field | undefined {
  const source = values.sourceOf(type)
  const theirs = source && fieldOf(source, field.name)
  return theirs && sameShape(field.type, theirs.type) ? theirs : undefined
}

/** What the `@needs` of a field select, with those of its interfaces. */
export function needsOf(
  type: GraphQLObjectType,
  { name }: Field,
  { survey }: ValueTypes,
): SelectionNode[] {
  return [type, ...type.getInterfaces()].flatMap((holder) => {
    const field = fieldOf(holder, name)
    return (field ? survey.declarationsOf(holder, field) : []).flatMap((declaration) => {
      if (declaration.name !== 'needs') return []
      try {
        return parseNeeds(declaration.args.fields).selectionSet.selections
      } catch (error) {
        throw errorAt(declaration.node, messageOf(error))
      }
    })
  })
}

function selected(
  type: GraphQLNamedType,
  selections: readonly SelectionNode[],
  values: ValueTypes,
): string {
  const members = [...propertiesOf(type, selections, values)].map(
    ([key, property]) => `${key}${property.isCertain ? '' : '?'}: ${valueOf(property, values)}`,
  )
  return `{ ${members.join('; ')} }`
}

function propertiesOf(
  type: GraphQLNamedType,
  selections: readonly SelectionNode[],
  values: ValueTypes,
): Map<string, Property> {
  const properties = new Map<string, Property>()
  const expanded = new Set<Field>()
  const add = (node: SelectionNode, holder: GraphQLNamedType, certain: boolean): void => {
    const isCertain = certain && !node.directives?.some(({ name }) => CONDITIONS.has(name.value))
    if (node.kind === Kind.INLINE_FRAGMENT) {
      const narrower = narrowed(holder, node.typeCondition?.name.value, values)
      for (const inner of node.selectionSet.selections) {
        add(inner, narrower ?? holder, isCertain && !narrower)
      }
    } else if (node.kind === Kind.FIELD) {
      const computed = computedField(holder, node.name.value, values)
      if (computed) {
        // Its resolver does not run for another's sake: the parent gets what it needs instead.
        if (expanded.has(computed.field)) return
        expanded.add(computed.field)
        for (const need of computed.needs) add(need, holder, isCertain)
        return
      }
      const fresh = (): Property => ({ holder, nodes: [], isCertain })
      const property = remember(properties, responseKey(node), fresh)
      property.nodes.push(node)
      property.isCertain ||= isCertain
    }
  }
  for (const node of selections) add(node, type, true)
  return properties
}

const CONDITIONS = new Set(['skip', 'include'])

/** The type that a fragment singles out, unless the fragment applies to every value of `holder`. */
function narrowed(
  holder: GraphQLNamedType,
  name: string | undefined,
  { survey }: ValueTypes,
): GraphQLNamedType | undefined {
  const implemented = 'getInterfaces' in holder ? holder.getInterfaces() : []
  if (!name || [holder, ...implemented].some((type) => type.name === name)) return undefined
  const schemas = [survey.schema, ...survey.upstreams.map(({ schema }) => schema)]
  return (
    schemas.find((schema) => schema.getType(holder.name) === holder)?.getType(name) ?? undefined
  )
}

function computedField(
  source: GraphQLNamedType,
  name: string,
  values: ValueTypes,
): { field: Field; needs: SelectionNode[] } | undefined {
  if (fieldOf(source, name)) return undefined
  for (const [type, pair] of values.survey.pairs) {
    if (pair.type !== source || !isObjectType(type)) continue
    const field = fieldOf(type, name)
    if (field) return { field, needs: needsOf(type, field, values) }
  }
  return undefined
}

function valueOf({ holder, nodes }: Property, values: ValueTypes): string {
  const name = nodes[0]!.name.value
  if (name === '__typename') return isObjectType(holder) ? unionOfNames([holder]) : 'string'
  const field = fieldOf(holder, name)
  if (!field) {
    // Where the schema imports no upstream for the type, nothing describes its hidden fields.
    if (values.survey.schema.getType(holder.name) === holder) return 'any'
    const known = fieldsOf(holder).map((it) => it.name)
    throw new Error(`${holder.name} has no field "${name}".${didYouMean(name, known)}`)
  }
  const inner = nodes.flatMap((node) => node.selectionSet?.selections ?? [])
  return wrap(field.type, (named) =>
    isLeafType(named) ? values.received(named) : selected(named, inner, values),
  )
}
