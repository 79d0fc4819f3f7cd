// Compiles lib/ to dist/.
import { spawnSync } from 'node:child_process'
import { chmodSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { writeEditorAssets } from './editor-assets.mjs'
import { pruneBuild } from './prune-build.mjs'

const require = createRequire(import.meta.url)

// `--keep` overwrites in place, for a build beside a running program.
if (!process.argv.includes('--keep')) rmSync('dist', { recursive: true, force: true })
const tsc = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc')], {
  stdio: 'inherit',
})
pruneBuild(['dist/index.d.ts', 'dist/database/index.d.ts'])
writeEditorAssets()
chmodSync('dist/cli/bin.js', 0o755)
process.exitCode = tsc.status ?? 1
