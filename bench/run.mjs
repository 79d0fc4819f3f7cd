// Runs every benchmark, or those named: `npm run bench -- delegation database`.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'

const ALL = [
  'request',
  'delegation',
  'replies',
  'database',
  'imports',
  'import-time',
  'typecheck',
  'transfer',
  'migrate',
  'open',
]

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL
const unknown = names.find((name) => !ALL.includes(name))
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${ALL.join(', ')}.`)
  process.exit(1)
}

for (const cwd of ['peers/legacy', 'peers/postgraphile'].map(here)) {
  if (existsSync(`${cwd}/node_modules`)) continue
  spawnSync('npm ci --loglevel=error', { cwd, shell: true, stdio: 'inherit' })
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`)
for (const name of names) {
  console.log(`\n== ${name}`)
  const { status } = spawnSync(process.execPath, [here(`${name}.mjs`)], { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
