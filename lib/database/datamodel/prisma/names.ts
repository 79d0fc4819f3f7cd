import { RESERVED_TYPES } from '../definitions'
import type { Draft, EnumType, Model } from '../model'
import { generatedTypeNames } from '../naming/names'
import { rootFieldsOf } from '../naming/root-fields'
import type { Problems } from '../problems'
import type { Name } from './tree'

/** A model or enum of the datamodel, with the name that was written for it. */
export type NamedType = readonly [Name, Draft<Model> | Draft<EnumType>]

/** The nearest name that GraphQL takes: `prénom` gives `prenom`, `a-b` `a_b`, and `ß` `_u00df`. */
export function graphqlName(text: string): string {
  if (/^(?!__)[A-Za-z_]\w*$/.test(text)) return text
  const name = text
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .replaceAll('-', '_')
    .replace(/\W/gu, (letter) => `_u${letter.codePointAt(0)!.toString(16).padStart(4, '0')}`)
  return name.replace(/^_+|^(?=\d)/, '_')
}

/**
 * The API's name for each field of a model or value of an enum. Names that need no change are
 * settled first, so that a changed one never takes the place of another.
 */
export function memberNames(
  written: readonly Name[],
  reserved: readonly string[],
  problems: Problems,
  claimsOf = (name: Name, candidate: string): string[] => [candidate],
): Map<Name, string> {
  const taken = new Set(reserved)
  const names = new Map<Name, string>()
  const claim = (name: Name, candidate: string): boolean => {
    const claims = claimsOf(name, candidate)
    if (claims.some((each) => taken.has(each))) return false
    for (const each of claims) taken.add(each)
    names.set(name, candidate)
    return true
  }
  const rest = written.filter(
    (name) => graphqlName(name.text) !== name.text || !claim(name, name.text),
  )
  for (const name of rest) {
    const base = graphqlName(name.text)
    for (let count = 1; !claim(name, count === 1 ? base : `${base}${count}`);) count++
    warnOfRename(name, names.get(name)!, '@map', problems)
  }
  return names
}

/**
 * Renames the models and enums whose names the API cannot have. The shorter name stays, so that
 * `User` keeps its `UserEdge`, and the order of the files makes no difference.
 */
export function settleTypeNames(types: readonly NamedType[], problems: Problems): void {
  const takenTypes = new Set([
    ...RESERVED_TYPES,
    'BigInt',
    'Decimal',
    'Bytes',
    'JsonPathWhereInput',
  ])
  const takenFields = new Set(['query node'])
  const claim = (type: NamedType[1], name: string): boolean => {
    type.name = name
    const typeNames = 'fields' in type ? [name, ...generatedTypeNames(type)] : [name]
    const fields =
      'fields' in type ? rootFieldsOf(type).map((field) => `${field.operation} ${field.name}`) : []
    if (typeNames.some((each) => takenTypes.has(each))) return false
    if (fields.some((each) => takenFields.has(each))) return false
    for (const each of typeNames) takenTypes.add(each)
    for (const each of fields) takenFields.add(each)
    return true
  }
  const rest = types
    .toSorted(([a], [b]) => a.text.length - b.text.length || (a.text < b.text ? -1 : 1))
    .filter(([{ text }, type]) => graphqlName(text) !== text || !claim(type, text))
  for (const [name, type] of rest) {
    const base = graphqlName(name.text)
    const suffixed = base + ('fields' in type ? 'Record' : 'Enum')
    let settled = claim(type, base) || claim(type, suffixed)
    for (let count = 2; !settled; count++) settled = claim(type, `${suffixed}${count}`)
    warnOfRename(name, type.name, '@@map', problems)
  }
}

function warnOfRename(name: Name, apiName: string, attribute: string, problems: Problems): void {
  const reason =
    graphqlName(name.text) === name.text ? 'is taken' : 'is not one that GraphQL allows'
  const fix = `To choose another, rename it, and keep its name in the database with ${attribute}.`
  problems.warn(name, `The API calls ${name.text} "${apiName}", since its name ${reason}. ${fix}`)
}
