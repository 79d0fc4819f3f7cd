// importSchema beside graphql-import 0.7, in CPU time, and how its time grows with its input.
// Needs `npm run build`, and `npm ci` in bench/peers/legacy.
// Usage: node bench/imports.mjs [an application schema of your own ...]
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { median } from './median.mjs'

const require = createRequire(import.meta.url)
const MODELS = 26
const ROUNDS = 9
const WARM_UP_MS = 1500
const ROUND_MS = 1000
let folder

if (process.argv[2] === '--measure') console.log(measure(...process.argv.slice(3)))
else compare(process.argv.slice(2))

function compare(paths) {
  folder = mkdtempSync(join(tmpdir(), 'bindery-bench-'))
  try {
    const schemas = [
      [`${MODELS} models, redefined`, application(MODELS, 'DateTime')],
      [`${MODELS} models, with all root fields`, application(MODELS, 'Query.*, Mutation.*')],
      ...paths.map((path) => [path, path]),
    ]
    console.table(Object.fromEntries(schemas.map(([title, path]) => [title, besideLegacy(path)])))
    console.table({
      models: growth((scale) => application(MODELS * scale, 'Query.*, Mutation.*')),
      'a chain of files': growth((scale) => chain(200 * scale)),
    })
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function besideLegacy(path) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    ['bindery', 'legacy'].map((who) => inOwnProcess(who, path)),
  )
  const ratios = (kind) => {
    const all = rounds.map(([ours, old]) => ours[kind] / old[kind])
    return `${round(median(all))} (${round(Math.min(...all))} to ${round(Math.max(...all))})`
  }
  return {
    'loading and first call, ms': Math.round(median(rounds.map(([ours]) => ours.cold))),
    'its ratio to 0.7': ratios('cold'),
    'a warm call, ms': round(median(rounds.map(([ours]) => ours.warm))),
    'that ratio to 0.7': ratios('warm'),
  }
}

function growth(make) {
  const [small, large] = [1, 10].map((scale) => inOwnProcess('bindery', make(scale)).warm)
  return {
    '1x, ms': round(small),
    '10x, ms': round(large),
    'ratio (10 is linear)': round(large / small),
  }
}

/** In a shared process, each would pay for collecting the other's garbage. */
function inOwnProcess(who, path) {
  const script = fileURLToPath(import.meta.url)
  return JSON.parse(execFileSync(process.execPath, [script, '--measure', who, path]))
}

/** Milliseconds to load the package and call it once, and the mean of later calls. */
function measure(who, path) {
  const load = who === 'legacy' ? createRequire(new URL('peers/legacy/', import.meta.url)) : require
  load('graphql')
  let importSchema
  const run = () => importSchema(path, undefined, { onWarning() {} })
  const cold = time(0, () => {
    importSchema = load(who === 'legacy' ? 'graphql-import' : '../dist').importSchema
    run()
  })
  time(WARM_UP_MS, run)
  return JSON.stringify({ cold, warm: time(ROUND_MS, run) })
}

/** The mean CPU time of `run`, called once and then until `milliseconds` have passed. */
function time(milliseconds, run) {
  const [start, end] = [process.cpuUsage(), performance.now() + milliseconds]
  let runs = 0
  for (; runs === 0 || performance.now() < end; runs++) run()
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000 / runs
}

/** A Prisma API for a ring of models, and a schema that redefines each without its password. */
function application(count, names) {
  const { printSchema } = require('graphql')
  const { buildApiSchema } = require('../dist/database/api')
  const { loadDatamodel } = require('../dist/database/datamodel/load')
  const model = (i, id, more) => `type Model${i} {
    id: ID! ${id}  name: String!  summary: String  note: String  city: String  price: Int  rating: Float
    active: Boolean  seenAt: DateTime  next: Model${(i + 1) % count}  previous: [Model${(i + count - 1) % count}!]!
    ${more}\n}\n`
  const models = (id, more) => Array.from({ length: count }, (_, i) => model(i, id, more)).join('')
  const api = printSchema(buildApiSchema(loadDatamodel(models('@id', 'password: String'))))
  write(`api-${count}.graphql`, api)
  const head = `# import ${names} from "./api-${count}.graphql"\ntype Query { first: Model0 }\n`
  return write(`schema-${count}-${names.length}.graphql`, head + models('', ''))
}

function chain(length) {
  const name = (i) => `chain-${length}-${i % length}.graphql`
  const text = (i) =>
    `# import T${(i + 1) % length} from "./${name(i + 1)}"\ntype T${i} { next: T${(i + 1) % length} }`
  return Array.from({ length }, (_, i) => write(name(i), text(i)))[0]
}

function write(name, text) {
  writeFileSync(join(folder, name), text)
  return join(folder, name)
}

function round(number) {
  return Number(number.toFixed(2))
}
