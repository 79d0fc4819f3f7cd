import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { loadDatamodel } from '../../../lib/database/datamodel/load'
import { migrate } from '../../../lib/database/migrate'
import { kinds } from '../../support/databases'
import { interruptedAfter, workbench } from './workbench'

// Two types, two scalars, a list, a relation and a self relation keep their identity while their
// names, constraints and links change at random. The rows suit every shape, so nothing may be lost.

const LONG = 'WhichGoesOnAndOnForMoreCharactersThanAnyOfTheDatabasesCanStore'
const one = (...values) => fc.constantFrom(...values)
const distinct = (count, names) =>
  fc.shuffledSubarray(names, { minLength: count, maxLength: count })
const relation = (names) =>
  fc.record({
    name: one(...names),
    lists: fc.tuple(fc.boolean(), fc.boolean()),
    link: one('near', 'far', 'table', 'described', 'default'),
  })
const shape = fc.record({
  types: distinct(2, ['Ant', 'Bee', 'Cow', 'Dog', 'Emu', `Fox${LONG}`]),
  fields: distinct(8, [...'abcdefghijklmnopqrstuvwxyz', `y${LONG}1`, `y${LONG}2`]),
  back: one('back', 'owner'),
  required: fc.boolean(),
  unique: fc.boolean(),
  number: one('Int', 'Float'),
  other: relation([undefined, 'Has', 'Owns']),
  self: relation(['Next', 'Follows']),
})

/** The datamodel of `now`. With `before`, it has a @rename for each name that changed. */
function datamodelOf(now, before = now) {
  const named = (pick) => ({
    name: pick(now),
    rename: pick(now) === pick(before) ? '' : `@rename(oldName: "${pick(before)}")`,
  })
  const [left, right] = [0, 1].map((index) => named(({ types }) => types[index]))
  const [id, text, number, list, child, next, previous] = now.fields.map((_, index) =>
    named(({ fields }) => fields[index]),
  )
  const tables = []
  const ends = ({ name, lists, link }, nearType, farType, fields) => {
    const holder = link === 'near' ? 0 : link === 'far' ? 1 : -1
    if (link === 'described' && name) {
      tables.push(`type ${name} @relationTable { id: ID! @id p: ${nearType} q: ${farType} }`)
    }
    const inTable = link === 'table' || (holder < 0 && !lists[0] && !lists[1])
    return [farType, nearType].map((type, side) => {
      const kind = side === holder ? 'link: INLINE' : side === 0 && inTable ? 'link: TABLE' : ''
      const args = `${name ? `name: "${name}"` : ''} ${kind}`.trim()
      const shown = lists[side] && side !== holder ? `[${type}]` : type
      return `${fields[side].name}: ${shown} ${fields[side].rename} ${args && `@relation(${args})`}`
    })
  }
  const [toRight, toLeft] = ends(now.other, left.name, right.name, [
    child,
    named(({ back }) => back),
  ])
  const own = ends(now.self, left.name, left.name, [next, previous])
  return `
    type ${left.name} ${left.rename} {
      ${id.name}: ID! @id ${id.rename}
      ${text.name}: String${now.required ? '!' : ''} ${now.unique ? '@unique' : ''} ${text.rename}
      ${number.name}: ${now.number} ${number.rename}
      ${list.name}: [${now.number}] ${list.rename}
      ${toRight}
      ${own.join('\n')}
    }
    type ${right.name} ${right.rename} { id: ID! @id ${toLeft} }
    ${tables.join('\n')}`
}

async function fill(db, { types: [left], fields: [id, text, number, list, child, next] }) {
  const data = (n, rest) => ({
    [id]: `l${n}`,
    [text]: `t${n}`,
    [number]: n,
    [list]: { set: [n, 0] },
    ...rest,
  })
  await db.mutation[`create${left}`]({
    data: data(1, { [child]: { create: { id: 'r1' } }, [next]: { create: data(2, {}) } }),
  })
}

async function read(
  db,
  { types: [left], fields: [id, text, number, list, child, next, previous], back },
) {
  const selection = `{ text: ${text} number: ${number} list: ${list} next: ${next} { id: ${id} }
    previous: ${previous} { id: ${id} } child: ${child} { id back: ${back} { id: ${id} } } }`
  const find = (key) =>
    db.query[left[0].toLowerCase() + left.slice(1)]({ where: { [id]: key } }, selection)
  const ids = (value) =>
    [value ?? []]
      .flat()
      .map((row) => row.id + (row.back ? ids(row.back) : ''))
      .join()
  return [await find('l1'), await find('l2')].map(
    (row) =>
      `${row.text} ${row.number} ${row.list} next=${ids(row.next)} previous=${ids(row.previous)} child=${ids(row.child)}`,
  )
}

describe.each(kinds)('random changes on %s', (kind) => {
  it('lose nothing, even if each migration is first interrupted', async () => {
    const [seed, numRuns] = [
      Number(process.env.SEED ?? 5),
      Number(process.env.RUNS ?? (kind === 'sqlite' ? 60 : 20)),
    ]
    const [first, ...changes] = fc.sample(
      fc.tuple(
        shape,
        fc.subarray(['types', 'fields', 'back', 'required', 'unique', 'other', 'self']),
        fc.nat(14),
      ),
      { seed, numRuns },
    )
    const bench = await workbench(kind)
    let before = { ...first[0], number: 'Int' }
    await fill(await bench.to(datamodelOf(before)), before)
    let done = 0

    for (const [index, [random, keys, cut]] of changes.entries()) {
      const number = index > changes.length / 2 ? 'Float' : 'Int'
      const now = {
        ...before,
        number,
        ...Object.fromEntries(keys.map((key) => [key, random[key]])),
      }
      const sdl = datamodelOf(now, before)
      const failure = await migrate(
        interruptedAfter(bench.connection, cut),
        loadDatamodel(sdl),
      ).catch((error) => error)
      if (/MySQL cannot do safely/.test(failure.message)) continue
      const context = `${datamodelOf(before)}\nbecomes, cut after ${cut},${sdl}`
      const db = await bench.to(sdl).catch((error) => expect.fail(`${error.message}${context}`))
      expect(await read(db, now), context).toEqual([
        't1 1 1,0 next=l2 previous= child=r1l1',
        't2 2 2,0 next= previous=l1 child=',
      ])
      expect(await bench.steps(datamodelOf(now)), context).toEqual([])
      const { tables } = await bench.catalog()
      const links = [...tables.values()].flatMap(({ foreignKeys }) => foreignKeys)
      const linkTables = (await bench.tables()).length - 3
      expect(links, context).toHaveLength(3 + linkTables)
      before = now
      done++
    }
    expect(done).toBeGreaterThan(numRuns / 4)
  })
})
