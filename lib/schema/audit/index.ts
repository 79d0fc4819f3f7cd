import { located, placeOf } from '../../imports/place'
import { remember } from '../../support/remember'
import { readAcceptances } from './acceptances'
import { bulkWriteFaults } from './bulk-writes'
import { declarationFaults } from './declarations'
import { driftFaults } from './drift'
import { RULES } from './finding'
import type { Fault, Finding, Report } from './finding'
import { hiddenFieldFaults } from './hidden-fields'
import { secretFaults } from './secrets'
import { Survey } from './survey'
import type { SurveyOptions } from './survey'

const CHECKS = [hiddenFieldFaults, secretFaults, declarationFaults, driftFaults, bulkWriteFaults]

/** Compares the application schema at `path` with its upstreams. */
export function audit(path: string, options: Omit<SurveyOptions, 'onWarning'> = {}): Report {
  const warnings: string[] = []
  const survey = new Survey(path, { ...options, onWarning: (it) => warnings.push(it) })
  const faults = new Map<string, Fault>()
  for (const check of CHECKS) {
    for (const fault of check(survey)) remember(faults, keyOf(fault), () => fault)
  }

  const acceptances = new Map(readAcceptances(survey.catalog.files).map((it) => [keyOf(it), it]))
  for (const [key, { place }] of acceptances) {
    if (!faults.has(key))
      warnings.push(located(place, `There is no ${key} to accept. Remove this comment.`))
  }
  const all = Array.from(faults.values(), toFinding).sort(
    (a, b) => RULES.indexOf(a.rule) - RULES.indexOf(b.rule),
  )
  return {
    findings: all.filter((finding) => !acceptances.has(keyOf(finding))),
    accepted: all.flatMap((finding) => {
      const acceptance = acceptances.get(keyOf(finding))
      return acceptance ? [{ ...finding, reason: acceptance.reason }] : []
    }),
    warnings: [...warnings, ...unchecked(survey)],
    upstreams: survey.upstreams.map(({ label }) => label),
  }
}

function keyOf({ rule, subject }: { rule: string; subject: string }): string {
  return `${rule} ${subject}`
}

function toFinding({ rule, subject, message, node, path, fix }: Fault): Finding {
  return { rule, subject, message, ...placeOf(node)!, path, fix }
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
