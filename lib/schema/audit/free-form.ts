import { getNamedType, getNullableType, isListType, isScalarType } from 'graphql'
import type { GraphQLInputType, GraphQLNamedType } from 'graphql'
import { fieldsIn } from '../../imports/hiding/api'
import type { Access, Certainty } from '../../imports/hiding/trace'
import type { Tracer } from '../../imports/hiding/tracer'
import { snakeCase } from '../../imports/hiding/words'
import { hasFields, membersOf as memberNodesOf, typeName } from '../../imports/nodes'
import type { TypeWithFields } from '../../imports/nodes'
import { fieldsOf, memberOf, membersOf } from './members'
import { servedField } from './openings'
import type { Opening } from './openings'
import { rootKind } from './routes'
import type { Survey } from './survey'

/** What a client can do with a value that the schema does not describe. */
interface Power {
  access: Access
  certainty: Certainty
  /** A search looks in the row's own values; a path such as `"author.email"` goes on from there. */
  reach: 'values' | 'relations'
}

/* Text tells nothing of what it is for, so only the name of the argument or scalar can. */
const NAMES_FIELDS =
  /^(?:(?:sort|order|group|filter)(?:_?by)?(?:_(?:fields?|keys?|columns?))?|distinct(?:_on)?|where|filters|conditions?|by|fields?|columns?|select|populate)$/
const SEARCHES = /^(?:q|query|search(?:_(?:term|text|query))?|keywords?|full_?text)$/
const ANY_VALUE = /json|^_?any$|object$|map$/i

/** Arguments such as `sort: ["salary:desc"]` and `where: JSON`, and JSON results, which fit any field. */
export function* freeFormOpenings(survey: Survey): Generator<Opening> {
  for (const type of survey.paths.steps.keys()) {
    yield* inArguments(survey, type)
    yield* inMembers(survey, type)
    if (rootKind(survey.schema, type)) yield* inResults(survey, type)
  }
}

function* inArguments(survey: Survey, type: GraphQLNamedType): Generator<Opening> {
  const access = rootKind(survey.schema, type) === 'mutation' ? 'write' : 'read'
  for (const member of fieldsOf(type)) {
    const served = member.args.length > 0 && servedField(survey, type, member)
    if (!served) continue
    const { upstream } = served
    const { tracer } = upstream
    const node = served.field.astNode!
    const parent = tracer.api.model(survey.pairs.get(type)?.name ?? '')
    const around = parent && tracer.api.isLeaf(node) ? tracer.views.subjectsOf(parent) : []
    const models = [...tracer.modelsOf(node).map(({ model }) => model), ...around]
    for (const argument of member.args) {
      const isPassedOn = served.field.args.some(({ name }) => name === argument.name)
      const power = isPassedOn && powerOf(argument, access)
      // `posts(meta: JSON)` is about one field. A model's `sort` column does not explain `sort: [String]`.
      const isField = (model: TypeWithFields): boolean => {
        const field = tracer.api.names(model).get(argument.name)
        return !!field && typeName(field) === getNamedType(argument.type).name
      }
      if (!power || models.some(isField)) continue
      for (const trace of tracesOf(tracer, models, power))
        yield { upstream, trace, type, member, argument }
    }
  }
}

function* inMembers(survey: Survey, type: GraphQLNamedType): Generator<Opening> {
  const pair = survey.pairs.get(type)
  const node = pair?.upstream.tracer.api.find(pair.name)
  if (!pair || !node || hasFields(node)) return
  const { upstream } = pair
  const { tracer } = upstream
  // `{ fields: [UserField!]!, search: String! }` searches only the fields that the enum has left.
  const listsFields = memberNodesOf(node).some((it) => {
    const inner = tracer.api.typeOf(it)
    return inner && 'values' in inner && tracer.isDerived(inner)
  })
  for (const member of listsFields ? [] : membersOf(type)) {
    const original = memberOf(pair.type, member.name)?.astNode
    if (!original || !('type' in member) || tracer.member(node, original).length > 0) continue
    for (const { model, access } of tracer.inputs.scopesOf(node)) {
      const power = powerOf(member as { name: string; type: GraphQLInputType }, access)
      if (!power || !model || (access === 'write' && tracer.isDerived(node))) continue
      for (const trace of tracesOf(tracer, [model], power)) yield { upstream, trace, type, member }
    }
  }
}

/** `postVersion { data }`: a root field that is about a model, and gives JSON in place of its rows. */
function* inResults(survey: Survey, root: GraphQLNamedType): Generator<Opening> {
  for (const field of fieldsOf(root)) {
    const served = servedField(survey, root, field)
    if (!served) continue
    const { upstream } = served
    const { api, tables, views } = upstream.tracer
    const node = served.field.astNode!
    const carried = api.carriedBy(node).map(({ type }) => views.modelOf(type))
    const model = api.mentionedIn(node.name.value).find((it) => !carried.includes(it))
    if (!model || carried.some((it) => tables.isTable(it))) continue
    const result = getNamedType(field.type)
    const places = isScalarType(result)
      ? [{ type: root, member: field }]
      : fieldsOf(result).map((member) => ({ type: result, member }))
    for (const place of places) {
      if (!isAnyValue(getNamedType(place.member.type))) continue
      const power = { access: 'read', certainty: 'possible', reach: 'values' } as const
      for (const trace of tracesOf(upstream.tracer, [model], power))
        yield { upstream, trace, ...place }
    }
  }
}

function isAnyValue(type: GraphQLNamedType): boolean {
  return isScalarType(type) && ANY_VALUE.test(type.name)
}

function powerOf(
  input: { name: string; type: GraphQLInputType },
  access: Access,
): Power | undefined {
  const scalar = getNamedType(input.type)
  const isAny = isAnyValue(scalar)
  if (!isScalarType(scalar) || !(isAny || scalar.name === 'String')) return undefined
  const name = snakeCase(input.name)
  if (NAMES_FIELDS.test(name)) return { access: 'read', certainty: 'likely', reach: 'relations' }
  if (SEARCHES.test(name)) return { access: 'read', certainty: 'likely', reach: 'values' }
  if (isAny) {
    const isRow = /^(?:data|input|values|patch|set|object|record|attributes)s?$/.test(name)
    return { access, certainty: isRow ? 'likely' : 'possible', reach: 'relations' }
  }
  const isNames = isListType(getNullableType(input.type)) && !/(?:^|_)(?:ids|in)$/.test(name)
  return isNames && access === 'read'
    ? { access, certainty: 'possible', reach: 'values' }
    : undefined
}

function* tracesOf(
  { api, relations }: Tracer,
  start: readonly TypeWithFields[],
  { access, certainty, reach }: Power,
): Generator<Opening['trace']> {
  const models = new Set(start)
  for (const model of models) {
    for (const field of reach === 'values' ? api.leavesOf(model) : fieldsIn(model)) {
      yield { model, field: field.name.value, access, certainty }
    }
    if (reach === 'relations') relations.of(model).forEach(({ target }) => models.add(target))
  }
}
