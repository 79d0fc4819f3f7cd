import { readFileSync } from 'node:fs'
import { relative } from 'node:path'

const SERVERS = { TEST_POSTGRES_URL: 'PostgreSQL', TEST_MYSQL_URL: 'MySQL' }
const USES_SERVERS = /import \{[^}]*\b(kinds|describeServers)\b[^}]*\} from '[^']*\/databases'/

/** Ends a run by naming the suites that it left out for want of a database server. */
export const leftOutReporter = {
  onTestRunEnd(modules) {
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
