import type { Values } from '../../plan/variables'
import type { Viewer } from '../rules/viewer'
import type { OpenTransaction } from '../transactions/open-transaction'
import type { Scope, SelectedRoot } from './selection'

/** What travels with a call, from the binding or the server down to the statements. */
export interface Context {
  /** Absent for a trusted call. */
  readonly viewer?: Viewer
  /** The transaction that the call is a part of, if it is not one by itself. */
  readonly transaction?: OpenTransaction
  /** The caller deals with a null where the API declares none, so that is no error here. */
  readonly nullsInPlace?: boolean
  /** The most rows that the lists of one result may hold. */
  readonly maxRows?: number
  readonly signal?: AbortSignal
}

/** One root field of one operation. */
export interface Call {
  readonly root: SelectedRoot
  readonly args: Values
  readonly scope: Scope
  readonly context: Context
}

/** The JSON text of a root field. */
export interface Answer {
  readonly json: string
  /** False if it may have a null where the API declares none. */
  readonly whole: boolean
}
