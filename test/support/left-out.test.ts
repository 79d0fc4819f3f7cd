import { resolve } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { leftOutReporter } from './left-out.mjs'

const FILES = [
  'test/database/migrate/fields.test.ts',
  'test/database/inspect/other-programs.test.ts',
  'test/structure.test.ts',
]

function report(postgres, mysql) {
  vi.stubEnv('TEST_POSTGRES_URL', postgres).stubEnv('TEST_MYSQL_URL', mysql)
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks())
  leftOutReporter.onTestRunEnd(FILES.map((file) => ({ moduleId: resolve(file) })))
  return log.mock.calls.join()
}

it('names the missing server and the files that have suites for it', () => {
  expect(report('set', '')).toContain(
    `the MySQL suites of\n  ${FILES[1]}\n  ${FILES[0]}\nTo run them, set TEST_MYSQL_URL.`,
  )
})

it('says nothing when both servers are there', () => {
  expect(report('set', 'set')).toBe('')
})
