import { expect, test } from 'vitest'
import { migrated } from '../../support/open-database'

const datamodel = 'type Note { id: ID! @id text: String views: Int meta: Json }'

/** One parsed document serves every call, as in a server. */
async function prepared(text) {
  const { db, executor, request } = await migrated('sqlite', datamodel)
  for (const data of [
    { id: 'a', text: 'x', views: 1 },
    { id: 'b', text: 'y', views: 2 },
    { id: 'c' },
  ])
    await db.mutation.createNote({ data })
  const { operation } = request(text)
  return (variables) => executor.execute({ operation, variables })
}

test('variables inside a written filter are those of each call, also when null or left out', async () => {
  const run = await prepared(`query ($text: String, $id: ID!, $most: Int) {
    notes(where: { id_not: "z", OR: [{ text: $text }, { id_in: [$id, "z"] }], AND: { views_not: $most } }) { id } }`)
  const ids = async (variables) => (await run(variables)).data.notes.map(({ id }) => id).join('')
  expect(await ids({ text: 'x', id: 'z' })).toBe('a')
  expect(await ids({ text: 'x', id: 'b', most: 9 })).toBe('ab')
  expect(await ids({ text: 'y', id: 'z', most: 9 })).toBe('b')
  expect(await ids({ text: 'y', id: 'a', most: 2 })).toBe('a')
  expect(await ids({ text: null, id: 'z' })).toBe('c')
  expect(await ids({ id: 'z' })).toBe('abc')
  expect(await ids({ text: 'x', id: 'z', most: 9 })).toBe('a')
})

test('what is written beside a variable stays, and a scalar judges a variable inside it', async () => {
  const update = (meta) =>
    prepared(`mutation ($text: String) {
      updateNote(where: { id: "a" }, data: { text: $text, meta: ${meta} }) { text meta } }`)
  const [written, withVariable] = [await update('"[1]"'), await update('{ list: [$text] }')]
  for (const text of ['first', 'second']) {
    expect((await written({ text })).data.updateNote).toEqual({ text, meta: [1] })
    expect((await withVariable({ text })).errors[0].message).toContain('invalid value')
  }
})
