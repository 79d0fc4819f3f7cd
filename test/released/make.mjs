// Builds a released commit and keeps what it makes, in a folder here with the commit's name:
//   node test/released/make.mjs COMMIT
// Run it once for each release, and never change what it wrote: the tests hold today's code to it.
// Needs TEST_POSTGRES_URL, TEST_MYSQL_URL, pg_dump, mariadb-dump and the npm registry.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import { realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readEverything } from './everything.mjs'
import { commandsOf, namesOf } from './surface.mjs'

const here = fileURLToPath(new URL('.', import.meta.url))
const { TEST_POSTGRES_URL, TEST_MYSQL_URL } = process.env
const [commit] = process.argv.slice(2)
assert.ok(commit && TEST_POSTGRES_URL && TEST_MYSQL_URL, 'Give a commit, and set the two URLs.')
const kept = join(here, 'releases', commit)
assert.ok(!existsSync(kept), `${kept} is there already, and must not change.`)

const checkout = realpathSync(mkdtempSync(join(tmpdir(), 'bindery-release-')))
const made = join(checkout, 'made')
const run = (program, args, options) =>
  execFileSync(program, args, { cwd: checkout, encoding: 'utf8', maxBuffer: Infinity, ...options })
const load = createRequire(join(checkout, 'package.json'))
const bindery = (...args) => run(process.execPath, ['dist/cli/bin.js', ...args])
const save = (path, value) => writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`)

try {
  run('git', ['archive', '-o', join(checkout, 'source.tar'), commit], { cwd: join(here, '../..') })
  run('tar', ['-xf', 'source.tar'])
  run('npm', ['ci', '--ignore-scripts', '--loglevel=error'])
  // SQLite's driver takes minutes to compile, and is not what is being kept.
  const driver = 'node_modules/better-sqlite3'
  cpSync(join(here, '../..', driver), join(checkout, driver), { recursive: true })
  run('npm', ['run', 'build'])
  for (const name of readdirSync(join(here, 'samples'))) await keepSample(name)
  keepBinding()
  save(join(made, 'names.json'), namesOf(checkout).sort())
  const jiti = load('jiti').createJiti(join(checkout, 'package.json'))
  const { createProgram } = await jiti.import('./lib/cli/program.ts')
  save(join(made, 'commands.json'), commandsOf(createProgram()).sort())
  cpSync(made, kept, { recursive: true })
} finally {
  rmSync(checkout, { recursive: true })
}

async function keepSample(name) {
  const folder = join(made, name)
  const path = join(folder, 'datamodel.graphql')
  mkdirSync(folder, { recursive: true })
  cpSync(join(here, 'samples', name, 'datamodel.graphql'), path)
  const sample = await import(`./samples/${name}/sample.mjs`)
  const store = async (kind, url) =>
    save(join(folder, `${kind}.json`), await fill(url, readFileSync(path, 'utf8'), sample))

  const file = `file:${join(folder, 'sqlite.db')}`
  await store('sqlite', file)
  bindery('export', join(folder, 'export.zip'), '--datamodel', path, '--database', file)

  const namespace = `release_${randomBytes(6).toString('hex')}`
  const [postgres, mysql] = [new URL(TEST_POSTGRES_URL), new URL(TEST_MYSQL_URL)]
  postgres.searchParams.set('schema', namespace)
  mysql.pathname = namespace
  for (const [kind, url] of Object.entries({ postgres, mysql })) {
    try {
      await store(kind, url.href)
      const text = dump(kind, namespace).replaceAll(namespace, 'NAMESPACE')
      writeFileSync(join(folder, `${kind}.sql`), text)
    } finally {
      const connection = await load('./dist/database/dialects').connect(url.href)
      await connection.query(
        `DROP SCHEMA IF EXISTS ${namespace}${kind === 'postgres' ? ' CASCADE' : ''}`,
      )
      await connection.close()
    }
  }
}

/** Gives all the data, as the release reads it back. */
async function fill(url, datamodel, sample) {
  const { openDatabase } = load('./dist/database')
  const first = await openDatabase({ datamodel: sample.earlier(datamodel), url })
  await first.migrate().finally(() => first.close())
  const database = await openDatabase({ datamodel, url })
  try {
    assert.notEqual((await database.migrate()).steps.length, 0)
    await sample.fill(database.binding())
    return await readEverything(database)
  } finally {
    await database.close()
  }
}

function dump(kind, namespace) {
  if (kind === 'postgres') {
    const flags = ['--inserts', '--no-owner', '--no-comments', '--quote-all-identifiers']
    // Lines that start with a backslash are for psql, and the tests restore through the driver.
    return run('pg_dump', [...flags, '-n', namespace, TEST_POSTGRES_URL]).replace(
      /^\\(un)?restrict .*\n/gm,
      '',
    )
  }
  const { hostname, port, username, password } = new URL(TEST_MYSQL_URL)
  const flags = ['--no-defaults', '--skip-comments', '--default-character-set=utf8mb4']
  const server = ['-h', hostname, '-P', port || '3306', '-u', decodeURIComponent(username)]
  const env = { ...process.env, MYSQL_PWD: decodeURIComponent(password) }
  return run('mariadb-dump', [...flags, ...server, namespace], { env })
}

/** With the program that uses it, which must compile against the release to begin with. */
function keepBinding() {
  const input = ['-i', 'made/library/datamodel.graphql']
  bindery(
    'generate',
    ...input,
    '-b',
    'made/generated/prisma.ts',
    '-t',
    'made/generated/prisma.graphql',
  )
  bindery('generate', ...input, '-b', 'made/generated/plain.cjs')
  cpSync(join(here, 'samples/library/program.ts'), join(made, 'program.ts'))
  const flags = [
    '--noEmit',
    '--strict',
    '--ignoreConfig',
    '--module',
    'preserve',
    '--types',
    'node',
  ]
  run('npx', ['tsc', ...flags, 'made/program.ts'], { stdio: 'inherit' })
}
