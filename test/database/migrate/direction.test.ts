import { describe, expect, it } from 'vitest'
import { kinds } from '../../support/databases'
import { workbench } from './workbench'

/** `blocks: [Task]` becomes that field of the relation Order; what follows the type is kept. */
const task = (...fields) =>
  `type Task { id: ID! @id ${fields
    .map((field) => (field.includes('@relation') ? field : `${field} @relation(name: "Order")`))
    .join(' ')} }`
const INLINE = '@relation(name: "Order", link: INLINE)'
const TABLE = '@relation(name: "Order", link: TABLE)'

describe.each(kinds)('new fields for a self relation on %s', (kind) => {
  /** The field `blocks` of the task x has y. */
  async function linked(before) {
    const bench = await workbench(kind)
    const db = await bench.to(task(...before))
    await db.mutation.createTask({ data: { id: 'x', blocks: { create: { id: 'y' } } } })
    return bench
  }
  const successors = async (db) =>
    (await db.query.tasks({}, '{ id precedes { id } }')).flatMap(({ id, precedes }) =>
      [precedes ?? []].flat().map((next) => id + next.id),
    )

  it.each([
    [
      ['blocks: [Task]', 'needs: [Task]'],
      ['precedes: [Task]', 'awaits: [Task]'],
    ],
    [
      [`blocks: Task ${TABLE}`, 'needs: Task'],
      [`precedes: Task ${TABLE}`, 'awaits: Task'],
    ],
    [
      [`blocks: Task ${INLINE}`, 'needs: Task'],
      ['precedes: Task', `awaits: Task ${INLINE}`],
    ],
    [
      ['blocks: Task', 'needs: [Task]'],
      ['precedes: [Task]', 'awaits: [Task]'],
    ],
    [['blocks: [Task]'], ['precedes: [Task]', 'awaits: [Task]']],
    [['blocks: [Task]', 'needs: [Task]'], ['precedes: [Task]']],
    [['blocks: Task'], ['precedes: [Task]']],
  ])('refuses %j to %j until a @rename gives the direction', async (before, after) => {
    const bench = await linked(before)
    const reason = /had blocks.* and now has .*precedes.*which way its links point. Put @rename/
    expect(await bench.refusal(task(...after), { force: true })).toMatch(reason)
    await expect((await bench.open(task(...after))).query.tasks()).rejects.toThrow(reason)
    const renamed = [`${after[0]} @rename(oldName: "blocks")`, ...after.slice(1)]
    expect(await successors(await bench.to(task(...renamed)))).toEqual(['xy'])
    expect(await successors(await bench.to(task(...after)))).toEqual(['xy'])
  })

  it.each([
    [
      ['blocks: [Task]', 'needs: [Task]'],
      ['precedes: [Task]', 'needs: [Task]'],
    ],
    [
      ['blocks: [Task]', 'needs: Task'],
      ['precedes: [Task]', 'awaits: Task'],
    ],
    [['blocks: [Task]'], ['precedes: [Task]']],
    [
      [`blocks: Task ${INLINE}`, 'needs: Task'],
      [`precedes: Task ${INLINE} @db(name: "blocks")`, 'awaits: Task'],
    ],
  ])('keeps the direction from %j to %j, where the structure tells it', async (before, after) => {
    const bench = await linked(before)
    expect(await successors(await bench.to(task(...after)))).toEqual(['xy'])
  })

  it('asks nothing if there are no links', async () => {
    const bench = await workbench(kind)
    await bench.run(task('blocks: [Task]', 'needs: [Task]'))
    const db = await bench.to(task('precedes: [Task]', 'awaits: [Task]'))
    expect(await db.query.tasks()).toEqual([])
  })
})
