import type { ProjectInfo, ValueInfo } from '../../lib/studio/protocol'
import { stringifyJson } from '../../lib/support/json'
import { modelNamed } from './models'
import type { Row } from './models'
import type { Rows } from './rows'
import { isNumeric, textOf } from './values'

const PAGE = 5000

interface Column {
  readonly name: string
  readonly selection: string
  readonly field?: ValueInfo
}

interface ExportOptions {
  readonly format: 'csv' | 'json'
  readonly signal?: AbortSignal
  readonly onProgress?: (rows: number) => void
}

/** Every row of the view as the parts of a file: its values, and the keys of its to-one fields. */
export async function exportRows(
  project: ProjectInfo,
  rows: Rows,
  { format, signal, onProgress }: ExportOptions,
): Promise<string[]> {
  const columns = rows.shown.flatMap((field): Column[] => {
    const { name } = field
    if (field.kind === 'value') return [{ name, selection: name, field }]
    const key = modelNamed(project, field.target).identity?.fields
    return field.list || !key ? [] : [{ name, selection: `${name} { ${key.join(' ')} }` }]
  })
  const selection = columns.map((column) => column.selection).join(' ') || '__typename'
  const lineOf = (row: Row): string => columns.map((it) => csvCell(it, row[it.name])).join(',')

  const expected = await rows.count(signal)
  const parts: string[] = []
  let done = 0
  for (let full = true; full;) {
    const page = await rows.page({ skip: done, first: PAGE, selection, signal })
    if (format === 'csv') parts.push(page.map((row) => `${lineOf(row)}\r\n`).join(''))
    else if (page.length > 0) parts.push(done ? ',\n' : '\n', page.map(stringifyJson).join(',\n'))
    done += page.length
    onProgress?.(done)
    full = page.length === PAGE
  }
  // Pages are counted from the top, so a row that comes or goes shifts those that follow.
  if (done > PAGE && done !== expected) {
    throw new Error('Rows were added or deleted during the export. Try again.')
  }
  // Without the byte order mark, Excel does not read the file as UTF-8.
  const header = `\uFEFF${columns.map(({ name }) => name).join(',')}\r\n`
  return format === 'csv' ? [header, ...parts] : ['[', ...parts, '\n]\n']
}

/** Null is an empty cell, and empty text is `""`. */
function csvCell({ field }: Column, value: unknown): string {
  if (value === null) return ''
  if (field && !field.list && isNumeric(field.type)) return String(value)
  const text = !field
    ? Object.values(value as Row).join(', ')
    : textOf(field.list ? 'Json' : field.type, value)
  // A spreadsheet runs a cell that starts like this, even in quotes or after spaces.
  const safe = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text
  return `"${safe.replaceAll('"', '""')}"`
}
