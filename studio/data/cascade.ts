import type { DeleteEffect, ModelInfo, ProjectInfo } from '../../lib/studio/protocol'
import type { Client } from './client'
import { among, idOf, labelOf, modelNamed } from './models'
import type { Row } from './models'
import { stubOf } from './rows'

/** Rows that are read through one relation at one step. Past it, counts are lower bounds. */
const MAX_ROWS = 1000
const MAX_STEPS = 100
const EXAMPLES = 3

/** What a delete does to the other rows of one model. */
export interface Consequence {
  readonly effect: DeleteEffect['effect']
  readonly model: string
  readonly relations: readonly string[]
  readonly count: number
  readonly examples: readonly string[]
}

export interface Forecast {
  readonly consequences: readonly Consequence[]
  /** Whether it stopped looking, so that more rows may be affected. */
  readonly partial: boolean
}

/**
 * Follows the cascades from `rows` as the database will. Rules do not stop a cascade, so this reads
 * as no viewer. A row that several paths reach counts once.
 */
export async function forecastDelete(
  client: Client,
  project: ProjectInfo,
  model: ModelInfo,
  rows: readonly Row[],
): Promise<Forecast> {
  const trusted = client.as(undefined)
  const doomed = new Set(rows.map((row) => idOf(model, row)))
  const reached: { effect: DeleteEffect; id: string; label: string }[] = []
  const waves = [{ model, rows }]
  let partial = false
  for (const [step, wave] of waves.entries()) {
    if (step === MAX_STEPS) return { consequences: summarize(reached, doomed), partial: true }
    for (const effect of wave.model.onDelete) {
      const target = modelNamed(project, effect.target)
      const linked = await linkedRows(trusted, wave.model, wave.rows, effect, target)
      partial ||= linked.length > MAX_ROWS
      const fresh: Row[] = []
      for (const row of linked.slice(0, MAX_ROWS)) {
        const id = target.identity ? idOf(target, row) : `${reached.length}`
        if (doomed.has(id)) continue
        reached.push({ effect, id, label: labelOf(target, row) })
        if (effect.effect !== 'delete') continue
        doomed.add(id)
        fresh.push(row)
      }
      if (fresh.length === 0) continue
      if (target.identity) waves.push({ model: target, rows: fresh })
      else partial ||= target.onDelete.length > 0
    }
  }
  return { consequences: summarize(reached, doomed), partial }
}

async function linkedRows(
  client: Client,
  model: ModelInfo,
  rows: readonly Row[],
  { path }: DeleteEffect,
  target: ModelInfo,
): Promise<Row[]> {
  const [where, limit, stub] = [among(model, rows), `first: ${MAX_ROWS + 1}`, stubOf(target)]
  const read = async (selection: string): Promise<Row[]> => {
    const query = `query($where: ${model.types.where}) { rows: ${selection} }`
    return (await client.read({ query, variables: { where } })).rows as Row[]
  }
  if ('filter' in path) {
    return read(`${target.roots.list}(where: { ${path.filter}: $where }, ${limit}) { ${stub} }`)
  }
  const field = path.list ? `${path.field}(${limit})` : path.field
  const parents = await read(`${model.roots.list}(where: $where) { it: ${field} { ${stub} } }`)
  return parents.flatMap<Row>(({ it }) => (it as Row | Row[] | null) ?? [])
}

function summarize(
  reached: readonly { effect: DeleteEffect; id: string; label: string }[],
  doomed: ReadonlySet<string>,
): Consequence[] {
  return (['refuse', 'delete', 'unlink'] as const).flatMap((effect) => {
    // A row that goes too neither stands in the way nor is left unlinked.
    const hits = reached.filter(
      (hit) => hit.effect.effect === effect && (effect === 'delete' || !doomed.has(hit.id)),
    )
    return [...new Set(hits.map((hit) => hit.effect.target))].map((model) => {
      const own = hits.filter((hit) => hit.effect.target === model)
      const labels = [...new Map(own.map(({ id, label }) => [id, label])).values()]
      const relations = [...new Set(own.map((hit) => hit.effect.relation))]
      return { effect, model, relations, count: labels.length, examples: labels.slice(0, EXAMPLES) }
    })
  })
}
