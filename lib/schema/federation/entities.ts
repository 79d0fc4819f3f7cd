import { isObjectType, Kind } from 'graphql'
import type {
  DirectiveNode,
  DocumentNode,
  GraphQLResolveInfo,
  GraphQLSchema,
  InterfaceTypeDefinitionNode,
  ObjectTypeDefinitionNode,
  SelectionNode,
} from 'graphql'
import { routeJoin } from '../../binding/join-route'
import { errorAt } from '../../imports/place'
import { parseNeeds } from '../../plan/needs'
import type { Values } from '../../plan/variables'
import { messageOf } from '../../support/errors'
import { didYouMean } from '../../support/near-name'
import type { Declaration } from '../directives'
import { argumentsOf } from './vocabulary'
import type { Vocabulary } from './vocabulary'

export type ReferenceResolver = (
  representation: Values,
  context: unknown,
  info: GraphQLResolveInfo,
) => unknown

/** A type whose objects a gateway may ask this subgraph for, by key. */
export interface Entity {
  readonly name: string
  readonly keys: readonly Key[]
  /** The fields whose values a gateway sends, for those that `@requires` them. */
  readonly external: readonly string[]
  /** Where its rows come from: a binding's root field, or the application's function. */
  readonly forward: { to: string; field: string; node: DirectiveNode } | undefined
  readonly resolveReference: ReferenceResolver | undefined
}

interface Key {
  readonly node: DirectiveNode
  readonly fields: readonly string[]
  /** Whether it is one field with no fields below it. */
  readonly isSimple: boolean
  readonly resolvable: boolean
}

type TypeNode = ObjectTypeDefinitionNode | InterfaceTypeDefinitionNode

export function findEntities(
  document: DocumentNode,
  vocabulary: Vocabulary,
  declarations: readonly Declaration[],
  maps: readonly object[],
): Entity[] {
  const marks = (
    node: { directives?: readonly DirectiveNode[] },
    meaning: string,
  ): DirectiveNode[] =>
    (node.directives ?? []).filter((one) => vocabulary.meaningOf(one) === meaning)
  const types = document.definitions.filter(
    (node) =>
      node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.INTERFACE_TYPE_DEFINITION,
  )
  return types.flatMap((type): Entity[] => {
    const name = type.name.value
    const keys = marks(type, 'key')
      .map((node) => readKey(node, type))
      .filter(({ resolvable }) => resolvable)
    if (keys.length === 0) return []
    if (type.kind === Kind.INTERFACE_TYPE_DEFINITION) {
      // Version 1 allows a key there, and gives it no meaning.
      if (!vocabulary.linked) return []
      const message = `Bindery cannot resolve the interface ${name} by key. Put @key on its types.`
      throw errorAt(keys[0]!.node, message)
    }
    const external = (type.fields ?? [])
      .filter((field) => [type, field].some((node) => marks(node, 'external').length > 0))
      .map((field) => field.name.value)
    const resolveReference = (maps as Record<string, Values | undefined>[])
      .map((map) => map[name]?.__resolveReference as ReferenceResolver | undefined)
      .findLast((resolver) => resolver !== undefined)
    const forward = readForward(name, keys, declarations)
    if (forward && resolveReference)
      throw errorAt(forward.node, `${name} has @forward and __resolveReference. Remove one.`)
    return [{ name, keys, external, forward, resolveReference }]
  })
}

/** Checks, once the schema has all its resolvers, that each field of the entity gets a value. */
export function verifyEntity(
  { name, keys, external, forward, resolveReference }: Entity,
  schema: GraphQLSchema,
  upstreams: ReadonlyMap<string, GraphQLSchema>,
): void {
  const upstream = forward && upstreams.get(forward.to)
  for (const {
    fields: [on],
  } of upstream ? keys : []) {
    try {
      routeJoin(upstream!, { field: forward!.field, from: on!, on }, name)
    } catch (error) {
      throw errorAt(forward!.node, messageOf(error))
    }
  }
  const type = schema.getType(name)
  if (forward || resolveReference || !isObjectType(type)) return
  for (const key of keys) {
    const sent = [...key.fields, ...external]
    const unfilled = Object.values(type.getFields()).find(
      (field) => !field.resolve && !sent.includes(field.name),
    )
    if (!unfilled) continue
    throw errorAt(
      key.node,
      `Nothing gives ${name}.${unfilled.name} a value when a gateway asks for it by key. ` +
        `Add @forward(to:, field:) to the type, or resolvers.${name}.__resolveReference.`,
    )
  }
}

function readKey(node: DirectiveNode, type: TypeNode): Key {
  const { fields: text, resolvable } = argumentsOf(node)
  const wrong = (problem: string): Error => errorAt(node, `@key on ${type.name.value}: ${problem}`)
  if (typeof text !== 'string') throw wrong('Name its fields, as in @key(fields: "id").')
  let selections: readonly SelectionNode[]
  try {
    selections = parseNeeds(text).selectionSet.selections
  } catch (error) {
    throw wrong(messageOf(error))
  }
  const fields = selections.flatMap((one) => (one.kind === Kind.FIELD ? one.name.value : []))
  const known = (type.fields ?? []).map((field) => field.name.value)
  const missing = fields.find((field) => !known.includes(field))
  if (missing) {
    const hint = didYouMean(missing, known) || ' A key cannot be hidden: a gateway must select it.'
    throw wrong(`There is no field "${missing}".${hint}`)
  }
  const [first, ...others] = selections
  const isSimple = others.length === 0 && first?.kind === Kind.FIELD && !first.selectionSet
  return { node, fields, isSimple, resolvable: resolvable !== false }
}

function readForward(
  typeName: string,
  keys: readonly Key[],
  declarations: readonly Declaration[],
): Entity['forward'] {
  const found = declarations.find(
    (one) => one.name === 'forward' && one.typeName === typeName && !one.fieldName,
  )
  if (found?.name !== 'forward') return undefined
  const { args, node } = found
  if (!args.field) {
    const message = `@forward on ${typeName}: Name the root field that lists its rows, as in field: "users".`
    throw errorAt(node, message)
  }
  const compound = keys.find(({ isSimple }) => !isSimple)
  if (!compound) return { to: args.to, field: args.field, node }
  const message = `@forward finds rows by one field. For this key, write resolvers.${typeName}.__resolveReference.`
  throw errorAt(compound.node, message)
}
