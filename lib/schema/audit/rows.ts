import { getNamedType, isAbstractType, isObjectType } from 'graphql'
import type { GraphQLNamedType } from 'graphql'
import type { Relation } from '../../imports/hiding/relations'
import type { Field } from '../../plan/root-field'
import { didYouMean } from '../../support/near-name'
import type { Fault } from './finding'
import { definedTypes, fieldsOf } from './members'
import { openings } from './openings'
import type { RowRules, Survey } from './survey'
import type { Upstream } from './upstreams'

/** Notes on which rows clients can get at. Neither kind need be a fault, so neither fails a check. */
export function* rowNotes(survey: Survey): Generator<Fault> {
  const ruled = ruledUpstream(survey)
  if (ruled) yield* unrestricted(survey, ruled, survey.rules!)
  for (const root of [survey.schema.getQueryType(), survey.schema.getSubscriptionType()]) {
    for (const field of root ? fieldsOf(root) : []) yield* bypassed(survey, root!, field, ruled)
  }
}

/** Says which names in the rules are no type of the upstream that they are for. */
export function unknownInRules(survey: Survey): string[] {
  const schema = ruledUpstream(survey)?.schema
  const known = schema
    ? definedTypes(schema)
        .filter(isObjectType)
        .map(({ name }) => name)
    : []
  return Object.keys(survey.rules ?? {})
    .filter((name) => !known.includes(name))
    .map(
      (name) => `The rules name the type ${name}, which no upstream has.${didYouMean(name, known)}`,
    )
}

/** The rules are for the upstream that has most of their types. */
function ruledUpstream({ rules, upstreams }: Survey): Upstream | undefined {
  const count = ({ schema }: Upstream): number =>
    Object.keys(rules ?? {}).filter((name) => isObjectType(schema.getType(name))).length
  return rules && upstreams.toSorted((a, b) => count(b) - count(a))[0]
}

/** A type with no rule is not listed, since nobody may read it. */
function* unrestricted(survey: Survey, upstream: Upstream, rules: RowRules): Generator<Fault> {
  const note = (model: string, type: GraphQLNamedType, path: string[]): Fault => {
    const subject = survey.publicName(upstream, model)
    return {
      rule: 'unrestricted-rows',
      subject,
      message: `Clients can reach ${subject}, and its rule lets anyone read every row.`,
      node: type.astNode!,
      path,
      fix: `If some rows are private, make the rule ${model}.read a function of the viewer.`,
      isNote: true,
    }
  }
  const isOpen = (model: string): boolean => rules[model]?.read === true
  for (const type of survey.paths.steps.keys()) {
    const pair = survey.pairs.get(type)
    if (pair?.upstream !== upstream || !isObjectType(type) || !isOpen(pair.name)) continue
    yield note(pair.name, type, survey.paths.to(type))
  }
  // A filter or an aggregate tells of rows whose own type is out of reach.
  for (const { trace, type, member, ...opening } of openings(survey)) {
    const model = trace.model.name.value
    const reads = trace.access === 'read' && trace.certainty === 'sure'
    if (opening.upstream === upstream && reads && isOpen(model))
      yield note(model, type, survey.paths.to(type, member.name))
  }
}

/** A resolver may filter the rows of its own field, but `info` takes the client past that filter. */
function* bypassed(
  survey: Survey,
  root: GraphQLNamedType,
  field: Field,
  ruled: Upstream | undefined,
): Generator<Fault> {
  if (survey.routes.get(field)?.target || survey.homeOf(field)) return
  for (const type of rowTypesOf(survey, getNamedType(field.type))) {
    const relation = survey.pairs.get(type)!.upstream !== ruled && relationTo(survey, type)
    if (!relation) continue
    const [served, other] = [`${root.name}.${field.name}`, relation.at(-1)]
    yield {
      rule: 'unfiltered-relation',
      subject: type.name,
      message: `Your resolver for ${served} chooses which ${type.name} rows to give, but its filter does not apply to ${other}.`,
      node: field.astNode!,
      path: relation,
      fix: `If some rows are private, restrict them with rules, or hide ${other}.`,
      isNote: true,
    }
  }
}

/** The upstream's models in a result, inside any envelope of the upstream's or the application's. */
function rowTypesOf(survey: Survey, result: GraphQLNamedType): GraphQLNamedType[] {
  const reached = new Set([result])
  const isModel = (type: GraphQLNamedType): boolean => {
    const pair = survey.pairs.get(type)
    const model = pair?.upstream.tracer.api.model(pair.name)
    return !!model && isObjectType(type) && !pair!.upstream.tracer.relations.isEnvelope(model)
  }
  for (const type of reached) {
    if (isModel(type) || (type !== result && !survey.paths.steps.get(type))) continue
    for (const field of fieldsOf(type)) reached.add(getNamedType(field.type))
    if (isAbstractType(type)) survey.schema.getPossibleTypes(type).forEach((it) => reached.add(it))
  }
  return [...reached].filter(isModel)
}

/** The shortest path to a relation that the upstream fills with rows of `target`. */
function relationTo(survey: Survey, target: GraphQLNamedType): string[] | undefined {
  const { upstream, name } = survey.pairs.get(target)!
  const { api, relations } = upstream.tracer
  for (const type of survey.paths.steps.keys()) {
    const pair = survey.pairs.get(type)
    const model = pair?.upstream === upstream ? api.model(pair.name) : undefined
    for (const field of fieldsOf(type)) {
      const joins = survey.routes.get(field)?.by === 'join' && getNamedType(field.type) === target
      const leadsThere = (it: Relation): boolean =>
        it.field.name.value === field.name && it.target.name.value === name
      const relates = model && !relations.isEnvelope(model) && relations.of(model).some(leadsThere)
      if (joins || relates) return survey.paths.to(type, field.name)
    }
  }
  return undefined
}
