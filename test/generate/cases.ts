import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { renderBinding } from '../../lib/generate/render-binding'
import { compile, EXACTLY } from '../support/compile'

export const bindingOf = (schema) => renderBinding({ schema, path: 'a.ts' }).get('a.ts')

/**
 * A test for each of `allowed` (name to code), which must compile, and for each of `refused` (code
 * to a part of the one error). `setUp(write, folder)` writes what they import.
 */
export function compilerCases({ setUp, program, allowed, refused = {}, options = {} }) {
  const codes = [...Object.values(allowed), ...Object.keys(refused)]
  let folder, errorsIn
  const errorsOf = (code) => errorsIn(`${codes.indexOf(code)}.ts`)

  beforeAll(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'bindery-')))
    writeFileSync(join(folder, 'exactly.ts'), EXACTLY)
    setUp?.((file, text) => writeFileSync(join(folder, file), text), folder)
    codes.forEach((code, index) => writeFileSync(join(folder, `${index}.ts`), program(code)))
    errorsIn = compile(folder, { noUnusedLocals: false, ...options }).errorsIn
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  it.each(Object.entries(allowed))('takes %s', (_name, code) => {
    expect(errorsOf(code)).toEqual([])
  })

  it.each(Object.entries(refused))('refuses %s', (code, message) => {
    expect(errorsOf(code)).toEqual([expect.stringContaining(message)])
  })
}

/** The entries of a table that `keep(key)` accepts. */
export const only = (table, keep) =>
  Object.fromEntries(Object.entries(table).filter(([key]) => keep(key)))
