import { expect } from 'vitest'
import { fields, SCALARS, TYPES } from './world'

export const listField = (type) => `${type.toLowerCase()}s`

export const EVERYTHING = `{ ${TYPES.map(
  (type) =>
    `${type}: ${listField(type)} { ${SCALARS} ${fields[type].map(({ name }) => `${name} { id }`)} }`,
)} }`

/** Checks in the tables themselves that no to-one field has two links, and no required one none. */
export async function expectWholeRelations({ sql }) {
  for (const field of TYPES.flatMap((type) => fields[type]).filter(({ list }) => !list)) {
    const { type, name, target, back } = field
    const first = type === target ? name < back.name : type < target
    const count =
      field.link === 'TABLE'
        ? `SELECT count(*) FROM {_R${field.relation}} l WHERE l.[${first ? 'A' : 'B'}] = t.[id]`
        : field.side === 0
          ? `SELECT count(*) FROM {${target}} l WHERE l.[id] = t.[${name}]`
          : `SELECT count(*) FROM {${target}} l WHERE l.[${back.name}] = t.[id]`
    const wrong = `(${count}) NOT BETWEEN ${Number(field.required)} AND 1`
    expect(await sql(`SELECT [id] FROM {${type}} t WHERE ${wrong}`), `${type}.${name}`).toEqual([])
  }
}
