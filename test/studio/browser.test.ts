import { readFileSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { chromiumPath } from '../support/browser.mjs'
import { kinds } from '../support/databases'
import { migrated } from '../support/open-database'
import { blogStudio, studioOn } from './project'

const PATIENCE = 20_000
vi.setConfig({ testTimeout: 180_000 })

let browser

/** A fresh page on Studio. The test fails if it throws, logs an error or calls any other server. */
async function visit({ address, origin }, query = '') {
  const context = await browser.newContext({
    viewport: { width: 1900, height: 800 },
    reducedMotion: 'reduce',
  })
  const page = await context.newPage()
  const faults = []
  page.setDefaultTimeout(PATIENCE)
  page.on('pageerror', (error) => faults.push(error.message))
  page.on(
    'console',
    (line) =>
      /error|warning/.test(line.type()) &&
      !/status of 4/.test(line.text()) &&
      faults.push(line.text()),
  )
  page.on(
    'request',
    (request) =>
      /^https?:/.test(request.url()) &&
      !request.url().startsWith(origin) &&
      faults.push(request.url()),
  )
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  await page.goto(address.replace('#', `${query}#`))

  const cell = (row, field) => page.locator(`[row-index="${row}"] [col-id="${field}"]`)
  const eventually = (read) => expect.poll(read, { timeout: PATIENCE })
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' })
  const editor = page.locator('.editor')
  const edit = async (row, field, work) => {
    await cell(row, field).locator('.cell:not(.loading)').waitFor()
    // The right edge of a relation's cell has its button, and the left its link.
    const { width } = await cell(row, field).boundingBox()
    await cell(row, field).dblclick({ position: { x: width - 34, y: 3 } })
    await work(editor)
    await editor.waitFor({ state: 'detached' })
  }
  return {
    ...{ page, cell, button, eventually, edit, editor },
    sees: (text) => page.getByText(text).first().waitFor(),
    /** Waits for the texts of a column, from the top. */
    column: (field) =>
      eventually(() =>
        page.locator(`.ag-body-viewport [col-id="${field}"]`).evaluateAll((cells) => {
          const place = (it) => it.parentElement.getAttribute('row-index')
          return cells.sort((a, b) => place(a) - place(b)).map((it) => it.textContent)
        }),
      ),
    type: (row, field, text, key = 'Enter') =>
      edit(row, field, async () => {
        await editor.getByRole('textbox', { name: field }).fill(text)
        await page.keyboard.press(key)
      }),
  }
}

describe.runIf(chromiumPath)('in a browser', () => {
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: chromiumPath, args: ['--disable-quic'] })
  })
  afterAll(() => browser?.close())

  describe.each(kinds)('on %s', (kind) => {
    test('rows are sorted, filtered, searched and followed, and the address holds the view', async () => {
      const { page, cell, button, column, sees, eventually } = await visit(await blogStudio(kind))
      await eventually(() => page.locator('nav').textContent()).toBe('Comment2Post4Tag2User2')
      await column('bio').toEqual(['null', 'empty'])
      expect(page.url()).not.toContain('token')

      await page.locator('nav').getByText('Post').click()
      await page.locator('[col-id="published"] .heading').click()
      await column('id').toEqual(['p2', 'p4', 'p1', 'p3'])
      await page.locator('[col-id="title"] .heading').click({ modifiers: ['Shift'] })
      await column('id').toEqual(['p2', 'p4', 'p3', 'p1'])
      await button('Filter').click()
      await page.getByLabel('Field').selectOption('views')
      await page.getByLabel('Value').fill('five')
      await button('Apply').click()
      await sees('Enter a whole number')
      await page.getByLabel('Value').fill('5')
      await button('Apply').click()
      await column('id').toEqual(['p4', 'p1'])
      await page.getByLabel('Search', { exact: true }).fill('ÉTÉ')
      await column('id').toEqual(['p1'])
      await button('Columns').click()
      await page.getByRole('option', { name: 'meta' }).click()
      await page.reload()
      await column('id').toEqual(['p1'])
      await column('meta').toEqual([])

      await cell(0, 'comments').getByText('2 rows').click()
      await column('text').toEqual(['Lovely', 'Thanks'])
      await cell(0, 'by').getByText('Bob').click()
      await column('email').toEqual(['bob@example.com'])
      for (let steps = 3; steps > 0; steps--) await page.goBack()
      await column('id').toEqual(['p4', 'p1'])
    })

    test('each type is edited, and all is saved at once', async () => {
      const studio = await blogStudio(kind)
      const { page, cell, button, edit, type, sees, column } = await visit(studio, '?model=Post')
      const markup = '<img src=x onerror="throw 1"><script>throw 2</script>'
      await type(0, 'title', markup)
      await type(0, 'shownAt', '2026-03-01 12:00+02:00')
      await type(0, 'meta', '{"a": [1, null]}', 'Control+Enter')
      await edit(0, 'views', () => button('Set to null').click())
      await edit(0, 'published', (it) => it.getByRole('option', { name: 'false' }).click())
      await edit(0, 'keywords', async (it) => {
        await button('Add item').click()
        await it.getByLabel('Item 1', { exact: true }).fill('sun, sea')
        await button('Apply').click()
      })
      await edit(0, 'author', async (it) => {
        await it.getByLabel('Search User').fill('BOB')
        await it.getByRole('option', { name: 'Bob' }).click()
      })
      await edit(0, 'tags', async (it) => {
        for (const name of ['news', 'travel']) await it.getByRole('option', { name }).click()
        await page.keyboard.press('Escape')
      })
      await button('Add row').click()
      await type('t-0', 'title', 'Fresh')
      await edit('t-0', 'author', (it) => it.getByRole('option', { name: 'Ann' }).click())
      await page.locator('[row-index="2"] input[type=checkbox]').check()
      await button('Delete 1 row').click()
      await sees('No other row is affected.')
      await button('Stage the delete').click()
      expect(await studio.db.exists.Post({ title: markup })).toBe(false)

      await button('Save 3 changes').click()
      await sees('Saved 3 changes.')
      await column('title').toEqual(['Fresh', markup, 'Draft by Ann', 'Draft by Bob'])
      expect(await cell(1, 'title').locator('img').count()).toBe(0)
      const selection = '{ shownAt meta views published keywords author { id } tags { id } }'
      expect(await studio.db.query.post({ where: { id: 'p1' } }, selection)).toEqual({
        ...{
          shownAt: '2026-03-01T10:00:00.000Z',
          meta: { a: [1, null] },
          views: null,
          published: false,
        },
        ...{ keywords: ['sun, sea'], author: { id: 'bob' }, tags: [{ id: 'news' }] },
      })
    })

    test('a failure keeps the changes and marks the cell, and a conflict asks', async () => {
      const studio = await blogStudio(kind)
      const { page, button, type, sees, column } = await visit(studio)
      const marked = page.locator('.ag-cell:has([data-state="failed"])')
      await type(0, 'name', 'Mine')
      await type(1, 'email', 'ann@example.com')
      await button('Save 2 changes').click()
      await sees('A unique constraint would be violated')
      expect(await marked.allTextContents()).toEqual(['ann@example.com'])

      await type(1, 'email', 'rob@example.com')
      await studio.db.mutation.updateUser({ where: { id: 'ann' }, data: { name: 'Theirs' } })
      await button('Save 2 changes').click()
      await sees('Someone else has changed name')
      expect(await marked.allTextContents()).toEqual(['Mine'])
      await button('Review').click()
      await sees('Theirs')
      await button('Keep mine').click()
      await page.keyboard.press('Control+s')
      await sees('Saved 2 changes.')
      await column('name').toEqual(['Mine', 'Bob'])
      expect(await studio.db.exists.User({ name: 'Mine' })).toBe(true)
    })

    test('View as browses and edits under the rules', async () => {
      const { page, button, type, sees, column } = await visit(await blogStudio(kind))
      await type(0, 'name', 'Staged with no viewer')
      await button('View as').click()
      await page.getByLabel('Viewer').fill('{"id": "bob"}')
      await button('Apply rules').click()
      await column('email').toEqual(['null', 'bob@example.com'])
      await column('name').toEqual(['Ann', 'Bob'])
      await page.locator('nav').getByText('Comment').click()
      await sees('This viewer sees no rows')
      await page.locator('nav').getByText('Post').click()
      await column('id').toEqual(['p1', 'p3', 'p4'])
      await type(0, 'title', 'Not mine')
      await button('Save 1 change').click()
      await sees('Not allowed to update this Post.')
      await button('Stop viewing as').click()
      await column('title').toEqual(['Été in Paris', 'Draft by Ann', 'Bread', 'Draft by Bob'])
    })
  })

  test('the keyboard alone finds, edits, follows and deletes', async () => {
    const studio = await blogStudio('sqlite')
    const { page, column, sees, editor } = await visit(studio)
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    const focusIs = (selector) => page.locator(`${selector}:focus`).waitFor()
    await column('id').toEqual(['ann', 'bob'])
    await press('Control+k', 'p', 'o', 'Enter')
    await column('id').toEqual(['p1', 'p2', 'p3', 'p4'])
    await press('g')
    await focusIs('[col-id="id"]')
    await press('ArrowDown', 'ArrowRight', 'Enter')
    await focusIs('textarea')
    await press('n', 'o', 'Enter')
    await editor.waitFor({ state: 'detached' })
    await focusIs('[col-id="title"]')
    await press('Control+s')
    await sees('Saved 1 change.')
    expect(await studio.db.exists.Post({ id: 'p2', title: 'no' })).toBe(true)

    await focusIs('[col-id="title"]')
    await press('ArrowUp', 'Delete')
    await sees('2 Comment rows will be deleted too')
    await press('Escape')
    await focusIs('[col-id="title"]')
    await press(...Array(6).fill('ArrowRight'), 'o')
    await column('name').toEqual(['Ann'])
  })

  test('the view leaves as a file or as code, which the query tab runs', async () => {
    const { page, button, sees, eventually } = await visit(
      await blogStudio('sqlite'),
      '?model=Tag&filter=id.equals.news',
    )
    await button('Export').click()
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('Download CSV').click(),
    ])
    expect(readFileSync(await download.path(), 'utf8')).toBe('\uFEFFid,name\r\n"news","news"\r\n')

    await button('Export').click()
    await page.getByText('Binding call').click()
    await sees('await db.query.tags(')
    await button('Open in the query editor').click()
    const frame = page.frameLocator('iframe')
    await frame.getByText('"news"').first().waitFor()
    await frame.locator('.graphiql-execute-button').click()
    await eventually(() => frame.locator('.result-window').textContent()).toMatch(/"name":\s"news"/)

    await page.getByRole('tab', { name: 'Schema' }).click()
    await eventually(() => page.locator('.schema-map > svg > path').count()).toBe(4)
    await button('Dark theme').click()
    await eventually(() => page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(
      'rgb(23, 26, 33)',
    )
  })

  test('an empty model takes its first row', async () => {
    const { database } = await migrated('sqlite', 'type Note { id: ID! @id, text: String }')
    const { button, edit, column } = await visit(await studioOn(database))
    await button('Add the first row').click()
    await edit('t-0', 'text', () => button('Empty text').click())
    await button('Save 1 change').click()
    await column('text').toEqual(['empty'])
  })

  test('of a million rows, only those in sight are read and drawn', async () => {
    const { database, sql } = await migrated('sqlite', 'type Hit { id: Int! @id, path: String }')
    await sql(`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1000000)
      INSERT INTO {Hit} ([id], [path]) SELECT i, '/' || i FROM n`)
    const { page, cell, sees } = await visit(await studioOn(database))
    await sees('1,000,000 rows')
    await cell(0, 'path').getByText('/1').waitFor()
    let reads = 0
    page.on('request', () => reads++)
    await page.locator('.ag-body-viewport').evaluate((it) => (it.scrollTop = it.scrollHeight))
    await cell(999_999, 'path').getByText('/1000000').waitFor()
    expect(await page.locator('.ag-center-cols-container .ag-row').count()).toBeLessThan(60)
    expect(reads).toBeLessThan(4)
  })

  test('read-only, a wrong view and a missing token each say so', async () => {
    const studio = await blogStudio('sqlite', { readOnly: true })
    const { page, cell, button, sees, column, editor } = await visit(studio, '?model=User&sort=age')
    await sees('User has no field named age.')
    await button('Reset the view').click()
    await column('id').toEqual(['ann', 'bob'])
    await cell(0, 'name').dblclick()
    expect(await editor.getByRole('textbox').isEditable()).toBe(false)
    expect(await page.locator('button:has-text("Add row"), .ag-row input').count()).toBe(0)

    await page.evaluate('localStorage.clear()')
    await page.reload()
    await sees('Open the address that `bindery studio` printed.')
  })
})
