const TABLE_NAMES = [
  'users',
  'User',
  'Order Items',
  'order_items',
  'select',
  'Query',
  'user_edges',
  '2024 "plan"',
  'données',
  '表',
  'statuses',
]
const COLUMN_NAMES = [
  'id',
  'name',
  'Name 2',
  'name2',
  'name_in',
  'AND',
  'from',
  'user',
  'users',
  'é',
  '__x',
  "it's",
  'a.b',
  '1',
]

/** For each type: its SQL on each database, and values as [what the API shows, SQL]. */
const TYPES = {
  int: { sql: 'integer', values: [0, -1, 7, 2147483647, -2147483648, 12].map((n) => [n, `${n}`]) },
  big: {
    sql: 'bigint',
    values: [
      '9007199254740993',
      '9007199254740992',
      '-9223372036854775807',
      '9223372036854775807',
      '1',
      '0',
    ].map((n) => [n, n]),
  },
  text: {
    sql: 'varchar(20)',
    values: ['', 'a', "o'b", '100%', '😀', '"q"'].map((text) => [
      text,
      `'${text.replace("'", "''")}'`,
    ]),
  },
  decimal: {
    sql: 'decimal(12,3)',
    values: ['0', '1.5', '-0.001', '999999999.999', '10', '0.1'].map((n) => [n, n]),
  },
  bytes: {
    sql: { sqlite: 'blob', postgres: 'bytea', mysql: 'varbinary(8)' },
    values: ['00', 'ff', '0001', '5c27', 'deadbeef', '61'].map((hex) => [
      Buffer.from(hex, 'hex').toString('base64'),
      { sqlite: `x'${hex}'`, postgres: `'\\x${hex}'`, mysql: `x'${hex}'` },
    ]),
  },
  moment: {
    sql: { sqlite: 'datetime', postgres: 'timestamptz', mysql: 'datetime(6)' },
    values: [
      '1999-12-31T23:59:59.999',
      '1969-07-20T20:17:40.000',
      ...[1, 2, 3, 4].map((n) => `2024-02-29T12:00:00.00${n}`),
    ].map((text) => [
      `${text}Z`,
      { sqlite: `'${text}Z'`, postgres: `'${text}Z'`, mysql: `'${text}'` },
    ]),
  },
  flag: { sql: 'boolean', plain: true, values: [true, false].map((flag) => [flag, `${flag}`]) },
  float: {
    sql: 'double precision',
    plain: true,
    values: [0.1, -2.5e-7, 1e21].map((n) => [n, `${n}`]),
  },
}

export const ROWS = 4

/**
 * Random tables and rows, the same for the same seed. Each table has a key of one or two columns,
 * and perhaps a unique column, and foreign keys to either in itself or in earlier tables.
 */
export function randomTables(seed, kind) {
  let state = seed * 7919
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  const pick = (items) => items[below(items.length)]
  const take = (items) => items.splice(below(items.length), 1)[0]
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make)
  const here = (sql) => sql[kind] ?? sql
  const tableNames = [...TABLE_NAMES]
  const tables = []

  for (const name of some(2, 4, () => take(tableNames))) {
    const names = [...COLUMN_NAMES]
    const columns = []
    const add = (type, nullable) => {
      columns.push({ name: take(names), type, nullable })
      return columns.at(-1)
    }
    const keyType = () => pick(Object.values(TYPES).filter(({ plain }) => !plain))
    const key = some(1, 2, () => add(keyType(), false))
    const uniques = [key, ...some(0, 1, () => [add(keyType(), false)])]
    const plain = some(1, 3, () => add(pick(Object.values(TYPES)), below(2) === 0))
    const table = { name, columns, key, uniques, plain, links: [], rows: [] }
    tables.push(table)
    table.links = some(0, 3, () => {
      const target = pick(tables)
      const [references, nullable] = [pick(target.uniques), target === table || below(2) === 0]
      return {
        target,
        references,
        nullable,
        columns: references.map(({ type }) => add(type, nullable)),
      }
    })
    const shifts = columns.map(() => below(6))
    for (let at = 0; at < ROWS; at++) {
      const row = { values: new Map(), parents: new Map() }
      uniques
        .flat()
        .forEach((column, n) => row.values.set(column, column.type.values[(at + shifts[n]) % 6]))
      for (const column of plain) {
        row.values.set(column, column.nullable && below(3) === 0 ? null : pick(column.type.values))
      }
      for (const link of table.links) {
        const parent = link.nullable && below(4) === 0 ? undefined : pick(link.target.rows)
        row.parents.set(link, parent)
        link.columns.forEach((column, n) =>
          row.values.set(column, parent?.values.get(link.references[n]) ?? null),
        )
      }
      table.rows.push(row)
    }
  }

  const list = (columns) => columns.map(({ name }) => quote(name)).join(', ')
  const script = tables.map(({ name, columns, uniques, links }) => {
    const parts = [
      ...columns.map(
        ({ name, type, nullable }) =>
          `${quote(name)} ${here(type.sql)} ${nullable ? '' : 'NOT NULL'}`,
      ),
      ...uniques.map((set, at) => `${at === 0 ? 'PRIMARY KEY' : 'UNIQUE'} (${list(set)})`),
      ...links.map(
        (link) =>
          `FOREIGN KEY (${list(link.columns)}) REFERENCES ${quote(link.target.name)} (${list(link.references)}) ON DELETE CASCADE`,
      ),
    ]
    return `CREATE TABLE ${quote(name)} (${parts.join(', ')});\n`
  })
  return { tables, script: script.join(''), pick, sqlOf: (value) => here(value[1]) }
}

function quote(name) {
  return `"${name.replaceAll('"', '""')}"`
}
