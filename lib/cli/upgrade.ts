import type { Command } from 'commander'
import type { Upgrade } from '../upgrade'

export function addUpgradeCommand(program: Command): void {
  program
    .command('upgrade')
    .description('Move an application from prisma-binding, graphql-binding or graphql-import.')
    .argument('[folder]', 'the folder with its package.json', '.')
    .option('--write', 'make the changes, rather than only show them')
    .action(upgrade)
}

async function upgrade(folder: string, { write }: { write?: boolean }): Promise<void> {
  const plan = (await import('../upgrade')).planUpgrade(folder)
  if (write) plan.write()
  console.log(report(plan, write === true))
}

function report({ changes, tasks }: Upgrade, written: boolean): string {
  const section = (title: string, notes: Upgrade['tasks']): string | false =>
    notes.length > 0 &&
    [title, ...notes.map(({ file, line, text }) => `  ${file}:${line}: ${text}`)].join('\n')
  const next = written ? 'Next: install the packages.' : 'Nothing is written yet. Add --write.'
  const sections = [
    section(written ? 'Changed:' : 'To change:', changes),
    section('Left to do by hand (see docs/upgrading.md in graphql-bindery):', tasks),
    changes.length > 0 && next,
  ]
  return sections.filter(Boolean).join('\n\n') || 'Found nothing to upgrade.'
}
