import { fields, SCALARS } from './world'

// SQL's three values, as numbers: AND is the minimum, OR the maximum.
const [NO, UNKNOWN, YES] = [0, 0.5, 1]
const all = (values) => Math.min(YES, ...values)
const compare = (a, b) => (typeof a === 'string' ? Buffer.from(a).compare(Buffer.from(b)) : a - b)

const TESTS = {
  '': (a, b) => a === b,
  in: (a, list) => list.includes(a),
  lt: (a, b) => compare(a, b) < 0,
  lte: (a, b) => compare(a, b) <= 0,
  gt: (a, b) => compare(a, b) > 0,
  gte: (a, b) => compare(a, b) >= 0,
  contains: (a, b) => a.includes(b),
  starts_with: (a, b) => a.startsWith(b),
  ends_with: (a, b) => a.endsWith(b),
}

export function matching(world, type, rows, where) {
  return rows.filter((row) => truth(world, type, row, where ?? {}) === YES)
}

function truth(world, type, row, where) {
  return all(
    Object.entries(where).map(([key, value]) => {
      const each = () => value.map((item) => truth(world, type, row, item))
      if (key === 'AND') return all(each())
      if (key === 'OR') return Math.max(NO, ...each())
      if (key === 'NOT') return all(each().map((one) => YES - one))
      const [, name, not, operator] = /^([a-z]+)(_not)?_?(.*)$/.exec(key)
      if (SCALARS.includes(name)) {
        const holds = scalarTruth(row[name], operator, value)
        return not ? YES - holds : holds
      }
      const field = fields[type].find((one) => one.name === name)
      const related = world.behind(field, row)
      if (value === null) return Number(related.length === 0)
      const truths = related.map((other) => truth(world, field.target, other, value))
      if (operator === 'every') return Number(!truths.includes(NO))
      return Number(truths.includes(YES) !== (operator === 'none'))
    }),
  )
}

function scalarTruth(actual, operator, operand) {
  if (operand === null) return ['', 'in'].includes(operator) ? Number(actual === null) : UNKNOWN
  if (operator === 'in' && operand.length === 0) return NO
  return actual === null ? UNKNOWN : Number(TESTS[operator](actual, operand))
}

/** The rows of a page, and whether its size cut any off. */
export function page(world, type, rows, args, nullsFirst) {
  const [name, direction] = (args.orderBy ?? 'id_ASC').split('_')
  const byValue = ({ [name]: a }, { [name]: b }) =>
    a === null || b === null ? ((a === null) - (b === null)) * (nullsFirst ? -1 : 1) : compare(a, b)
  const order = (a, b) => byValue(a, b) * (direction === 'ASC' ? 1 : -1) || compare(a.id, b.id)
  const beyond = (id, sign) => (row) => {
    const cursor = world.rows[type].find((one) => one.id === id)
    return id === undefined || (cursor && order(row, cursor) * sign > 0)
  }
  const window = matching(world, type, rows, args.where)
    .filter(beyond(args.after, 1))
    .filter(beyond(args.before, -1))
    .sort(order)
  const turn = (list) => (args.last === undefined ? list : list.toReversed())
  const rest = turn(window).slice(args.skip ?? 0)
  const size = args.first ?? args.last ?? Infinity
  return { rows: turn(rest.slice(0, size)), cut: rest.length > size }
}

/** `selection` is a list of `{ field, args, selection }`, besides which every scalar is read. */
export function project(world, row, selection, nullsFirst) {
  const related = selection.map(({ field, args, selection: inner }) => {
    const rows = page(world, field.target, world.behind(field, row), args, nullsFirst).rows
    const values = rows.map((other) => project(world, other, inner, nullsFirst))
    return [field.name, field.list ? values : (values[0] ?? null)]
  })
  return { ...row, ...Object.fromEntries(related) }
}
