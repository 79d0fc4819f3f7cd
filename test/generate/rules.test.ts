import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildSchema } from 'graphql'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { buildApiSchema } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { printSdl } from '../../lib/generate/print-sdl'
import { renderBinding } from '../../lib/generate/render-binding'
import { compile, EXACTLY } from '../support/compile'
import { LIBRARY } from './library'
import { ALLOWED_RULES, BLOG, REFUSED_RULES, rulesProgram } from './rule-cases'

const schema = buildApiSchema(loadDatamodel(BLOG))
const bindingOf = (source) => renderBinding({ schema: source, path: 'a.ts' }).get('a.ts')

describe.each([
  ['strict', { exactOptionalPropertyTypes: true }],
  ['loose', { strict: false }],
])('generated Rules, under %s settings', (_name, options) => {
  const programs = [...Object.values(ALLOWED_RULES), ...Object.keys(REFUSED_RULES)]
  let folder, errorsIn
  const errorsOf = (rules) => errorsIn(`${programs.indexOf(rules)}.ts`)

  beforeAll(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'bindery-')))
    writeFileSync(join(folder, 'binding.ts'), bindingOf(schema))
    writeFileSync(join(folder, 'exactly.ts'), EXACTLY)
    programs.forEach((rules, at) => writeFileSync(join(folder, `${at}.ts`), rulesProgram(rules)))
    errorsIn = compile(folder, { noUnusedLocals: false, ...options }).errorsIn
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  it.each(Object.entries(ALLOWED_RULES))('takes %s', (_name, rules) => {
    expect(errorsOf(rules)).toEqual([])
  })

  it.each(Object.entries(REFUSED_RULES))('refuses %s', (rules, message) => {
    expect(errorsOf(rules)).toEqual([expect.stringContaining(message)])
  })

  it.runIf(options.strict !== false)('makes a rule reckon with the anonymous viewer', () => {
    const rules = "{ Post: { read: (me) => me.teams.includes('a') } }"
    writeFileSync(join(folder, 'anonymous.ts'), rulesProgram(rules))
    expect(compile(folder, { noUnusedLocals: false }).errorsIn('anonymous.ts')).toEqual([
      expect.stringContaining("'me.teams' is possibly 'undefined'"),
    ])
  })
})

describe('which bindings have Rules', () => {
  const rulesIn = (text) => text.slice(text.indexOf('/** Who may see'), text.indexOf('typeDefs: s'))

  it("gives the same from the API's SDL as from the datamodel", () => {
    expect(rulesIn(bindingOf(schema))).toContain('export type Rules<Viewer')
    expect(rulesIn(bindingOf(buildSchema(printSdl(schema))))).toBe(rulesIn(bindingOf(schema)))
  })

  it('gives none to another service', () => {
    expect(bindingOf(buildSchema(LIBRARY))).not.toContain('Rules')
  })

  it('leaves the name to a model that has it', () => {
    const text = bindingOf(buildApiSchema(loadDatamodel('type Rules { id: ID! @id }')))
    expect(text).toContain('export interface Rules {')
    expect(text).toContain('export type Rules_<Viewer')
  })
})
