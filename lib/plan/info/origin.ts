import type { GraphQLResolveInfo } from 'graphql'
import type { Field } from '../root-field'

/** On an `info` from `subInfo`: the field whose resolver is really calling. */
export const CALLER = Symbol('caller')
export type DerivedInfo = GraphQLResolveInfo & { [CALLER]?: Field }

/** Whether `info` stands for a client's request, rather than for a selection string. */
export function isFromClient(info: GraphQLResolveInfo): boolean {
  return info.path !== undefined
}

/** The application's field whose resolver makes the call. */
export function callerOf(info: DerivedInfo): Field | undefined {
  if (!isFromClient(info)) return undefined
  return info[CALLER] ?? info.parentType.getFields()[info.fieldName]
}

export function placeOf(info: GraphQLResolveInfo): string {
  return `${info.parentType.name}.${info.fieldName}`
}
