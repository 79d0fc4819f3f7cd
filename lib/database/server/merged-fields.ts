import {
  GraphQLError,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  assertCompositeType,
  getNamedType,
  isAbstractType,
  isObjectType,
} from 'graphql'
import type {
  ArgumentNode,
  FieldNode,
  GraphQLCompositeType,
  GraphQLObjectType,
  GraphQLSchema,
  OperationDefinitionNode,
  SelectionSetNode,
  ValueNode,
} from 'graphql'
import { remember } from '../../support/remember'
import { MAX_INTROSPECTION_ALIASES, MAX_ROOT_FIELDS } from '../../support/limits'
import { pastLimit } from './limits'
import type { Fragments } from './measure'

/** The fields that share a response key, by the type that they are selected on. */
type Group = Map<GraphQLCompositeType, FieldNode[]>

const META_FIELDS = new Map([SchemaMetaFieldDef, TypeMetaFieldDef].map((def) => [def.name, def]))

interface Walk {
  readonly schema: GraphQLSchema
  readonly fragments: Fragments
  readonly signatures: Map<FieldNode, string>
  introspectionAliases: number
}

/**
 * Checks that fields which share a response key are the same field with the same arguments.
 * graphql-js's rule for this compares every pair, so a field repeated a few thousand times takes
 * it seconds; this compares each with the first. The operation must be otherwise valid.
 */
export function checkMergedFields(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  fragments: Fragments,
): void {
  const root = schema.getRootType(operation.operation)
  if (!root) throw new GraphQLError(`This API has no ${operation.operation} fields.`)
  const walk: Walk = { schema, fragments, signatures: new Map(), introspectionAliases: 0 }
  const groups = collect(walk, root, operation.selectionSet, new Map())
  if (groups.size > MAX_ROOT_FIELDS)
    throw pastLimit('The operation', MAX_ROOT_FIELDS, 'root fields')
  checkGroups(walk, groups)
}

function checkGroups(walk: Walk, groups: Map<string, Group>): void {
  for (const [key, group] of groups) {
    const onInterface = [...group].find(([type]) => isAbstractType(type))?.[1][0]
    for (const [parent, nodes] of group) {
      const first = nodes[0]!
      const other = nodes.concat(onInterface ?? []).find((node) => differ(walk, first, node))
      if (other) throw conflict(key, first, other)
      if (first.selectionSet) checkChildren(walk, parent, nodes)
      if (first.alias) countAlias(walk, parent, first)
    }
  }
}

function checkChildren(walk: Walk, parent: GraphQLCompositeType, nodes: FieldNode[]): void {
  const name = nodes[0]!.name.value
  const field = META_FIELDS.get(name) ?? (parent as GraphQLObjectType).getFields()[name]!
  const type = assertCompositeType(getNamedType(field.type))
  const groups = new Map<string, Group>()
  for (const node of nodes) collect(walk, type, node.selectionSet!, groups)
  checkGroups(walk, groups)
}

function collect(
  walk: Walk,
  type: GraphQLCompositeType,
  { selections }: SelectionSetNode,
  groups: Map<string, Group>,
): Map<string, Group> {
  for (const selection of selections) {
    if (selection.kind === Kind.FIELD) {
      const group = remember(groups, (selection.alias ?? selection.name).value, () => new Map())
      remember(group, type, () => []).push(selection)
      continue
    }
    const { typeCondition, selectionSet } =
      selection.kind === Kind.INLINE_FRAGMENT
        ? selection
        : walk.fragments.get(selection.name.value)!
    const narrows = typeCondition !== undefined && !isObjectType(type)
    const inner = narrows
      ? assertCompositeType(walk.schema.getType(typeCondition.name.value))
      : type
    collect(walk, inner, selectionSet, groups)
  }
  return groups
}

function differ({ signatures }: Walk, a: FieldNode, b: FieldNode): boolean {
  return a !== b && remember(signatures, a, signatureOf) !== remember(signatures, b, signatureOf)
}

function signatureOf(node: FieldNode): string {
  return node.name.value + textOfArguments(node.arguments)
}

function textOfArguments(args: readonly Pick<ArgumentNode, 'name' | 'value'>[] = []): string {
  return `{${args.map(({ name, value }) => `${name.value}:${textOfValue(value)}`).sort()}}`
}

function textOfValue(value: ValueNode): string {
  if (value.kind === Kind.OBJECT) return textOfArguments(value.fields)
  if (value.kind === Kind.LIST) return `[${value.values.map(textOfValue)}]`
  if (value.kind === Kind.VARIABLE) return `$${value.name.value}`
  if (value.kind === Kind.STRING) return JSON.stringify(value.value)
  return value.kind === Kind.NULL ? 'null' : String(value.value)
}

function conflict(key: string, a: FieldNode, b: FieldNode): GraphQLError {
  const reason =
    a.name.value === b.name.value
      ? 'they have differing arguments'
      : `"${a.name.value}" and "${b.name.value}" are different fields`
  const message = `Fields "${key}" conflict because ${reason}. Give them different aliases.`
  return new GraphQLError(message, { nodes: [a, b] })
}

function countAlias(walk: Walk, parent: GraphQLCompositeType, { name }: FieldNode): void {
  const introspects = parent.name.startsWith('__') || META_FIELDS.has(name.value)
  if (introspects && ++walk.introspectionAliases > MAX_INTROSPECTION_ALIASES) {
    throw pastLimit('The operation', MAX_INTROSPECTION_ALIASES, 'aliases in introspection')
  }
}
