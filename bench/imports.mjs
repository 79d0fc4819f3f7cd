// importSchema beside graphql-import 0.7, in CPU time, and how its time grows with its input.
// Needs `npm run build`, and `npm ci` in bench/peers/legacy.
// Usage: node bench/imports.mjs [an application schema of your own ...]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const require = createRequire(import.meta.url)
const { printSchema } = require('graphql')
const { importSchema } = require('../dist')
const { buildApiSchema } = require('../dist/database/api')
const { loadDatamodel } = require('../dist/database/datamodel/load')
const legacy = createRequire(new URL('peers/legacy/', import.meta.url))('graphql-import')

const ROUNDS = 15
const MODELS = 26
const ours = (path) => importSchema(path, undefined, { onWarning() {} })

const folder = mkdtempSync(join(tmpdir(), 'bindery-bench-'))
try {
  const schemas = [
    [`${MODELS} models, redefined`, application(MODELS, 'DateTime')],
    [`${MODELS} models, with all root fields`, application(MODELS, 'Query.*, Mutation.*')],
    ...process.argv.slice(2).map((path) => [path, path]),
  ]
  console.table(Object.fromEntries(schemas.map(([title, path]) => [title, besideLegacy(path)])))
  console.table({
    models: growth((scale) => application(MODELS * scale, 'Query.*, Mutation.*')),
    'a chain of files': growth((scale) => chain(200 * scale)),
  })
} finally {
  rmSync(folder, { recursive: true })
}

function besideLegacy(path) {
  const [bindery, old] = medians([() => ours(path), () => legacy.importSchema(path)], ROUNDS)
  return {
    'Bindery, ms': round(bindery),
    '0.7, ms': round(old),
    'ratio to 0.7': round(bindery / old),
  }
}

function growth(make) {
  const [small, large] = medians(
    [make(1), make(10)].map((path) => () => ours(path)),
    5,
  )
  return {
    '1x, ms': round(small),
    '10x, ms': round(large),
    'ratio (10 is linear)': round(large / small),
  }
}

/** The runs take turns, after three rounds to warm up. */
function medians(runs, rounds) {
  const times = runs.map(() => [])
  for (let i = -3; i < rounds; i++) {
    runs.forEach((run, index) => {
      const start = process.cpuUsage()
      run()
      const { user, system } = process.cpuUsage(start)
      if (i >= 0) times[index].push((user + system) / 1000)
    })
  }
  return times.map((all) => all.sort((a, b) => a - b)[rounds >> 1])
}

/** A Prisma API for a ring of models, and a schema that redefines each without its password. */
function application(count, names) {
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
