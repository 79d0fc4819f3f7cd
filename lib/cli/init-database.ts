import { execFileSync, execSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildApiSchema } from '../database/api'
import { loadDatamodel } from '../database/datamodel/load'
import { parseUrl } from '../database/dialects/url'
import { introspectUrl } from '../database/introspect'
import { databaseStarter, driverFor } from '../generate/init/starter'
import type { DatabaseKind, Starter } from '../generate/init/starter'
import { BinderyError, messageOf } from '../support/errors'
import { readText } from '../support/read-text'

/** Reads the tables of a database, and gives the project that serves them. */
export async function starterOnDatabase(given: string): Promise<Starter> {
  const location = parseUrl(given)
  const { kind } = location
  // The project is in another folder, from which a relative path would lead elsewhere.
  const url =
    kind === 'sqlite' && location.path !== ':memory:'
      ? pathToFileURL(location.path).href + (location.readOnly ? '?mode=ro' : '')
      : given.trim()
  const datamodel = await describe(url, kind)
  return databaseStarter({ url, kind }, datamodel, buildApiSchema(loadDatamodel(datamodel)))
}

async function describe(url: string, kind: DatabaseKind): Promise<string> {
  try {
    const { text, warnings } = await introspectUrl(url)
    for (const warning of warnings) console.error(`warning: ${warning}`)
    return text
  } catch (error) {
    const cause = (error as { cause?: { code?: unknown } }).cause
    if (cause?.code !== 'MODULE_NOT_FOUND') throw error
    return describeWithDriver(url, driverFor(kind))
  }
}

/** Drivers are optional peers, so under npx there is none. This installs one for a single use. */
function describeWithDriver(url: string, dependencies: Record<string, string>): string {
  const [driver] = Object.keys(dependencies)
  console.log(`Fetching ${driver} to read the tables.`)
  const cwd = mkdtempSync(join(tmpdir(), 'bindery-driver-'))
  try {
    const manifest = { dependencies, allowScripts: { [driver!]: true } }
    writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest))
    execSync('npm install --prefix . --prefer-offline --no-audit --no-fund', { cwd, stdio: 'pipe' })
    // The URL is no argument, because messages and lists of processes show those.
    const env = { ...process.env, NODE_PATH: join(cwd, 'node_modules'), DATABASE_URL: url }
    const output = join(cwd, 'schema.prisma')
    const args = [join(__dirname, 'bin.js'), 'introspect', '-o', output]
    execFileSync(process.execPath, args, { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] })
    return readText(output)
  } catch (cause) {
    throw new BinderyError('DATABASE', `Cannot read the tables. ${messageOf(cause)}`, { cause })
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
}
