import { isTypeDefinitionNode, print } from 'graphql'
import type { DefinitionNode, Source } from 'graphql'
import type { ImportLine } from './import-line'
import { membersOf } from './nodes'
import type { Member } from './nodes'
import { errorAt, formatPlace } from './place'

interface Part {
  source: Source
  definitions: readonly DefinitionNode[]
  imports: { line: ImportLine; target: object }[]
}

/** One entry file with the definitions and the import lines of all `parts`. */
export function joinParts<File extends Part>(parts: readonly File[]): File {
  const definitions = parts.flatMap((part) => part.definitions)
  return { ...parts[0]!, definitions, imports: parts.flatMap((part) => part.imports) }
}

/** `files` are the joined entry and all that it imports. */
export function checkParts(parts: readonly Part[], files: readonly Part[]): void {
  rejectImportedParts(parts, files)
  rejectDisagreement(parts.flatMap((part) => part.definitions))
}

/** A part is served whole and an import only as far as it is asked for, so no file can be both. */
function rejectImportedParts(parts: readonly Part[], files: readonly Part[]): void {
  for (const { line, target } of files.flatMap((file) => file.imports)) {
    const name = parts.find((part) => part === target)?.source.name
    if (name === undefined) continue
    throw errorAt(
      line.place,
      `${name} is imported here, and is among typeDefs too, which would serve all of it. ` +
        'If that is meant, remove this line. If not, leave the file out with a "!" pattern.',
    )
  }
}

/** Definitions of one name are merged, and the last of a field wins, with its directives alone. */
function rejectDisagreement(definitions: readonly DefinitionNode[]): void {
  const text = (member: Member): string => print({ ...member, description: undefined })
  const seen = new Map<string, Member>()
  for (const type of definitions.filter(isTypeDefinitionNode)) {
    for (const member of membersOf(type)) {
      const path = `${type.name.value}.${member.name.value}`
      const earlier = seen.get(path)
      seen.set(path, member)
      if (!earlier || text(earlier) === text(member)) continue
      throw errorAt(member, `${path} is defined otherwise at ${formatPlace(earlier)}. Keep one.`)
    }
  }
}
