import { located } from '../../imports/place'
import { ACCEPT } from './acceptances'
import type { Finding, Report } from './finding'

/** The findings of a report, and a line that sums it up, for people. */
export function formatReport({ findings, accepted, upstreams }: Report): string {
  const count = findings.length === 1 ? '1 finding' : `${findings.length || 'No'} findings`
  const others = accepted.length > 0 ? `, ${accepted.length} accepted` : ''
  const against = upstreams.length > 0 ? ` Compared with ${upstreams.join(', ')}.` : ''
  return [...findings.map(formatFinding), `${count}${others}.${against}\n`].join('\n')
}

function formatFinding(finding: Finding): string {
  const { rule, subject, message, path, fix } = finding
  return (
    `${located(finding, `${rule}: ${message}`)}\n` +
    `  path:   ${path.join(' > ')}\n` +
    `  fix:    ${fix}\n` +
    `  accept: # ${ACCEPT} ${rule} ${subject}: <reason>\n`
  )
}
