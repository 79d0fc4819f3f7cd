// The database layer beside hand-written floors and PostGraphile: 1,000 users, 10,000 posts and
// 50,000 comments; a post comes with its author and five comments. Figures are medians of
// interleaved rounds. Needs `npm run build`, `npm ci` in bench/peers/postgraphile, and
// TEST_POSTGRES_URL.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const url = process.env.TEST_POSTGRES_URL

if (!url || !existsSync(new URL('peers/postgraphile/node_modules', import.meta.url))) {
  console.error('Set TEST_POSTGRES_URL, and run `npm ci` in bench/peers/postgraphile.')
  process.exitCode = 1
} else if (parseInt(process.versions.node) < 24) {
  // PostGraphile needs a newer Node, so everything runs on that one.
  const node = fileURLToPath(new URL('../.ci/next/node', import.meta.url))
  process.exitCode = spawnSync(node, process.argv.slice(1), { stdio: 'inherit' }).status ?? 1
} else {
  await main()
}

async function main() {
  const { measureOverHttp } = await import('./database/http.mjs')
  const { measureInProcess } = await import('./database/in-process.mjs')
  const { measureRules } = await import('./database/rules.mjs')
  const cleanUps = []
  const atEnd = (cleanUp) => cleanUps.unshift(cleanUp)
  console.log(`The database layer, on Node ${process.version}`)
  try {
    const { peers, growth } = await measureOverHttp(url, atEnd)
    console.table(peers)
    console.table(growth)
    console.table(await measureInProcess(atEnd))
    console.table(await measureRules(url, atEnd))
  } finally {
    for (const cleanUp of cleanUps) await cleanUp()
  }
}
