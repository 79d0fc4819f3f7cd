import type { Command } from 'commander'
import { BinderyError } from '../support/errors'
import { addCredentialOptions, credentialsOf, projectEndpoint } from './credentials'
import type { CredentialFlags } from './credentials'
import { addConfigOptions, readProject } from './project-options'
import type { ProjectFlags } from './project-options'

interface PullFlags extends CredentialFlags, ProjectFlags {
  readonly output?: string
}

export function addPullCommand(program: Command): void {
  const command = program
    .command('pull')
    .description("Save an endpoint's schema.")
    .argument('[endpoint]', 'an http or https URL (default: the endpoint in prisma.yml)')
    .option(
      '-o, --output <file>',
      'SDL, or introspection JSON if it ends in .json (default: print)',
    )
  addConfigOptions(addCredentialOptions(command)).action(pull)
}

async function pull(endpoint: string | undefined, flags: PullFlags): Promise<void> {
  const remote =
    endpoint === undefined
      ? projectEndpoint(await readProject(flags), flags)
      : { ...credentialsOf(flags), endpoint }
  const { fromIntrospection, isEndpoint } = await import('../generate/load-schema')
  if (!remote || !isEndpoint(remote.endpoint)) {
    const message =
      'Name an endpoint, such as http://localhost:4000/graphql, here or in prisma.yml.'
    throw new BinderyError('BAD_OPTION', message)
  }
  const { introspect } = await import('../generate/introspect')
  const { printSdl } = await import('../generate/print-sdl')
  const { writeText } = await import('../support/write-text')

  const result = await introspect(remote.endpoint, remote)
  const sdl = printSdl(fromIntrospection(result))
  const { output } = flags
  if (output === undefined) return console.log(sdl.trimEnd())
  writeText(output, /\.json$/i.test(output) ? `${JSON.stringify(result, null, 2)}\n` : sdl)
  console.log(`Wrote ${output}`)
}
