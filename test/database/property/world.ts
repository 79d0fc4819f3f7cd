/** One relation of each kind: [type, field, 'one' | 'required' | 'list', onDelete] for either side. */
const RELATIONS = [
  ['INLINE', ['Bee', 'ant', 'one'], ['Ant', 'bees', 'list']],
  ['INLINE', ['Cat', 'ant', 'required'], ['Ant', 'cats', 'list', 'CASCADE']],
  ['INLINE', ['Ant', 'pal', 'one'], ['Bee', 'pal', 'one']],
  ['TABLE', ['Ant', 'idols', 'list'], ['Ant', 'fans', 'list']],
  ['INLINE', ['Bee', 'boss', 'one'], ['Bee', 'staff', 'list', 'CASCADE']],
  ['TABLE', ['Cat', 'bee', 'one'], ['Bee', 'cats', 'list', 'RESTRICT']],
  ['TABLE', ['Dog', 'bee', 'required'], ['Bee', 'dog', 'one']],
  ['INLINE', ['Eel', 'dog', 'required', 'CASCADE'], ['Dog', 'eel', 'required', 'CASCADE']],
  ['TABLE', ['Cat', 'next', 'one', 'CASCADE'], ['Cat', 'previous', 'one']],
  ['INLINE', ['Cat', 'twin', 'one'], ['Eel', 'cats', 'list']],
]

export const TYPES = ['Ant', 'Bee', 'Cat', 'Dog', 'Eel']
export const SCALARS = ['id', 'key', 'text', 'size', 'rank']

/** Each type's relation fields, in the order of the datamodel. */
export const fields = Object.fromEntries(TYPES.map((type) => [type, []]))

RELATIONS.forEach(([link, ...sides], relation) => {
  const pair = sides.map(([type, name, arity, onDelete = 'SET_NULL'], side) => {
    const [list, required] = [arity === 'list', arity === 'required']
    return { type, name, list, required, onDelete, relation, side, link }
  })
  pair.forEach((field, side) => {
    Object.assign(field, { back: pair[1 - side], target: pair[1 - side].type })
    fields[field.type].push(field)
  })
})

export const datamodel = TYPES.map((type) => {
  const relations = fields[type].map(({ name, target, list, required, ...field }) => {
    const shape = list ? `[${target}!]!` : `${target}${required ? '!' : ''}`
    const link = field.side === 0 ? `, link: ${field.link}` : ''
    return `${name}: ${shape} @relation(name: "R${field.relation}", onDelete: ${field.onDelete}${link})`
  })
  const scalars =
    'id: ID! @id key: Int @unique text: String size: Float rank: Int! @default(value: 0)'
  return `type ${type} { ${scalars}\n${relations.join('\n')} }`
}).join('\n')

/** The simplest thing that could hold the data: rows, and a list of pairs for each relation. */
export class World {
  rows = Object.fromEntries(TYPES.map((type) => [type, []]))
  pairs = RELATIONS.map(() => [])

  copy() {
    return Object.assign(new World(), structuredClone({ ...this }))
  }

  behind(field, row) {
    const pairs = this.pairs[field.relation].filter((pair) => pair[field.side] === row.id)
    return this.rows[field.target].filter(({ id }) => pairs.some((p) => p[1 - field.side] === id))
  }
}
