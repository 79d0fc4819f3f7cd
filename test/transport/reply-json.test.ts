import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { Binding } from '../../lib'
import { parseJson } from '../../lib/support/json'
import { writeOperation } from '../../lib/support/operation'
import { parseReply } from '../../lib/transport/json'
import { listen } from '../support/loopback'

const FIELD = 'rows { a constructor: b next { a } }'
const row = (a, b = 'null', next = 'null') => `{"a":${a},"constructor":${b},"next":${next}}`
const reply = (rows) => `{"data":{"rows":${rows}}}`

/** An operation that has had so many replies that the next one gets generated code. */
function busy(field = FIELD) {
  const operation = writeOperation('query', '', field, { declarations: '', fieldName: '', field })
  parseReply(`"${'x'.repeat(500_000)}"`, operation)
  return operation
}

/** The value or the error, and whether it took `JSON.parse` on the whole text. */
function read(body, operation = busy()) {
  const parse = vi.spyOn(JSON, 'parse')
  const outcome = outcomeOf(() => parseReply(body, operation))
  const wasParsed = parse.mock.calls.some(([text]) => !text.startsWith('"'))
  parse.mockRestore()
  return { ...outcome, wasParsed }
}

function outcomeOf(work) {
  try {
    const value = work()
    // The text shows the order of keys.
    return { value, text: JSON.stringify(value) }
  } catch (error) {
    return { error: error.name }
  }
}

const parsed = (body) => outcomeOf(() => parseJson(body.toString()))

describe('a reply with the selected keys', () => {
  test.each([
    ...[
      '0',
      '-0',
      '7',
      '-120',
      '999999999999999',
      '0.1',
      '-1.5e-7',
      '1E400',
      '0.30000000000000004',
    ],
    ...['true', 'false', 'null', '[]', '[[1,null],[],["a",false]]'],
    ...['', 'x'.repeat(12), 'x'.repeat(13), 'x'.repeat(100), 'é😀', 'a"b', 'a\\', '\n\ud800'].map(
      (text) => JSON.stringify(text),
    ),
  ])('is read without parsing, with %s in it', (leaf) => {
    const text = reply(`[${row(leaf, leaf, `[[{"a":${leaf}},null],[]]`)},null]`)
    expect(read(Buffer.from(text))).toEqual({ ...parsed(text), wasParsed: false })
    expect(read(`${text}\n`)).toEqual({ ...parsed(text), wasParsed: false })
  })

  test('has bytes that are no UTF-8 replaced as usual', () => {
    const bytes = Buffer.from(reply(row('"a\xff\xe2\x82"')), 'latin1')
    expect(read(bytes)).toEqual({ ...parsed(bytes), wasParsed: false })
  })
})

test.each([
  ...['9007199254740993', '{"x":1}', '01', '-', '1.', '1e', '+1', '.5', '"\t"', '"\\x"', '[1,]']
    .concat('nul', 'falsy', 'galse', '[1}', '"open')
    .map((leaf) => reply(row(leaf))),
  reply('{"constructor":1,"a":2,"next":null}'),
  reply('{"a":1,"constructor":2}'),
  reply('{"a":1,"constructor":2,"next":null,"more":3}'),
  reply('{"a":1,"constructor":2,"next":null]'),
  reply(' null'),
  `${reply('null')}x`,
  '{"data":{"rows":null},"errors":[{"message":"No."}]}',
])('%s is left to the parser', (text) => {
  expect(read(Buffer.from(text))).toEqual({ ...parsed(text), wasParsed: true })
})

test('a key of __proto__ stays a key, and a selection with a fragment is parsed', () => {
  const text = reply('{"__proto__":[1]}')
  for (const field of ['rows { __proto__: a }', 'rows { ... { a } }']) {
    expect(read(text, busy(field))).toEqual({ ...parsed(text), wasParsed: true })
  }
})

test.each([
  ['does not fit', '{}'],
  ['is mostly text to decode', reply(row('"é"', '"é"'))],
])('after a reply that %s, the next ones are parsed for a while', (_, first) => {
  const operation = busy()
  read(first, operation)
  const text = reply(`[${Array(9000).fill(row('1'))}]`)
  expect([1, 2, 3, 4].map(() => read(text, operation).wasParsed)).toEqual([
    true,
    true,
    false,
    false,
  ])
})

test('strings and fractions are whole wherever they stand in a long reply', () => {
  const rows = Array.from({ length: 500 }, (_, n) => row(`"${'xyz'.repeat(n % 37)}${n}"`, n / 7))
  const text = reply(`[${rows}]`)
  expect(read(Buffer.from(text))).toEqual({ ...parsed(text), wasParsed: false })
})

test('any reply, whole or damaged, gives what the parser gives', () => {
  const leaf = fc.oneof(fc.jsonValue({ maxDepth: 0 }), fc.integer(), fc.string({ unit: 'binary' }))
  const rows = fc.array(fc.tuple(leaf, fc.array(leaf, { maxLength: 2 }), leaf), { maxLength: 3 })
  const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'"\\,:[]{}0-.e \xc3'))
  let quick = 0
  const property = fc.property(rows, fc.option(damage, { freq: 3 }), (values, harm) => {
    const list = values.map(([a, constructor, next]) => ({ a, constructor, next: { a: next } }))
    let bytes = Buffer.from(reply(JSON.stringify(list)))
    if (harm) {
      const [at, added] = [harm[0] % bytes.length, Buffer.from(harm[2], 'latin1')]
      bytes = Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + harm[1])])
    }
    const { wasParsed, ...outcome } = read(bytes)
    expect(outcome).toEqual(parsed(bytes))
    if (!wasParsed) quick++
  })
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 600 })
  expect(quick).toBeGreaterThan(200)
})

test('a busy binding gives the same rows, and still keeps every digit', async () => {
  const typeDefs = 'scalar Big type Row { n: Big text: String } type Query { rows: [Row] }'
  const text = 'x'.repeat(400_000)
  const numbers = ['1', '2', '3', '9007199254740993']
  const waiting = [...numbers]
  const { url } = await listen((_, response) =>
    response.end(reply(`[{"n":${waiting.shift()},"text":"${text}"}${',null'.repeat(9)}]`)),
  )
  const db = new Binding({ typeDefs, endpoint: url })
  const parse = vi.spyOn(JSON, 'parse')
  const parses = []
  for (const n of [1, 2, 3, numbers[3]]) {
    parse.mockClear()
    expect((await db.query.rows({}, '{ n text }'))[0]).toEqual({ n, text })
    parses.push(parse.mock.calls.some(([given]) => given.startsWith('{"data"')))
  }
  expect(parses).toEqual([true, true, false, true])
})

test('a string that is kept does not keep its reply', () => {
  const script = `
    const { Cursor } = require('./dist/transport/json/cursor')
    const bytes = Buffer.from('"an id of more than twelve characters"'.padEnd(500_000))
    const kept = Array.from({ length: 200 }, () => new Cursor(bytes).leaf())
    gc()
    console.log(process.memoryUsage().heapUsed, kept.length)`
  const output = execFileSync(process.execPath, ['--expose-gc', '-e', script], { encoding: 'utf8' })
  expect(parseInt(output)).toBeLessThan(20_000_000)
})
