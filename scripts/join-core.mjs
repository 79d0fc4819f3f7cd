// Opening a file costs Node more than running it, and importing the package opens some sixty.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, relative, resolve, sep } from 'node:path'
import { build } from 'esbuild'

const require = createRequire(import.meta.url)
const dist = resolve('dist')

/**
 * Moves the modules that dist/index.js loads at once into dist/core.js. Each leaves a line that
 * points there, so the rest of dist/ shares the same instances.
 */
export async function joinCore() {
  const entry = resolve(dist, 'index.js')
  require(entry)
  const core = Object.keys(require.cache)
    .filter((file) => file.startsWith(dist + sep) && file !== entry)
    .filter((file) => !readFileSync(file, 'utf8').includes('__dirname'))
  const nameOf = (file) => JSON.stringify(pathFrom(dist, file))

  const leaveOthersOut = ({ onResolve }) =>
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const file = require.resolve(resolve(resolveDir, path))
      return core.includes(file) ? { path: file } : { path: pathFrom(dist, file), external: true }
    })
  const contents = `module.exports = {${core.map((file) => `${nameOf(file)}: () => require(${nameOf(file)})`)}}`
  await build({
    stdin: { contents, resolveDir: dist },
    outfile: resolve(dist, 'core.js'),
    bundle: true,
    platform: 'node',
    packages: 'external',
    external: ['#editor-assets'],
    // esbuild reads the compiler's maps, so this one leads back to the TypeScript.
    sourcemap: true,
    plugins: [{ name: 'core', setup: leaveOthersOut }],
  })
  for (const file of core) {
    const target = JSON.stringify(pathFrom(dirname(file), resolve(dist, 'core.js')))
    writeFileSync(file, `module.exports = require(${target})[${nameOf(file)}]()\n`)
    rmSync(`${file}.map`)
  }
}

function pathFrom(folder, file) {
  return relative(folder, file)
    .replaceAll(sep, '/')
    .replace(/^(?!\.)/, './')
}
