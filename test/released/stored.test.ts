import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { openDatabase } from 'graphql-bindery/database'
import { kinds } from '../support/databases'
import { folderWith } from '../support/files'
import { openForTransfer, recordsIn } from '../support/transfer'
import { readEverything } from './everything.mjs'
import { readJson, releases, restore } from './releases'

// What users stored with a release opens, whole.

const samples = releases.flatMap(({ commit, folder }) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'generated')
    .map(({ name }) => ({ commit, name, folder: join(folder, name) })),
)

async function open(datamodel, url) {
  const database = await openDatabase({ datamodel, url })
  onTestFinished(() => database.close())
  return database
}

describe.each(samples)('the sample $name of $commit', ({ name, folder }) => {
  const datamodel = readFileSync(join(folder, 'datamodel.graphql'), 'utf8')
  const dataOn = (kind) => readJson(join(folder, `${kind}.json`))

  describe.each(kinds)('on %s', (kind) => {
    it('reads as it did, and has nothing to migrate', async () => {
      const database = await open(datamodel, await restore(kind, folder))
      const stored = dataOn(kind)
      expect(Object.values(stored).map((rows) => rows.length)).not.toContain(0)
      expect(await readEverything(database)).toEqual(stored)
      expect(await database.migrate()).toMatchObject({ steps: [], losses: [], warnings: [] })
      expect(await readEverything(database)).toEqual(stored)
    })

    it('imports from its export', async () => {
      const { url, importFrom } = await openForTransfer(kind, datamodel)
      await importFrom(join(folder, 'export.zip'))
      expect(await readEverything(await open(datamodel, url))).toEqual(dataOn('sqlite'))
    })

    it("has nothing that is taken for someone's addition", async () => {
      const database = await open('type Other { id: ID! @id }', await restore(kind, folder))
      const { losses } = await database.migrate({ dryRun: true })
      expect(losses).not.toEqual([])
      expect(losses.filter((line) => !/ rows?\.$/.test(line))).toEqual([])
    })

    it.runIf(name === 'library')('takes writes and changes', async () => {
      const changed = datamodel.replace('title: String!', 'title: String views: Int')
      const database = await open(changed, await restore(kind, folder))
      await database.migrate()
      const stored = dataOn(kind)
      const books = stored.books.map((book) => ({ ...book, views: null }))
      expect(await readEverything(database)).toEqual({ ...stored, books })

      const { mutation, query } = database.binding()
      const data = { author: { connect: { id: 'ann' } }, shelves: { create: {} } }
      expect(await mutation.createBook({ data }, '{ id shelves { id } }')).toEqual({
        id: 4,
        shelves: [{ id: 102 }],
      })
      await expect(
        mutation.createAuthor({ data: { email: 'ann@example.com' } }),
      ).rejects.toMatchObject({ code: 3010 })
      await mutation.deleteAuthor({ where: { id: 'bob' } })
      expect(await query.books({}, '{ id editor { id } }')).toEqual([
        { id: 1, editor: null },
        { id: 4, editor: null },
      ])
    })
  })

  it('is exported as it was', async () => {
    const { exportTo } = await openForTransfer('sqlite', datamodel, await restore('sqlite', folder))
    const path = join(folderWith(), 'export.zip')
    await exportTo(path)
    expect(await recordsIn(path)).toEqual(await recordsIn(join(folder, 'export.zip')))
  })
})
