import { Kind, print } from 'graphql'
import type { DirectiveDefinitionNode, TypeDefinitionNode } from 'graphql'
import type { Catalog } from './catalog'
import { argumentsOf, byName, membersOf, namedType } from './nodes'
import type { Member } from './nodes'
import { formatPlace, located } from './place'
import type { Named } from './reach'
import { filesUnder } from './schema-files'

type Declaration = Member | DirectiveDefinitionNode

/**
 * Warns of each root field, added field and directive in the result that another file declares
 * differently. A file may replace what it imports, so only unrelated files clash.
 */
export function warnOfClashes(
  catalog: Catalog,
  nodes: readonly Named[],
  warn: (message: string) => void,
): void {
  const compare = (label: string, kept: Declaration, others: readonly Declaration[]): void => {
    const file = catalog.fileOf(kept)
    if (file === catalog.entry) return
    const rivals = others.filter((it) => catalog.fileOf(it) !== file)
    // Hiding may have taken arguments from the one that is kept.
    const winner = others.find((it) => it.loc === kept.loc)
    if (!winner || rivals.length === 0) return
    const replaced = new Set(filesUnder(file))
    for (const loser of new Set(rivals)) {
      if (replaced.has(catalog.fileOf(loser))) continue
      if (signature(catalog, loser) === signature(catalog, winner)) continue
      const message = `${label} differs from the one at ${formatPlace(winner)}, which is used in its place.`
      warn(located(loser, `${message} Import only one, or declare it in your own schema.`))
    }
  }

  for (const node of nodes) {
    const name = node.name.value
    if (node.kind === Kind.DIRECTIVE_DEFINITION) {
      const all = catalog.files.flatMap((file) => catalog.scope(file).directives.get(name) ?? [])
      compare(`@${name}`, node, all)
      continue
    }
    const offered = offeredMembers(catalog, node)
    if (offered.length === byName(offered).size) continue
    for (const member of membersOf(node)) {
      const same = offered.filter((it) => it.name.value === member.name.value)
      compare(`${name}.${member.name.value}`, member, same)
    }
  }
}

/** The fields that import lines bring to a root type, or that extensions add to another. */
function offeredMembers(catalog: Catalog, { name }: TypeDefinitionNode): Member[] {
  if (![...catalog.rootNames.values()].includes(name.value)) {
    return (catalog.extensions.get(name.value) ?? []).flatMap(membersOf)
  }
  return catalog.requests.rootFields
    .filter(({ root }) => root.operation && root.publicName === name.value)
    .flatMap(({ root, field }) => field ?? membersOf(root.node))
}

/** What a client can tell of a declaration, descriptions and the order of arguments aside. */
function signature(catalog: Catalog, node: Declaration): string {
  if (node.kind === Kind.ENUM_VALUE_DEFINITION) return ''
  const isDirective = node.kind === Kind.DIRECTIVE_DEFINITION
  const args = (isDirective ? (node.arguments ?? []) : argumentsOf(node))
    .map((it) => `${it.name.value}:${signature(catalog, it)}`)
    .sort()
  if (isDirective) return `(${args}) ${node.locations.map(({ value }) => value).sort()}`
  const type = print(node.type).replace(/\w+/, catalog.publicNameOf(namedType(node.type)))
  const fallback = 'defaultValue' in node && node.defaultValue ? print(node.defaultValue) : ''
  return `(${args}) ${type}=${fallback}`
}
