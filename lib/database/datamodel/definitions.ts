import {
  Kind,
  type DefinitionNode,
  type EnumTypeDefinitionNode,
  type FieldDefinitionNode,
  type NameNode,
  type NamedTypeNode,
  type ObjectTypeDefinitionNode,
} from 'graphql'
import { Directives } from './directives'
import type { ApiVersion, Datamodel, EnumType, ScalarType } from './model'
import type { Problems } from './problems'

const SCALARS = ['ID', 'UUID', 'String', 'Int', 'Float', 'Boolean', 'DateTime', 'Json'] as const
export const RESERVED_TYPES = new Set<string>([
  ...SCALARS,
  ...['Query', 'Mutation', 'Subscription', 'Node', 'PageInfo', 'BatchPayload'],
  ...['MutationType', 'Long'],
])
const V1_1_DIRECTIVES = ['id', 'createdAt', 'updatedAt', 'scalarList', 'relationTable']

/** The types and enums of a datamodel as written, with names checked and field types looked up. */
export interface Definitions {
  readonly syntax: Datamodel['syntax']
  readonly apiVersion: ApiVersion
  readonly types: readonly WrittenType[]
  readonly enums: readonly { readonly node: NameNode; readonly type: EnumType }[]
}

export interface WrittenType {
  readonly name: string
  readonly node: ObjectTypeDefinitionNode
  readonly directives: Directives
  readonly fields: readonly WrittenField[]
}

export interface WrittenField {
  readonly name: string
  readonly node: FieldDefinitionNode
  readonly directives: Directives
  readonly typeName: string
  /** Absent on a relation field. */
  readonly scalar?: { readonly type: ScalarType; readonly enum?: EnumType }
  readonly list: boolean
  readonly required: boolean
}

interface Scope {
  readonly scalars: ReadonlyMap<string, NonNullable<WrittenField['scalar']>>
  readonly typeNames: ReadonlySet<string>
  readonly problems: Problems
}

export function readDefinitions(nodes: readonly DefinitionNode[], problems: Problems): Definitions {
  const named = withDistinctNames(
    nodes.filter((node) => isTypeOrEnum(node, problems)),
    'The datamodel',
    problems,
  )
  for (const { name } of named) {
    if (!RESERVED_TYPES.has(name.value)) continue
    problems.error(name, `The API needs the name "${name.value}" for itself. Choose another.`)
  }
  const objects = named.filter((node) => node.kind === Kind.OBJECT_TYPE_DEFINITION)
  const enums = named
    .filter((node) => node.kind === Kind.ENUM_TYPE_DEFINITION)
    .map((node) => ({ node: node.name, type: readEnum(node, problems) }))
  const scalars = new Map<string, NonNullable<WrittenField['scalar']>>([
    ...enums.map(({ type }) => [type.name, { type: 'Enum', enum: type }] as const),
    ...SCALARS.map((type) => [type, { type }] as const),
  ])
  const scope = { scalars, typeNames: new Set(objects.map(({ name }) => name.value)), problems }
  return {
    syntax: objects.some(usesNewSyntax) ? 'v1.1' : 'v1',
    apiVersion: readApiVersion(nodes, problems),
    types: objects.map((node) => readType(node, scope)),
    enums,
  }
}

function readApiVersion(nodes: readonly DefinitionNode[], problems: Problems): ApiVersion {
  const written = nodes.flatMap((node) =>
    node.kind === Kind.SCHEMA_EXTENSION ? (node.directives ?? []) : [],
  )
  const version = new Directives(written, 'schema', problems).value('api', 'version')
  if (!version) return 1
  const number = version.kind === Kind.INT ? Number(version.value) : undefined
  if (number === 1 || number === 2) return number
  problems.error(version, 'The API has the versions 1 and 2. Write @api(version: 2).')
  return 1
}

function isTypeOrEnum(
  node: DefinitionNode,
  problems: Problems,
): node is ObjectTypeDefinitionNode | EnumTypeDefinitionNode {
  switch (node.kind) {
    case Kind.OBJECT_TYPE_DEFINITION:
    case Kind.ENUM_TYPE_DEFINITION:
      return true
    // People declare these to keep their editor quiet.
    case Kind.SCALAR_TYPE_DEFINITION:
    case Kind.DIRECTIVE_DEFINITION:
      return false
    case Kind.SCHEMA_EXTENSION:
      if (!node.operationTypes?.length) return false
      problems.error(node, 'In a datamodel, "extend schema" takes only @api(version:).')
      return false
    case Kind.INTERFACE_TYPE_DEFINITION:
    case Kind.UNION_TYPE_DEFINITION:
    case Kind.INPUT_OBJECT_TYPE_DEFINITION:
      problems.warn(node, `"${node.name.value}" is ignored: a datamodel has only types and enums.`)
      return false
    case Kind.OBJECT_TYPE_EXTENSION:
    case Kind.ENUM_TYPE_EXTENSION:
      problems.error(node, `A datamodel has no "extend". Define ${node.name.value} in one place.`)
      return false
    default:
      problems.error(node, 'Only types and enums belong in a datamodel. Remove this definition.')
      return false
  }
}

/** Databases do not all tell `user` from `User`, so neither may a datamodel. */
function withDistinctNames<T extends { readonly name: NameNode }>(
  nodes: readonly T[],
  owner: string,
  problems: Problems,
): T[] {
  const spellings = new Map<string, string>()
  const taken = new Set<string>()
  return nodes.filter(({ name: node }) => {
    const name = node.value
    if (taken.has(name)) return problems.error(node, `${owner} has "${name}" twice. Keep one.`)
    const other = spellings.get(name.toLowerCase())
    if (other) problems.error(node, `"${name}" and "${other}" differ only in case. Rename one.`)
    if (name.startsWith('__')) {
      problems.error(node, `GraphQL reserves names that start with "__". Rename "${name}".`)
    }
    spellings.set(name.toLowerCase(), name)
    return taken.add(name)
  })
}

function usesNewSyntax(node: ObjectTypeDefinitionNode): boolean {
  return [node, ...(node.fields ?? [])]
    .flatMap(({ directives }) => directives ?? [])
    .some(
      ({ name, arguments: args }) =>
        V1_1_DIRECTIVES.includes(name.value) ||
        (name.value === 'relation' && args?.some((argument) => argument.name.value === 'link')),
    )
}

function readEnum(node: EnumTypeDefinitionNode, problems: Problems): EnumType {
  const name = node.name.value
  // Only values are stored, so renaming an enum needs nothing more than a well-formed directive.
  new Directives(node.directives, 'enum', problems).name('rename', 'oldName')
  const values = new Set<string>()
  for (const { name: value } of node.values ?? []) {
    if (values.has(value.value)) {
      problems.error(value, `${name} has "${value.value}" twice. Keep one.`)
    } else if (!/^[A-Z]\w{0,190}$/.test(value.value)) {
      const rule = 'must start with a capital letter and have at most 191 characters'
      problems.error(value, `The enum value ${name}.${value.value} ${rule}.`)
    }
    values.add(value.value)
  }
  if (values.size === 0) problems.error(node.name, `The enum ${name} needs at least one value.`)
  return { name, values: [...values], description: node.description?.value }
}

function readType(node: ObjectTypeDefinitionNode, scope: Scope): WrittenType {
  const name = node.name.value
  if (!node.fields?.length) scope.problems.error(node.name, `${name} needs at least one field.`)
  return {
    name,
    node,
    directives: new Directives(node.directives, 'type', scope.problems),
    fields: withDistinctNames(node.fields ?? [], name, scope.problems).flatMap(
      (field) => readField(field, name, scope) ?? [],
    ),
  }
}

function readField(
  node: FieldDefinitionNode,
  owner: string,
  { scalars, typeNames, problems }: Scope,
): WrittenField | undefined {
  const name = node.name.value
  const where = `${owner}.${name}`
  if (['AND', 'OR', 'NOT'].includes(name)) {
    problems.error(node.name, `Filters need the name "${name}" for themselves. Rename ${where}.`)
  }
  if (node.arguments?.[0]) problems.warn(node.arguments[0], `${where}: arguments are ignored.`)
  const { named, depth } = unwrap(node)
  if (depth > 1) problems.error(node.type, `${where} is a list of lists. Use a Json field instead.`)
  const typeName = named.name.value
  const scalar = scalars.get(typeName)
  if (!scalar && !typeNames.has(typeName)) {
    const advice = problems.suggest(typeName, scalars.keys(), typeNames)
    const fallback = ` Define it as a type or enum, or use one of ${SCALARS.join(', ')}.`
    return problems.error(
      named,
      `${where} has the unknown type "${typeName}".${advice || fallback}`,
    )
  }
  const list = depth > 0
  const place = !scalar ? 'relation field' : list ? 'scalar list' : 'scalar field'
  const directives = new Directives(node.directives, place, problems)
  const required = !list && node.type.kind === Kind.NON_NULL_TYPE
  return { name, node, directives, typeName, scalar, list, required }
}

function unwrap({ type }: FieldDefinitionNode): { named: NamedTypeNode; depth: number } {
  let depth = 0
  for (; type.kind !== Kind.NAMED_TYPE; type = type.type) if (type.kind === Kind.LIST_TYPE) depth++
  return { named: type, depth }
}
