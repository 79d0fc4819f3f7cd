import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { GraphQLClient } from 'graphql-request'
import { createClient } from 'graphql-ws'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { runCli } from '../support/cli'
import { emptyDatabase, kinds } from '../support/databases'

const setUps = [
  ['Apollo Server', [], 'sqlite'],
  ['GraphQL Yoga', ['--yoga'], 'sqlite'],
  ...(kinds.includes('postgres') ? [['Apollo Server', [], 'postgres']] : []),
]

describe.each(setUps)('the example on %s %j with %s', (name, flags, kind) => {
  let child, database, url
  let printed = ''
  const as = (token?) =>
    new GraphQLClient(url, { headers: token ? { authorization: `Bearer ${token}` } : {} })
  const login = async (email, password = 'open sesame') =>
    (
      await as().request(
        'mutation ($email: String!, $password: String!) { login(email: $email, password: $password) { token } }',
        { email, password },
      )
    ).login.token

  beforeAll(async () => {
    database = await emptyDatabase(kind)
    const env = { ...process.env, PORT: '0', DATABASE_URL: database.url }
    child = spawn(process.execPath, ['--import', 'tsx', 'example-app/main.ts', ...flags], { env })
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (printed += text))
    await vi.waitFor(() => expect(printed).toContain(`runs on ${name}`), { timeout: 50_000 })
    url = printed.match(/http:\S+/)[0]
  })

  afterAll(async () => {
    if (child.kill()) await once(child, 'exit')
    await database.drop()
  })

  test('answers the query that it prints', async () => {
    const { feed } = await as().request(printed.match(/\{.*\}/)[0])
    expect(feed.totalCount).toBe(2)
    expect(feed.edges[1].node).toEqual({
      title: 'On imports',
      author: { name: 'Guest Author', country: { name: 'Japan', flag: '🇯🇵' } },
    })
  })

  test('serves an editor that loads nothing from elsewhere', async () => {
    const page = await (await fetch(url, { headers: { accept: 'text/html' } })).text()
    expect(page).toContain('GraphiQL')
    expect(page).not.toMatch(/<(script|link)[^>]* (src|href)="http/)
  })

  test('pages the feed, within limits', async () => {
    const page = '{ totalCount pageInfo { endCursor hasNextPage } edges { node { title } } }'
    const { feed } = await as().request(`{ feed(first: 1, orderBy: title_ASC) ${page} }`)
    expect(feed).toMatchObject({
      totalCount: 2,
      pageInfo: { hasNextPage: true },
      edges: [{ node: { title: 'On bindings' } }],
    })
    const next = await as().request(
      `query ($after: String) { feed(after: $after, orderBy: title_ASC) ${page} }`,
      { after: feed.pageInfo.endCursor },
    )
    expect(next.feed.edges).toEqual([{ node: { title: 'On imports' } }])
    await expect(as().request('{ authors(first: 101) { id } }')).rejects.toThrow(
      'between 0 and 100',
    )
  })

  test('keeps passwords and drafts private', async () => {
    await expect(as().request('{ authors { password } }')).rejects.toThrow(
      'Cannot query field "password"',
    )
    await expect(
      as().request('{ feed(where: { author: { password_starts_with: "a" } }) { totalCount } }'),
    ).rejects.toThrow(/password_starts_with.* not defined|unknown field/)
    expect(
      (await as().request('{ feed(where: { OR: [{ published: false }] }) { totalCount } }')).feed
        .totalCount,
    ).toBe(0)
    await expect(as('forged').request('{ drafts { id } }')).rejects.toThrow('Not allowed')
    await expect(login('demo@example.com', 'guess')).rejects.toThrow('Wrong email or password')
    expect(await as().request('{ me { id } }')).toEqual({ me: null })

    const { drafts } = await as(await login('demo@example.com')).request('{ drafts { id title } }')
    expect(drafts).toMatchObject([{ title: 'More on bindings' }])
    const stranger = as(await login('guest@example.com'))
    await expect(
      stranger.request(`mutation { publish(id: "${drafts[0].id}") { id } }`),
    ).rejects.toThrow('No Node for the model Post')
  })

  test('shows drafts through a relation to their author alone', async () => {
    const titles = async (client) => {
      const { feed } = await client.request(
        '{ feed { edges { node { author { posts { title } } } } } }',
      )
      return feed.edges.flatMap(({ node }) => node.author.posts.map(({ title }) => title))
    }
    expect(await titles(as())).toEqual(['On bindings', 'On imports'])
    const author = as(await login('demo@example.com'))
    expect(await titles(author)).toEqual(['On bindings', 'More on bindings', 'On imports'])
    const { feed } = await author.request('{ feed { edges { node { id } } } }')
    await expect(
      author.request(`mutation { publish(id: "${feed.edges[1].node.id}") { id } }`),
    ).rejects.toThrow('Not allowed to update this Post')
  })

  test("reports a taken email with Prisma's code", async () => {
    const signup =
      'mutation { signup(email: "demo@example.com", password: "x", firstName: "A", lastName: "B") { token } }'
    const { response } = await as()
      .request(signup)
      .catch((error) => error)
    expect(response.errors).toMatchObject([
      {
        message: expect.stringContaining('A unique constraint'),
        path: ['signup'],
        extensions: { code: 3010 },
      },
    ])
  })

  test('takes a new author from signup to a live event', async () => {
    const { signup } = await as().request(
      'mutation { signup(email: "new@example.com", password: "pw", firstName: "New", lastName: "Comer", countryCode: "DE") { token who: user { name } } }',
    )
    expect(signup.who.name).toBe('New Comer')
    const author = as(await login('new@example.com', 'pw'))
    const { createDraft } = await author.request(
      'mutation { createDraft(title: "Hello", text: "World") { id published } }',
    )
    expect(createDraft.published).toBe(false)

    const client = createClient({ url: url.replace('http', 'ws'), webSocketImpl: WebSocket })
    let event
    client.subscribe(
      {
        query:
          'subscription { published { node { title author { country { name(locale: "de") } } } } }',
      },
      { next: (result) => (event = result), error: (error) => (event = error), complete() {} },
    )
    // The protocol does not say when a subscription has started, so publish until it has.
    await vi.waitFor(
      async () => {
        await author.request(`mutation { publish(id: "${createDraft.id}") { id } }`)
        expect(event).toBeDefined()
      },
      { timeout: 20_000, interval: 100 },
    )
    await client.dispose()
    expect(event).toEqual({
      data: {
        published: { node: { title: 'Hello', author: { country: { name: 'Deutschland' } } } },
      },
    })
    expect(await author.request('{ me { name } drafts { id } feed { totalCount } }')).toEqual({
      me: { name: 'New Comer' },
      drafts: [],
      feed: { totalCount: 3 },
    })
  })
})

test("the example's generated files are current, and its schema passes the audit", async () => {
  const generate = [
    'generate',
    '--check',
    '-i',
    'datamodel.graphql',
    '-b',
    'generated/prisma.ts',
    '-t',
    'generated/prisma.graphql',
  ]
  expect(await runCli(generate, { cwd: 'example-app' })).toMatchObject({ status: 0 })
  const resolvers = ['generate', '--check', '-i', 'schema.graphql', '-r', 'generated/resolvers.ts']
  expect(await runCli(resolvers, { cwd: 'example-app' })).toMatchObject({ status: 0 })
  expect(
    await runCli(['check', 'schema.graphql', '--rules', 'rules.ts'], { cwd: 'example-app' }),
  ).toMatchObject({
    status: 0,
  })
})
