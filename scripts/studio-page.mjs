// Builds Studio's page into dist/, so that users install none of its packages.
import { copyFileSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import { licences } from './editor-assets.mjs'

const OUT = 'dist/studio/page'

export async function writeStudioPage() {
  const { metafile } = await build({
    entryPoints: { studio: 'studio/main.tsx' },
    outdir: OUT,
    bundle: true,
    minify: true,
    metafile: true,
    target: 'es2022',
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'warning',
  })
  const packages = Object.keys(metafile.inputs).flatMap(
    (file) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? [],
  )
  writeFileSync(`${OUT}/LICENSES.txt`, licences(packages))
  copyFileSync('studio/index.html', `${OUT}/index.html`)
}
