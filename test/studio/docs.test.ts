import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createProgram } from '../../lib/cli/program'
import { SHORTCUTS } from '../../studio/panels/shortcuts'

const page = readFileSync('docs/studio.md', 'utf8')

test('the page has every flag of the command, and no other', () => {
  const { options } = createProgram().commands.find((command) => command.name() === 'studio')
  const documented = new Set(page.match(/--[a-z][a-z-]+/g))
  expect([...documented].sort()).toEqual(options.map(({ long }) => long).sort())
  expect(page).toContain(
    `The default is ${options.find(({ long }) => long === '--port').defaultValue}`,
  )
})

test('the page has every shortcut', () => {
  for (const [action, keys] of SHORTCUTS) {
    expect(page.replace(/ +/g, ' ')).toContain(`| ${keys.replace('Mod', 'Ctrl')} | ${action} |`)
  }
})
