import { Option } from 'commander'
import type { Command } from 'commander'

export function addInitCommand(program: Command): void {
  const server = new Option('--server <name>', 'the GraphQL server to run on')
  program
    .command('init')
    .description('Start a typed project with a database. No file is overwritten.')
    .argument('[folder]', 'where to write it', '.')
    .addOption(server.choices(['yoga', 'apollo']).default('yoga'))
    .action(init)
}

async function init(folder: string, { server }: { server: string }): Promise<void> {
  const { writeProject } = await import('../generate/init/write-project')
  const { written, kept } = writeProject(folder, server)
  for (const path of written) console.log(`Wrote ${path}`)
  for (const path of kept) console.log(`Kept your ${path}`)
  const quoted = /^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`
  console.log(`\nNext: ${folder === '.' ? '' : `cd ${quoted} && `}npm install && npm start`)
}
