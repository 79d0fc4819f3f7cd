import {
  getNamedType,
  isAbstractType,
  isCompositeType,
  isInterfaceType,
  isUnionType,
} from 'graphql'
import type { GraphQLCompositeType, GraphQLNamedType } from 'graphql'
import type { Field } from '../../plan/root-field'
import { definedTypes, fieldOf, fieldsOf } from '../audit/members'
import { rootKind } from '../audit/routes'
import type { Survey } from '../audit/survey'

/** Where a field's value comes from; or, for `hidden`, that clients cannot have it. */
export const STATUSES = ['exposed', 'hidden', 'computed', 'joined'] as const
export type Status = (typeof STATUSES)[number]

export interface Row {
  name: string
  /** As SDL writes it. */
  type: string
  arguments: string[]
  status: Status
  /** The box that it leads to. */
  target?: string
  /** What its declaration says: `needs firstName lastName`. */
  note?: string
}

/** An object type, interface or union. Inputs would outnumber these ten to one, so they are left out. */
export interface Box {
  name: string
  kind: 'root' | 'type' | 'interface' | 'union'
  /** The upstream's name for it, if that is another. */
  upstreamName?: string
  rows: Row[]
  /** The types that an interface or union may be. */
  members: string[]
  /** The box through which a client first reaches it. */
  parent?: string
}

/** The boxes of a schema, nearest to a root first, and those that no root leads to last. */
export function boxesOf(survey: Survey): Box[] {
  const types = new Set([...survey.paths.steps.keys(), ...definedTypes(survey.schema)])
  return [...types].filter(isCompositeType).map((type) => boxOf(survey, type))
}

function boxOf(survey: Survey, type: GraphQLCompositeType): Box {
  const { schema, pairs, paths } = survey
  const pair = pairs.get(type)
  const hidden = (pair?.type ? fieldsOf(pair.type) : []).filter(({ name }) => !fieldOf(type, name))
  return {
    name: type.name,
    kind: rootKind(schema, type)
      ? 'root'
      : isUnionType(type)
        ? 'union'
        : isInterfaceType(type)
          ? 'interface'
          : 'type',
    upstreamName: pair?.name === type.name ? undefined : pair?.name,
    rows: [
      ...fieldsOf(type).map((field) => visibleRow(survey, type, field)),
      ...hidden.map((field) => rowOf(field, 'hidden')),
    ],
    members: isAbstractType(type) ? schema.getPossibleTypes(type).map(({ name }) => name) : [],
    parent: paths.steps.get(type)?.from.name,
  }
}

function visibleRow(survey: Survey, type: GraphQLNamedType, field: Field): Row {
  const result = getNamedType(field.type)
  const row = (status: Status, note?: string): Row => ({
    ...rowOf(field, status),
    target: isCompositeType(result) ? result.name : undefined,
    note,
  })
  const route = survey.routes.get(field)
  const declarations = survey.declarationsOf(type, field)
  const join = declarations.find((it) => it.name === 'join')?.args
  const needs = declarations.find((it) => it.name === 'needs')?.args
  if (join) return row('joined', `from ${join.to}.${join.field} by ${join.from}`)
  if (route && (route.by === 'forward' || route.target)) {
    return row(
      'exposed',
      route.binding && route.name !== field.name
        ? `from ${route.binding}.${route.name}`
        : undefined,
    )
  }
  if (needs) return row('computed', `needs ${needs.fields.trim().replace(/\s+/g, ' ')}`)
  const isUpstream = survey.homeOf(field) ?? fieldOf(survey.pairs.get(type)?.type, field.name)
  return row(isUpstream ? 'exposed' : 'computed')
}

function rowOf({ name, type, args }: Field, status: Status): Row {
  return { name, type: String(type), arguments: args.map((it) => `${it.name}: ${it.type}`), status }
}
