import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { openDatabase } from '../../lib/database'
import { codeBlock, codeBlocks } from '../support/docs'
import { folderWith } from '../support/files'

const page = 'docs/database.md'
const AsyncFunction = (async () => {}).constructor

it('gives the results shown when its examples run in order', async () => {
  const folder = folderWith({ 'datamodel.graphql': codeBlock(page, 'graphql', 'type User') })
  const open = async ({ datamodel, url }) => {
    const inFolder = { datamodel: join(folder, datamodel), url: url.replace(':', `:${folder}/`) }
    const database = await openDatabase(inFolder)
    onTestFinished(() => database.close())
    return database
  }
  const script = codeBlocks(page, 'js')
    .join('')
    .replace(/^import .*/, '')
  const results = 'return [page, value, { code: error.code, message: error.message }]'
  expect(await AsyncFunction('openDatabase', script + results)(open)).toEqual(
    codeBlocks(page, 'json').map((block) => JSON.parse(block)),
  )
})
