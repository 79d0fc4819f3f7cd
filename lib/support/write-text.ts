import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { BinderyError, messageOf } from './errors'

/** Writes a command's output file, and any folders above it. */
export function writeText(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  } catch (error) {
    const isFolder = (error as NodeJS.ErrnoException).code === 'EISDIR'
    const reason = isFolder ? 'it is a folder. Name a file' : messageOf(error)
    throw new BinderyError('BAD_FILE', `Cannot write ${path}: ${reason}.`, { cause: error })
  }
}
