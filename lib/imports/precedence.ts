import { OperationTypeNode, print } from 'graphql'
import type { TypeDefinitionNode } from 'graphql'
import { remember } from '../support/remember'
import type { Catalog } from './catalog'
import { argumentsOf, byName, hasFields, membersOf, unionMembersOf } from './nodes'
import { formatPlace, located } from './place'
import { filesUnder } from './schema-files'
import type { SchemaFile } from './schema-files'
import type { Definition } from './scope'

interface Choice {
  winner: Definition
  /** Definitions in unrelated files, which the winner was not written to replace. */
  rivals: Set<Definition>
}

/**
 * Decides between definitions of one name. A file beats those it imports, so the entry beats all.
 * Between unrelated files: a cut-down copy in a file that is no API by itself, then the one
 * imported by name, then any cut-down copy, since that hides more, then the one first used.
 */
export class Precedence {
  readonly #choices = new Map<string, Choice>()

  constructor(
    private readonly catalog: Catalog,
    private readonly warn: (message: string) => void,
  ) {}

  /** `used` is the definition that the asking file sees under that name, if any. */
  winner(publicName: string, used?: Definition): Definition | undefined {
    const candidates = this.catalog.definitions.get(publicName)
    if (!candidates || candidates.length === 1) return candidates?.[0]
    const choice = remember(this.#choices, publicName, () => this.#choose(candidates, used))
    if (used && choice.rivals.delete(used)) this.#warnOfClash(choice.winner, used)
    return choice.winner
  }

  #choose(candidates: readonly Definition[], used: Definition | undefined): Choice {
    const unrelated = notImportedByAnother(candidates)
    const named = unrelated.filter(({ namedBy }) => namedBy !== undefined)
    const first =
      named.sort((a, b) => a.namedBy! - b.namedBy!)[0] ??
      unrelated.find((candidate) => candidate === used) ??
      unrelated[0]!
    const copies = unrelated.filter((candidate) => isCutDown(candidate.node, first.node))
    const intended = copies.find((copy) => !this.#isApi(copy.file) && this.#isApi(first.file))
    const winner = intended ?? (named.length > 0 ? first : (copies[0] ?? first))
    if (winner !== first && !intended) this.#warnOfClash(winner, first)

    const replaces = (other: Definition): boolean =>
      sharesMostFields(winner.node, other.node) &&
      (winner.namedBy !== undefined || (!this.#isApi(winner.file) && this.#isApi(other.file)))
    const rivals = unrelated.filter((it) => it !== winner && it !== first && !replaces(it))
    return { winner, rivals: new Set(rivals) }
  }

  #isApi(file: SchemaFile): boolean {
    return this.catalog.scope(file).roots.some((it) => it.operation === OperationTypeNode.QUERY)
  }

  #warnOfClash(winner: Definition, loser: Definition): void {
    if (shapeOf(winner.node) === shapeOf(loser.node)) return
    const { publicName } = winner
    const message =
      `${publicName} differs from the definition at ${formatPlace(winner.node)}, which is used ` +
      `in its place. Import the right one by name, or keep both: # import ${publicName} as ` +
      `Other${publicName} from ...`
    this.warn(located(loser.node, message))
  }
}

function notImportedByAnother(candidates: readonly Definition[]): Definition[] {
  if (candidates[0]!.file.order === 0) return candidates.slice(0, 1)
  const lastOrder = candidates.at(-1)!.file.order
  const covered = new Set<SchemaFile>()
  return candidates.filter(
    ({ file }) => !covered.has(file) && [...filesUnder(file, lastOrder, covered)].length > 0,
  )
}

function isCutDown(copy: TypeDefinitionNode, original: TypeDefinitionNode): boolean {
  const shared = countShared(copy, original)
  const size = membersOf(original).length
  return sharesMostFields(copy, original) && shared < size && membersOf(copy).length <= size
}

function sharesMostFields(copy: TypeDefinitionNode, original: TypeDefinitionNode): boolean {
  if (!hasFields(copy) || copy.kind !== original.kind) return false
  return countShared(copy, original) * 2 >= membersOf(copy).length
}

function countShared(a: TypeDefinitionNode, b: TypeDefinitionNode): number {
  const names = byName(membersOf(b))
  return membersOf(a).filter((member) => names.has(member.name.value)).length
}

/** What a client can tell of a type, descriptions and order aside. */
function shapeOf(node: TypeDefinitionNode): string {
  const members = membersOf(node).map((member) =>
    [member, ...argumentsOf(member)]
      .map((part) => `${part.name.value}:${'type' in part ? print(part.type) : ''}`)
      .join(),
  )
  const types = unionMembersOf(node).map(({ name }) => name.value)
  return [node.kind, ...members.sort(), ...types.sort()].join(' ')
}
