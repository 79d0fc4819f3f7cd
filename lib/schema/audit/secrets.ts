import { getNamedType, isObjectType, isScalarType } from 'graphql'
import { snakeCase } from '../../imports/hiding/words'
import type { Field } from '../../plan/root-field'
import { hideLine } from './finding'
import type { Fault } from './finding'
import { fieldOf, fieldsOf } from './members'
import { openings } from './openings'
import { rootKind } from './routes'
import type { Survey } from './survey'
import type { Upstream } from './upstreams'

/* Names are matched in snake case and by their ending, so `passwordHint` is no secret. */
const PASSWORD = /(?:^|_)(?:password|passwd|passphrase|pwd)(?:_(?:hash|digest|salt))?$/
const SECRET =
  /(?:^|_)(?:secret|salt|ssn|cvv|cvc|t?otp|(?:api|private|secret|access|encryption|signing)_key|(?:card|social_security)_number|(?:security|recovery|backup|reset)_codes?)(?:_(?:hash|digest))?$/
const TOKEN = /(?:^|_)(?<!(?:page|next|previous|continuation|sync)_)token(?:_(?:hash|digest))?$/
/** Types that answer one call, where a new token or key is handed to its owner on purpose. */
const ANSWER = /(?:Payload|Response|Result|Output)$/
const NOT_TEXT = /^(?:Int|Float|Boolean)$/
const MOMENT = /(?:^|_)(?:date|time|datetime|timestamp|timestamptz|timetz)(?:_|$)/

/** Fields that clients can read, or filter by, and whose names say that they should not. */
export function* secretFaults(survey: Survey): Generator<Fault> {
  for (const type of survey.paths.steps.keys()) {
    if (!isObjectType(type) || rootKind(survey.schema, type) === 'mutation') continue
    const pair = survey.pairs.get(type)
    // `UserPreviousValues.password` is reported as what it is made from.
    if (survey.isDerived(type)) continue
    for (const field of fieldsOf(type)) {
      const isStored = !!fieldOf(pair?.type, field.name) && !survey.isOwn(type, field)
      const isAnswer = ANSWER.test(type.name) && !(pair && isTable(pair.upstream, pair.name))
      if (!looksSecret(field, isStored, isAnswer)) continue
      const fix = survey.homeOf(field)
        ? `Add: ${hideLine('type', type.name, field.name)}`
        : `Remove ${field.name} from ${type.name}. A resolver can still read it with @needs.`
      yield fault(type.name, field, survey.paths.to(type, field.name), fix)
    }
  }

  for (const { upstream, trace, type, member } of openings(survey)) {
    const model = upstream.schema.getType(trace.model.name.value)!
    const field = fieldOf(model, trace.field)!
    if (trace.access === 'write' || trace.certainty !== 'sure') continue
    if (!looksSecret(field, true, ANSWER.test(model.name) && !isTable(upstream, model.name)))
      continue
    if (survey.hidden(upstream, model.name, field.name)) continue
    const name = survey.publicName(upstream, model.name)
    const path = survey.paths.to(type, member.name)
    const fix = survey.homeOf(member)
      ? `Add: ${hideLine('type', name, field.name)}`
      : `Remove ${path.at(-1)}.`
    yield { ...fault(name, field, path, fix), node: member.astNode! }
  }
}

/** A token that the application makes, as at login, is not a stored one. */
function looksSecret(field: Field, isStored: boolean, isAnswer: boolean): boolean {
  const value = getNamedType(field.type)
  if (!isScalarType(value) || NOT_TEXT.test(value.name) || MOMENT.test(snakeCase(value.name)))
    return false
  const name = snakeCase(field.name)
  if (PASSWORD.test(name)) return true
  return !isAnswer && (SECRET.test(name) || (isStored && TOKEN.test(name)))
}

/** `TestResult` with a filter of its own holds stored rows, whatever its name suggests. */
function isTable({ tracer }: Upstream, name: string): boolean {
  const model = tracer.api.model(name)
  return !!model && tracer.tables.isTable(model)
}

function fault(typeName: string, field: Field, path: string[], fix: string): Fault {
  const subject = `${typeName}.${field.name}`
  const message = `${subject} looks like a secret, and clients can read it.`
  return { rule: 'exposed-secret', subject, message, node: field.astNode!, path, fix }
}
