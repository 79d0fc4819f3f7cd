// These tests read the database in .env, and change nothing in it.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { firstQuery } from '../src/app.js'
import { trusted } from '../src/database.js'
import { tokenFor } from '../src/tokens.js'
import { serve } from './serve.js'

const ask = await serve()

test('an administrator sees the rows', async () => {
  const { data } = await trusted.request(firstQuery)
  const answer = await ask(firstQuery, tokenFor({ admin: true }))
  assert.deepEqual(answer, JSON.parse(JSON.stringify({ data })))
})

test('nobody else does', async () => {
  for (const token of [undefined, tokenFor({ admin: false })]) {
    assert.deepEqual(Object.values((await ask(firstQuery, token)).data), [[]])
  }
})
