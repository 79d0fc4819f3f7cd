import {
  getNamedType,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
} from 'graphql'
import type { FieldNode, GraphQLObjectType, GraphQLOutputType, GraphQLResolveInfo } from 'graphql'
import { keyOnParent } from '../plan/variants'
import { remember } from '../support/remember'
import { Collector, responseKey } from '../support/selection/collect'
import { argumentValues } from '../plan/variables'
import { giveUp } from './shape'
import type { Branch, ObjectShape, Shape, Slot } from './shape'
import type { Twin } from './twin'

/** The shape of one list field in one document. It keeps nothing of any one request. */
export class Projection {
  readonly shape: Shape
  readonly #twin: Twin
  readonly #branches: [ObjectShape, Branch][] = []

  constructor(twin: Twin, { returnType, fieldNodes }: GraphQLResolveInfo) {
    this.#twin = twin
    this.shape = shapeOf(returnType, fieldNodes)
  }

  /** Throws unless the executor would do no more with these types and fields than we do. */
  check(info: GraphQLResolveInfo): void {
    for (const [shape, branch] of this.#branches) this.#checkBranch(shape, branch, info)
  }

  addBranch(shape: ObjectShape, typeName: string, info: GraphQLResolveInfo): Branch {
    const { schema } = info
    const type = schema.getType(typeName)
    if (!isObjectType(type)) return giveUp()
    const applies = (name: string): boolean => {
      const condition = schema.getType(name)
      return condition === type || (isAbstractType(condition) && schema.isSubType(condition, type))
    }
    if (!applies(shape.type.name)) giveUp()
    const byKey = new Map<string, FieldNode[]>()
    for (const { node } of new Collector(info).below(shape.nodes, applies)) {
      remember(byKey, responseKey(node), () => []).push(node)
    }
    const slots = [...byKey].map(([key, nodes]) => slotOf(type, key, nodes))
    const branch: Branch = { type, slots, generated: undefined, write: undefined, uses: 0 }
    shape.branches.set(typeName, branch)
    if (!shape.isAbstract) shape.only = branch
    this.#branches.push([shape, branch])
    this.#checkBranch(shape, branch, info)
    return branch
  }

  #checkBranch(shape: ObjectShape, { type, slots }: Branch, info: GraphQLResolveInfo): void {
    if (type.isTypeOf || ('resolveType' in shape.type && shape.type.resolveType)) giveUp()
    const fields = type.getFields()
    for (const slot of slots) {
      if (typeof slot === 'string') continue
      const { field, nodes } = slot
      if (fields[field.name] !== field || !this.#twin.resolvesDirectly(type, field.name)) giveUp()
      // A bad argument is an error even where no resolver reads it.
      if (field.args.length > 0) argumentValues(field, nodes[0]!, info)
    }
  }
}

function slotOf(parentType: GraphQLObjectType, key: string, nodes: FieldNode[]): Slot | string {
  const name = nodes[0]!.name.value
  if (key === '__proto__') giveUp()
  if (name === '__typename') return key
  const field = parentType.getFields()[name] ?? giveUp()
  if (hasTwoSerializers(field.type)) giveUp()
  const shape = shapeOf(field.type, nodes)
  return { key, parentType, field, nodes, shape, variantsKey: keyOnParent(name) }
}

function shapeOf(wrapped: GraphQLOutputType, nodes: readonly FieldNode[]): Shape {
  const nonNull = isNonNullType(wrapped)
  const type = nonNull ? wrapped.ofType : wrapped
  if (isListType(type)) return { kind: 'list', nonNull, item: shapeOf(type.ofType, nodes) }
  if (isLeafType(type)) return { kind: 'leaf', nonNull, type }
  const isAbstract = isAbstractType(type)
  return { kind: 'object', nonNull, type, isAbstract, nodes, branches: new Map(), only: undefined }
}

/** graphql 17 has a second name for `serialize`, and executors differ in which one they call. */
function hasTwoSerializers(wrapped: GraphQLOutputType): boolean {
  const type = getNamedType(wrapped)
  if (!isLeafType(type) || !('coerceOutputValue' in type)) return false
  if (isScalarType(type)) return type.coerceOutputValue !== type.serialize
  return Object.hasOwn(type, 'serialize') || Object.hasOwn(type, 'coerceOutputValue')
}
