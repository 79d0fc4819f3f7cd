import { getNamedType, isAbstractType, isCompositeType, isUnionType } from 'graphql'

const ALIASES = ['a', 'b', 'id', 'posts', 'posts_2', 'label', 'first1', 'constructor', 'toString']

const ARGUMENTS = {
  first: ['Int', [0, 1, 3, null]],
  size: ['Int', [8, 16]],
  loud: ['Boolean', [true, false]],
  order: ['Order', ['OLDEST', 'NEWEST']],
  id: ['ID!', ['u0', 'u1', 'p0', 'c1', 'none']],
}

const FILTERS = {
  PostWhereInput: [
    { id_in: ['p0', 'p2', 'p3'] },
    { at_gt: '2020-01-10T12:00:00.000Z' },
    { author: { role: 'ADMIN' } },
  ],
  UserWhereInput: [{ role: 'READER' }, {}],
}

/**
 * An operation on `schema`, and two sets of variables for it. `below(n)` gives a whole number
 * under n. It may hold aliases that conflict, so the caller validates it.
 */
export function randomOperation(schema, below) {
  const oneOf = (list) => list[below(list.length)]
  const declarations = []
  const variables = [{}, {}]
  const fragments = []

  function literal(value) {
    if (Array.isArray(value)) return `[${value.map(literal)}]`
    if (value && typeof value === 'object') {
      return `{ ${Object.entries(value).map(([key, one]) => `${key}: ${literal(one)}`)} }`
    }
    return /^[A-Z]+$/.test(value) ? value : JSON.stringify(value)
  }

  // Variables take the names that the planner likes to use for its own.
  function value(type, choices) {
    if (below(2)) return literal(oneOf(choices))
    const name = `${oneOf(['first', 'where', 'order'])}${declarations.length || ''}`
    const hasDefault = below(3) === 0
    const fallback = choices.find((choice) => choice !== null)
    declarations.push(`$${name}: ${type}${hasDefault ? ` = ${literal(fallback)}` : ''}`)
    const optional = hasDefault || !type.endsWith('!')
    for (const set of variables) if (!optional || below(3)) set[name] = oneOf(choices)
    return `$${name}`
  }

  const condition = () =>
    below(6) ? '' : ` @${oneOf(['skip', 'include'])}(if: ${value('Boolean!', [true, false])})`

  function field(definition, depth) {
    const args = definition.args
      .filter(({ name }) => name === 'id' || below(3) === 0)
      .map(
        ({ name, type }) => `${name}: ${value(...(ARGUMENTS[name] ?? [`${type}`, FILTERS[type]]))}`,
      )
    const alias =
      args.length > 0 && below(4) ? `x${below(1000)}: ` : below(5) ? '' : `${oneOf(ALIASES)}: `
    const type = getNamedType(definition.type)
    const head = `${alias}${definition.name}${args.length > 0 ? `(${args})` : ''}${condition()}`
    return isCompositeType(type) ? `${head} ${selection(type, depth + 1)}` : head
  }

  function fragment(type, depth) {
    const member = isAbstractType(type) ? oneOf(schema.getPossibleTypes(type)) : type
    const on = below(3) ? member : oneOf([member, ...member.getInterfaces()])
    if (below(2)) return `... on ${on}${condition()} ${selection(on, depth + 1)}`
    let named = below(2) && fragments.find((known) => known.on === on)
    if (!named) {
      const body = selection(on, depth + 1)
      fragments.push((named = { on, name: `F${fragments.length}`, body }))
    }
    return `...${named.name}${condition()}`
  }

  function selection(type, depth) {
    const all = isUnionType(type) ? [] : Object.values(type.getFields())
    const fields = all.filter((one) => depth < 4 || !isCompositeType(getNamedType(one.type)))
    const parts = Array.from({ length: 1 + below(4) }, () => {
      if (depth < 5 && below(fields.length > 0 ? 5 : 1) === 0) return fragment(type, depth)
      if (fields.length === 0 || below(12) === 0) return '__typename'
      const withArgs = fields.filter(({ args }) => args.length > 0)
      return field(oneOf(withArgs.length > 0 && below(3) === 0 ? withArgs : fields), depth)
    })
    return `{ ${parts.join(' ')} }`
  }

  const body = selection(schema.getQueryType(), 0)
  const head = declarations.length > 0 ? `query (${declarations.join(', ')})` : 'query'
  const rest = fragments.map(({ name, on, body }) => `fragment ${name} on ${on} ${body}`)
  return { source: [`${head} ${body}`, ...rest].join('\n'), variables }
}
