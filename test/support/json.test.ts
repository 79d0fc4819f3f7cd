import { expect, onTestFinished, test } from 'vitest'
import {
  holdsLargeInteger,
  isExactInteger,
  LargeInteger,
  parseJson,
  stringifyJson,
} from '../../lib/support/json'

test.each([
  '9007199254740993',
  '[-9223372036854775808,18446744073709551615,1234567890123456800]',
  `{"a":{"b":[1,${'7'.repeat(400)}]},"__proto__":9007199254740995}`,
  '{"quote\\"":9007199254740993,"slash\\\\":9007199254740995,"text":"a: 9007199254740997"}',
  '[0.30000000000000004,1.2345678901234568e+22,9007199254740991,"9007199254740993"]',
])('%s is read and written with every digit', (text) => {
  expect(stringifyJson(parseJson(text))).toBe(text)
})

test('an integer is found at every offset, also after other digits', () => {
  for (let pad = 0; pad < 40; pad++) {
    const parsed = parseJson(`[1${'0'.repeat(pad % 9)},${' '.repeat(pad)}9007199254740993]`)
    expect(BigInt(parsed[1])).toBe(9007199254740993n)
    expect(parsed.map(isExactInteger)).toEqual([false, true])
    expect(holdsLargeInteger(parsed)).toBe(true)
  }
})

test.each([':', ':-', ': ', ':\n', ':[', ':[0,'])(
  'an integer after %j is found behind an id with many digits',
  (before) => {
    const text = `{"id":"c${'1'.repeat(40)}","n"${before}9007199254740993${before.includes('[') ? ']' : ''}}`
    expect(stringifyJson(parseJson(text))).toContain('9007199254740993')
  },
)

test('other numbers, and strings, are read as JSON.parse reads them', () => {
  const text = '[9007199254740991,1000000000000000000,12345678901234567.5,1e30," 9007199254740993"]'
  expect(parseJson(text)).toStrictEqual(JSON.parse(text))
  expect(holdsLargeInteger(parseJson(text))).toBe(false)
  expect(() => parseJson('{9007199254740993:1}')).toThrow(SyntaxError)
})

test('JSON.stringify neither throws on a large integer nor rounds it', () => {
  const both = ['9007199254740993', '9007199254740996'].map((digits) => new LargeInteger(digits))
  expect(JSON.stringify(both)).toBe('["9007199254740993",9007199254740996]')
})

test('a bigint is written as a number, even if the application gave BigInt a toJSON', () => {
  const value = { n: 9007199254740993n, at: new Date(0), gone: undefined }
  const text = '{"n":9007199254740993,"at":"1970-01-01T00:00:00.000Z"}'
  expect(stringifyJson(value)).toBe(text)
  onTestFinished(() => delete BigInt.prototype.toJSON)
  BigInt.prototype.toJSON = function () {
    return Number(this)
  }
  expect(stringifyJson(value)).toBe(text)
})
