import { isEnumType, isInputObjectType, isObjectType, isRequiredInputField } from 'graphql'
import type { GraphQLInputField, GraphQLNamedType } from 'graphql'
import { fitsArgument } from '../../plan/counterparts'
import type { Field } from '../../plan/root-field'
import { didYouMean } from '../../support/near-name'
import { fieldChange } from './field-change'
import type { Fault, Rule } from './finding'
import { memberOf, membersOf } from './members'
import type { Member } from './members'
import type { Pair } from './pairing'
import type { Survey } from './survey'

/** Types and members that their upstream no longer has, or has changed. */
export function* driftFaults(survey: Survey): Generator<Fault> {
  for (const type of survey.paths.steps.keys()) {
    const pair = survey.pairs.get(type)
    if (!pair) continue
    const fault = (rule: Rule, member: Member | undefined, problem: string, fix: string): Fault => {
      const subject = member ? `${type.name}.${member.name}` : type.name
      return {
        rule,
        subject,
        message: `${subject} ${problem}`,
        node: (member ?? type).astNode!,
        path: survey.paths.to(type, member?.name),
        fix: survey.homeOf(member ?? type) ? refresh(pair.upstream.saved!.label) : fix,
      }
    }
    // What was imported from the very schema that it is compared with cannot have drifted.
    const canDrift = (it: Member | GraphQLNamedType): boolean =>
      !survey.homeOf(it) || !!pair.upstream.saved
    const { label } = pair.upstream
    if (!pair.type) {
      if (!isReportedAtItsUse(pair))
        yield fault('upstream-missing', undefined, `is no longer in ${label}.`, 'Remove it.')
      continue
    }
    for (const member of membersOf(type).filter(canDrift)) {
      if (survey.isOwn(type, member)) continue
      const original = memberOf(pair.type, member.name)
      if (!original) {
        if (!isOfLostField(pair, member))
          yield fault('upstream-missing', member, ...missing(type, member, pair))
        continue
      }
      const change = memberChange(survey, type, member, original)
      if (change)
        yield fault('upstream-changed', member, `${change} in ${label}.`, 'Change it to match.')
    }
    const added = canDrift(type) && additions(survey, type, pair)
    if (added)
      yield fault('upstream-changed', undefined, `${added} in ${label}.`, 'Add what it lacks.')
  }
}

export function refresh(file: string): string {
  return `Write ${file} again with bindery pull or bindery generate.`
}

function missing(
  type: GraphQLNamedType,
  { name }: Member,
  pair: Pair,
): [problem: string, fix: string] {
  const { upstream } = pair
  const unused = membersOf(pair.type!).filter((it) => !memberOf(type, it.name))
  const hint = didYouMean(
    name,
    unused.map((it) => it.name),
  )
  if (memberOf(upstream.saved?.schema.getType(pair.name) ?? undefined, name)) {
    return [`is no longer in ${upstream.label}.${hint}`, 'Remove or rename it.']
  }
  const computed = ` If a resolver computes it, give it @needs or move it to "extend type ${type.name}".`
  return [
    `is not in ${upstream.label}.${hint}`,
    `Remove or rename it.${isObjectType(type) ? computed : ''}`,
  ]
}

function memberChange(
  survey: Survey,
  type: GraphQLNamedType,
  ours: Member,
  theirs: Member,
): string | undefined {
  if (isEnumType(type)) return undefined
  if (!isInputObjectType(type)) return fieldChange(survey, ours as Field, theirs as Field, true)
  const [input, original] = [ours, theirs] as [GraphQLInputField, GraphQLInputField]
  return fitsArgument(input.type, original.type)
    ? undefined
    : `is ${input.type}, but ${original.type}`
}

/** What the upstream has gained, and will send or demand although the application cannot have it. */
function additions(survey: Survey, type: GraphQLNamedType, pair: Pair): string | undefined {
  const saved = pair.upstream.saved?.schema.getType(pair.name)
  const lacking = membersOf(pair.type!).filter(({ name }) => !memberOf(type, name))
  const gained = lacking.filter(({ name }) => saved && !memberOf(saved, name))
  if (isInputObjectType(type)) {
    const required = (gained as GraphQLInputField[]).filter(isRequiredInputField)
    return required.length > 0 ? `lacks ${names(required)}, now required` : undefined
  }
  if (!isEnumType(type) || survey.isDerived(type)) return undefined
  const unknown = survey.homeOf(type) ? gained : lacking
  return unknown.length > 0 && survey.paths.returned.has(type)
    ? `lacks ${names(unknown)}, found`
    : undefined
}

/** A lost field takes a dozen filters with it, which would only repeat the news. */
function isOfLostField({ upstream, name }: Pair, member: Member): boolean {
  const saved = upstream.saved?.schema.getType(name) ?? undefined
  const node = memberOf(saved, member.name)?.astNode
  const traces = node ? upstream.saved!.tracer.member(saved!.astNode!, node) : []
  return traces.some(
    ({ model, field }) => !memberOf(upstream.schema.getType(model.name.value) ?? undefined, field),
  )
}

/** Likewise a lost input: the field or argument that took it is gone or changed, and is reported. */
function isReportedAtItsUse({ upstream, name }: Pair): boolean {
  return !isObjectType(upstream.saved!.schema.getType(name))
}

function names(members: readonly Member[]): string {
  return members.map(({ name }) => name).join(', ')
}
