// Copies the query editor's browser files into dist/, so that users install none of its packages.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'

const FILES = [
  ['react', 'umd/react.production.min.js'],
  ['react-dom', 'umd/react-dom.production.min.js'],
  ['graphiql', 'graphiql.min.js'],
]

const read = (name, path) => readFileSync(`node_modules/${name}/${path}`, 'utf8')

export function writeEditorAssets() {
  const style = element('style', read('graphiql', 'graphiql.min.css'))
  const scripts = FILES.map(([name, path]) => element('script', read(name, path)))
  mkdirSync('dist/editor', { recursive: true })
  writeFileSync('dist/editor/assets.json', JSON.stringify([style, ...scripts].join('\n')))
  writeFileSync('dist/editor/LICENSES.txt', licences(FILES.map(([name]) => name)))
}

function element(tag, text) {
  if (new RegExp(`</${tag}`, 'i').test(text) || /<!--[^]*<script/i.test(text)) {
    throw new Error(`An editor file has text that would break out of its <${tag}> element.`)
  }
  return `<${tag}>${text.replace(/^\/[/*]# sourceMappingURL=.*$/gm, '')}</${tag}>`
}

/** GraphiQL's file has its dependencies bundled in, so their licences go with it. */
export function licences(roots) {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))
  const names = new Set(roots)
  for (const name of names) {
    const { dependencies, peerDependencies } = packages[`node_modules/${name}`] ?? {}
    for (const other of Object.keys({ ...dependencies, ...peerDependencies })) {
      if (packages[`node_modules/${other}`] && !other.startsWith('@types/')) names.add(other)
    }
  }
  const byText = new Map()
  for (const name of [...names].sort()) {
    const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry))
    const text = file
      ? read(name, file).trim()
      : `Licence: ${packages[`node_modules/${name}`].license}`
    byText.set(text, [...(byText.get(text) ?? []), name])
  }
  return [...byText].map(([text, owners]) => `# ${owners.join(', ')}\n\n${text}\n`).join('\n')
}
