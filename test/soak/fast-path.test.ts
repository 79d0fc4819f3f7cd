import { expect, test } from 'vitest'
import { nodeOutput, projectRoot } from '../support/project'

test.each([
  [50_000, 'short lists', 1, []],
  [15_000, 'lists long enough to generate code', 250, []],
  [
    5_000,
    'long lists, where generating code is forbidden',
    250,
    ['--disallow-code-generation-from-strings'],
  ],
])(
  'the heap stays flat over %i documents that never repeat, with %s',
  async (total, work, rows, more) => {
    const flags = ['--expose-gc', '--max-old-space-size=256', ...more]
    const output = await nodeOutput(
      [...flags, 'test/soak/fast-path-load.mjs', `${total}`, `${rows}`],
      projectRoot,
    )
    const { early, late } = JSON.parse(output)
    console.log(work, output)
    expect(late.heap - early.heap).toBeLessThan(6)
  },
  900_000,
)
