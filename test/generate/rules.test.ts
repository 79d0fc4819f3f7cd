import { buildSchema } from 'graphql'
import { describe, expect, it } from 'vitest'
import { buildApiSchema } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { printSdl } from '../../lib/generate/print-sdl'
import { bindingOf, compilerCases } from './cases'
import { LIBRARY } from './library'
import { ALLOWED_RULES, BLOG, REFUSED_RULES, rulesProgram } from './rule-cases'

const schema = buildApiSchema(loadDatamodel(BLOG))

const ANONYMOUS = { "{ Post: { read: (me) => me.teams.includes('a') } }": "possibly 'undefined'" }

describe.each([true, false])('generated Rules, with strict: %s', (strict) => {
  compilerCases({
    setUp: (write) => write('binding.ts', bindingOf(schema)),
    program: rulesProgram,
    allowed: ALLOWED_RULES,
    refused: { ...REFUSED_RULES, ...(strict && ANONYMOUS) },
    options: { strict, exactOptionalPropertyTypes: strict },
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
