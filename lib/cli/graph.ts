import { Option } from 'commander'
import type { Command } from 'commander'
import { BinderyError } from '../support/errors'
import { addUpstreamOptions, importOptionsOf, loadUpstreams, schemaPath } from './schema-options'
import type { UpstreamFlags } from './schema-options'

interface GraphFlags extends UpstreamFlags {
  readonly output?: string
  readonly format?: 'mermaid' | 'html'
}

const PICTURE = /\.(png|jpe?g|gif|webp|avif|bmp|tiff?|svg|pdf|eps|ps|dot|gv)$/i

const EXAMPLES = `
Examples:
  bindery graph -o schema.html
  bindery graph src/schema.graphql > schema.mmd`

export function addGraphCommand(program: Command): void {
  const format = new Option(
    '--format <name>',
    'default: html if the output ends in .html, else mermaid',
  )
  const command = program
    .command('graph')
    .description('Draw a schema, with exposed, hidden, computed and joined fields told apart.')
    .option('-o, --output <file>', 'where to write it (default: print)')
    .addOption(format.choices(['mermaid', 'html']))
  addUpstreamOptions(command).addHelpText('after', EXAMPLES).action(graph)
}

async function graph(schema: string | undefined, flags: GraphFlags): Promise<void> {
  const { isSchemaPath } = await import('../imports')
  const { drawSchema } = await import('../schema/graph')
  const { writeText } = await import('../support/write-text')
  const { output, format = /\.html?$/i.test(output ?? '') ? 'html' : 'mermaid' } = flags
  if (output !== undefined && PICTURE.test(output)) {
    const message =
      `Cannot draw ${output}: the formats are HTML and Mermaid. Name a .html or .mmd file. ` +
      "Mermaid's own command, mmdc, turns a .mmd file into a picture."
    throw new BinderyError('BAD_OPTION', message)
  }
  if (output !== undefined && isSchemaPath(output)) {
    throw new BinderyError(
      'BAD_OPTION',
      `${output} is the name of a schema. Name a .html or .mmd file.`,
    )
  }
  const path = await schemaPath(schema)
  const text = drawSchema(path, format, {
    ...importOptionsOf(flags),
    upstreams: await loadUpstreams(flags),
  })
  if (output === undefined) return void process.stdout.write(text)
  writeText(output, text)
  console.log(`Wrote ${output}`)
}
