import { getNamedType, isEnumType, isInputObjectType, isObjectType, Kind } from 'graphql'
import type { GraphQLNamedType } from 'graphql'
import type { Trace } from '../../imports/hiding/tracer'
import { nameNode } from '../../imports/nodes'
import type { Field } from '../../plan/root-field'
import { remember } from '../../support/remember'
import { hideLine } from './finding'
import type { Fault } from './finding'
import { fieldOf, fieldsOf, memberOf, membersOf } from './members'
import type { Member } from './members'
import { Paths } from './paths'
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

/** Every way in which a client can read or write a hidden field, the shortest first. */
export function* hiddenFieldFaults(survey: Survey): Generator<Fault> {
  const faults = [...openings(survey)].flatMap((opening) => faultOf(survey, opening) ?? [])
  yield* faults.sort((a, b) => a.path.length - b.path.length)
  yield* reachedThroughInterfaces(survey)
}

export function* openings(survey: Survey): Generator<Opening> {
  const searched = new Map<GraphQLNamedType, Set<string>>()
  for (const type of survey.paths.steps.keys()) {
    yield* tracedMembers(survey, type)
    for (const field of fieldsOf(type)) yield* tracedArguments(survey, type, field, searched)
  }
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
      traces.push({ model: node, field: member.name, access: 'read' })
    }
    for (const trace of traces) yield { upstream, trace, type, member }
  }
}

/** Arguments, and inputs of no known naming below them, that are named after a field of the result. */
function* tracedArguments(
  survey: Survey,
  type: GraphQLNamedType,
  field: Field,
  searched: Map<GraphQLNamedType, Set<string>>,
): Generator<Opening> {
  const result = survey.pairs.get(getNamedType(field.type))
  const route = survey.routes.get(field)
  const mutates = rootKind(survey.schema, type) === 'mutation'
  // What a resolver of the application's does with `signup(password:)` is its own affair.
  if (!result || field.args.length === 0 || (mutates && !route?.target)) return
  const { upstream } = result
  const asUpstream = {
    ...field.astNode!,
    name: nameNode(route?.name ?? field.name),
    type: { kind: Kind.NAMED_TYPE, name: nameNode(result.name) } as const,
  }
  const model = upstream.tracer.modelsOf(asUpstream).at(-1)
  if (!model) return
  const owner = { model, access: mutates ? 'write' : 'read', spelling: 'exact' } as const
  const pending: GraphQLNamedType[] = []
  for (const argument of field.args) {
    for (const trace of upstream.tracer.argument(asUpstream, argument.astNode!, mutates)) {
      yield { upstream, trace, type, member: field, argument }
    }
    pending.push(getNamedType(argument.type))
  }
  for (const input of pending) {
    if (survey.isDerived(input) || (mutates && !survey.pairs.has(input))) continue
    const seen = remember(searched, input, () => new Set())
    if (seen.has(`${owner.access} ${result.name}`)) continue
    seen.add(`${owner.access} ${result.name}`)
    for (const member of membersOf(input)) {
      const traces = isWrapper(member) ? [] : upstream.tracer.trace(owner, member.name)
      for (const trace of traces) yield { upstream, trace, type: input, member }
      // Below a field of the model come operators, or the fields of another model.
      if (traces.length === 0 && 'type' in member) pending.push(getNamedType(member.type))
    }
  }
}

function isWrapper(member: Member): boolean {
  return (
    /^(?:data|where|input)$/.test(member.name) &&
    'type' in member &&
    isInputObjectType(getNamedType(member.type))
  )
}

function faultOf(survey: Survey, opening: Opening): Fault | undefined {
  const { upstream, trace, type, member, argument } = opening
  const hidden = survey.hidden(upstream, trace.model.name.value, trace.field)
  const reads = trace.access === 'read'
  if (!hidden || (!reads && hidden.meantWritable)) return undefined
  const subject = `${hidden.typeName}.${trace.field}`
  const name = argument ? `${member.name}(${argument.name}:)` : member.name
  const can = reads ? 'learn its value' : 'set it'
  return {
    rule: reads ? 'hidden-readable' : 'hidden-writable',
    subject,
    message: `${subject} is hidden, but clients can ${can} through ${type.name}.${name}.`,
    node: survey.homeOf(member) ? hidden.by : (argument ?? member).astNode!,
    path: survey.paths.to(type, name),
    fix: fixOf(survey, opening),
  }
}

function fixOf(survey: Survey, { upstream, trace, type, member, argument }: Opening): string {
  if (!survey.homeOf(member)) {
    return `Remove ${argument?.name ?? member.name} from ${type.name}${argument ? `.${member.name}` : ''}.`
  }
  if (!argument && !survey.isDerived(type)) {
    const keyword = isInputObjectType(type) ? 'input' : isEnumType(type) ? 'enum' : 'type'
    return `Add: ${hideLine(keyword, type.name, member.name)}`
  }
  if (!survey.prunes) return 'Turn pruning back on.'
  const line = hideLine('type', survey.publicName(upstream, trace.model.name.value), trace.field)
  return `Add: ${line}${trace.access === 'write' ? ', with writable: true if it is meant' : ''}`
}

/** `node(id:)` hands out the rows of a hidden relation, whose type it alone keeps in the schema. */
function* reachedThroughInterfaces(survey: Survey): Generator<Fault> {
  const direct = new Paths(survey.schema, false).steps
  const onlyThere = new Map<GraphQLNamedType | undefined, GraphQLNamedType>()
  for (const type of survey.paths.steps.keys()) {
    if (isObjectType(type) && !direct.has(type) && survey.homeOf(type)) {
      onlyThere.set(survey.pairs.get(type)?.type, type)
    }
  }
  for (const [type, { upstream, name, type: original }] of survey.pairs) {
    for (const field of original ? fieldsOf(original) : []) {
      const reached = onlyThere.get(getNamedType(field.type))
      const hidden =
        reached && !fieldOf(type, field.name) && survey.hidden(upstream, name, field.name)
      if (!hidden) continue
      const subject = `${hidden.typeName}.${field.name}`
      const path = survey.paths.to(reached)
      yield {
        rule: 'hidden-readable',
        subject,
        message: `${subject} is hidden, but clients can still fetch any ${reached.name} through an interface.`,
        node: hidden.by,
        path,
        fix: `Leave out ${path.at(-2)}, or define ${reached.name} yourself without the interface.`,
      }
    }
  }
}
