import { spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const bin = fileURLToPath(new URL('../../dist/cli/bin.js', import.meta.url))

/** Starts the built `bindery`. `output` grows as it prints; `exited` gives the whole result. */
export function startCli(args, { cwd, env } = {}) {
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    env: { ...process.env, ...env },
  })
  const output = { stdout: '', stderr: '' }
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text))
  const exited = new Promise((resolve) =>
    child.on('close', (status) => resolve({ status, ...output })),
  )
  return { child, output, exited }
}

/** Runs `bindery` to its end: `{ status, stdout, stderr }`. */
export function runCli(args, options) {
  return startCli(args, options).exited
}
