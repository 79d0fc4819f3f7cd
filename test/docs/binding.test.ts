import { printSchema } from 'graphql'
import { expect, test } from 'vitest'
import { codeBlock } from '../support/docs'
import { nodeOutput, projectWith } from '../support/project'
import { startServer } from '../support/server'

test('the calls in docs/binding.md give what their comments say', async () => {
  const { url, database } = await startServer({ secret: 'documented' })
  const [setUp, calls] = ['new Prisma', 'db.exists'].map((marker) =>
    codeBlock('docs/binding.md', 'js', marker),
  )
  const checked = calls.replace(
    /^const \{? ?(\w+) ?\}? = .* \/\/ (.*)$/gm,
    '$&\nassert.deepEqual($1, $2); checks++',
  )
  const folder = projectWith({
    'prisma.graphql': printSchema(database.schema),
    'main.mjs': `import assert from 'node:assert/strict'
      let checks = 0
      const [endpoint, secret, key] = ['${url}', 'documented', 'key']
      ${setUp}
      assert.deepEqual(await local.query.users(), [])
      await assert.rejects(partner.query.users(), { code: 3015 })
      ${checked}
      console.log(checks)`,
  })
  expect(await nodeOutput(['main.mjs'], folder)).toBe('4')
})
