// Requests a second over HTTP on PostgreSQL: against the floor and PostGraphile, and against
// ten times the rows.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import jwt from 'jsonwebtoken'
import { createBlog, datamodel, idOf } from './data.mjs'
import { compare, requestsPerSecond } from './load.mjs'

const SECRET = 'benchmark'
const token = jwt.sign({}, SECRET)
const FIELDS = 'id title author { id name } comments(first: 5) { id text }'

const READ = {
  bindery: `query ($first: Int) { result: posts(first: $first) { ${FIELDS} } }`,
  postgraphile: `query ($first: Int) { result: allPostsList(first: $first, orderBy: PRIMARY_KEY_ASC) {
    id: rowId title author: userByAuthor { id: rowId name }
    comments: commentsByPostList(first: 5, orderBy: PRIMARY_KEY_ASC) { id: rowId text } } }`,
}
const WRITE = {
  bindery: `mutation ($id: ID, $title: String!, $body: String!, $author: ID) { result: createPost(
    data: { id: $id, title: $title, body: $body, author: { connect: { id: $author } } }) { title } }`,
  postgraphile: `mutation ($id: String!, $title: String!, $body: String!, $author: String!) { result: createPost(
    input: { post: { rowId: $id, title: $title, body: $body, author: $author } }) { post { title } } }`,
}

/** `atEnd` takes what must be undone. Gives the rows of two tables. */
export async function measureOverHttp(serverUrl, atEnd) {
  const small = await prepare(serverUrl, 1000, atEnd)
  const large = await prepare(serverUrl, 10_000, atEnd)
  const urls = {
    floor: await start('floor.mjs', [serverUrl, small.schema], atEnd),
    bindery: small.url,
    postgraphile: await start(
      '../peers/postgraphile/server.mjs',
      [serverUrl, small.schema, '+list -connection'],
      atEnd,
    ),
  }
  const peers = [
    await againstPeers('1 post', urls, READ, () => ({ first: 1 })),
    await againstPeers('50 posts', urls, READ, () => ({ first: 50 })),
  ]
  const growth = []
  for (const page of Object.entries(PAGES)) growth.push(await againstLarger(page, small, large))
  // Writes come last, since they add rows.
  let written = 0
  const newPost = () => ({
    id: idOf('w', ++written),
    title: 'New',
    body: 'Words.',
    author: idOf('u', written % 1000),
  })
  peers.push(await againstPeers('create a post', urls, WRITE, newPost))
  return { peers, growth }
}

async function againstPeers(name, urls, queries, nextVariables) {
  const contenders = {}
  const answers = []
  for (const [server, url] of Object.entries(urls)) {
    const query = queries[server] ?? queries.bindery
    const { run, result } = await contender(url, () =>
      JSON.stringify({ query, variables: nextVariables() }),
    )
    contenders[server] = run
    answers.push(result.post ?? result)
    assert.deepEqual(answers.at(-1), answers[0], `${server} gives another answer`)
  }
  const { floor, bindery, postgraphile } = await compare(contenders, { rounds: 40, seconds: 0.25 })
  return {
    'over HTTP, requests/s': name,
    floor: Math.round(floor),
    Bindery: Math.round(bindery),
    PostGraphile: Math.round(postgraphile),
    'Bindery / floor': (bindery / floor).toFixed(2),
    'PostGraphile / floor': (postgraphile / floor).toFixed(2),
    'Bindery / PostGraphile': (bindery / postgraphile).toFixed(2),
  }
}

/** The arguments for a page of ten, given the number of posts. */
const PAGES = {
  'first page': () => '',
  'cursor at 90%': (posts) => `after: "${idOf('p', posts * 0.9)}"`,
  'cursor at 90%, by a unique field': (posts) =>
    `orderBy: slug_DESC, after: "${idOf('p', posts * 0.1)}"`,
  'posts of one author': (posts) => `where: { author: { id: "${idOf('u', posts * 0.09)}" } }`,
}

async function againstLarger([name, argumentsFor], small, large) {
  const contenders = {}
  for (const [size, { url, posts }] of Object.entries({ small, large })) {
    const body = JSON.stringify({
      query: `{ result: posts(first: 10, ${argumentsFor(posts)}) { ${FIELDS} } }`,
    })
    const { run, result } = await contender(url, () => body)
    assert.deepEqual(
      result.map((post) => post.comments.length),
      Array(10).fill(5),
    )
    contenders[size] = run
  }
  const rates = await compare(contenders, { rounds: 10, seconds: 0.25 })
  return {
    'a page of 10, requests/s': name,
    '10,000 posts': Math.round(rates.small),
    '100,000 posts': Math.round(rates.large),
    'cost at 10x the rows': (rates.small / rates.large).toFixed(2),
  }
}

async function contender(url, nextBody) {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` }
  const text = await (await fetch(url, { method: 'POST', headers, body: nextBody() })).text()
  const { data, errors } = JSON.parse(text)
  assert.equal(errors, undefined, text)
  const load = { url, token, nextBody, answerBytes: Buffer.byteLength(text) }
  return { result: data.result, run: (seconds) => requestsPerSecond(load, seconds) }
}

async function prepare(serverUrl, users, atEnd) {
  const schema = `bench_${process.pid}_${users}`
  const url = new URL(serverUrl)
  url.searchParams.set('schema', schema)
  const { database, connection } = await createBlog(url.href, users)
  atEnd(async () => {
    await connection.query(`DROP SCHEMA ${schema} CASCADE`)
    await database.close()
  })
  const args = ['serve', '--port', '0', '--datamodel', datamodel, '--database', url.href]
  return { schema, posts: users * 10, url: await start('../../dist/cli/bin.js', args, atEnd) }
}

async function start(script, args, atEnd) {
  const child = spawn(
    process.execPath,
    [fileURLToPath(new URL(script, import.meta.url)), ...args],
    {
      env: {
        ...process.env,
        NODE_ENV: 'production',
        GRAPHILE_ENV: 'production',
        BINDERY_SECRET: SECRET,
      },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  )
  const exited = once(child, 'exit')
  atEnd(() => (child.kill(), exited))
  for await (const line of createInterface(child.stdout)) {
    if (line.startsWith('Serving ')) return line.slice('Serving '.length)
  }
  throw new Error(`${script} did not start.`)
}
