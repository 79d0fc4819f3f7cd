// How much longer a new process takes to load Bindery once it has loaded graphql.
import { execFileSync } from 'node:child_process'
import { median } from './median.mjs'

const RUNS = 21

const timing = (load) => `
  const start = performance.now(); ${load('graphql')}
  const middle = performance.now(); ${load('graphql-bindery')}
  console.log(JSON.stringify([middle - start, performance.now() - middle]))`

const ways = {
  require: ['commonjs', timing((name) => `require('${name}')`)],
  import: ['module', timing((name) => `await import('${name}')`)],
}

const table = {}
for (const [way, [type, script]] of Object.entries(ways)) {
  const run = () =>
    JSON.parse(
      execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], {
        cwd: new URL('..', import.meta.url),
      }),
    )
  const runs = Array.from({ length: RUNS }, run)
  const [graphql, bindery] = [0, 1].map((index) => median(runs.map((times) => times[index])))
  table[way] = {
    'graphql, ms': Math.round(graphql),
    'Bindery adds, ms': Math.round(bindery),
    ratio: Number((bindery / graphql).toFixed(2)),
  }
}
console.table(table)
