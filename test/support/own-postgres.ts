import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'

const INSTALLED = '/usr/lib/postgresql'

/** Whether PostgreSQL's programs are where Debian puts them. */
export const canStartPostgres = existsSync(INSTALLED)

/** A PostgreSQL server for the running test alone, which it may stop and start. */
export async function ownPostgres() {
  const version = Math.max(...readdirSync(INSTALLED).map(Number))
  const folder = mkdtempSync(join(tmpdir(), 'bindery-'))
  const [data, port] = [join(folder, 'data'), await freePort()]
  chmodSync(folder, 0o777)
  const run = (program, ...args) => {
    const command = [join(INSTALLED, `${version}`, 'bin', program), '-D', data, ...args]
    // The server refuses to run as root.
    if (process.getuid() === 0) command.unshift('runuser', '-u', 'postgres', '--')
    return promisify(execFile)(command[0], command.slice(1), { cwd: folder })
  }
  const settings = `-p ${port} -h 127.0.0.1 -k ${folder}`
  const start = () => run('pg_ctl', '-w', '-l', join(folder, 'log'), '-o', settings, 'start')
  const stop = (mode) => run('pg_ctl', '-w', '-m', mode, 'stop')
  onTestFinished(async () => {
    if (existsSync(join(data, 'postmaster.pid'))) await stop('immediate')
    rmSync(folder, { recursive: true, force: true })
  })
  await run('initdb', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync')
  await start()
  return { url: `postgres://postgres@127.0.0.1:${port}/postgres`, start, stop }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}
