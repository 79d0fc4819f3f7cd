import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openDatabase } from '../../lib/database'
import { databaseOf } from '../database/introspect/schemas'
import { runCli, startCli } from '../support/cli'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'

const block = (language, marker) => codeBlock('docs/any-database.md', language, marker)
const commands = (marker) =>
  block('sh', marker)
    .trim()
    .split('\n')
    .map((line) => line.split(' ').slice(2))
const ORDERS = [{ total: '9.5', customer: { fullName: 'Ada' } }]

/** A folder with the page's tables, which hold one order. */
async function shop(
  rows = `INSERT INTO customers VALUES (1, 'Ada');\nINSERT INTO orders VALUES (1, 9.5, 1);\n`,
) {
  const cwd = folderWith({})
  await databaseOf('sqlite', block('sql', 'CREATE TABLE') + rows, `file:${join(cwd, 'shop.db')}`)
  return cwd
}

async function ordersServedBy(args, cwd) {
  const { child, output } = startCli([...args, '--port', '0'], { cwd })
  onTestFinished(() => child.kill())
  const url = await vi.waitFor(() => /Serving (http\S+)/.exec(output.stdout)[1], {
    timeout: 25_000,
  })
  const body = JSON.stringify({ query: '{ orders { total customer { fullName } } }' })
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  })
  return (await response.json()).data.orders
}

test('one command serves a database', async () => {
  expect(await ordersServedBy(commands('shop.db\n').at(0), await shop())).toEqual(ORDERS)
})

test('the script reads it, and changes no byte of the file', async () => {
  const cwd = await shop()
  const path = join(cwd, 'shop.db')
  const other = await openDatabase({ url: `file:${path}` })
  await other.sql`PRAGMA journal_mode = DELETE`
  await expect(other.migrate()).rejects.toThrow('opened with no datamodel')
  await other.close()
  const before = readFileSync(path)
  const body = block('js', 'openDatabase')
    .replace(/^import.*/, '')
    .replace('shop.db', path)
  const log = vi.fn()
  await new (async () => {}).constructor('openDatabase', 'console', body)(openDatabase, { log })
  expect(JSON.parse(log.mock.calls[0][0])).toEqual(ORDERS)
  expect(readFileSync(path).equals(before)).toBe(true)
})

test('introspect writes the file on the page, and keeps one that was edited', async () => {
  const cwd = await shop()
  const [introspect, serve] = commands('bindery introspect')
  const path = join(cwd, 'schema.prisma')
  expect(await runCli(introspect, { cwd })).toEqual({
    status: 0,
    stdout: 'Wrote schema.prisma\n',
    stderr: '',
  })
  expect(readFileSync(path, 'utf8')).toBe(block('prisma', 'datasource'))
  expect(await ordersServedBy(serve, cwd)).toEqual(ORDERS)
  writeFileSync(path, '// mine')
  expect(await runCli(introspect, { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  })
  expect(readFileSync(path, 'utf8')).toBe('// mine')
})

test('seed, export, import and generate take a bare --database', async () => {
  const [cwd, other] = [await shop(''), await shop('')]
  const run = async (line, file = 'shop.db') =>
    (await runCli([...line.split(' '), '--database', `file:${file}`], { cwd })).stdout
  writeFileSync(
    join(cwd, 'seed.graphql'),
    'mutation { createCustomer(data: { fullName: "Bo" }) { id } }',
  )
  expect(await run('seed seed.graphql')).toContain('Seeded')
  expect(await run('export data.zip')).toContain('Exported 1 node,')
  expect(await run('import data.zip', join(other, 'shop.db'))).toContain('Imported 1 node,')
  expect(await run('generate -t api.graphql')).toBe('Wrote api.graphql\n')
  expect(readFileSync(join(cwd, 'api.graphql'), 'utf8')).toContain('createOrder(')
})

test('a mistyped SQLite path is refused, and not created', async () => {
  const cwd = folderWith({})
  await expect(openDatabase({ url: `file:${join(cwd, 'typo.db')}` })).rejects.toThrow(
    'There is no database at',
  )
  expect(readdirSync(cwd)).toEqual([])
})
