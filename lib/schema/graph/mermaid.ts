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
  return [`  class ${quoted(name)} {`, ...body, '  }']
}

function memberText({ name, type, status }: Row): string {
  return `${MARKS[status]}${name}: ${type}${status === 'exposed' ? '' : ` «${status}»`}`
}

function linkLines({ name, rows, members }: Box): string[] {
  const fields = rows.flatMap(({ name: field, target, status }) =>
    target
      ? `  ${quoted(name)} ${status === 'joined' ? '..>' : '-->'} ${quoted(target)} : ${field}`
      : [],
  )
  return [...fields, ...members.map((member) => `  ${quoted(name)} <|.. ${quoted(member)}`)]
}

/** A type may be called `class`, `note` or `link`, which are words of Mermaid's. */
function quoted(name: string): string {
  return `\`${name}\``
}
