import type { ASTNode } from 'graphql'

export const RULES = [
  'hidden-readable',
  'hidden-writable',
  'exposed-secret',
  'upstream-missing',
  'upstream-changed',
  'bulk-write',
  'unfiltered-relation',
  'unrestricted-rows',
] as const

export type Rule = (typeof RULES)[number]

/** What a rule reports. Of several with one rule and subject, the first stands for all. */
export interface Fault {
  rule: Rule
  /** `Type.field`, or `Type`: the name by which it is accepted. */
  subject: string
  message: string
  node: ASTNode
  /** From a root field to the fault. */
  path: string[]
  fix: string
  /** The member or argument at fault, where one subject can have several. */
  way?: string
  /** Set if it may well be harmless, so that it is shown but does not fail the check. */
  isNote?: boolean
}

/** A fault as `bindery check --json` prints it. */
export interface Finding extends Omit<Fault, 'node' | 'way' | 'isNote'> {
  /** The other members and arguments that lead to the same field, if there are any. */
  also?: string[]
  file: string
  line: number
  column: number
}

/** What `bindery check --json` prints. */
export interface Report {
  findings: Finding[]
  /** What deserves a look and may be harmless. These do not fail the check. */
  notes: Finding[]
  accepted: (Finding & { reason: string })[]
  /** What was not checked, and what can be tidied. These do not fail the check. */
  warnings: string[]
  upstreams: string[]
}

/** `extend type User @hide(fields: ["password"])` */
export function hideLine(keyword: string, typeName: string, field: string): string {
  return `extend ${keyword} ${typeName} @hide(fields: ["${field}"])`
}
