import type { Command } from 'commander'
import type { RowRules } from '../schema/audit/survey'
import { BinderyError } from '../support/errors'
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
  readonly rules?: string
}

const EXAMPLES = `
The exit status is 1 if anything is found that no "# bindery-accept" comment accepts.
Notes do not count.

Examples:
  bindery check src/schema.graphql
  bindery check --rules src/rules.ts
  bindery check --upstream db=http://localhost:4466 --secret "$PRISMA_SECRET" --json`

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('Find leaks, bulk writes and drift between a schema and its upstreams.')
    .option('--json', 'print the report as JSON')
    .option('--rules <file>', "a module that exports your database's rules")
  addUpstreamOptions(command).addHelpText('after', EXAMPLES).action(check)
}

async function check(schema: string | undefined, flags: CheckFlags): Promise<void> {
  const { audit } = await import('../schema/audit')
  const { formatNotes, formatReport } = await import('../schema/audit/format')
  const path = await schemaPath(schema)
  const rules = flags.rules === undefined ? undefined : await loadRules(flags.rules)
  const upstreams = await loadUpstreams(flags)
  const report = audit(path, { ...importOptionsOf(flags), upstreams, rules })
  if (!flags.json) {
    report.warnings.forEach(warn)
    process.stderr.write(formatNotes(report))
  }
  process.stdout.write(flags.json ? `${JSON.stringify(report, null, 2)}\n` : formatReport(report))
  if (report.findings.length > 0) process.exitCode = 1
}

async function loadRules(path: string): Promise<RowRules> {
  const { loadModule } = await import('../support/load-module')
  const exported = await loadModule(path)
  const rules = exported.rules ?? exported.default
  const refuse = (problem: string): never => {
    const form = 'Write them as: export const rules = { Post: { read: true } }'
    throw new BinderyError('BAD_FILE', `${path} ${problem}. ${form}`)
  }
  if (!isRecord(rules)) return refuse('exports no object as "rules" or as its default')
  for (const [type, rule] of Object.entries(rules)) {
    if (rule === undefined) continue
    if (!isRecord(rule)) return refuse(`has rules for ${type} that are not an object`)
    if (!['undefined', 'boolean', 'function'].includes(typeof rule.read))
      refuse(`has a rule ${type}.read that is neither a boolean nor a function`)
  }
  return rules as RowRules
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
