import { matching } from './expected-reads'
import { fields, SCALARS, TYPES } from './world'

const ORDER =
  'create update upsert delete connect connectOrCreate set disconnect updateMany deleteMany'

function fail(code) {
  throw Object.assign(new Error(`Expected error ${code}`), { code })
}

/** Changes `world` as the mutation should, or throws the code that it should fail with. */
export function mutate(world, action, type, args) {
  const found = () => find(world, type, args.where)
  const many = () => matching(world, type, world.rows[type], args.where)
  if (action === 'create') create(world, type, args.data)
  if (action === 'update') update(world, type, found() ?? fail(3039), args.data)
  if (action === 'delete') remove(world, type, [found() ?? fail(3039)])
  if (action === 'upsert') {
    if (found()) update(world, type, found(), args.update)
    else create(world, type, args.create)
  }
  if (action === 'deleteMany') remove(world, type, many())
  if (action === 'updateMany') for (const row of many()) update(world, type, row, args.data)
}

function find(world, type, where) {
  const [[name, value]] = Object.entries(where)
  return world.rows[type].find((row) => row[name] === value)
}

function create(world, type, data, attach?) {
  const row = { id: data.id, key: null, text: null, size: null, rank: 0 }
  world.rows[type].push(row)
  assign(world, type, row, data)
  attach?.(row)
  nest(world, type, row, data)
}

function update(world, type, row, data) {
  assign(world, type, row, data)
  nest(world, type, row, data)
}

function assign(world, type, row, data) {
  for (const name of SCALARS) if (name in data) row[name] = data[name]
  if (row.key !== null && world.rows[type].filter(({ key }) => key === row.key).length > 1)
    fail(3010)
}

function nest(world, type, row, data) {
  for (const kind of ORDER.split(' ')) {
    for (const field of fields[type]) {
      const given = data[field.name]?.[kind]
      if (!given) continue
      for (const item of field.list && kind !== 'set' ? given : [given]) {
        if (!world.rows[type].includes(row)) fail(3039)
        operate(world, field, row, kind, item)
      }
    }
  }
}

function operate(world, field, row, kind, item) {
  const { target, list } = field
  const linked = world.behind(field, row)
  const need = (where) => find(world, target, where) ?? fail(3039)
  const add = (data) => {
    if (!list) for (const old of linked) drop(world, field, row, old)
    create(world, target, data, (child) => link(world, field, row, child))
  }
  const child = (where) => linked.find((one) => !list || one === find(world, target, where))
  const needChild = (where) => child(where) ?? (list && need(where), fail(3041))
  switch (kind) {
    case 'create':
      return add(item)
    case 'update':
      return update(world, target, needChild(item.where), list ? item.data : item)
    case 'upsert':
      if (!child(item.where)) return add(item.create)
      return update(world, target, child(item.where), item.update)
    case 'delete':
      return remove(world, target, [needChild(item)])
    case 'connect':
      return link(world, field, row, need(item))
    case 'connectOrCreate':
      if (!find(world, target, item.where)) return add(item.create)
      return link(world, field, row, need(item.where))
    case 'set': {
      const members = item.map(need)
      for (const one of linked) if (!members.includes(one)) drop(world, field, row, one)
      return members.forEach((one) => link(world, field, row, one))
    }
    case 'disconnect':
      if (field.back.required) fail(3042)
      return drop(world, field, row, needChild(item))
    case 'updateMany':
      return matching(world, target, linked, item.where).forEach((one) =>
        assign(world, target, one, item.data),
      )
    case 'deleteMany':
      return remove(world, target, matching(world, target, linked, item))
  }
}

function link(world, field, row, other) {
  if (world.behind(field, row).includes(other)) return
  for (const [side, end] of [
    [field, row],
    [field.back, other],
  ]) {
    if (!side.list) for (const old of world.behind(side, end)) drop(world, side, end, old)
  }
  world.pairs[field.relation].push(field.side === 0 ? [row.id, other.id] : [other.id, row.id])
}

function drop(world, field, row, other) {
  if (field.back.required) fail(3042)
  world.pairs[field.relation] = world.pairs[field.relation].filter(
    (pair) => pair[field.side] !== row.id || pair[1 - field.side] !== other.id,
  )
}

function remove(world, type, rows) {
  const doomed = new Map(rows.map((row) => [row, type]))
  for (const [row, its] of doomed) {
    for (const field of fields[its].filter(({ onDelete }) => onDelete === 'CASCADE')) {
      for (const other of world.behind(field, row)) doomed.set(other, field.target)
    }
  }
  for (const [row, its] of doomed) {
    for (const field of fields[its]) {
      const left = world.behind(field, row).some((other) => !doomed.has(other))
      if (left && (field.back.required || field.onDelete === 'RESTRICT')) fail(3042)
    }
  }
  const ids = new Set([...doomed.keys()].map(({ id }) => id))
  world.pairs = world.pairs.map((pairs) => pairs.filter((pair) => !pair.some((id) => ids.has(id))))
  for (const its of TYPES) world.rows[its] = world.rows[its].filter((row) => !doomed.has(row))
}
