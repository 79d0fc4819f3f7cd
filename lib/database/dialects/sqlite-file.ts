import {
  accessSync,
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  mkdtempSync,
  rmSync,
  statSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { BinderyError } from '../../support/errors'

/**
 * A private copy of a database whose folder cannot be written to. SQLite reads a file in WAL mode
 * only if it can make two more beside it.
 */
export class FileCopy {
  readonly path: string
  readonly #original: string
  readonly #folder = mkdtempSync(join(tmpdir(), 'bindery-'))
  readonly #state: string
  readonly #onExit = (): void => this.remove()

  constructor(original: string) {
    this.#original = original
    this.#state = stateOf(original)
    this.path = join(this.#folder, 'copy.db')
    process.once('exit', this.#onExit)
    for (const ending of ['', '-wal'].filter((each) => existsSync(original + each))) {
      copyFileSync(original + ending, this.path + ending, constants.COPYFILE_FICLONE)
      chmodSync(this.path + ending, 0o600)
    }
  }

  assertCurrent(): void {
    if (stateOf(this.#original) === this.#state) return
    const message =
      `${this.#original} has changed, and its folder is read-only, so Bindery cannot follow the ` +
      'change. Open it again, or make the folder writable.'
    throw new BinderyError('DATABASE', message)
  }

  remove(): void {
    process.off('exit', this.#onExit)
    rmSync(this.#folder, { recursive: true, force: true })
  }
}

export function isReadableFile(path: string): boolean {
  try {
    accessSync(path, constants.R_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** Another reader makes an empty log, which is no change. */
function stateOf(path: string): string {
  return [path, `${path}-wal`]
    .map((file) => statSync(file, { throwIfNoEntry: false }))
    .map((stats) => (stats?.size ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : ''))
    .join()
}
