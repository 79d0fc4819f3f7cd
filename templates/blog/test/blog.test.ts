import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { test } from 'node:test'
import { serve } from './serve.js'

const ask = await serve({ DATABASE_URL: ':memory:', APP_SECRET: randomUUID() })

async function signup(name: string): Promise<string> {
  const account = `email: "${name}@example.com", password: "open sesame", name: "${name}"`
  return (await ask(`mutation { signup(${account}) { token } }`)).data.signup.token
}

test('a user signs in with the right password only', async () => {
  await signup('returning')
  const login = (password: string) =>
    ask(`mutation { login(email: "returning@example.com", password: "${password}") { token } }`)

  const { token } = (await login('open sesame')).data.login
  assert.deepEqual((await ask('{ me { name } }', token)).data, { me: { name: 'returning' } })
  assert.deepEqual((await ask('{ me { name } }', `${token}x`)).data, { me: null })
  assert.equal((await login('a guess')).errors?.[0].message, 'Wrong email or password.')
})

test('only its author sees a draft, even through a relation', async () => {
  const { data } = await ask('{ posts { author { posts { title } } } }')
  assert.deepEqual(data.posts[0].author.posts, [{ title: 'Hello, world' }])

  const writer = await signup('writer')
  await ask('mutation { createDraft(title: "Mine", content: "") { id } }', writer)
  const drafts = await ask('{ posts(where: { published: false }) { title } }', writer)
  assert.deepEqual(drafts.data.posts, [{ title: 'Mine' }])
})

test('only its author changes a post', async () => {
  const [owner, other] = [await signup('owner'), await signup('other')]
  const { data } = await ask('mutation { createDraft(title: "News", content: "") { id } }', owner)
  const publish = `mutation { publish(id: "${data.createDraft.id}") { published } }`

  assert.deepEqual((await ask(publish, owner)).data, { publish: { published: true } })
  assert.equal((await ask(publish, other)).errors?.[0].extensions?.code, 'FORBIDDEN')
})
