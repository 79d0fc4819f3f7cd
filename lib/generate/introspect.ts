import { getIntrospectionQuery } from 'graphql'
import type { IntrospectionOptions } from 'graphql'
import { BinderyError } from '../support/errors'
import { httpTransport } from '../transport/http'
import { parseOperation } from '../transport/operation'
import type { Reply } from '../transport/transport'

export interface Credentials {
  readonly headers?: Readonly<Record<string, string>>
  /** A Prisma service secret, from which a token is signed. */
  readonly secret?: string
}

const FEATURES_QUERY = `{
  schema: __type(name: "__Schema") { fields { name } }
  type: __type(name: "__Type") { fields { name } }
  directive: __type(name: "__Directive") { fields { name args { name } } }
}`

type MetaField = { name: string; args?: { name: string }[] }
type Features = Record<string, { fields?: MetaField[] | null } | null | undefined>

/**
 * Introspects an endpoint. A server rejects a whole query for one field that it does not know, and
 * leaves out what is not asked for, so it is first asked what it can tell.
 */
export async function introspect(endpoint: string, credentials: Credentials): Promise<unknown> {
  const { headers, secret } = credentials
  const transport = httpTransport({ endpoint, headers, secret })
  const ask = (query: string): Promise<Reply> =>
    transport.execute({ operation: parseOperation(query), variables: {} })

  const features = (await ask(FEATURES_QUERY)).data ?? {}
  const { data, errors } = await ask(getIntrospectionQuery(optionsFor(features as Features)))
  if (!errors?.length) return data
  const message =
    `The endpoint would not give its schema: ${errors[0]!.message}\n` +
    'Check that it allows introspection, and whether it needs a header or a secret.'
  throw new BinderyError('BAD_RESPONSE', message)
}

function optionsFor(features: Features): IntrospectionOptions {
  const field = (type: string, name: string): MetaField | undefined =>
    features[type]?.fields?.find((candidate) => candidate.name === name)
  return {
    schemaDescription: field('schema', 'description') !== undefined,
    specifiedByUrl: field('type', 'specifiedByURL') !== undefined,
    oneOf: field('type', 'isOneOf') !== undefined,
    directiveIsRepeatable: field('directive', 'isRepeatable') !== undefined,
    inputValueDeprecation:
      field('directive', 'args')?.args?.some((arg) => arg.name === 'includeDeprecated') ?? false,
  }
}
