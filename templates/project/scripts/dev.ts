// `npm run dev` runs this file again whenever you save one of yours.
import { spawnSync } from 'node:child_process'

const { status } = spawnSync('npm run --silent generate', { shell: true, stdio: 'inherit' })
if (status === 0) await import('../src/main.js')
else console.error('Mend the error above and save the file. The server will then start.')
