import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { openDatabase } from '../../lib/database'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'

const page = 'docs/schema-prisma.md'
const schema = codeBlock(page, 'prisma', 'model User')
const AsyncFunction = (async () => {}).constructor

it('finds a post by its composite key', async () => {
  const folder = folderWith({ 'prisma/schema.prisma': schema })
  const open = (options) => openDatabase({ ...options, datamodel: join(folder, options.datamodel) })
  const run = AsyncFunction('openDatabase', `${codeBlock(page, 'js', 'createUser')}; return post`)
  expect(await run(open)).toEqual({ price: '1.5', author: { email: 'ann@example.com' } })
})

it('opens the database of the datasource, and warns of what it leaves out', async () => {
  const text = `datasource db {\n provider = "sqlite"\n url = "file:here.db"\n}
    model Spot {\n id Int @id\n shape Unsupported("polygon")?\n}`
  const [folder, warnings] = [folderWith({ 'schema.prisma': text }), []]
  const onWarning = (message) => warnings.push(message)
  await (await openDatabase({ datamodel: join(folder, 'schema.prisma'), onWarning })).close()
  expect(existsSync(join(folder, 'here.db'))).toBe(true)
  expect(warnings).toEqual([expect.stringContaining('Spot.shape')])
})

it('reports a mistake as shown', () => {
  const folder = folderWith({ 'schema.prisma': schema.replace('email String', 'email Strng') })
  expect(() => loadDatamodel(join(folder, 'schema.prisma'))).toThrow(
    codeBlock(page, 'text', 'Strng').trim(),
  )
})
