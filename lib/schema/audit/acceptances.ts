import { errorAt, placeIn } from '../../imports/place'
import type { Place } from '../../imports/place'
import type { SchemaFile } from '../../imports/schema-files'
import { commentsIn } from '../../imports/syntax'
import { didYouMean } from '../../support/near-name'
import { RULES } from './finding'

/** A comment that accepts one finding: `# bindery-accept bulk-write Mutation.purge: admins only`. */
export interface Acceptance {
  rule: string
  subject: string
  reason: string
  place: Place
}

export const ACCEPT = 'bindery-accept'

/** A comment needs no directive, so a server that knows nothing of Bindery reads the schema too. */
export function readAcceptances(files: readonly SchemaFile[]): Acceptance[] {
  return files
    .filter(({ source }) => source.body.includes(ACCEPT))
    .flatMap(({ source }) =>
      commentsIn(source)
        .filter(({ value }) => value.trimStart().startsWith(ACCEPT))
        .map((comment) => readAcceptance(comment.value.trim(), placeIn(source, comment))),
    )
}

function readAcceptance(text: string, place: Place): Acceptance {
  const match = /^\s+([\w-]+)\s+(\w+(?:\.\w+)?)(?:$|[\s:]+)/.exec(text.slice(ACCEPT.length))
  if (!match) throw errorAt(place, `Write it as: # ${ACCEPT} <rule> <Type.field>: <reason>`)
  const [{ length }, rule, subject] = match as unknown as [string, string, string]
  if (!RULES.some((known) => known === rule)) {
    const hint = didYouMean(rule, RULES) || ` The rules are: ${RULES.join(', ')}.`
    throw errorAt(place, `There is no rule "${rule}".${hint}`)
  }
  return { rule, subject, reason: text.slice(ACCEPT.length + length), place }
}
