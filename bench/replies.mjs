// The time to read a reply of 100 rows, against JSON.parse, by what the rows hold.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { callsPerSecond, compare } from './database/load.mjs'

const require = createRequire(import.meta.url)
const { writeOperation } = require('../dist/support/operation.js')
const { parseReply } = require('../dist/transport/json/index.js')

const ROWS = {
  'ids, titles and dates': (n) => [
    `cjld2cjxh0000qzrmn831i${100 + n}`,
    `A title of ordinary length for post ${n}`,
    '2020-01-01T00:00:00.000Z',
  ],
  'integers and booleans': (n) => [n, n * 1000, n % 2 === 0],
  fractions: (n) => [n / 7, n / 3, -n / 1e9],
  'text outside ASCII': (n) => [`é${n}`, `Заголовок ${n}`, `名前${n}`],
  'long texts': (n) => [n, 'a "word"\n '.repeat(200), true],
}

const table = {}
for (const [name, values] of Object.entries(ROWS)) {
  const field = 'rows { a b c }'
  const parts = { declarations: '', fieldName: 'rows', field }
  const operation = writeOperation('query', '', field, parts)
  const rows = Array.from({ length: 100 }, (_, n) => values(n)).map(([a, b, c]) => ({ a, b, c }))
  const body = Buffer.from(JSON.stringify({ data: { rows } }))
  const [parse, read] = [() => JSON.parse(body.toString()), () => parseReply(body, operation)]
  const rates = await compare(
    {
      parse: (seconds) => callsPerSecond(parse, seconds),
      read: (seconds) => callsPerSecond(read, seconds),
    },
    { rounds: 20, seconds: 0.05 },
  )
  assert.deepEqual(read(), parse())
  table[name] = { 'time, of JSON.parse': (rates.parse / rates.read).toFixed(2) }
}
console.table(table)
