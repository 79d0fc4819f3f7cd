import { onTestFinished } from 'vitest'
import { openDatabase } from 'graphql-bindery/database'
import { internalsOf } from '../../lib/database/database'
import { exportData } from '../../lib/database/ndf/export'
import { importData } from '../../lib/database/ndf/import'
import { openSource } from '../../lib/database/ndf/source'
import { freshUrl } from './databases'
import { folderWith } from './files'

/** A migrated, empty database, with its binding and its export and import. */
export async function openForTransfer(kind, datamodel, url = freshUrl(kind)) {
  const database = await openDatabase({ datamodel, url })
  onTestFinished(() => database.close())
  await database.migrate()
  const { connection, locate } = internalsOf(database)
  const located = await locate()
  return {
    url,
    connection,
    db: database.binding(),
    exportTo: (path, onProgress?) => exportData(connection, located, path, onProgress),
    importFrom: (path) => importData(connection, located, path),
  }
}

/** A folder with one file for each kind of record given. */
export function ndfFolder(records) {
  const files = Object.entries(records).map(([valueType, values]) => [
    `${valueType}/1.json`,
    JSON.stringify({ valueType, values }),
  ])
  return folderWith(Object.fromEntries(files))
}

/** The records of an export, sorted, since databases order ids differently. */
export async function recordsIn(path) {
  const source = await openSource(path)
  const read = async (type) => {
    const records = await Promise.all(source.files(type).map((file) => file.records()))
    return records
      .flat()
      .map((record) => JSON.stringify(record))
      .sort()
      .map((text) => JSON.parse(text))
  }
  const found = {
    nodes: await read('nodes'),
    lists: await read('lists'),
    relations: await read('relations'),
  }
  source.close()
  return found
}
