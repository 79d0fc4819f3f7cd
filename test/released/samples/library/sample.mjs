/** The datamodel of a first migration, so that the second has renamed and added something. */
export const earlier = (datamodel) =>
  datamodel
    .replace(/fans(.*) @rename.*/, 'watchers$1')
    .replace('role: Role! @default(value: READER)', '')

const UUID = '0b0e7c5e-3f0a-4c57-9d55-6a1f2f6c8e11'
const TEXT = `it's "quoted"; \\ back\nslash, é, 日本 and 🦉`

export async function fill({ mutation }) {
  const connect = (id) => ({ connect: { id } })
  const ann = { id: 'ann', email: 'ann@example.com', role: 'EDITOR' }
  const settings = { dark: true, sizes: [1, 2.5, null], text: TEXT }
  const desk = { create: { code: 'd1', floor: -1 } }
  await mutation.createAuthor({ data: { ...ann, settings, desk, card: { create: { id: UUID } } } })
  const links = { idols: connect('ann'), mentor: connect('ann'), partner: connect('ann') }
  await mutation.createAuthor({ data: { id: 'bob', email: 'bob@example.com', ...links } })

  const lists = {
    words: ['z', '', TEXT, 'z'],
    counts: [3, -2147483648, 0],
    scores: [0.1, -2.5, 1e10],
    flags: [true, false],
    dates: ['1969-12-31T23:59:59.999Z', '2038-01-19T03:14:08.000Z'],
    extras: [{ a: [1] }, [true]],
    roles: ['EDITOR', 'READER'],
    codes: ['x1'],
    copies: [UUID],
  }
  await mutation.createBook({
    data: {
      title: TEXT,
      inPrint: false,
      pages: 2147483647,
      price: 19.99,
      printed: '2020-01-02T03:04:05.678Z',
      edition: UUID,
      catalogued: 'c1',
      aFieldWhoseNameIsLongerThanAnyOfTheThreeDatabasesIsAbleToStoreInFull: 9,
      ...Object.fromEntries(Object.entries(lists).map(([name, set]) => [name, { set }])),
      author: connect('ann'),
      editor: connect('bob'),
      shelves: { create: [{ label: 'top', desks: { connect: { code: 'd1' } } }, {}] },
    },
  })
  for (const title of ['', 'withdrawn']) {
    await mutation.createBook({ data: { title, author: connect('bob') } })
  }
  // The counter is now ahead of the rows.
  await mutation.deleteBook({ where: { id: 3 } })
  await mutation.updateAuthor({ where: { id: 'bob' }, data: { liked: connect(1) } })
}
