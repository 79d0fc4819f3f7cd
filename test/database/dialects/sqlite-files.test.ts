import { chmodSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connect } from '../../../lib/database/dialects'
import { runCli } from '../../support/cli'
import { connectTo } from '../../support/databases'
import { folderWith } from '../../support/files'

const NOBODY = 65_534
const numbers = async (connection) => (await connection.query('SELECT n FROM t')).rows

async function change(path, ...statements) {
  const connection = await connect(`file:${path}`)
  for (const text of statements) await connection.query(text)
  await connection.close()
}

async function filled(...more) {
  const folder = folderWith()
  const path = join(folder, 'dev.db')
  await change(path, 'CREATE TABLE t (n)', 'INSERT INTO t VALUES (1)', ...more)
  return { folder, path }
}

describe('a SQLite URL', () => {
  test.each(['file:', 'file://'])('starting with %s may have parameters', async (scheme) => {
    const { folder, path } = await filled()
    const connection = await connect(`${scheme}${path}?connection_limit=1&socket_timeout=5`)
    expect(await numbers(connection)).toEqual([{ n: 1 }])
    await connection.close()
    expect(readdirSync(folder)).toEqual(['dev.db'])
  })

  test('still opens a file that has the parameters in its name', async () => {
    const { path } = await filled()
    writeFileSync(`${path}?connection_limit=1`, '')
    const connection = await connectTo(`file:${path}?connection_limit=1`)
    await expect(numbers(connection)).rejects.toThrow('no such table')
  })

  test('with mode=ro neither writes nor makes a file', async () => {
    const { path } = await filled()
    const connection = await connectTo(`file:${path}?mode=ro`)
    await expect(connection.query('DELETE FROM t')).rejects.toThrow('readonly')
    await expect(connect(`file:${path}x?mode=ro`)).rejects.toThrow('There is no database')
  })

  test.each([['serve'], ['seed', 'seed.graphql']])(
    'mistyped for %s leaves no file',
    async (...args) => {
      const cwd = folderWith({ 'datamodel.graphql': 'type A { id: ID! @id }', 'seed.graphql': '' })
      const { stderr } = await runCli([...args, '--database', 'file:dve.db'], { cwd })
      expect(stderr).toContain('There is no database at dve.db')
      expect(readdirSync(cwd).sort()).toEqual(['datamodel.graphql', 'seed.graphql'])
    },
  )
})

describe.skipIf(process.platform === 'win32')('a file in a read-only folder', () => {
  /** Root may write anywhere, so it acts as another user for the while. */
  async function withoutWriting(folder, work) {
    const isRoot = process.geteuid() === 0
    chmodSync(folder, 0o555)
    if (isRoot) process.seteuid(NOBODY)
    try {
      return await work()
    } finally {
      if (isRoot) process.seteuid(0)
      chmodSync(folder, 0o755)
    }
  }

  test.each(['WAL', 'DELETE'])('in the journal mode %s is read, and not written', async (mode) => {
    const { folder, path } = await filled(`PRAGMA journal_mode = ${mode}`)
    await withoutWriting(folder, async () => {
      const connection = await connectTo(`file:${path}`)
      expect(await numbers(connection)).toEqual([{ n: 1 }])
      await expect(connection.query('DELETE FROM t')).rejects.toThrow('readonly')
    })
  })

  test('gives no old rows after its owner has changed it', async () => {
    const { folder, path } = await filled()
    const connection = await withoutWriting(folder, () => connect(`file:${path}`))
    onTestFinished(() => connection.close())
    await change(path, 'INSERT INTO t VALUES (zeroblob(9000))')
    await expect(numbers(connection)).rejects.toThrow('has changed')
  })
})
