import { BinderyError } from '../../support/errors'
import type { Datamodel } from '../datamodel/model'
import type { Connection } from '../dialects/connection'
import { accessTo } from './access'
import { FILE_CHARACTERS, VALUE_TYPES } from './format'
import type { Counts, OnProgress, ValueType } from './format'
import { omissions, recordsOf } from './printing'
import type { Records } from './printing'
import { createTarget } from './target'
import type { Target } from './target'

/** Writes all data, as of one moment, to a new folder or zip. A failure leaves nothing behind. */
export async function exportData(
  connection: Connection,
  datamodel: Datamodel,
  path: string,
  onProgress: OnProgress = () => {},
  onWarning: (warning: string) => void = () => {},
): Promise<Counts> {
  const counts = { nodes: 0, lists: 0, relations: 0 }
  let target: Target | undefined
  try {
    const output = (target = await createTarget(path))
    const write = (type: ValueType, sources: Records[]): Promise<void> =>
      writeFiles(output, type, sources, (records) => {
        counts[type] += records
        onProgress(counts)
      })
    await connection.transaction(async (session) => {
      const access = await accessTo(connection, session, datamodel)
      for (const warning of omissions(access, datamodel)) onWarning(warning)
      const records = recordsOf(access, datamodel)
      for (const type of VALUE_TYPES) await write(type, records[type])
    }, 'snapshot')
    await output.finish()
    return counts
  } catch (cause) {
    await target?.discard()
    if (!(cause instanceof Error && 'syscall' in cause)) throw cause
    throw new BinderyError('BAD_FILE', `Cannot write ${path}: ${cause.message}.`, { cause })
  }
}

async function writeFiles(
  target: Target,
  type: ValueType,
  sources: readonly Records[],
  onWritten: (records: number) => void,
): Promise<void> {
  let records: string[] = []
  let characters = 0
  let files = 0
  async function flush(): Promise<void> {
    const name = `${type}/${String(++files).padStart(6, '0')}.json`
    await target.add(name, `{"valueType":"${type}","values":[\n${records.join(',\n')}\n]}\n`)
    onWritten(records.length)
    records = []
    characters = 0
  }
  for (const source of sources) {
    for await (const page of source) {
      for (const record of page) {
        records.push(record)
        if ((characters += record.length) >= FILE_CHARACTERS) await flush()
      }
    }
  }
  if (records.length > 0) await flush()
}
