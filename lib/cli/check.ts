import type { Command } from 'commander'
import {
  addUpstreamOptions,
  importOptionsOf,
  loadUpstreams,
  schemaPath,
  warn,
} from './schema-options'
import type { UpstreamFlags } from './schema-options'

interface CheckFlags extends UpstreamFlags {
  readonly json?: boolean
}

const EXAMPLES = `
The exit status is 1 if anything is found that no "# bindery-accept" comment accepts.

Examples:
  bindery check src/schema.graphql
  bindery check --upstream db=http://localhost:4466 --secret "$PRISMA_SECRET" --json`

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('Find leaks, bulk writes and drift between a schema and its upstreams.')
    .option('--json', 'print the report as JSON')
  addUpstreamOptions(command).addHelpText('after', EXAMPLES).action(check)
}

async function check(schema: string | undefined, flags: CheckFlags): Promise<void> {
  const { audit } = await import('../schema/audit')
  const { formatReport } = await import('../schema/audit/format')
  const path = await schemaPath(schema)
  const report = audit(path, { ...importOptionsOf(flags), upstreams: await loadUpstreams(flags) })
  if (!flags.json) report.warnings.forEach(warn)
  process.stdout.write(flags.json ? `${JSON.stringify(report, null, 2)}\n` : formatReport(report))
  if (report.findings.length > 0) process.exitCode = 1
}
