import { dirname, resolve } from 'node:path'
import type { GraphQLSchema } from 'graphql'
import { isMap, isNode } from 'yaml'
import type { Node } from 'yaml'
import { BinderyError } from '../../support/errors'
import { readText } from '../../support/read-text'
import { Variables } from '../config/variables'
import type { Environment } from '../config/variables'
import { scalarText, YamlFile } from '../config/yaml-file'
import { targetFrom } from './settings'
import type { Webhook } from './settings'

/**
 * The `subscriptions` of a prisma.yml. A wrong one, such as one that needs a variable which only
 * production sets, is left out with a warning, so that it does not keep the API from being served.
 */
export function webhooksIn(
  path: string,
  environment: Environment,
  schema: GraphQLSchema,
): { webhooks: Record<string, Webhook>; warnings: string[] } {
  const file = new YamlFile(path, readText(path))
  const variables = new Variables(file, environment)

  function entriesOf(node: Node | undefined, key: string): [string, Node][] {
    if (!node || scalarText(node) === '') return []
    if (!isMap(node)) throw file.error(node, `"${key}" must be a map of names to values.`)
    return node.items.map((pair) => {
      const name = scalarText(pair.key)
      if (name) return [name, file.child(node, name)!]
      throw file.error(isNode(pair.key) ? pair.key : node, `Each key of "${key}" must be a name.`)
    })
  }

  function read(name: string, node: Node): Webhook {
    const [query, webhook] = [file.child(node, 'query'), file.child(node, 'webhook')]
    const url = isMap(webhook) ? file.child(webhook, 'url') : webhook
    if (!query || !url) {
      throw file.error(
        node,
        `The subscription "${name}" needs a "query" and a "webhook" with a URL.`,
      )
    }
    const text = variables.text(query, 'query').trim()
    const headers = entriesOf(file.child(webhook, 'headers'), 'headers')
    return {
      // Every subscription has a selection in braces, so anything else is a path.
      query: text.includes('{') ? text : readText(resolve(dirname(path), text)),
      url: variables.text(url, 'url').trim(),
      headers: Object.fromEntries(headers.map(([key, value]) => [key, variables.text(value, key)])),
    }
  }

  const warnings: string[] = []
  function orNone<T>(left: string, attempt: () => T[]): T[] {
    try {
      return attempt()
    } catch (error) {
      if (!(error instanceof BinderyError)) throw error
      warnings.push(`${error.message} ${left} will not be called.`)
      return []
    }
  }

  const listed = file.child(file.root, 'subscriptions')
  const entries = orNone('Webhooks', () => entriesOf(listed, 'subscriptions')).flatMap(
    ([name, node]) =>
      orNone(`"${name}"`, () => {
        const webhook = read(name, node)
        targetFrom(schema, name, webhook)
        return [[name, webhook] as const]
      }),
  )
  return { webhooks: Object.fromEntries(entries), warnings }
}
