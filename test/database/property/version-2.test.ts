import { describe, expect, test } from 'vitest'
import { kinds } from '../../support/databases'
import { migrated } from '../../support/open-database'
import { matching } from './expected-reads'
import { grow, inVersion } from './fill'
import { Generator } from './generator'
import { printArguments } from './print'
import { listField } from './snapshot'
import { datamodel, fields, TYPES } from './world'

const SEED = Number(process.env.SEED ?? 1)
const STEPS = Number(process.env.STEPS ?? 80)

describe.each(kinds)('version 2 on %s', (kind) => {
  const compare = (a, b) => {
    if (a === null || b === null) return ((a === null) - (b === null)) * (kind === 'mysql' ? -1 : 1)
    return typeof a === 'string' ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : a - b
  }

  function sorted(world, type, rows, orderBy) {
    const valueOf = (row, [name, inner]) => {
      const field = fields[type].find((one) => one.name === name)
      if (!field) return row[name]
      return field.list
        ? world.behind(field, row).length
        : (world.behind(field, row)[0]?.[inner] ?? null)
    }
    const terms = [...orderBy, 'id_ASC'].map((name) => name.split('_'))
    const order = (a, b) =>
      terms
        .map(
          (term) => compare(valueOf(a, term), valueOf(b, term)) * (term.at(-1) === 'DESC' ? -1 : 1),
        )
        .find(Boolean) ?? 0
    return rows.toSorted(order)
  }

  function expectedPage(
    world,
    type,
    among,
    { where, orderBy, after, before, skip = 0, first, last },
  ) {
    const all = sorted(world, type, world.rows[type], orderBy).map(({ id }) => id)
    const ids = sorted(world, type, matching(world, type, among, where), orderBy).map(
      ({ id }) => id,
    )
    const between = ids.filter(
      (id) =>
        (!after || all.indexOf(id) > all.indexOf(after)) &&
        (!before || all.indexOf(id) < all.indexOf(before)),
    )
    const fromEnd = last !== undefined
    const page = (fromEnd ? between.toReversed() : between).slice(skip).slice(0, first ?? last)
    if (fromEnd) page.reverse()
    return { page, hasPreviousPage: page[0] !== ids[0], hasNextPage: page.at(-1) !== ids.at(-1) }
  }

  function totals(rows) {
    const keys = rows.map(({ key }) => key).filter((key) => key !== null)
    const texts = rows
      .map(({ text }) => text)
      .filter((text) => text !== null)
      .sort(compare)
    const sum = keys.length > 0 ? keys.reduce((a, b) => a + b) : null
    const avg = sum === null ? null : expect.closeTo(sum / keys.length, 10)
    return {
      count: rows.length,
      sum: { key: sum },
      avg: { key: avg },
      min: { text: texts[0] ?? null },
      max: { text: texts.at(-1) ?? null },
    }
  }

  test('orderings, cursors, aggregates and groups agree with an in-memory model', async () => {
    const { db } = await migrated(kind, inVersion(2, datamodel))
    const generate = new Generator(SEED, kind)
    const world = await grow(db, generate, 30)
    const measures = 'count sum { key } avg { key } min { text } max { text }'
    const argumentsFor = (type) => {
      const args = { ...generate.page(type), orderBy: generate.orderings(type) }
      return /_every|"none"/.test(JSON.stringify(args)) ? argumentsFor(type) : args
    }
    let rowsRead = 0
    for (let step = 0; step < STEPS; step++) {
      const type = generate.pick(TYPES)
      const [many, args] = [listField(type), argumentsFor(type)]
      const label = `${many}${printArguments(args)}`
      const { page, ...info } = expectedPage(world, type, world.rows[type], args)
      const found = await db.query[`${many}Connection`](
        args,
        '{ edges { cursor } pageInfo { hasNextPage hasPreviousPage } }',
      )
      expect(
        found.edges.map(({ cursor }) => cursor),
        label,
      ).toEqual(page)
      if (page.length > 0) expect(found.pageInfo, label).toEqual(info)
      rowsRead += page.length

      const { where } = args
      const rows = matching(world, type, world.rows[type], where)
      expect(await db.query[`${many}Aggregate`]({ where }, `{ ${measures} }`), label).toEqual(
        totals(rows),
      )
      const keys = sorted(world, type, rows, ['size_ASC', 'rank_ASC']).map(({ size, rank }) =>
        JSON.stringify({ size, rank }),
      )
      const groups = [...new Set(keys)].map((text) => {
        const key = JSON.parse(text)
        return {
          key,
          ...totals(rows.filter(({ size, rank }) => size === key.size && rank === key.rank)),
        }
      })
      expect(
        await db.query[`${many}Groups`](
          { by: ['size', 'rank'], where },
          `{ key { size rank } ${measures} }`,
        ),
        label,
      ).toEqual(groups)

      const field = generate.pick(fields[type].filter(({ list }) => list))
      if (!field) continue
      const inner = argumentsFor(field.target)
      const selection = `{ id list: ${field.name}${printArguments(inner)} { id } all: ${field.name}Aggregate { ${measures} } }`
      const expected = sorted(world, type, world.rows[type], []).map((row) => {
        const behind = world.behind(field, row)
        return {
          id: row.id,
          list: expectedPage(world, field.target, behind, inner).page.map((id) => ({ id })),
          all: totals(behind),
        }
      })
      expect(await db.query[many]({}, selection), selection).toEqual(expected)
    }
    expect(rowsRead).toBeGreaterThan(STEPS)
  }, 600_000)
})
