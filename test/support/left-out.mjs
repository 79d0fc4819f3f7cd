import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { chromiumPath } from './browser.mjs'

const SERVERS = { TEST_POSTGRES_URL: 'PostgreSQL', TEST_MYSQL_URL: 'MySQL' }
const USES_SERVERS = /import \{[^}]*\b(kinds|describeServers)\b[^}]*\} from '[^']*\/databases'/

/** Ends a run by naming the suites that it left out for want of a browser or a database server. */
export const leftOutReporter = {
  onTestRunEnd(modules) {
    for (const { moduleId } of chromiumPath ? [] : modules) {
      if (!/import \{ chromiumPath \}/.test(readFileSync(moduleId, 'utf8'))) continue
      const file = relative(process.cwd(), moduleId)
      console.log(`Left out for want of a browser: ${file}. Install Chromium, or set CHROMIUM.\n`)
    }
    const unset = Object.keys(SERVERS).filter((name) => !process.env[name])
    const files = modules
      .map(({ moduleId }) => relative(process.cwd(), moduleId))
      .filter((file) => USES_SERVERS.test(readFileSync(file, 'utf8')))
    if (unset.length === 0 || files.length === 0) return
    const servers = unset.map((name) => SERVERS[name]).join(' and ')
    console.log(
      [
        `Left out for want of a server: the ${servers} suites of`,
        ...files.sort().map((file) => `  ${file}`),
        `To run them, set ${unset.join(' and ')}. On Debian, as root:`,
        '  eval "$(.ci/databases start /tmp/bindery)"',
        '',
      ].join('\n'),
    )
  },
}
