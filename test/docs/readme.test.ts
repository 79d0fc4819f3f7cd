import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { codeBlock } from '../support/docs'
import { nodeOutput, projectRoot, projectWith } from '../support/project'

test('the example in the README runs as printed, and hides the password', async () => {
  const probe = `const source = '{ feed { author { posts(where: { author: { password_starts_with: "s" } }) { id } } } }'
    console.log((await graphql({ schema, source })).errors[0].message)`
  const cwd = projectWith({
    'datamodel.graphql': codeBlock('README.md', 'graphql', '@id'),
    'schema.graphql': codeBlock('README.md', 'graphql', '@hide'),
    'main.mjs': codeBlock('README.md', 'js', 'createSchema(') + probe,
  })
  const args = codeBlock('README.md', 'sh', 'generate').trim().split(' ').slice(2)
  await nodeOutput([join(projectRoot, 'dist/cli/bin.js'), ...args], cwd)
  const lines = (await nodeOutput(['main.mjs'], cwd)).split('\n')
  expect(lines.pop()).toContain('password_starts_with')
  expect(lines).toEqual(codeBlock('README.md', 'text', 'Hello').trim().split('\n'))
})

const pages = readdirSync(join(projectRoot, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
const textOf = (page) => readFileSync(join(projectRoot, page), 'utf8')
const prose = (page) => textOf(page).replace(/^```[\s\S]*?^```$/gm, '')

function anchorsOf(page) {
  const headings = [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase())
  return headings.map((title) => title.replace(/[^\w -]/g, '').replaceAll(' ', '-'))
}

test('the README lists every page', () => {
  expect(pages.filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([])
})

test('every link between pages leads to a file and a heading', () => {
  const links = ['README.md', ...pages].flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      anchor,
    })),
  )
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(projectRoot, target)) || (anchor && !anchorsOf(target).includes(anchor))
  expect(links.length).toBeGreaterThan(pages.length)
  expect(links.filter(isBroken)).toEqual([])
})
