import { once } from 'node:events'
import { createWriteStream, existsSync, readdirSync, statSync } from 'node:fs'
import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { PassThrough } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { ZipFile } from 'yazl'
import { BinderyError } from '../../support/errors'
import { VALUE_TYPES } from './format'

/** Where an export goes. Until `finish`, it is under another name and cannot pass for complete. */
export interface Target {
  /** Resolves once the text is out of memory. */
  add(name: string, text: string): Promise<void>
  finish(): Promise<void>
  discard(): Promise<void>
}

/** A zip if `path` ends in .zip, else a folder. Nothing is overwritten. */
export async function createTarget(path: string): Promise<Target> {
  const isZip = /\.zip$/i.test(path)
  if (
    existsSync(path) &&
    (isZip || !statSync(path).isDirectory() || readdirSync(path).length > 0)
  ) {
    throw new BinderyError('BAD_FILE', `${path} already exists. Remove it, or choose another name.`)
  }
  return isZip ? zipTarget(path) : folderTarget(path)
}

async function folderTarget(path: string): Promise<Target> {
  const created = await mkdir(path, { recursive: true })
  const partial = join(path, 'partial')
  for (const type of VALUE_TYPES) await mkdir(join(partial, type), { recursive: true })
  return {
    add: (name, text) => writeFile(join(partial, name), text),
    async finish() {
      // Without its nodes, which move last, the rest cannot be imported.
      for (const type of VALUE_TYPES.toReversed())
        await rename(join(partial, type), join(path, type))
      await rm(partial, { recursive: true })
    },
    discard: () => rm(created ? path : partial, { recursive: true, force: true }),
  }
}

async function zipTarget(path: string): Promise<Target> {
  await mkdir(dirname(path), { recursive: true })
  const partial = `${path}.${process.pid}.partial`
  const file = createWriteStream(partial)
  await once(file, 'open')
  const zip = new ZipFile()
  const written = pipeline(zip.outputStream, file)
  let reading: PassThrough | undefined
  let failure: Error | undefined
  written.catch((error: Error) => {
    failure = error
    reading?.destroy(error)
  })
  for (const type of VALUE_TYPES) zip.addEmptyDirectory(type)
  return {
    async add(name, text) {
      if (failure) throw failure
      // The zip keeps every stream to its end, so a stream must not keep its text once it is read.
      reading = new PassThrough().end(text)
      zip.addReadStream(reading, name)
      await once(reading, 'end')
    },
    async finish() {
      zip.end()
      await written
      await rename(partial, path)
    },
    async discard() {
      reading = undefined
      file.destroy()
      await rm(partial, { force: true })
    },
  }
}
