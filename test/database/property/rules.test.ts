import { describe, expect, test } from 'vitest'
import { kinds } from '../../support/databases'
import { migrated } from '../../support/open-database'
import { matching } from './expected-reads'
import { grow, inVersion, load, loosened, worldFrom } from './fill'
import { Generator } from './generator'
import { print, printArguments } from './print'
import { EVERYTHING, listField } from './snapshot'
import { datamodel, fields, SCALARS, TYPES, World } from './world'

const SEED = Number(process.env.SEED ?? 1)
const ROUNDS = Number(process.env.ROUNDS ?? 2)
const MEASURES = 'count sum { rank key } avg { rank } min { text size } max { text key }'

/** Each rule is looked up in the viewer, so that one database serves any rules. */
const rules = Object.fromEntries(
  TYPES.map((type) => {
    const rule = (name) => (me) => me[`${type}.${name}`] ?? true
    const ofRows = ['read', 'create', 'update', 'delete'].map((action) => [action, rule(action)])
    const guarded = [...SCALARS.slice(1), ...fields[type].map(({ name }) => name)].map((name) => [
      name,
      {
        read: rule(`${name}.read`),
        ...(SCALARS.includes(name) && { write: rule(`${name}.write`) }),
      },
    ])
    return [type, { ...Object.fromEntries(ofRows), fields: Object.fromEntries(guarded) }]
  }),
)

/** A viewer's nulls would count as undefined, and `_every` differs between the versions. */
const plain = (filter) => !/null|_every/.test(JSON.stringify(filter))

const holds = (world, viewer, type, name, row) => {
  const rule = viewer[`${type}.${name}`] ?? true
  return typeof rule === 'boolean' ? rule : matching(world, type, [row], rule).length > 0
}

/** A rule that holds for some rows of the world and not for all. */
function partialRule(generate, type, depth) {
  const rows = generate.world.rows[type]
  for (let tries = 0; tries < 200; tries++) {
    const filter = generate.filter(type, depth, depth < 2)
    const share = plain(filter) && matching(generate.world, type, rows, filter).length / rows.length
    if (share > 0.5 && share < 1) return filter
  }
  return true
}

describe.each(kinds)('rules on %s', (kind) => {
  test.each([1, 2])(
    'in version %i, a viewer reads what a copy of the visible part holds',
    async (version) => {
      const original = await migrated(kind, inVersion(version, datamodel), { rules })
      const copy = await migrated(kind, inVersion(version, loosened(datamodel)))
      const generate = new Generator(SEED + version, kind)
      const world = await grow(original.db, generate, 25)
      let differences = 0
      for (let round = 0; round < ROUNDS; round++) {
        const viewer = {}
        for (const type of TYPES) {
          viewer[`${type}.read`] = partialRule(generate, type, 2)
          for (const name of Object.keys(rules[type].fields).filter(() => generate.chance(25))) {
            viewer[`${type}.${name}.read`] = generate.chance(15)
              ? false
              : partialRule(generate, type, 2)
          }
        }
        await load(copy.db, visiblePart(world, viewer))
        for (let step = 0; step < 35; step++) {
          const [field, args, selection] = randomRead(generate, version)
          const [seen, expected, whole] = await Promise.all(
            [original.db.as(viewer), copy.db, original.db].map((db) =>
              db.query[field](args, selection),
            ),
          )
          const label = `${field}(${JSON.stringify(args)}) ${selection} as ${JSON.stringify(viewer)}`
          expect(withEmptyLists(seen), label).toEqual(expected)
          differences += JSON.stringify(whole) !== JSON.stringify(expected)
        }
      }
      expect(differences).toBeGreaterThan(ROUNDS * 10)
    },
    600_000,
  )

  test.each([1, 2])(
    'in version %i, no mutation changes a row or a link that the rules protect',
    async (version) => {
      const on = await migrated(kind, inVersion(version, datamodel), { rules })
      const generate = new Generator(SEED + 10 * version, kind)
      await grow(on.db, generate, 20)
      const outcomes = { done: 0, FORBIDDEN: 0 }
      let viewer
      for (let step = 0; step < ROUNDS * 50; step++) {
        if (step % 10 === 0) viewer = randomWriter(generate)
        const { action, type, args } = generate.mutation()
        const bulk = action.endsWith('Many')
        const label = `${action}${type}(${JSON.stringify(args)}) as ${JSON.stringify(viewer)}`
        const result = await on.db
          .as(viewer)
          .mutation[`${action}${type}${bulk ? 's' : ''}`](args, bulk ? '{ count }' : '{ id }')
          .catch((error) => error)
        const [before, after] = [generate.world, worldFrom(await on.run(EVERYTHING))]
        if (result instanceof Error) {
          expect([3010, 3039, 3041, 3042, 'FORBIDDEN'], `${label}: ${result.message}`).toContain(
            result.code,
          )
          expect(breaches(before, after, DENY_ALL), label).toEqual([])
        }
        expect(breaches(before, after, viewer), label).toEqual([])
        outcomes[result instanceof Error ? result.code : 'done']++
        generate.world = after
      }
      expect(Math.min(outcomes.done, outcomes.FORBIDDEN)).toBeGreaterThan(ROUNDS * 4)
    },
    600_000,
  )
})

const DENY_ALL = new Proxy({}, { get: () => false })

function visiblePart(world, viewer) {
  const part = new World()
  const sees = (type, name, id) =>
    holds(
      world,
      viewer,
      type,
      name,
      world.rows[type].find((row) => row.id === id),
    )
  for (const type of TYPES) {
    for (const row of world.rows[type].filter(({ id }) => sees(type, 'read', id))) {
      const values = SCALARS.map((name) => [
        name,
        sees(type, `${name}.read`, row.id) ? row[name] : null,
      ])
      part.rows[type].push(Object.fromEntries(values))
    }
    for (const field of fields[type].filter(({ side }) => side === 0)) {
      part.pairs[field.relation] = world.pairs[field.relation].filter((pair) =>
        [field, field.back].every(
          (end, at) =>
            sees(end.type, 'read', pair[at]) && sees(end.type, `${end.name}.read`, pair[at]),
        ),
      )
    }
  }
  return part
}

/** A guarded list is null, where the copy can only have it empty. */
function withEmptyLists(value) {
  const lists = TYPES.flatMap((type) => fields[type])
    .filter(({ list }) => list)
    .map(({ name }) => name)
  return JSON.parse(JSON.stringify(value), (key, one) =>
    one === null && lists.includes(key) ? [] : one,
  )
}

function randomRead(generate, version) {
  const type = generate.pick(TYPES)
  const page = (of) => ({
    ...generate.page(of),
    ...(version > 1 && { orderBy: generate.orderings(of) }),
  })
  const extended = (selection) =>
    selection.map(({ field, selection: inner }) => {
      const where = field.list && printArguments({ where: generate.filter(field.target, 1) })
      const extra =
        version > 1 && field.list && generate.chance(40)
          ? `${field.name}Aggregate${where} { ${MEASURES} }`
          : ''
      return {
        field,
        args: field.list ? page(field.target) : {},
        selection: extended(inner),
        extra,
      }
    })
  const selection = print(extended(generate.selection(type, generate.chance(30) ? 2 : 1)))
  const many = listField(type)
  const where = generate.filter(type, 2)
  const pageInfo = 'pageInfo { hasNextPage hasPreviousPage startCursor endCursor }'
  const by = [generate.pick(['rank', 'text']), 'size']
  return generate.pick([
    [many, page(type), selection],
    [many, page(type), selection],
    [
      `${many}Connection`,
      page(type),
      `{ totalCount aggregate { count } ${pageInfo} edges { cursor node ${selection} } }`,
    ],
    [type.toLowerCase(), { where: generate.selector(type) }, selection],
    ['node', { id: generate.value(type, 'id') }, `{ id ... on ${type} ${selection} }`],
    ...(version > 1
      ? [
          [many, { where: { text_icontains: 'A' } }, selection],
          [`${many}Aggregate`, { where }, `{ ${MEASURES} }`],
          [`${many}Groups`, { by, where }, `{ key { ${by} } ${MEASURES} }`],
        ]
      : []),
  ])
}

/** Its rules look at the row alone, so that no allowed change can open another row on the way. */
function randomWriter(generate) {
  const viewer = {}
  for (const type of TYPES) {
    for (const name of ['read', 'create', 'update', 'delete', 'text.write']) {
      if (generate.chance(50)) viewer[`${type}.${name}`] = partialRule(generate, type, 1)
    }
  }
  return viewer
}

/** Each difference between two worlds that the viewer had no right to make. */
function breaches(before, after, viewer) {
  const found = []
  const rowIn = (world, type, id) => world.rows[type].find((row) => row.id === id)
  const allowed = (type, id, ...more) => {
    const [old, now] = [rowIn(before, type, id), rowIn(after, type, id)]
    const needs = [old ? 'update' : 'create', ...more]
    const earlier =
      !old || ['read', ...needs].every((name) => holds(before, viewer, type, name, old))
    return earlier && needs.every((name) => holds(after, viewer, type, name, now))
  }
  const gone = TYPES.flatMap((type) =>
    before.rows[type].filter(({ id }) => !rowIn(after, type, id)).map((row) => ({ type, row })),
  )
  // A row may have been updated into scope, or linked to a cascade, before it went.
  const excused = gone.filter(
    ({ type, row }) =>
      holds(before, viewer, type, 'read', row) &&
      ['delete', 'update'].some((name) => holds(before, viewer, type, name, row)),
  )
  for (const { type, row } of excused) {
    const behind = fields[type]
      .filter(({ onDelete }) => onDelete === 'CASCADE')
      .flatMap((field) => before.behind(field, row))
    excused.push(...gone.filter((one) => behind.includes(one.row) && !excused.includes(one)))
  }
  found.push(
    ...gone
      .filter((one) => !excused.includes(one))
      .map(({ type, row }) => `deleted ${type} ${row.id}`),
  )
  for (const type of TYPES) {
    for (const row of after.rows[type]) {
      const old = rowIn(before, type, row.id)
      if (old && SCALARS.every((name) => old[name] === row[name])) continue
      const wroteText = row.text !== (old?.text ?? null)
      if (!allowed(type, row.id, ...(wroteText ? ['text.write'] : [])))
        found.push(`wrote ${type} ${row.id}`)
    }
    for (const field of fields[type].filter(({ side }) => side === 0)) {
      const [old, now] = [before, after].map((world) => world.pairs[field.relation].map(String))
      for (const pair of [...old, ...now].filter(
        (one) => old.includes(one) !== now.includes(one),
      )) {
        const ends = [field, field.back].map((end, at) => ({ end, id: pair.split(',')[at] }))
        if (ends.some(({ end, id }) => !rowIn(after, end.type, id))) continue
        const agrees = ({ end, id }) => {
          if (!end.list || end.back.list) return allowed(end.type, id)
          const row = rowIn(before, end.type, id)
          return !row || holds(before, viewer, end.type, 'read', row)
        }
        if (!ends.every(agrees)) found.push(`relinked ${type}.${field.name} ${pair}`)
      }
    }
  }
  return found
}
