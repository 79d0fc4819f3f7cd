// This test sends one query to the upstream in .env.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { firstQuery } from '../src/app.js'
import { serve } from './serve.js'

const ask = await serve()

test('the first query is answered', async () => {
  const { data, errors } = await ask(firstQuery)
  assert.equal(errors, undefined)
  assert.equal(Object.keys(data).length, 1)
})
