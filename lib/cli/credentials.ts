import type { Command } from 'commander'
import type { Credentials } from '../generate/introspect'
import { BinderyError } from '../support/errors'
import type { Project } from './project-options'

export interface CredentialFlags {
  readonly header?: readonly string[]
  readonly secret?: string
}

/** The flags of a command that may introspect an endpoint. */
export function addCredentialOptions(command: Command): Command {
  return command
    .option(
      '-H, --header <"name: value">',
      'a header for the endpoint; may be repeated',
      (header: string, earlier: string[] = []) => [...earlier, header],
    )
    .option('--secret <secret>', "the endpoint's service secret, to sign a token with")
}

export function credentialsOf({ header = [], secret }: CredentialFlags): Credentials {
  return { headers: Object.fromEntries(header.map(parseHeader)), secret }
}

function parseHeader(header: string): [string, string] {
  const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:(.*)$/.exec(header.trim()) ?? []
  if (name !== undefined && value !== undefined) return [name, value.trim()]
  // The text is not shown, since it may be a token.
  const message = '--header takes a name, a colon and a value: -H "Authorization: Bearer ...".'
  throw new BinderyError('BAD_OPTION', message)
}

/** The endpoint in prisma.yml, if any. The project's secret is for this address and no other. */
export function projectEndpoint(
  project: Project,
  flags: CredentialFlags,
): (Credentials & { endpoint: string }) | undefined {
  const endpoint = project.endpoint()
  if (endpoint === undefined) return undefined
  return { ...credentialsOf(flags), secret: flags.secret ?? project.secrets()[0], endpoint }
}
