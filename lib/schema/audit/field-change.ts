import {
  getNamedType,
  isAbstractType,
  isEnumType,
  isLeafType,
  isNonNullType,
  isRequiredArgument,
  isSpecifiedScalarType,
} from 'graphql'
import type { GraphQLNamedType } from 'graphql'
import { fitsArgument, listDepth, sameShape } from '../../plan/counterparts'
import type { Field } from '../../plan/root-field'
import type { Survey } from './survey'

/** The built-in scalars that can carry each one's values. */
const CARRIERS = new Map([
  ['Int', ['Float', 'String', 'ID']],
  ['Float', ['String']],
  ['ID', ['String']],
  ['String', ['ID']],
])

/**
 * How the upstream's field fails to fill the application's, as a clause about the latter, if it
 * does. `passesArguments` is false where a resolver or a join may supply them.
 */
export function fieldChange(
  survey: Survey,
  ours: Field,
  theirs: Field,
  passesArguments: boolean,
): string | undefined {
  const types = `is ${ours.type}, but ${theirs.type}`
  if (!sameShape(ours.type, theirs.type)) return types
  if (!carries(survey, getNamedType(ours.type), getNamedType(theirs.type))) return types
  // Prisma 1 declares relation lists nullable, and never sends null for one.
  const mayBeNull = !isNonNullType(theirs.type) && listDepth(theirs.type) === 0
  if (isNonNullType(ours.type) && mayBeNull) return `is ${ours.type}, but may be null`
  return passesArguments ? argumentChange(ours, theirs) : undefined
}

function argumentChange(ours: Field, theirs: Field): string | undefined {
  for (const { name, type } of ours.args) {
    const original = theirs.args.find((it) => it.name === name)
    if (!original) return `takes "${name}", which it does not`
    if (!fitsArgument(type, original.type))
      return `takes "${name}" as ${type}, but as ${original.type}`
  }
  const needed = theirs.args.find(
    (it) => isRequiredArgument(it) && !ours.args.some(({ name }) => name === it.name),
  )
  return needed && `lacks the argument "${needed.name}", which is required`
}

function carries(survey: Survey, ours: GraphQLNamedType, theirs: GraphQLNamedType): boolean {
  if (ours.name === theirs.name) return true
  if (!isLeafType(ours)) {
    const pair = survey.pairs.get(ours)
    const isAbstract = isAbstractType(ours) || isAbstractType(theirs)
    return isAbstract || !pair?.byName || pair.name === theirs.name
  }
  if (isEnumType(theirs)) return isEnumType(ours) || ours.name === 'String'
  if (isEnumType(ours)) return theirs.name === 'String' || !isSpecifiedScalarType(theirs)
  if (!isSpecifiedScalarType(ours) || !isSpecifiedScalarType(theirs)) return true
  return CARRIERS.get(theirs.name)?.includes(ours.name) ?? false
}
