import { append } from '../../imports/nodes'
import { located, placeOf } from '../../imports/place'
import { readAcceptances } from './acceptances'
import { bulkWriteFaults } from './bulk-writes'
import { declarationFaults } from './declarations'
import { driftFaults } from './drift'
import { RULES } from './finding'
import type { Fault, Finding, Report } from './finding'
import { hiddenFieldFaults } from './hidden-fields'
import { rowNotes, unknownInRules } from './rows'
import { secretFaults } from './secrets'
import { Survey } from './survey'
import type { SurveyOptions } from './survey'

const CHECKS = [
  hiddenFieldFaults,
  secretFaults,
  declarationFaults,
  driftFaults,
  bulkWriteFaults,
  rowNotes,
]

/** Compares the application schema at `path` with its upstreams. */
export function audit(path: string, options: Omit<SurveyOptions, 'onWarning'> = {}): Report {
  const warnings: string[] = []
  const survey = new Survey(path, { ...options, onWarning: (it) => warnings.push(it) })
  const faults = new Map<string, Fault[]>()
  for (const check of CHECKS) {
    for (const fault of check(survey)) append(faults, keyOf(fault), fault)
  }

  const acceptances = new Map(readAcceptances(survey.catalog.files).map((it) => [keyOf(it), it]))
  for (const [key, { rule, place }] of acceptances) {
    const wasChecked = options.rules ? rule !== 'unfiltered-relation' : rule !== 'unrestricted-rows'
    if (wasChecked && !faults.has(key))
      warnings.push(located(place, `There is no ${key} to accept. Remove this comment.`))
  }
  const all = Array.from(faults.values(), summarize).sort(
    (a, b) => RULES.indexOf(a.finding.rule) - RULES.indexOf(b.finding.rule),
  )
  const open = all.filter(({ finding }) => !acceptances.has(keyOf(finding)))
  return {
    findings: open.flatMap(({ finding, isNote }) => (isNote ? [] : finding)),
    notes: open.flatMap(({ finding, isNote }) => (isNote ? finding : [])),
    accepted: all.flatMap(({ finding }) => {
      const acceptance = acceptances.get(keyOf(finding))
      return acceptance ? [{ ...finding, reason: acceptance.reason }] : []
    }),
    warnings: [...warnings, ...unchecked(survey), ...unknownInRules(survey)],
    upstreams: survey.upstreams.map(({ label }) => label),
  }
}

function keyOf({ rule, subject }: { rule: string; subject: string }): string {
  return `${rule} ${subject}`
}

/** The first fault that is more than a note stands for all of one rule and subject. */
function summarize(faults: readonly Fault[]): { finding: Finding; isNote?: boolean } {
  const first = faults.find(({ isNote }) => !isNote) ?? faults[0]!
  const { rule, subject, message, node, path, fix, way, isNote } = first
  const also = [...new Set(faults.flatMap((it) => it.way ?? []))].filter((it) => it !== way)
  const finding = { rule, subject, message, ...placeOf(node)!, path, fix }
  return { finding: also.length > 0 ? { ...finding, also } : finding, isNote }
}

function unchecked({ upstreams, routes }: Survey): string[] {
  if (upstreams.length === 0) {
    return ['The schema imports no upstream, so only names were checked. Give one with --upstream.']
  }
  const unknown = [...routes.values()].filter(({ upstream }) => !upstream)
  return Array.from(
    new Set(unknown.map(({ binding }) => binding)),
    (binding) =>
      `The binding "${binding}" was not checked. Give its schema with --upstream ${binding}=<source>.`,
  )
}
