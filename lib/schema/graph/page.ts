import { append } from '../../imports/nodes'
import { STATUSES } from './boxes'
import type { Box, Row, Status } from './boxes'
import { SCRIPT } from './page-script'
import { STYLE } from './page-style'

/** How many plain exposed fields a box shows before it folds the rest. Nothing else ever folds. */
const UNFOLDED = 5
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"

/** One page, which loads nothing: a column of boxes for each step away from the root types. */
export function renderPage(title: string, boxes: readonly Box[]): string {
  const rows = boxes.flatMap((box) => box.rows)
  const legend = STATUSES.map((status) => {
    const count = countOf(rows, status)
    return `<button class="${status}" data-status="${status}" aria-pressed="false"><i></i>${count} ${status}</button>`
  })
  const columns = columnsOf(boxes).map(
    (it) => `<div class="column">\n${it.map(renderBox).join('\n')}\n</div>`,
  )
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escape(title)}</title>
<style>${STYLE}</style>
<header>
<h1>${escape(title)}</h1>
<input type="search" placeholder="Find a type or field" aria-label="Find a type or field">
${legend.join('\n')}
<label><input type="checkbox">Types only</label>
<p role="status">Select a type to see all its links.</p>
</header>
<main><div id="map"><svg aria-hidden="true"></svg>
${columns.join('\n')}
</div></main>
<script>${SCRIPT}</script>
</html>
`
}

/** Boxes come in the order in which they are reached, so the lines to them never cross. */
function columnsOf(boxes: readonly Box[]): Box[][] {
  const depths = new Map<string | undefined, number>()
  const columns = new Map<number, Box[]>()
  for (const box of boxes) {
    const depth = box.kind === 'root' ? 0 : (depths.get(box.parent) ?? Infinity) + 1
    depths.set(box.name, depth)
    append(columns, depth, box)
  }
  return [...columns.values()]
}

function renderBox({ name, kind, upstreamName, rows, members, parent }: Box): string {
  const visible = rows.filter((row) => row.status !== 'hidden')
  const plain = rows.filter((row) => row.status === 'exposed' && !row.target && kind !== 'root')
  const folded = new Set(plain.length > UNFOLDED + 2 ? plain.slice(UNFOLDED) : [])
  const unreached = kind !== 'root' && !parent && 'no root field leads here'
  const tags = [kind !== 'type' && kind, upstreamName && `upstream: ${upstreamName}`, unreached]
  const items = [
    ...visible.map((row) => renderRow(row, folded.has(row))),
    folded.size > 0 ? `<li class="more"><button>${folded.size} more exposed</button></li>` : '',
    ...rows.slice(visible.length).map((row) => renderRow(row, false)),
    ...members.map((it) => `<li data-target="${it}"><span>… on</span>${link(it, it)}</li>`),
  ]
  const counts = STATUSES.map((status) => {
    const count = countOf(rows, status)
    return count > 0 ? `<span class="${status}" title="${status}"><i></i>${count}</span>` : ''
  })
  return `<section id="type-${name}" class="${kind}" data-name="${name}" data-parent="${parent ?? ''}">
<h2>${link(name, name)}<small>${tags.filter(Boolean).join(', ')}</small><em>${counts.join('')}</em></h2>
<ul>${items.join('\n')}</ul></section>`
}

function renderRow(
  { name, type, arguments: args, status, target, note }: Row,
  folded: boolean,
): string {
  const signature = `${name}${args.length > 0 ? `(${args.join(', ')})` : ''}: ${type}`
  return (
    `<li class="${status}${folded ? ' folded' : ''}" data-name="${name}"` +
    `${target ? ` data-target="${target}"` : ''} title="${signature} is ${status}">` +
    `<span><i></i>${name}${args.length > 0 && status !== 'hidden' ? '<b>(…)</b>' : ''}</span>` +
    `${target ? link(target, type) : `<code>${type}</code>`}` +
    `${note ? `<small>${escape(note)}</small>` : ''}</li>`
  )
}

function countOf(rows: readonly Row[], status: Status): number {
  return rows.filter((row) => row.status === status).length
}

function link(name: string, text: string): string {
  return `<a href="#type-${name}">${text}</a>`
}

/** For paths and directive arguments. GraphQL's names and types hold nothing to escape. */
function escape(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
}
