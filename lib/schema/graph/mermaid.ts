import type { Box, Row, Status } from './boxes'

/** Mermaid's marks of visibility, lent to our four kinds of field. */
const MARKS: Record<Status, string> = { exposed: '+', hidden: '-', computed: '#', joined: '~' }

/** A class diagram. Only GraphQL names and types go into it, so nothing in it can be markup. */
export function renderMermaid(boxes: readonly Box[]): string {
  const lines = [
    'classDiagram',
    '  direction LR',
    ...boxes.flatMap(classLines),
    ...boxes.flatMap(linkLines),
  ]
  return `${lines.join('\n')}\n`
}

function classLines({ name, kind, rows }: Box): string[] {
  const label = kind === 'type' ? [] : [`<<${kind}>>`]
  const body = [...label, ...rows.map(memberText)].map((line) => `    ${line}`)
  const title = idOf(name) === name ? '' : `["${name}"]`
  return [`  class ${idOf(name)}${title} {`, ...body, '  }']
}

function memberText({ name, type, status }: Row): string {
  return `${MARKS[status]}${name}: ${type}${status === 'exposed' ? '' : ` «${status}»`}`
}

function linkLines({ name, rows, members }: Box): string[] {
  const fields = rows.flatMap(({ name: field, target, status }) =>
    target
      ? `  ${idOf(name)} ${status === 'joined' ? '..>' : '-->'} ${idOf(target)} : ${field}`
      : [],
  )
  return [...fields, ...members.map((member) => `  ${idOf(name)} <|.. ${idOf(member)}`)]
}

/** A type may be called `note` or `link`, which are words of Mermaid's even inside backticks. */
function idOf(name: string): string {
  return /^[A-Z][A-Za-z\d]*$/.test(name) ? name : `T_${name}`
}
