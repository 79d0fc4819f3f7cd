import { getNamedType, Kind } from 'graphql'
import type { GraphQLNamedType, SelectionSetNode } from 'graphql'
import { routeJoin } from '../../binding/join-route'
import { parseNeeds } from '../../plan/needs'
import { rootType } from '../../plan/root-field'
import type { Field } from '../../plan/root-field'
import { BinderyError } from '../../support/errors'
import { didYouMean } from '../../support/near-name'
import { errorAt } from '../../imports/place'
import type { Declaration } from '../directives'
import { refresh } from './drift'
import { fieldChange } from './field-change'
import type { Fault } from './finding'
import { fieldOf, fieldsOf } from './members'
import { targetIn } from './routes'
import type { Route } from './routes'
import type { Survey } from './survey'

type Problem = Pick<Fault, 'rule' | 'message' | 'fix'>

/** Each `@forward`, `@join`, `@needs` and imported root field that its upstream cannot serve. */
export function* declarationFaults(survey: Survey): Generator<Fault> {
  for (const type of survey.paths.steps.keys()) {
    for (const field of fieldsOf(type)) {
      const subject = `${type.name}.${field.name}`
      const route = survey.routes.get(field)
      const problems = [
        route && routeProblem(survey, field, route, subject),
        ...survey.declarationsOf(type, field).map((it) => needsProblem(survey, type, it, subject)),
      ]
      for (const problem of problems.filter((it) => it !== undefined)) {
        yield { ...problem, subject, node: field.astNode!, path: survey.paths.to(type, field.name) }
      }
    }
  }
}

function routeProblem(
  survey: Survey,
  field: Field,
  route: Route,
  subject: string,
): Problem | undefined {
  const { by, upstream, target, kind, name } = route
  if (!upstream) return undefined
  const { saved, label, schema } = upstream
  const isImported = survey.homeOf(field) !== undefined
  const before = saved && targetIn(saved, route)
  // A resolver may fill an implied route its own way, so only a change under it is news.
  if (by === 'implied' && (!before || (!isImported && fieldChange(survey, field, before, false))))
    return undefined
  const fix = (own: string): string => (isImported ? refresh(saved!.label) : own)

  if (!target) {
    const hint = didYouMean(name, Object.keys(rootType(schema, kind)?.getFields() ?? {}))
    const message = `${subject} comes from the ${kind} field "${name}", which is not in ${label}.${hint}`
    return { rule: 'upstream-missing', message, fix: fix('Remove it, or correct "field".') }
  }
  if (by !== 'join') {
    const change = fieldChange(survey, field, target, by === 'forward' || isImported)
    if (!change) return undefined
    const message = `${subject} ${change} in ${label}.`
    return { rule: 'upstream-changed', message, fix: fix('Change it to match.') }
  }
  const join = survey.declarationsOf(route.parent, field).find((it) => it.name === 'join')!
  try {
    routeJoin(schema, join.args, subject, field.args)
    return undefined
  } catch (error) {
    if (!(error instanceof BinderyError)) throw error
    return { rule: 'upstream-changed', message: error.message, fix: 'Correct the @join.' }
  }
}

function needsProblem(
  survey: Survey,
  type: GraphQLNamedType,
  declaration: Declaration,
  subject: string,
): Problem | undefined {
  const pair = survey.pairs.get(type)
  const { name, args, node } = declaration
  if (!pair?.type || (name !== 'needs' && name !== 'join')) return undefined
  let selection: SelectionSetNode
  try {
    selection = parseNeeds(name === 'needs' ? args.fields : args.from).selectionSet
  } catch (error) {
    throw error instanceof BinderyError ? errorAt(node, error.message) : error
  }

  const pending = new Map<SelectionSetNode, GraphQLNamedType>([[selection, pair.type]])
  for (const [{ selections }, parent] of pending) {
    for (const selected of selections) {
      if (selected.kind === Kind.INLINE_FRAGMENT) {
        const condition =
          selected.typeCondition && pair.upstream.schema.getType(selected.typeCondition.name.value)
        pending.set(selected.selectionSet, condition ?? parent)
      } else if (selected.kind === Kind.FIELD && selected.name.value !== '__typename') {
        const wanted = selected.name.value
        const field = fieldOf(parent, wanted)
        if (field && selected.selectionSet)
          pending.set(selected.selectionSet, getNamedType(field.type))
        if (field || isComputed(survey, parent, wanted)) continue
        const hint = didYouMean(
          wanted,
          fieldsOf(parent).map((it) => it.name),
        )
        const message = `${subject} needs ${parent.name}.${wanted}, which is not in ${pair.upstream.label}.${hint}`
        return { rule: 'upstream-missing', message, fix: `Correct the @${name}.` }
      }
    }
  }
  return undefined
}

/** One computed field may need another. */
function isComputed(survey: Survey, original: GraphQLNamedType, name: string): boolean {
  return [...survey.pairs].some(([type, pair]) => {
    const field = pair.type === original && fieldOf(type, name)
    return field && survey.isOwn(type, field)
  })
}
