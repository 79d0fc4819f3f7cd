// How long `tsc` takes over a small program that uses the binding generated for GitHub's schema.
// Run `npm run build` first.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const RUNS = 3
const GOAL_SECONDS = 5

const PROGRAM = `
import { Binding } from './github'

const github = new Binding({ endpoint: 'https://api.github.com/graphql' })

export async function report(owner: string, name: string): Promise<unknown[]> {
  const { login } = await github.query.viewer()
  const repository = await github.query.repository({ owner, name }, \`{
    stars: stargazerCount
    issues(first: 10, states: [OPEN]) {
      nodes { title author { login ... on User { name } } labels(first: 3) { nodes { name } } }
    }
  }\`)
  const node = await github.query.node({ id: '1' }, '{ id ... on PullRequest { merged } }')
  const found = await github.query.search(
    { query: name, type: 'ISSUE', first: 5 },
    '{ nodes { ... on Issue { number } ... on Repository { nameWithOwner } } }',
  )
  const added = await github.mutation.addComment(
    { input: { subjectId: '1', body: login } },
    '{ commentEdge { node { url } } }',
  )
  return [
    repository?.stars.toFixed(),
    repository?.issues.nodes?.map((issue) => issue?.author?.login.trim()),
    node?.__typename === 'PullRequest' && node.merged,
    found.nodes?.map((item) => item?.__typename === 'Issue' && item.number),
    added?.commentEdge?.node?.url.trim(),
  ]
}
`

const FLOOR = "export type { GraphQLSchema } from 'graphql'"

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))
const folder = mkdtempSync(join(tmpdir(), 'bindery-typecheck-'))
try {
  setUp()
  const size = (statSync(join(folder, 'github.ts')).size / 1e6).toFixed(1)
  const [floor, program] = ['floor.ts', 'program.ts'].map(medianSeconds)
  console.log(`tsc --strict --skipLibCheck, median of ${RUNS} runs`)
  console.log(`  floor (graphql's and Node's types alone)  ${floor.toFixed(2)} s`)
  console.log(
    `  program and GitHub's binding (${size} MB)     ${program.toFixed(2)} s` +
      `  ${(program / floor).toFixed(1)}x the floor; the goal is under ${GOAL_SECONDS} s`,
  )
} finally {
  rmSync(folder, { recursive: true })
}

function setUp() {
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(inProject('.'), join(folder, 'node_modules/graphql-bindery'), 'junction')
  for (const name of ['graphql', '@types']) {
    symlinkSync(inProject(`node_modules/${name}`), join(folder, 'node_modules', name), 'junction')
  }
  writeFileSync(join(folder, 'program.ts'), PROGRAM)
  writeFileSync(join(folder, 'floor.ts'), FLOOR)
  const schema = inProject('node_modules/@octokit/graphql-schema/schema.graphql')
  node(inProject('dist/cli/bin.js'), 'generate', '-i', schema, '-b', 'github.ts')
}

function medianSeconds(file) {
  const flags = '--strict --noEmit --skipLibCheck --module node20 --lib es2023 --types node'
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now()
    node(inProject('node_modules/typescript/bin/tsc'), ...flags.split(' '), file)
    return (performance.now() - start) / 1000
  })
  return times.sort((a, b) => a - b)[Math.floor(RUNS / 2)]
}

function node(...args) {
  execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
}
