import { fields, SCALARS, TYPES } from './world'

const TEXTS = ['', 'a', 'ab', 'b', 'ba', 'a%', 'a_b', '!', 'B', 'é', '\uffee', '😀', 'a ']
/** MySQL's collation has its own ideas about case, accents, spaces and punctuation. */
const PLAIN_TEXTS = TEXTS.slice(0, 5)
const COMPARISONS = ['', '_not', '_in', '_not_in', '_lt', '_lte', '_gt', '_gte']
const SEARCHES = ['contains', 'starts_with', 'ends_with'].flatMap((s) => [`_${s}`, `_not_${s}`])

/** Makes random inputs that mostly refer to rows of `world`, the same ones for the same seed. */
export class Generator {
  #state
  #texts
  #made = 0
  world

  constructor(seed, kind) {
    this.#state = seed
    this.#texts = kind === 'mysql' ? PLAIN_TEXTS : TEXTS
  }

  below(limit) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0
    return Math.floor((this.#state / 2 ** 32) * limit)
  }

  chance = (percent) => this.below(100) < percent
  pick = (items) => items[this.below(items.length)]
  some = (most, make, least = 0) =>
    Array.from({ length: least + this.below(most - least + 1) }, make)

  value(type, name) {
    if (name === 'id') return (this.chance(95) && this.pick(this.world.rows[type])?.id) || 'none'
    if (name === 'text') return this.pick(this.#texts)
    return { key: this.below(60), size: this.below(5) / 10 - 0.1, rank: this.below(3) }[name]
  }

  filter(type, depth, scalarsOnly = false) {
    const entries = this.some(
      this.chance(30) ? 2 : 1,
      () => {
        const form = depth > 0 ? this.below(scalarsOnly ? 3 : 5) : 0
        if (form === 2) {
          const items = this.some(2, () => this.filter(type, depth - 1, scalarsOnly))
          return [this.pick(['AND', 'OR', 'NOT']), items]
        }
        if (form > 2) {
          const { name, list, target } = this.pick(fields[type])
          const key = list ? `${name}_${this.pick(['some', 'every', 'none'])}` : name
          return [key, !list && this.chance(20) ? null : this.filter(target, depth - 1)]
        }
        const name = this.pick(SCALARS)
        const suffix = this.pick(name === 'text' ? [...COMPARISONS, ...SEARCHES] : COMPARISONS)
        const value = () => this.value(type, name)
        const operand = suffix.endsWith('_in') ? this.some(3, value) : value()
        return [name + suffix, this.chance(8) ? null : operand]
      },
      this.chance(90) ? 1 : 0,
    )
    return Object.fromEntries(entries)
  }

  page(type) {
    const args = {}
    if (this.chance(45)) args.where = this.filter(type, 3)
    if (this.chance(75)) args.orderBy = `${this.pick(SCALARS)}_${this.pick(['ASC', 'DESC'])}`
    if (this.chance(65)) args[this.pick(['first', 'last'])] = this.below(6)
    if (this.chance(20)) args.skip = this.below(3)
    if (this.chance(30)) args.after = this.value(type, 'id')
    if (this.chance(25)) args.before = this.value(type, 'id')
    return args
  }

  /** The `orderBy` of version 2. */
  orderings(type) {
    return this.some(3, () => {
      const { name, list } = this.pick(fields[type])
      const related = `${name}_${list ? 'count' : this.pick(SCALARS)}`
      return `${this.chance(60) ? this.pick(SCALARS.slice(1)) : related}_${this.pick(['ASC', 'DESC'])}`
    })
  }

  selection(type, depth) {
    const chosen = fields[type].filter(() => depth > 0 && this.chance(35))
    return chosen.map((field) => ({
      field,
      args: field.list ? this.page(field.target) : {},
      selection: this.selection(field.target, depth - 1),
    }))
  }

  mutation() {
    const type = this.pick(TYPES)
    const row = this.pick(this.world.rows[type])
    const where = this.selector(type, row)
    const weights = { create: 5, update: 12, upsert: 2, delete: 2, updateMany: 1, deleteMany: 1 }
    const action = this.pick(Object.entries(weights).flatMap(([name, n]) => Array(n).fill(name)))
    const args = {
      create: () => ({ data: this.create(type, 2) }),
      update: () => ({ where, data: this.update(type, 2, undefined, row) }),
      upsert: () => ({ where, create: this.create(type, 1), update: this.update(type, 1) }),
      delete: () => ({ where }),
      updateMany: () => ({ where: this.filter(type, 2), data: this.scalars(type) }),
      deleteMany: () => ({ where: { AND: [this.filter(type, 2), { rank: 1 }] } }),
    }[action]()
    return { action, type, args }
  }

  selector(type, row = this.pick(this.world.rows[type])) {
    if (this.chance(8)) return { key: this.value(type, 'key') }
    return typeof row?.key === 'number' ? { key: row.key } : { id: row?.id ?? 'none' }
  }

  scalars(type) {
    const names = SCALARS.filter((name) => name !== 'id' && this.chance(name === 'key' ? 30 : 65))
    const value = (name) => (name !== 'rank' && this.chance(15) ? null : this.value(type, name))
    return Object.fromEntries(names.map((name) => [name, value(name)]))
  }

  create(type, depth, without?) {
    const data = { id: `${this.below(10)}n${this.#made++}`, ...this.scalars(type) }
    for (const field of fields[type]) {
      if (field === without || !(field.required || (depth > 0 && this.chance(30)))) continue
      const kinds = field.required && field.back.required ? ['create'] : this.linkKinds(field)
      data[field.name] = this.operations(field, [this.pick(kinds)], depth)
    }
    return data
  }

  update(type, depth, without?, row?) {
    const data = this.scalars(type)
    const open = fields[type].filter((field) => depth > 0 && field !== without)
    for (const field of open.length > 0 ? this.some(2, () => this.pick(open), depth - 1) : []) {
      const kinds = [...this.linkKinds(field), 'update', 'upsert']
      if (!field.required) kinds.push('delete', 'disconnect')
      if (field.list) kinds.push('set', 'updateMany', 'deleteMany')
      const chosen = this.some(this.chance(25) ? 2 : 1, () => this.pick(kinds), 1)
      data[field.name] = this.operations(field, chosen, depth, row)
    }
    return data
  }

  linkKinds({ required, back }) {
    return ['create', 'connect', ...(required && back.required ? [] : ['connectOrCreate'])]
  }

  operations(field, kinds, depth, row?) {
    const { target, back, list } = field
    const create = () => this.create(target, depth - 1, back)
    const update = () => this.update(target, depth - 1, back)
    const linked = () => this.selector(target, row && this.pick(this.world.behind(field, row)))
    const make = {
      create,
      connect: () => this.selector(target),
      connectOrCreate: () => ({ where: this.selector(target), create: create() }),
      update: () => (list ? { where: linked(), data: update() } : update()),
      upsert: () => ({ ...(list && { where: linked() }), create: create(), update: update() }),
      delete: () => !list || linked(),
      disconnect: () => !list || linked(),
      set: () => (this.chance(50) ? linked() : this.selector(target)),
      updateMany: () => ({ where: this.filter(target, 1, true), data: this.scalars(target) }),
      deleteMany: () => this.filter(target, 1, true),
    }
    const given = (kind) => (list ? this.some(2, make[kind], kind === 'set' ? 0 : 1) : make[kind]())
    return Object.fromEntries(kinds.map((kind) => [kind, given(kind)]))
  }
}
