import type { GraphQLResolveInfo } from 'graphql'
import { repairWithErrors } from '../plan/place-errors'
import type { Plan } from '../plan/plan'
import { redact } from '../plan/redact'
import { repair } from '../plan/repair'
import { rejection } from '../plan/upstream-errors'
import type { Reply, Request } from '../transport/transport'
import type { Options } from './options'

/** What Bindery's own callers may ask for besides a user's options. */
export interface CallOptions extends Options {
  /** Join a batch even if the binding does not batch. */
  batch?: boolean
  /** The rows are one per parent, so the root field is no page. */
  unpaged?: boolean
  /** Refuse `undefined` in the filter of a read too. */
  guardFilters?: boolean
}

/** A call that is planned and checked, and not yet sent. */
export interface Call {
  readonly fieldName: string
  readonly info: GraphQLResolveInfo
  readonly plan: Plan
  readonly request: Request
  readonly options: CallOptions
}

/** The value of a call's root field. With a client's `info`, errors are placed in it. */
export function resultOf(call: Call, { data, errors }: Reply): unknown {
  const { fieldName, info, plan, request } = call
  const value = data?.[fieldName] ?? null
  if (!errors?.length) return repair(plan.shape, value)
  const safe = redact(errors, request.variables, info)
  if (!plan.app) throw rejection(safe)
  return repairWithErrors(plan.shape, value, safe, info)
}

/** The error for a subscription that the upstream refused to start. */
export function refusalOf({ request, info }: Call, { errors = [] }: Reply): Error {
  return rejection(redact(errors, request.variables, info))
}

/** For a client, one failed event is an error in that event, not the end of the subscription. */
export function eventOf(call: Call, reply: Reply): unknown {
  try {
    return resultOf(call, reply)
  } catch (error) {
    if (call.plan.app) return error
    throw error
  }
}
