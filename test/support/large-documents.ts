export const times = (count, make) =>
  Array.from({ length: count }, (_, index) => make(index)).join(' ')

const doubling = (type, leaf) =>
  `${times(40, (i) => `fragment F${i} on ${type} { ...F${i + 1} ...F${i + 1} }`)} fragment F40 on ${type} { ${leaf} }`

/** Requests on the blog datamodel that are past a limit, each with words of its refusal. */
export const pastLimits = {
  'doubling fragments': [`{ users { ...F0 } } ${doubling('User', 'id')}`, 'fragments expanded'],
  'doubling fragments that are unused': [
    `{ __typename } ${doubling('Query', '__schema { types { name } }')}`,
    'never used',
  ],
  'a fragment cycle': ['{ ...A } fragment A on Query { ...A ...A }', 'within itself'],
  'a long chain of fragments': [
    `{ ...F0 } ${times(900, (i) => `fragment F${i} on Query { ...F${i + 1} }`)} fragment F900 on Query { __typename }`,
    '400 levels of nesting',
  ],
  'many fragments': [
    `{ __typename } ${times(20_000, (i) => `fragment F${i} on Query { ...F${i + 1} }`)}`,
    '1000 operations and fragments',
  ],
  'a deep selection': [
    `{ users {${' posts { author {'.repeat(70)} id ${'}}'.repeat(70)} } }`,
    '128 levels of fields',
  ],
  'endless braces': ['{a'.repeat(1_000_000), '400 levels of nesting'],
  'a deep filter': [
    `{ users(where: ${'{AND:'.repeat(9000)}{}${'}'.repeat(9000)}) { id } }`,
    '400 levels of nesting',
  ],
  'many aliases': [`{ users { ${times(10_001, (i) => `a${i}: id`)} } }`, '10000 aliases'],
  'many root fields': [`{ ${times(2001, (i) => `a${i}: users { id }`)} }`, '2000 root fields'],
  'many fields': [`{ users { ${'id '.repeat(50_000)} } }`, '50000 fields'],
  'many comments': [`${'#\n'.repeat(2_000_000)}{ __typename }`, '300000 tokens'],
  'many lines in a string': [
    `{ node(id: """${'\n'.repeat(2_000_000)}""") { id } }`,
    '300000 tokens',
  ],
  'many numbers with no space': [
    `{ node(id: [${'-1'.repeat(2_000_000)}]) { id } }`,
    '300000 tokens',
  ],
  'a repeated argument': [`{ users(${'first: 1\n'.repeat(50_000)}) { id } }`, 'only one argument'],
  'the schema many times': [
    `{ ${times(1000, (i) => `a${i}: __schema { types { name } }`)} }`,
    '20 aliases in introspection',
  ],
  'a long list in many operations': [
    `${times(900, (i) => `query q${i}($a: ID!) { ...F }`)} fragment F on Query { users(where: { id_in: [${'$a '.repeat(50_000)}] }) { id } }`,
    '300000 selections and values',
  ],
}

/** Bodies that would exhaust the heap as they were parsed. */
export const pastJsonLimits = {
  'deep variables': [
    `{"query":"{ __typename }","variables":{"a":${'['.repeat(4_000_000)}`,
    '400 levels of nesting',
  ],
  'a great many objects': [`[${'{},'.repeat(3_000_000)}{}]`, '500000 objects and arrays'],
}

/** Large, within the limits, and quadratic for graphql-js's own validation. */
export const withinLimits = {
  'one field many times': `{ users { ${'id '.repeat(40_000)} } }`,
  'one root field many times': `{ ${'users(first: 1) { id } '.repeat(20_000)} }`,
  'many fragments side by side': `{ users { ${times(990, (i) => `...F${i}`)} } } ${times(990, (i) => `fragment F${i} on User { id name email }`)}`,
  'brackets in strings': `{ users(where: { name_in: ["${'{\\"'.repeat(900)}\\\\", """${'[\\"""'.repeat(900)} """] }) { id } } # ${'('.repeat(900)}`,
  "a binding's largest batch": `{ ${times(1000, (i) => `a${i}: users(first: 1) { id name posts { id title } }`)} }`,
}
