import { resolve } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PrismaYml } from '../../../lib/database/config/prisma-yml'
import { BinderyError } from '../../../lib/support/errors'

const read = (text, environment = {}) => new PrismaYml('db/prisma.yml', text, environment)

const complete = `endpoint: \${self:custom.host}/blog/\${env:STAGE, 'dev'}
datamodel:
  - types.graphql
  - more\\enums.graphql
secret: one, two
seed:
  import: seed.graphql
generate:
  - generator: typescript-client
    output: ../src/generated/
custom:
  host: http://localhost:4466
`

test('reads every supported key, with paths relative to the file', () => {
  const config = read(complete)
  expect(config.warnings()).toEqual([])
  expect(config.endpoint()).toBe('http://localhost:4466/blog/dev')
  expect(config.datamodel()).toEqual([
    resolve('db/types.graphql'),
    resolve('db/more/enums.graphql'),
  ])
  expect(config.secrets()).toEqual(['one', 'two'])
  expect(config.seed()).toEqual({ file: resolve('db/seed.graphql') })
  expect(config.generate()).toEqual([
    { generator: 'typescript-client', output: `${resolve('src/generated')}/` },
  ])
  expect(read('seed:\n  run: node seed.js').seed()).toEqual({ command: 'node seed.js' })
})

test('names each key that has no effect', () => {
  expect(read('secrets: x\nhooks:\n  post-deploy: a').warnings()).toEqual([
    'db/prisma.yml:1:1: "secrets" is not supported and is ignored. Did you mean "secret"?',
    expect.stringMatching(/^db\/prisma.yml:2:1: "hooks" is not supported/),
  ])
})

describe('variables', () => {
  const custom = '\ncustom: { dev: a, list: [b, c], unset: "${env:NO}", n: 007 }'
  test.each([
    ['x${env:A}y${env:A}', 'x1y1'],
    ['${ env:NO , env:A }', '1'],
    ['${env:NO, ${env:A}}', '1'],
    ['${env:EMPTY, "a}b"}', 'a}b'],
    ['${env:NO, 4466}', '4466'],
    ["${opt:stage, 'dev'}", 'dev'],
    ['${self:custom.${env:STAGE}}', 'a'],
    ['${self:custom.list.1}${self:custom.n}', 'c007'],
    ["${self:custom.unset, 'b'}", 'b'],
    ["${env:constructor, self:__proto__, 'names'}", 'names'],
    ['${env:TRICK}', '${env:A}'],
    ['0123', '0123'],
  ])('%s gives %s', (value, expected) => {
    const environment = { A: '1', EMPTY: '', STAGE: 'dev', TRICK: '${env:A}' }
    expect(read(`secret: ${value}${custom}`, environment).secrets()).toEqual([expected])
  })

  test('an unset one fails only the setting that needs it', () => {
    const config = read('datamodel: a.graphql\nsecret: ${env:KEY}')
    expect(config.datamodel()).toHaveLength(1)
    expect(() => config.secrets()).toThrow(
      'db/prisma.yml:2:9: "secret" needs ${env:KEY}, which is not set. Set it in the environment or in .env.',
    )
  })

  test('cycles and doubling references stop at a limit', () => {
    expect(() => read('secret: ${self:secret}').secrets()).toThrow('refers to itself')
    const doubling = Array.from({ length: 18 }, (_, i) => `k${i + 1}: \${self:k${i}}\${self:k${i}}`)
    const config = read(`secret: \${self:k18}\nk0: ab\n${doubling.join('\n')}`)
    expect(() => config.secrets()).toThrow('limit of 8192 characters')
  })
})

test.each(['', '""', 'null', 'false', '" , "', '${env:EMPTY}', "${env:NO, ''}", '[a]', '#abc'])(
  'the secret %j is an error, never an open server',
  (value) => {
    expect(() => read(`secret: ${value}`, { EMPTY: '' }).secrets()).toThrow(/^db\/prisma.yml:1:/)
  },
)

test.each(['|hunter2', '*hunter2', '"a" hunter2', 'a${hunter2}', 'a: hunter2', '}hunter2'])(
  'the malformed secret %s stays out of the message',
  (value) => {
    expect(() => read(`secret: ${value}`).secrets()).toThrow(/^db\/prisma.yml:1:(?![^]*hunter2)/)
  },
)

test.each([
  ['endpoint: localhost:4466', 'endpoint', '1:11: "endpoint" must be an http or https URL'],
  ['seed: { import: a, run: b }', 'seed', '1:7: "seed" needs either'],
  ['generate:\n  - generator: x', 'generate', '2:5: Each item of "generate" needs'],
  ['datamodel: []', 'datamodel', '1:12: "datamodel" lists no file'],
  ['a: 1\na: 2', 'warnings', '2:1: Bad YAML: Map keys must be unique'],
  ['', 'warnings', '1:1: Expected settings'],
  [`a: ${'['.repeat(50_000)}`, 'warnings', 'Bad YAML'],
])('locates mistake %#', (text, setting, message) => {
  expect(() => read(text)[setting]()).toThrow(message)
})

test('any damaged file gives a result or a located error', () => {
  const pieces = [
    ...'{}[]:,\'"\n\t#&*!|>-?%@ \\',
    '${',
    'env:',
    'self:',
    '&a ',
    '*a',
    '---\n',
    '<<: ',
  ]
  const edit = fc.tuple(fc.nat(complete.length), fc.nat(12), fc.constantFrom('', ...pieces))
  const settings = ['warnings', 'endpoint', 'datamodel', 'secrets', 'seed', 'generate']
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
    const text = edits.reduce(
      (s, [at, cut, add]) => s.slice(0, at) + add + s.slice(at + cut),
      complete,
    )
    for (const setting of settings) {
      try {
        read(text)[setting]()
      } catch (error) {
        expect(error).toBeInstanceOf(BinderyError)
        expect(error.message).toMatch(/^db\/prisma.yml:\d+:\d+: /)
      }
    }
  })
  fc.assert(property, { seed: 5, numRuns: 600 })
})
