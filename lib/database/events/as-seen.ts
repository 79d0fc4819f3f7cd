import type { Values } from '../../plan/variables'
import { heldLinks, privateColumns } from '../datamodel/keys'
import type { Field, Model } from '../datamodel/model'
import type { Json } from '../dialects/json'
import { sql } from '../dialects/sql'
import type { Answer } from '../read/call'
import { computedJson } from '../read/object-json'
import { find } from '../read/reader'
import type { Reader } from '../read/reader'
import type { Rule } from '../rules/policy'
import type { Viewer } from '../rules/viewer'
import { filterSql, guardSql, visibleRows } from '../sql/filter-sql'
import { Query } from '../sql/query'
import type { Ready } from '../sql/query'
import { keySelector, selectorFilter } from '../sql/selector'
import { keyOf } from './change'
import type { Change } from './change'
import { formerlySql } from './former-row'

/** The change without what the viewer may not read, before it or after. Nothing, if that is the whole row. */
export async function asSeenBy(
  viewer: Viewer,
  reader: Reader,
  model: Model,
  change: Change,
  run: (ready: Ready) => Promise<Answer>,
): Promise<Change | undefined> {
  if (change.mutation === 'CREATED') return change
  const { policy } = viewer
  const guarded = model.fields.flatMap((field) => {
    const rules = field.kind === 'relation' || field.hidden ? [] : readRules(viewer, field)
    return rules.length > 0 ? [{ field, rules }] : []
  })
  const isDeleted = change.mutation === 'DELETED'
  const rules = [
    ...new Set([
      ...(isDeleted ? [policy.row(model, 'read')] : []),
      ...guarded.flatMap((one) => one.rules),
    ]),
  ]
  const held = await heldBefore(viewer, reader, model, change, rules)
  if (isDeleted && !held.has(policy.row(model, 'read'))) return undefined
  let readable = guarded
    .filter((one) => one.rules.every((rule) => held.has(rule)))
    .map(({ field }) => field)
  if (!isDeleted && readable.length > 0) {
    const now = JSON.parse(
      (await run(guardsNow(viewer, reader, model, keyOf(model, change), readable))).json,
    ) as Values | null
    readable = readable.filter(({ name }) => now?.[name] === true)
  }
  const hidden = guarded
    .filter(({ field }) => !readable.includes(field))
    .map(({ field }) => field.name)
  return {
    ...change,
    updatedFields: change.updatedFields?.filter((name) => !hidden.includes(name)),
    previousValues: change.previousValues && {
      ...change.previousValues,
      ...Object.fromEntries(hidden.map((name) => [name, null])),
    },
  }
}

/** A foreign key shows a link, so the rules of both of its ends guard it. */
function readRules({ policy }: Viewer, field: Field): Rule[] {
  const links = heldLinks(field.model).filter((link) =>
    (privateColumns(link) as readonly Field[]).includes(field),
  )
  return [field, ...links.flatMap(({ holder }) => [holder, holder.back])].flatMap(
    (one) => policy.field(one, 'read') ?? [],
  )
}

async function heldBefore(
  viewer: Viewer,
  reader: Reader,
  model: Model,
  change: Change,
  rules: readonly Rule[],
): Promise<Set<Rule>> {
  const verdictOf = (rule: Rule): unknown => viewer.verdict(rule, reader.model(rule.model))
  const held = new Set(rules.filter((rule) => verdictOf(rule) === true))
  // The rule at the far end of a link is not about this row, so a filter there stays undecided.
  const open = rules.filter(
    (rule) => typeof verdictOf(rule) !== 'boolean' && rule.model === model.name,
  )
  if (open.length === 0) return held
  const query = new Query(reader.connection, viewer)
  const { text, values } = reader.statements.once(query, formerlySql(query, model, change, open))
  const [row] = (await reader.connection.query(text, values)).rows
  open.forEach((rule, at) => Number(row![`c${at}`]) === 1 && held.add(rule))
  return held
}

/** For each field, whether the viewer may read it now. */
function guardsNow(
  viewer: Viewer,
  reader: Reader,
  model: Model,
  key: readonly unknown[],
  fields: readonly Field[],
): Ready {
  const query = new Query(reader.connection, viewer)
  const filter = selectorFilter(keySelector(model, key), query)
  return reader.statements.prepare(
    `guards ${model.name} ${fields.map(({ name }) => name).join()}`,
    query,
    () => {
      const rows = visibleRows(query, model)
      const members = fields.map((field): [string, Json] => {
        const guard = guardSql(rows, field) ?? sql`TRUE`
        return [field.name, computedJson(rows, 'Boolean', sql`COALESCE(${guard}, FALSE)`)]
      })
      return reader.first([find(rows, filterSql(rows, filter), { kind: 'object', members })], {})
    },
  )
}
