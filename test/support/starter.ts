// Running the projects that `bindery init` writes, as their owner would.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { createHandler } from 'graphql-http/lib/use/http'
import { onTestFinished, vi } from 'vitest'
import { createSchema } from 'graphql-bindery'
import { linkPackages, projectRoot } from './project'

/** The environment of a user's shell: without the settings and tools of the npm running the tests. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_(ENV|PATH)$|DATABASE_URL$)/.test(
        name,
      ),
  ),
)

/** What a command prints. If it fails, the error holds all its output. */
export async function sh(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout.trim()
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** Takes the place of `npm install` in a project on Yoga, with this project's build and packages. */
export function linkInstall(folder) {
  linkPackages(folder, ['graphql-yoga', 'dotenv', 'tsx', '@types/node'])
  const bin = join(folder, 'node_modules/.bin')
  mkdirSync(bin)
  symlinkSync(join(projectRoot, 'dist/cli/bin.js'), join(bin, 'bindery'))
  for (const name of ['tsx', 'tsc']) {
    symlinkSync(join(projectRoot, 'node_modules/.bin', name), join(bin, name))
  }
}

/** Runs a project's server on a free port until the test ends. */
export function startProject(cwd, [command, ...args], settings = {}) {
  const options = { cwd, env: { ...env, PORT: '0', ...settings }, detached: true }
  const child = spawn(command, args, options)
  const closed = once(child, 'close')
  const isRunning = () => child.exitCode === null && child.signalCode === null
  const stop = async () => {
    if (isRunning()) process.kill(-child.pid)
    return (await closed)[0]
  }
  onTestFinished(stop)
  let unread = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (unread += text))

  /** Waits until it prints something that matches, and gives the match. */
  async function printed(pattern) {
    await vi.waitUntil(() => pattern.test(unread) || !isRunning(), 200_000).catch(() => {})
    const match = pattern.exec(unread)
    if (!match) throw new Error(`Expected ${pattern}, but the project printed:\n${unread}`)
    unread = unread.slice(match.index + match[0].length)
    return match
  }

  /** Waits until it has started, or started again. Gives the address and the query that it prints. */
  async function ready() {
    const [, url, query] = await printed(/Open (\S+) and try: (.*)\n/)
    const ask = async (query, more = {}) => {
      const headers = { 'content-type': 'application/json', ...more }
      return (await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) })).json()
    }
    return { url, query, ask }
  }
  return { printed, ready, stop }
}

/** An API on loopback that wants a password in its address, and a header. Gives `init`'s flags. */
export async function guardedUpstream() {
  const schema = createSchema({
    typeDefs: `
      schema { query: query_root }
      type query_root { book(id: ID!): Book, books: [Book!]!, revenue: Int }
      type Book { id: ID!, title: String! }`,
    resolvers: { query_root: { books: () => [{ id: 1, title: 'Emma' }] } },
  })
  const handle = createHandler({ schema })
  const server = createServer((request, response) => {
    const { authorization, 'x-key': key } = request.headers
    if (authorization === `Basic ${btoa('me:hunter2')}` && key === "swordfish's #1") {
      void handle(request, response)
    } else response.writeHead(401).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const url = `http://me:hunter2@127.0.0.1:${server.address().port}/graphql`
  return ['--upstream', url, '-H', "x-key: swordfish's #1"]
}
