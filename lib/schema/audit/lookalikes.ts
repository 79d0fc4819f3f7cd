import type { FieldDefinitionNode, GraphQLNamedType, TypeDefinitionNode } from 'graphql'
import { fieldsIn } from '../../imports/hiding/api'
import { AGGREGATE } from '../../imports/hiding/derived-names'
import type { Access, Certainty } from '../../imports/hiding/trace'
import type { Tracer } from '../../imports/hiding/tracer'
import { snakeCase } from '../../imports/hiding/words'
import { hasFields, membersOf as memberNodesOf } from '../../imports/nodes'
import type { Member as MemberNode, TypeWithFields } from '../../imports/nodes'
import { fieldsOf, memberOf } from './members'
import { servedField } from './openings'
import type { Opening } from './openings'
import { rootKind } from './routes'
import type { Survey } from './survey'
import type { Upstream } from './upstreams'

interface Guess {
  member: MemberNode
  field: FieldDefinitionNode
  access: Access
  certainty: Certainty
}

/** What is left of a name that says something of a field: `postsCount`, `password_is_set`. */
const ABOUT_FIELD = new RegExp(
  `^(?:${AGGREGATE}|total|num|number_of|has|is_set|exists|length|ids)$`,
)

/**
 * What the tracer could not place, and yet looks as if it was made from a model with hidden fields.
 * This is the net for generators that work in ways we have not seen.
 */
export function* lookalikes(survey: Survey): Generator<Opening> {
  for (const upstream of survey.upstreams) {
    const models = survey.modelsWithHiddenFields(upstream)
    for (const type of models.length > 0 ? survey.paths.steps.keys() : []) {
      if (rootKind(survey.schema, type)) yield* rootFields(survey, upstream, type, models)
      const pair = survey.pairs.get(type)
      const node = pair?.upstream === upstream && upstream.tracer.api.find(pair.name)
      if (!node) continue
      for (const model of models) {
        for (const {
          member: { name },
          field,
          ...how
        } of guesses(upstream.tracer, node, model)) {
          const member = memberOf(type, name.value)
          if (!member || survey.isOwn(type, member)) continue
          yield { upstream, type, member, trace: { model, field: field.name.value, ...how } }
        }
      }
    }
  }
}

function guesses(tracer: Tracer, type: TypeDefinitionNode, model: TypeWithFields): Guess[] {
  if (type === model) return neighbours(tracer, model)
  if (hasFields(type)) return inResult(tracer, type, model)
  return tracer.api.valueEnums.has(type.name.value) ? [] : inInput(tracer, type, model)
}

/** The fields of the model itself that tell of another. One that no input stores is computed from it. */
function neighbours({ api, inputs }: Tracer, model: TypeWithFields): Guess[] {
  const stored = new Set(
    inputs
      .writersOf(model)
      .flatMap(memberNodesOf)
      .map(({ name }) => name.value),
  )
  return fieldsIn(model).flatMap((member) => {
    const [within] = api.names(model).within(member.name.value)
    if (!within || !ABOUT_FIELD.test(snakeCase(within.rest))) return []
    const isComputed = stored.has(within.field.name.value) && !stored.has(member.name.value)
    const certainty = isComputed ? 'likely' : 'possible'
    return { member, field: within.field, access: 'read', certainty }
  })
}

function inResult(tracer: Tracer, type: TypeWithFields, model: TypeWithFields): Guess[] {
  const { api, views } = tracer
  // A value may come with statistics of its own: `salary { min max }`.
  const values = fieldsIn(type).filter((it) => api.isLeaf(views.shownBy(it, model) ?? it))
  const found = values.flatMap((member) => {
    const field = views.shownBy(member, model) ?? mentioned(tracer, model, member)
    return field ? { member, field } : []
  })
  const certainty = found.length > 0 && judgeResult(tracer, type, model, values, found.length)
  return certainty ? found.map((it) => ({ ...it, access: 'read', certainty })) : []
}

/** `found` is the number of the type's `values` that mention a field of the model. */
function judgeResult(
  { api, tables, views }: Tracer,
  type: TypeWithFields,
  model: TypeWithFields,
  values: readonly FieldDefinitionNode[],
  found: number,
): Certainty | undefined {
  const shows = views.modelOf(type)
  if (shows !== type) return shows === model ? 'likely' : undefined
  const holdsModel = (it: TypeWithFields): boolean =>
    fieldsIn(it).some((field) => api.typeOf(field) === model)
  const exact = values.filter(({ name }) => api.names(model).get(name.value)).length
  const isCopy = exact === values.length && exact >= 3 && exact * 2 >= api.leavesOf(model).length
  const isNamed = api.mentionedIn(type.name.value).includes(model)
  if (tables.isTable(type)) return isCopy && isNamed && !holdsModel(type) ? 'possible' : undefined
  // Beside the row itself, as in `{ node previousValues }`, it is not the end of a relation.
  const isRelated = tables.relatedFrom(type).some((it) => api.isRecord(it) || !holdsModel(it))
  if (api.isRecord(type) && isRelated) return isCopy ? 'possible' : undefined
  if (isCopy) return 'likely'

  const subjects = views.subjectsOf(type)
  const isAbout = isNamed || (subjects.length === 1 && subjects[0] === model)
  const isMostly = found * 2 > values.length
  // A record with values of its own, like `{ token user }`, is more than a likeness.
  const hasMore = api.isRecord(type) ? found * 4 < values.length * 3 : holdsModel(type) && exact < 2
  if (isAbout && isMostly && !hasMore && !isRelated) return 'likely'
  return (isAbout && (isMostly || !api.isRecord(type))) || (exact > 1 && exact === values.length)
    ? 'possible'
    : undefined
}

function inInput(tracer: Tracer, type: TypeDefinitionNode, model: TypeWithFields): Guess[] {
  const { api, inputs, matcher, tables } = tracer
  // An input that was traced to a likeness of the model may be the model's own.
  const isLike = (it: TypeWithFields): boolean =>
    it === model || (!tables.isTable(it) && inResult(tracer, it, model)[0]?.certainty === 'likely')
  const owners = inputs.ownersOf(type)
  const owner = owners.find((it) => it.model === model)
  const scopes = inputs.scopesOf(type)
  if (
    scopes.length === 0 ||
    (owner ? owner.spelling === 'mention' : !owners.every((it) => isLike(it.model)))
  )
    return []
  const members = memberNodesOf(type)
  const found = members.flatMap((member) => {
    const inner = api.typeOf(member)
    // What the tracer has placed is left out: `passwordHint` is no mention of `password`.
    const isPlaced = owner
      ? matcher.prefixes(model, 'prefix', member.name.value).length > 0
      : !!inner && inner !== type && tracer.isDerived(inner)
    const field = !isPlaced && mentioned(tracer, model, member)
    return field ? { member, field } : []
  })
  const scope = scopes.find((it) => it.model && isLike(it.model))
  const { access } = owner ?? scope ?? scopes[0]!
  const isMostly = found.length * 2 > members.length
  const judge = (): Certainty | undefined => {
    if (owner) return access === 'read' ? 'likely' : 'possible'
    if (scope)
      return isMostly ? 'likely' : scopes.every((it) => it.model === model) ? 'possible' : undefined
    // Nothing tells which rows it is for, so it has to have most of the model, and little else.
    const fit = matcher.fit(type, model)
    if (fit < 2 || scopes.every((it) => it.model && tables.isTable(it.model))) return undefined
    if (matcher.mirrors(type, model) && fit * 2 >= api.leavesOf(model).length) return 'likely'
    return fit === members.length ? 'possible' : undefined
  }
  const certainty = found.length > 0 && judge()
  return certainty ? found.map((it) => ({ ...it, access, certainty })) : []
}

/** Root fields that name both a model and one of its fields, and give plain values: `maxUserSalary`. */
function* rootFields(
  survey: Survey,
  upstream: Upstream,
  type: GraphQLNamedType,
  models: readonly TypeWithFields[],
): Generator<Opening> {
  const { tracer } = upstream
  for (const member of fieldsOf(type)) {
    const served = servedField(survey, type, member)
    const node = served?.upstream === upstream && served.field.astNode
    if (!node || rootKind(survey.schema, type) === 'mutation') continue
    const rows = tracer.relations.rowsOf(node)?.target
    if (rows && (tracer.tables.isTable(rows) || tracer.api.isRecord(rows))) continue
    for (const { model } of tracer.modelsOf(node)) {
      const field = models.includes(model) && mentioned(tracer, model, node)
      if (!field || !tracer.api.isLeaf(field)) continue
      const trace = { model, field: field.name.value, access: 'read', certainty: 'likely' } as const
      yield { upstream, trace, type, member }
    }
  }
}

/** The longest field of `model` that is anywhere in the member's name, in either number. */
function mentioned(
  { api }: Tracer,
  model: TypeWithFields,
  { name }: MemberNode,
): FieldDefinitionNode | undefined {
  const names = api.names(model)
  const find = (text: string): FieldDefinitionNode | undefined =>
    names.spelt(text) ?? names.within(text)[0]?.field
  return find(name.value) ?? find(name.value.replace(/ies$/, 'y').replace(/s$/, ''))
}
