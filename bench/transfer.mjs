// Time and peak memory of `bindery import` and `bindery export` for a million nodes, on SQLite and
// on each server whose URL is set (TEST_POSTGRES_URL, TEST_MYSQL_URL). Each database imports what
// the one before exported, and every export must hold the same data. Needs `npm run build`.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { connect } from '../dist/database/dialects/index.js'
import { openSource } from '../dist/database/ndf/source.js'
import { datamodel, idOf } from './database/data.mjs'

const NODES = Number(process.argv[2] ?? 1_000_000)
const LIMIT_MB = 300
const bin = fileURLToPath(new URL('../dist/cli/bin.js', import.meta.url))
const reportPeak =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))'

const folder = mkdtempSync(join(tmpdir(), 'bindery-bench-'))
const rows = []
try {
  let path = writeBlog(join(folder, 'blog'))
  const expected = await digestOf(path)
  for (const [kind, url] of databases()) {
    try {
      bindery(url, 'migrate')
      rows.push({ [`${NODES} nodes`]: `import, ${kind}`, ...bindery(url, 'import', path) })
      path = join(folder, `${kind}.zip`)
      rows.push({ [`${NODES} nodes`]: `export, ${kind}`, ...bindery(url, 'export', path) })
      assert.equal(await digestOf(path), expected, `${kind} exported other data`)
    } finally {
      if (kind !== 'SQLite') await drop(url)
    }
  }
} finally {
  rmSync(folder, { recursive: true })
}
console.table(rows)
assert.ok(
  rows.every((row) => row['peak MB'] < LIMIT_MB),
  `A command took ${LIMIT_MB} MB or more.`,
)

function* databases() {
  const name = `bench_${process.pid}`
  const { TEST_POSTGRES_URL: postgres, TEST_MYSQL_URL: mysql } = process.env
  yield ['SQLite', `file:${join(folder, 'blog.db')}`]
  if (postgres)
    yield ['PostgreSQL', `${postgres}${postgres.includes('?') ? '&' : '?'}schema=${name}`]
  if (mysql) yield ['MySQL', Object.assign(new URL(mysql), { pathname: `/${name}` }).href]
}

function bindery(url, ...args) {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', reportPeak, bin, ...args, '--datamodel', datamodel, '--database', url],
    { encoding: 'utf8' },
  )
  assert.equal(status, 0, stderr)
  const peak = Number(stdout.trim().split('\n').at(-1))
  return {
    seconds: Math.round((performance.now() - start) / 100) / 10,
    'peak MB': Math.round(peak / 1024),
  }
}

/** 2% users, 18% posts and 80% comments, with a relation for each post and comment. */
function writeBlog(path) {
  const [users, posts, comments] = [0.02, 0.18, 0.8].map((share) => Math.round(NODES * share))
  const node = (_typeName, index, more) => ({
    _typeName,
    id: idOf(_typeName[0].toLowerCase(), index),
    ...more,
  })
  const side = (type, index, fieldName) => node(type, index, { fieldName })
  let files = 0
  function write(valueType, count, make) {
    mkdirSync(join(path, valueType), { recursive: true })
    for (let from = 0; from < count; from += 5000) {
      const values = Array.from({ length: Math.min(5000, count - from) }, (_, at) =>
        make(from + at),
      )
      writeFileSync(join(path, valueType, `${++files}.json`), JSON.stringify({ valueType, values }))
    }
  }
  write('nodes', users, (i) => node('User', i, { name: `User ${i}` }))
  write('nodes', posts, (i) =>
    node('Post', i, { slug: `post-${i}`, title: `Post ${i}`, body: 'Some words. '.repeat(40) }),
  )
  write('nodes', comments, (i) => node('Comment', i, { text: `Comment ${i}` }))
  write('relations', posts, (i) => [side('Post', i, 'author'), side('User', i % users, 'posts')])
  write('relations', comments, (i) => [
    side('Comment', i, 'post'),
    side('Post', i % posts, 'comments'),
  ])
  return path
}

/** The same for the same records in any order. */
async function digestOf(path) {
  const source = await openSource(path)
  let sum = 0n
  for (const file of ['nodes', 'lists', 'relations'].flatMap((type) => source.files(type))) {
    for (const record of await file.records()) {
      sum += createHash('sha1').update(JSON.stringify(record)).digest().readBigUInt64BE()
    }
  }
  source.close()
  return sum
}

async function drop(url) {
  const connection = await connect(url)
  const cascade = connection.kind === 'postgres' ? ' CASCADE' : ''
  await connection.query(
    `DROP SCHEMA IF EXISTS ${connection.quote(connection.namespace)}${cascade}`,
  )
  await connection.close()
}
