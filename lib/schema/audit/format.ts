import { located } from '../../imports/place'
import { ACCEPT } from './acceptances'
import type { Finding, Report } from './finding'

const MAX_LISTED = 10

/** The findings of a report, and a line that sums it up, for people. */
export function formatReport({ findings, accepted, upstreams }: Report): string {
  const count = findings.length === 1 ? '1 finding' : `${findings.length || 'No'} findings`
  const others = accepted.length > 0 ? `, ${accepted.length} accepted` : ''
  const against = upstreams.length > 0 ? ` Compared with ${upstreams.join(', ')}.` : ''
  return [...findings.map((it) => formatFinding(it)), `${count}${others}.${against}\n`].join('\n')
}

/** The notes of a report, for people. */
export function formatNotes({ notes }: Report): string {
  return notes.map((note) => `${formatFinding(note, 'note: ')}\n`).join('')
}

function formatFinding(finding: Finding, prefix = ''): string {
  const { rule, subject, message, path, fix, also = [] } = finding
  const more = also.length > MAX_LISTED ? ` and ${also.length - MAX_LISTED} more` : ''
  return (
    `${located(finding, `${prefix}${rule}: ${message}`)}\n` +
    `  path:   ${path.join(' > ')}\n` +
    (also.length > 0 ? `  also:   ${also.slice(0, MAX_LISTED).join(', ')}${more}\n` : '') +
    `  fix:    ${fix}\n` +
    `  accept: # ${ACCEPT} ${rule} ${subject}: <reason>\n`
  )
}
