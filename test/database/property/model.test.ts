import { describe, expect, test } from 'vitest'
import { kinds } from '../../support/databases'
import { migrated } from '../../support/open-database'
import { matching, page, project } from './expected-reads'
import { mutate } from './expected-writes'
import { Generator } from './generator'
import { print, printArguments } from './print'
import { EVERYTHING, expectWholeRelations, listField } from './snapshot'
import { datamodel, fields, TYPES, World } from './world'

const SEED = Number(process.env.SEED ?? 1)
const STEPS = Number(process.env.STEPS ?? 200)

/** They allow all, so a viewer's writes must give what trusted ones do. */
const always = () => ({ rank_gte: 0 })
const PERMISSIVE = Object.fromEntries(TYPES.map((type) => [type, { read: always, write: always }]))

describe.each(kinds)('on %s', (kind) => {
  const nullsFirst = kind === 'mysql'

  test('random writes and reads agree with an in-memory model', async () => {
    const on = await migrated(kind, datamodel, { rules: PERMISSIVE })
    const generate = new Generator(SEED, kind)
    const outcomes = new Set()
    let rowsRead = 0
    generate.world = new World()
    for (let step = 0; step < STEPS; step++) {
      const mutation = generate.mutation()
      const { world, code } = await write(
        step % 3 ? on : { ...on, db: on.db.as({}) },
        generate.world,
        mutation,
      )
      generate.world = world
      outcomes.add(code)
      if (step > STEPS / 3) rowsRead += (await read(on, generate)) + (await read(on, generate))
    }
    await expectWholeRelations(on)
    expect([...outcomes].sort()).toEqual([3010, 3039, 3041, 3042, undefined])
    expect(rowsRead).toBeGreaterThan(STEPS)
  }, 600_000)

  async function write({ db, run }, before, { action, type, args }) {
    const label = `${action}${type}(${JSON.stringify(args)})`
    const bulk = action.endsWith('Many')
    let [world, code] = [before.copy(), undefined]
    try {
      mutate(world, action, type, args)
    } catch (error) {
      if (!error.code) throw error
      ;[world, code] = [before, error.code]
    }
    const result = await db.mutation[`${action}${type}${bulk ? 's' : ''}`](args).catch((e) => e)
    // A nested delete can cascade back to the row that an upsert has to return.
    if (action === 'upsert' && /cascades back/.test(result?.message) && !code)
      [world, code] = [before, 3039]
    expect(result?.code, `${label}: ${result?.message}`).toBe(code)
    if (bulk && !code) {
      expect(result.count, label).toBe(matching(before, type, before.rows[type], args.where).length)
    }
    expect(await run(EVERYTHING), label).toEqual({ data: everything(world) })
    return { world, code }
  }

  function everything(world) {
    const dump = (type) =>
      page(world, type, world.rows[type], {}).rows.map((row) => {
        const links = fields[type].map((field) => {
          const { rows } = page(world, field.target, world.behind(field, row), {})
          const ids = rows.map(({ id }) => ({ id }))
          return [field.name, field.list ? ids : (ids[0] ?? null)]
        })
        return { ...row, ...Object.fromEntries(links) }
      })
    return Object.fromEntries(TYPES.map((type) => [type, dump(type)]))
  }

  async function read({ run }, generate) {
    const { world } = generate
    const type = generate.pick(TYPES)
    const [args, selection] = [generate.page(type), generate.selection(type, 2)]
    const { rows, cut } = page(world, type, world.rows[type], args, nullsFirst)
    const nodes = rows.map((row) => project(world, row, selection, nullsFirst))
    const [source, expected] = generate.chance(70)
      ? [`{ it: ${listField(type)}${printArguments(args)} ${print(selection)} }`, nodes]
      : [
          `{ it: ${listField(type)}Connection${printArguments(args)} {
            edges { cursor node ${print(selection)} } totalCount aggregate { count }
            pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } }`,
          {
            edges: nodes.map((node) => ({ cursor: node.id, node })),
            totalCount: matching(world, type, world.rows[type], args.where).length,
            aggregate: { count: rows.length },
            pageInfo: {
              hasNextPage: cut && 'first' in args,
              hasPreviousPage: cut && 'last' in args,
              startCursor: rows[0]?.id ?? null,
              endCursor: rows.at(-1)?.id ?? null,
            },
          },
        ]
    expect(await run(source), source).toEqual({ data: { it: expected } })
    return rows.length
  }
})
