import { getNamedType, isEnumType, isInputObjectType, isObjectType } from 'graphql'
import type { GraphQLNamedType } from 'graphql'
import type { Certainty, Trace } from '../../imports/hiding/trace'
import { hideLine } from './finding'
import type { Fault } from './finding'
import { freeFormOpenings } from './free-form'
import { lookalikes } from './lookalikes'
import { fieldOf, fieldsOf } from './members'
import { alongWith, openings, plainFields } from './openings'
import type { Opening } from './openings'
import { Paths } from './paths'
import type { HiddenField, Survey } from './survey'

/** Every way in which a client can read or write a hidden field: the plainest, then the shortest. */
export function* hiddenFieldFaults(survey: Survey): Generator<Fault> {
  const traced = [...openings(survey)]
  const linked = [...plainFields(survey), ...traced].flatMap((opening) =>
    alongWith(opening.upstream.tracer, opening.trace).map((trace) => ({ ...opening, trace })),
  )
  for (const group of [traced, linked, lookalikes(survey), freeFormOpenings(survey)]) {
    const faults: Fault[] = []
    for (const opening of group) {
      const fault = faultOf(survey, opening)
      if (fault) faults.push(fault)
    }
    yield* faults.sort((a, b) => a.path.length - b.path.length)
    if (group === traced) yield* reachedThroughInterfaces(survey)
  }
}

function faultOf(survey: Survey, opening: Opening): Fault | undefined {
  const { upstream, trace, type, member, argument } = opening
  const hidden = survey.hidden(upstream, trace.model.name.value, trace.field)
  const reads = trace.access === 'read'
  if (!hidden || (!reads && hidden.meantWritable)) return undefined
  const certainty = weigh(trace, hidden)
  if (!certainty) return undefined
  const subject = `${hidden.typeName}.${hidden.field}`
  const name = argument ? `${member.name}(${argument.name}:)` : member.name
  const can = `${certainty === 'possible' ? 'may be able to' : 'can'} ${reads ? 'learn its value' : 'set it'}`
  return {
    rule: reads ? 'hidden-readable' : 'hidden-writable',
    subject,
    message: `${subject} is hidden, but clients ${can} through ${type.name}.${name}.`,
    node: survey.homeOf(member) ? hidden.by : (argument ?? member).astNode!,
    path: survey.paths.to(type, name),
    fix: fixOf(survey, opening),
    way: `${type.name}.${name}`,
    isNote: certainty === 'possible',
  }
}

/** A redefinition that lists `author` and not `authorId` seldom means to keep the link secret. */
function weigh({ certainty, through }: Trace, { isListed }: HiddenField): Certainty | undefined {
  if (!through || isListed || certainty === 'sure') return certainty
  return certainty === 'likely' ? 'possible' : undefined
}

function fixOf(survey: Survey, { upstream, trace, type, member, argument }: Opening): string {
  if (!survey.homeOf(member)) {
    return `Remove ${argument?.name ?? member.name} from ${type.name}${argument ? `.${member.name}` : ''}.`
  }
  const isPruned =
    trace.certainty === 'sure' && (!!argument || !!trace.through || survey.isDerived(type))
  if (!isPruned && argument)
    return `Declare ${type.name}.${member.name} yourself, without ${argument.name}.`
  if (!isPruned) {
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
