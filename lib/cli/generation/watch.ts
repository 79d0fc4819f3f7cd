import { fork } from 'node:child_process'
import { statSync } from 'node:fs'
import { Session } from 'node:inspector'
import { isAbsolute, join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { isEndpoint } from '../../generate/load-schema'
import { BinderyError } from '../../support/errors'
import type { GenerateFlags } from './job'

const POLL_MS = 200
const IS_ONE_RUN = 'BINDERY_WATCHED_RUN'

/** What a run tells the watcher: a file that it uses, and that file's state at the time. */
type Sighting = [path: string, state: string]

/**
 * Generates, and again whenever a file that was used changes. Each run is this same command in a
 * process of its own, because Node cannot load a user's modules afresh, nor stop what they start.
 */
export async function watch(flags: GenerateFlags): Promise<void> {
  if (process.env[IS_ONE_RUN] && process.send) return runForWatcher(flags)
  if (flags.input?.some(isEndpoint)) {
    const message =
      '--watch follows files, not an endpoint. Save the schema with "bindery pull", and watch that.'
    throw new BinderyError('BAD_OPTION', message)
  }
  for (let states = await startRun([]); states.size > 0; states = await startRun(states.keys())) {
    console.log('Watching for changes. Press Ctrl-C to stop.')
    await changeFrom(states)
  }
  // The first run failed before it used any file, so there is nothing to wait for.
  process.exitCode = 1
}

/** Gives the files to watch. A run that fails may not have reached all that were `usedBefore`. */
function startRun(usedBefore: Iterable<string>): Promise<Map<string, string>> {
  const earlier = Array.from(usedBefore, (path): Sighting => [path, stateOf(path)])
  const [, script, ...args] = process.argv
  const child = fork(script!, args, { env: { ...process.env, [IS_ONE_RUN]: '1' } })
  const states = new Map<string, string>()
  child.on('message', (message) => {
    // A user's module may have messages of its own for a process manager.
    if (!Array.isArray(message)) return
    const [path, state] = message as Sighting
    if (!states.has(path)) states.set(path, state)
  })
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (status) => resolve(status === 0 ? states : new Map([...earlier, ...states])))
  })
}

/** Polling also sees files that editors replace, that do not exist yet, or that are mounted. */
async function changeFrom(states: ReadonlyMap<string, string>): Promise<void> {
  do await sleep(POLL_MS)
  while ([...states].every(([path, state]) => stateOf(path) === state))
}

function stateOf(path: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(path)
    return `${ino} ${size} ${ctimeMs}`
  } catch {
    return 'unreadable'
  }
}

async function runForWatcher(flags: GenerateFlags): Promise<void> {
  const { run } = await import('./run')
  const tell = (path: string): void => {
    process.send!([resolve(path), stateOf(path)] satisfies Sighting)
  }
  onUserScript(tell)
  await run(flags, tell)
}

/** Only the inspector hears of every script, be it CommonJS, an ES module or compiled by jiti. */
function onUserScript(listener: (path: string) => void): void {
  const ownCode = join(__dirname, '../../')
  const onScript = ({ params: { url } }: { params: { url: string } }): void => {
    const path = url.startsWith('file:') ? fileURLToPath(url) : url
    const isUsers = isAbsolute(path) && !path.includes('node_modules') && !path.startsWith(ownCode)
    if (isUsers) listener(path)
  }
  const session = new Session()
  session.connect()
  session.on('Debugger.scriptParsed', onScript).on('Debugger.scriptFailedToParse', onScript)
  session.post('Debugger.enable')
}
