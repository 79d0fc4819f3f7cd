import { isTypeDefinitionNode, Kind, OperationTypeNode } from 'graphql'
import type { TypeDefinitionNode } from 'graphql'
import type { Catalog } from '../catalog'
import type { Gathered } from '../gather'
import { append, byName, interfacesOf, namedType } from '../nodes'
import { errorAt } from '../place'
import { reach } from '../reach'
import type { Named } from '../reach'
import { emptiedError, removeEmptied } from './cascade'
import type { IsOwn, Types } from './cascade'
import { dropBrokenDefaults } from './defaults'
import { reconcileInterfaces } from './interfaces'

/** Makes a valid schema of what hiding left, and drops the types that nothing needs any more. */
export function mend({ nodes, wanted, emptied }: Gathered, catalog: Catalog): Named[] {
  const types: Types = byName(nodes.filter(isTypeDefinitionNode))
  const directives = byName(nodes.filter((node) => node.kind === Kind.DIRECTIVE_DEFINITION))
  const isOwn: IsOwn = (node) => catalog.fileOf(node) === catalog.entry
  const isImported = (name: string): boolean =>
    catalog.definitions.get(name)?.some(({ file }) => file !== catalog.entry) !== false

  const before = new Map(types)
  removeEmptied(types, emptied, isOwn)
  dropBrokenDefaults(types, isOwn)
  reconcileInterfaces(types, isOwn, isImported)

  const query = before.get(catalog.rootNames.get(OperationTypeNode.QUERY)!)
  if (query && !types.has(query.name.value)) {
    throw errorAt(query, `Hiding leaves ${query.name.value} with no field. Define or import one.`)
  }
  for (const argument of [...directives.values()].flatMap((it) => it.arguments ?? [])) {
    const reference = namedType(argument.type)
    const name = reference.name.value
    if (before.has(name) && !types.has(name)) throw emptiedError(reference)
  }

  const implementers = new Map<string, TypeDefinitionNode[]>()
  for (const type of types.values()) {
    for (const { name } of interfacesOf(type)) append(implementers, name.value, type)
  }
  const current = (node: Named): Named[] | Named =>
    node.kind === Kind.DIRECTIVE_DEFINITION ? node : (types.get(node.name.value) ?? [])
  return reach(wanted.flatMap(current), {
    type: ({ name }) => types.get(name.value),
    directive: (name) => directives.get(name),
    implementers: ({ name }, returnedAs) => {
      const rivals = catalog.definitions.get(name.value)!
      if (!returnedAs && rivals.every(({ namedBy }) => namedBy === undefined)) return []
      const found = implementers.get(name.value) ?? []
      implementers.delete(name.value)
      return found
    },
  })
}
