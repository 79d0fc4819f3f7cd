import { isNonNullType } from 'graphql'
import type { Values } from '../../plan/variables'
import { ApiError } from '../errors'
import type { Answer, Call } from '../read/call'
import { rowJson } from '../read/json-sql'
import { explainRead, find } from '../read/reader'
import type { Selected } from '../read/selection'
import { visibleRows } from '../sql/filter-sql'
import { Query } from '../sql/query'
import type { Ready } from '../sql/query'
import { deletedMeanwhile, forbidden } from './errors'
import type { Keys } from './keys'
import type { Writer } from './writer'

/** The answer of a mutation, which may be asked for once its statements have run. */
export type Outcome = () => Answer

/**
 * Reads the selection of a row before the commit. So it shows this write and no later one, and
 * whatever would make the answer an error undoes the mutation.
 */
export async function readResult(writer: Writer, row: Keys, call: Call): Promise<Outcome> {
  const { reader, hasty } = writer.setting
  const { root, context } = call
  const explain = (error: unknown): unknown => explainRead(error, context)
  if (hasty && writer.defers) {
    const { text, values } = statementFor(writer, row, call, true)
    let answer: Answer
    writer.send({ text, values, explain, done: (result) => (answer = reader.answer(result)) })
    return () => answer
  }
  const read = async (as: Call): Promise<Answer> => {
    const { text, values, suspect } = statementFor(writer, row, as, false)
    return reader.answer(await writer.ask({ text, values, explain }), suspect)
  }
  let answer = await read(call)
  if (answer.json === 'null' && context.viewer) {
    const isKey = ({ name }: Selected): boolean =>
      name === '__typename' || row.model.key.some((field) => field.name === name)
    const shown = {
      ...root,
      children: root.children.filter(isKey),
      lists: [],
      signature: `key ${root.signature}`,
    }
    answer = await read({ ...call, root: shown, context: { ...context, viewer: undefined } })
    if (answer.json !== 'null' && !root.children.every(isKey)) {
      throw forbidden(row.model.name, 'read', ' once it is written. Select only its id')
    }
  }
  if (answer.json === 'null' && isNonNullType(root.definition!.type))
    throw deletedMeanwhile(row.model)
  const lacking = !answer.whole && !context.nullsInPlace && missingIn(root, JSON.parse(answer.json))
  if (!lacking) return () => answer
  if (context.viewer)
    throw forbidden(lacking.owner, 'read', `'s ${lacking.name}, which the result selects`)
  throw new ApiError(
    3042,
    `${lacking.owner}.${lacking.name} is required, but a row in the result has none. Link one first, or leave it out of the selection.`,
  )
}

export function countResult({ root }: Call, counted: { readonly count?: number }): Outcome {
  return () => {
    const members = root.children.map(
      ({ key, name, owner }) => `"${key}":${name === 'count' ? counted.count : `"${owner}"`}`,
    )
    return { json: `{${members.join()}}`, whole: true }
  }
}

/** If `vouched`, the database itself refuses an answer that needs a closer look, so the commit can follow unseen. */
function statementFor(
  { setting: { reader }, dialect }: Writer,
  row: Keys,
  call: Call,
  vouched: boolean,
): Ready {
  const query = new Query(reader.connection, call.context.viewer)
  const among = row.bind(query)
  query.shape += vouched
  return reader.prepare(call, query, (pages) => {
    const rows = visibleRows(query, row.model)
    const select = reader.first(
      [find(rows, among(rows.key), rowJson(rows, call.root.children, pages))],
      call.context,
    )
    return vouched ? dialect.registers!.vouched(select, [...query.fragileKeys]) : select
  })
}

/** A field that the API declares non-null, and that is null somewhere in `value`. */
function missingIn({ children }: Selected, value: unknown): Selected | undefined {
  for (const row of [value].flat() as (Values | null)[]) {
    for (const child of row ? children : []) {
      if (row![child.key] === null && isNonNullType(child.definition?.type)) return child
      const missing = child.children.length > 0 && missingIn(child, row![child.key])
      if (missing) return missing
    }
  }
  return undefined
}
