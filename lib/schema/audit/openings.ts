import { getNamedType, isInputObjectType, Kind } from 'graphql'
import type { GraphQLNamedType } from 'graphql'
import type { Trace } from '../../imports/hiding/trace'
import type { Tracer } from '../../imports/hiding/tracer'
import { hasFields, nameNode } from '../../imports/nodes'
import type { TypeWithFields } from '../../imports/nodes'
import type { Field } from '../../plan/root-field'
import { remember } from '../../support/remember'
import { fieldsOf, memberOf, membersOf } from './members'
import type { Member } from './members'
import { rootKind } from './routes'
import type { Survey } from './survey'
import type { Upstream } from './upstreams'

/** A place in the public schema that reads or writes a field of an upstream's model. */
export interface Opening {
  upstream: Upstream
  trace: Trace
  type: GraphQLNamedType
  member: Member
  argument?: Field['args'][number]
}

/** The members and arguments that clients can reach and that the upstream made from some field. */
export function* openings(survey: Survey): Generator<Opening> {
  const searched = new Map<GraphQLNamedType, Set<string>>()
  for (const type of survey.paths.steps.keys()) {
    yield* tracedMembers(survey, type)
    for (const field of fieldsOf(type)) yield* tracedArguments(survey, type, field, searched)
  }
}

/** The fields of models that clients can read, each as an opening to itself. */
export function* plainFields(survey: Survey): Generator<Opening> {
  for (const type of survey.paths.steps.keys()) {
    const pair = survey.pairs.get(type)
    const model = pair?.upstream.tracer.api.model(pair.name)
    if (!pair || !model || survey.isDerived(type)) continue
    for (const member of fieldsOf(type)) {
      if (!memberOf(pair.type, member.name) || survey.isOwn(type, member)) continue
      const trace = { model, field: member.name, access: 'read', certainty: 'sure' } as const
      yield { upstream: pair.upstream, trace, type, member }
    }
  }
}

/** The other fields that hold what `trace` leads to: the same link, or the same column. */
export function alongWith({ api, links, relations, views }: Tracer, trace: Trace): Trace[] {
  const { model, field, access } = trace
  if (trace.through || trace.certainty !== 'sure') return []
  const through = `${model.name.value}.${field}`
  const other = (model: TypeWithFields, field: string): Trace => {
    return { model, field, access, certainty: 'likely', through }
  }
  const node = api.names(model).get(field)
  const served = node && relations.servedBy(model, node)
  return [
    ...(access === 'read' ? links.alongWith(model, field, access) : []),
    ...(served ? [other(model, served.name.value)] : []),
    ...views.twinsOf(model).flatMap((it) => (api.names(it).get(field) ? other(it, field) : [])),
  ]
}

/** The members of a type that was generated for a model, or stands for the model itself. */
function* tracedMembers(survey: Survey, type: GraphQLNamedType): Generator<Opening> {
  const pair = survey.pairs.get(type)
  const node = pair?.type?.astNode
  if (!pair || !node) return
  const { upstream } = pair
  for (const member of membersOf(type)) {
    const original = memberOf(pair.type, member.name)?.astNode
    if (!original) continue
    const traces = upstream.tracer.member(node, original)
    if (!pair.byName && node.kind === Kind.OBJECT_TYPE_DEFINITION && !survey.isOwn(type, member)) {
      traces.push({ model: node, field: member.name, access: 'read', certainty: 'sure' })
    }
    for (const trace of traces) yield { upstream, trace, type, member }
  }
}

/** Arguments, and untraced inputs below them, that are named after a field of the result. */
function* tracedArguments(
  survey: Survey,
  type: GraphQLNamedType,
  field: Field,
  searched: Map<GraphQLNamedType, Set<string>>,
): Generator<Opening> {
  const served = servedField(survey, type, field)
  const mutates = rootKind(survey.schema, type) === 'mutation'
  // What a resolver of the application's does with `signup(password:)` is its own affair.
  if (field.args.length === 0 || (mutates && !served)) return
  const result = survey.pairs.get(getNamedType(field.type))
  const upstream = served?.upstream ?? result?.upstream
  if (!upstream) return
  const { tracer } = upstream
  const asUpstream = served?.field.astNode ?? {
    ...field.astNode!,
    name: nameNode(survey.routes.get(field)?.name ?? field.name),
    type: { kind: Kind.NAMED_TYPE, name: nameNode(result!.name) } as const,
  }
  const pending: GraphQLNamedType[] = []
  for (const argument of field.args) {
    for (const trace of tracer.argument(asUpstream, argument.astNode!, mutates)) {
      yield { upstream, trace, type, member: field, argument }
    }
    pending.push(getNamedType(argument.type))
  }

  const outer = tracer.api.typeOf(asUpstream)
  if (!hasFields(outer)) return
  const model = tracer.views.modelOf(tracer.api.nodesOf(outer) ?? outer)
  const access = mutates ? 'write' : 'read'
  for (const input of pending) {
    if (survey.isDerived(input) || (mutates && !survey.pairs.has(input))) continue
    const seen = remember(searched, input, () => new Set())
    if (seen.has(`${access} ${model.name.value}`)) continue
    seen.add(`${access} ${model.name.value}`)
    const owner = { model, access, spelling: 'exact', certainty: 'sure' } as const
    for (const member of membersOf(input)) {
      const traces = isWrapper(member) ? [] : tracer.trace(owner, member.name)
      for (const trace of traces) yield { upstream, trace, type: input, member }
      // Below a field of the model come operators, or the fields of another model.
      if (traces.length === 0 && 'type' in member) pending.push(getNamedType(member.type))
    }
  }
}

/** The field of an upstream that a field of the application stands for, and passes its arguments to. */
export function servedField(
  survey: Survey,
  type: GraphQLNamedType,
  field: Field,
): { upstream: Upstream; field: Field } | undefined {
  const route = survey.routes.get(field)
  if (route) return route.target && { upstream: route.upstream!, field: route.target }
  const pair = survey.pairs.get(type)
  const original = pair && memberOf(pair.type, field.name)
  return original && 'args' in original ? { upstream: pair.upstream, field: original } : undefined
}

function isWrapper(member: Member): boolean {
  return (
    /^(?:data|where|input)$/.test(member.name) &&
    'type' in member &&
    isInputObjectType(getNamedType(member.type))
  )
}
