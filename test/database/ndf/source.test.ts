import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { ZipFile } from 'yazl'
import { openSource } from '../../../lib/database/ndf/source'
import { folderWith } from '../../support/files'
import { recordsIn } from '../../support/transfer'

const nodes = (...values) => JSON.stringify({ valueType: 'nodes', values }, null, 2)

function zipOf(files, options?) {
  const zip = new ZipFile()
  for (const [name, content] of Object.entries(files))
    zip.addBuffer(Buffer.from(content), name, options)
  zip.end()
  return buffer(zip.outputStream)
}

const saved = (bytes) => join(folderWith({ 'data.zip': bytes }), 'data.zip')

test('reads files in the order of their numbers, however they were saved and zipped', async () => {
  const files = {
    'nodes/10.json': Buffer.from(`\uFEFF${nodes('é')}`, 'utf16le'),
    'nodes/9.json': `\uFEFF${nodes('a').replaceAll('\n', '\r\n')}`,
    'nodes/._9.json': 'litter',
    'README.txt': 'notes',
  }
  const nested = Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`export/${name}`, text]),
  )
  const zip = saved(await zipOf({ ...nested, '__MACOSX/export/nodes/1.json': 'litter' }))
  for (const path of [folderWith(files), zip]) {
    const source = await openSource(path)
    const records = await Promise.all(source.files('nodes').map((file) => file.records()))
    source.close()
    expect(records).toEqual([['a'], ['é']])
  }
})

test.each([
  [{ 'notes.txt': '' }, 'is no export'],
  [{ 'nodes/1.json': nodes(), 'relation/1.json': '' }, '1.json is misplaced'],
  [{ 'lists/1.json': nodes() }, '1.json: Expected { "valueType": "lists"'],
  [{ 'nodes/1.json': 'null' }, '1.json: Expected'],
  [{ 'nodes/1.json': nodes(1, 2).replace('1,', '1') }, '1.json:5: This is not valid JSON'],
])('refuses the folder %j', async (files, message) => {
  await expect(recordsIn(folderWith(files))).rejects.toThrow(message)
})

test('refuses a zip that is missing, cut off, damaged or too large inside', async () => {
  const bytes = await zipOf({ 'nodes/1.json': nodes('abc') }, { compress: false })
  await expect(recordsIn('no.zip')).rejects.toThrow('no such file or folder')
  await expect(recordsIn(saved(bytes.subarray(0, -30)))).rejects.toThrow('nor a whole zip file')
  bytes.write('x', bytes.indexOf('abc'))
  await expect(recordsIn(saved(bytes))).rejects.toThrow('the zip file is damaged')
  const large = await zipOf(
    { 'nodes/1.json': Buffer.alloc(65 * 2 ** 20, ' ') },
    { compressionLevel: 1 },
  )
  await expect(recordsIn(saved(large))).rejects.toThrow('limit of 64 MB')
})
