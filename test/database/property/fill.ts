import { mutate } from './expected-writes'
import { fields, TYPES, World } from './world'

/** The same types with nothing required and no cascade, so that any part of a world fits in. */
export const loosened = (datamodel) =>
  datamodel
    .replace(/(?<!ID|\])!(?!\])/g, '')
    .replace(/CASCADE|RESTRICT/g, 'SET_NULL')
    .replace(' @default(value: 0)', '')

export const inVersion = (version, datamodel) =>
  `extend schema @api(version: ${version})\n${datamodel}`

/** A world made by random mutations, which are also run on `db`. */
export async function grow(db, generate, creates) {
  generate.world = new World()
  for (let made = 0; made < creates;) {
    const type = TYPES[made % TYPES.length]
    const args = { data: generate.create(type, 2) }
    const world = generate.world.copy()
    try {
      mutate(world, 'create', type, args)
    } catch (error) {
      if (!error.code) throw error
      continue
    }
    // Both versions of the API run a create's nested operations in the same order.
    await db.mutation[`create${type}`](args, '{ id }')
    generate.world = world
    made++
  }
  return generate.world
}

/** Makes a database of the loosened types hold exactly this world. */
export async function load(db, world) {
  await db.transaction(
    async ({ mutation }) => {
      for (const type of TYPES) await mutation[`deleteMany${type}s`]()
      for (const type of TYPES) {
        for (const data of world.rows[type]) await mutation[`create${type}`]({ data }, '{ id }')
      }
      for (const field of TYPES.flatMap((type) => fields[type]).filter(({ side }) => side === 0)) {
        for (const [id, other] of world.pairs[field.relation]) {
          const data = { [field.name]: { connect: { id: other } } }
          await mutation[`update${field.type}`]({ where: { id }, data }, '{ id }')
        }
      }
    },
    { timeout: 0 },
  )
}

/** The world in the reply to `EVERYTHING`. */
export function worldFrom({ data }) {
  const world = new World()
  for (const type of TYPES) {
    for (const { id, key, text, size, rank, ...links } of data[type]) {
      world.rows[type].push({ id, key, text, size, rank })
      for (const field of fields[type].filter(({ side }) => side === 0)) {
        for (const other of [links[field.name] ?? []].flat())
          world.pairs[field.relation].push([id, other.id])
      }
    }
  }
  return world
}
