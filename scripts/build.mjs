// Compiles lib/ to dist/.
import { spawnSync } from 'node:child_process'
import { chmodSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { writeEditorAssets } from './editor-assets.mjs'
import { joinCore } from './join-core.mjs'
import { pruneBuild } from './prune-build.mjs'
import { writeStudioPage } from './studio-page.mjs'

const require = createRequire(import.meta.url)

rmSync('dist', { recursive: true, force: true })
const tsc = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc')], {
  stdio: 'inherit',
})
if (tsc.status !== 0) process.exit(tsc.status ?? 1)
pruneBuild([
  'dist/index.d.ts',
  'dist/database/index.d.ts',
  'dist/loader/index.d.ts',
  'dist/yoga/index.d.ts',
  'dist/apollo/index.d.ts',
])
await joinCore()
writeEditorAssets()
await writeStudioPage()
chmodSync('dist/cli/bin.js', 0o755)
