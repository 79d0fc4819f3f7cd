import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { loadModule } from '../../lib/support/load-module'
import { folderWith } from './files'

const load = (name, source, others = {}) =>
  loadModule(join(folderWith({ [name]: source, ...others }), name))

describe('loadModule', () => {
  it.each([
    ['a.js', 'module.exports = () => 1'],
    ['a.cjs', 'module.exports = () => 1'],
    ['a.js', 'exports.__esModule = true; exports.default = () => 1'],
    ['a.js', 'export default () => 1'],
    ['a.mjs', 'const n = await 1; export default () => n'],
    ['a.ts', 'const n: number = await 1; export default () => n'],
    ['a.mts', 'enum E { A, B }; export default () => E.B'],
    ['a.cts', 'module.exports = (): number => 1'],
    ['a.ts', '\uFEFFexport default () => 1\r\n'],
  ])('finds the default export of %s: %s', async (name, source) => {
    expect((await load(name, source)).default()).toBe(1)
  })

  it('gives named exports, and no default where there is none', async () => {
    expect(await load('a.ts', 'export const n: number = 1')).toEqual({ n: 1 })
    expect(await load('a.js', 'exports.n = 1')).toMatchObject({ n: 1 })
  })

  it('follows imports as TypeScript projects write them', async () => {
    const source = `import a from './b'; import { b } from './c.js'; import { c } from '@/d'
      import d from './e.cjs'; export const sum = a + b + c + d.n`
    const exported = await load('a.ts', source, {
      'b.ts': 'export default 1',
      'c.ts': 'export const b = 2',
      'src/d.ts': 'export const c = 4',
      'e.cjs': 'module.exports = { n: 8 }',
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    })
    expect(exported.sum).toBe(15)
  })

  it('says where a module failed', async () => {
    await expect(load('a.ts', '\nthrow new Error("no")')).rejects.toThrow(/a\.ts: no\n.*a\.ts:2:/)
    await expect(load('a.ts', '\nconst = 1')).rejects.toThrow(/a\.ts:2:/)
    await expect(loadModule('absent.ts')).rejects.toMatchObject({
      code: 'BAD_FILE',
      message: 'Cannot load absent.ts: there is no such file. Check the path.',
    })
  })
})
