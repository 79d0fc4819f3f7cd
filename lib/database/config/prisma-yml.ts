import { dirname, resolve } from 'node:path'
import { isMap, isNode, isScalar } from 'yaml'
import type { Node } from 'yaml'
import { didYouMean } from '../../support/near-name'
import { Variables } from './variables'
import type { Environment } from './variables'
import { YamlFile, scalarText } from './yaml-file'

/** A file to load, or a command to run. */
export type SeedSetting = { readonly file: string } | { readonly command: string }

export interface GenerateSetting {
  readonly generator: string
  /** An absolute path. It keeps a final slash, which marks a folder. */
  readonly output: string
}

const KEYS = [
  'endpoint',
  'datamodel',
  'secret',
  'seed',
  'generate',
  'subscriptions',
  'custom',
  'service',
  'stage',
]

const ADVICE = new Map([
  ['hooks', ' Run those commands after `bindery migrate` yourself.'],
  ['cluster', ' The service is served on this machine.'],
  ['disableAuth', ' Without a "secret", no token is asked for.'],
  ['databaseType', ' The database URL decides the kind of database.'],
])

/**
 * Prisma 1's project file. A setting is checked when it is asked for, so a command fails on an
 * unset variable only if it needs that value. Paths come back absolute.
 */
export class PrismaYml {
  readonly #file: YamlFile
  readonly #variables: Variables
  readonly #folder: string

  constructor(path: string, text: string, environment: Environment) {
    this.#file = new YamlFile(path, text)
    this.#variables = new Variables(this.#file, environment)
    this.#folder = dirname(resolve(path))
    if (!isMap(this.#file.root)) {
      const message = 'Expected settings such as "datamodel: datamodel.graphql".'
      throw this.#file.error(this.#file.root, message)
    }
  }

  /** One line for each key that has no effect. */
  warnings(): string[] {
    const { root } = this.#file
    return (isMap(root) ? root.items : []).flatMap(({ key }) => {
      const name = scalarText(key) ?? ''
      if (KEYS.includes(name)) return []
      const place = this.#file.place(isNode(key) ? key : root)
      const advice = ADVICE.get(name) ?? didYouMean(name, KEYS)
      return `${place}: "${name}" is not supported and is ignored.${advice}`
    })
  }

  datamodel(): string[] | undefined {
    const node = this.#setting('datamodel')
    if (!node) return undefined
    const paths = this.#file.items(node).map((item) => this.#path(item, 'datamodel'))
    if (paths.length === 0) throw this.#file.error(node, '"datamodel" lists no file.')
    return paths
  }

  endpoint(): string | undefined {
    const node = this.#setting('endpoint')
    if (!node) return this.#olderEndpoint()
    const text = this.#variables.text(node, 'endpoint').trim()
    if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text
    const example = 'http://localhost:4466/service/stage'
    throw this.#file.error(node, `"endpoint" must be an http or https URL, such as ${example}.`)
  }

  /** Whether `endpoint` is made from `service` and `stage`. */
  hasOlderEndpoint(): boolean {
    return !this.#setting('endpoint') && this.#olderEndpoint() !== undefined
  }

  /** Empty only if the file has no `secret` key. */
  secrets(): string[] {
    const node = this.#setting('secret')
    if (!node) return []
    const secrets = splitSecrets(this.#variables.text(node, 'secret'))
    if (secrets.length > 0 && !(isScalar(node) && typeof node.value === 'boolean')) return secrets
    throw this.#file.error(node, '"secret" holds no secret. Give one, or remove the key.')
  }

  seed(): SeedSetting | undefined {
    const node = this.#setting('seed')
    if (!node) return undefined
    const [file, command] = [this.#file.child(node, 'import'), this.#file.child(node, 'run')]
    if (file && !command) return { file: this.#path(file, 'seed.import') }
    if (command && !file) return { command: this.#variables.text(command, 'seed.run').trim() }
    throw this.#file.error(node, '"seed" needs either "import: <file>" or "run: <command>".')
  }

  generate(): GenerateSetting[] {
    const node = this.#setting('generate')
    return (node ? this.#file.items(node) : []).map((item) => {
      const generator = this.#file.child(item, 'generator')
      const output = this.#file.child(item, 'output')
      if (!generator || !output) {
        throw this.#file.error(item, 'Each item of "generate" needs "generator" and "output".')
      }
      const slash = /[\\/]$/.test(this.#variables.text(output, 'output')) ? '/' : ''
      return {
        generator: this.#variables.text(generator, 'generator'),
        output: this.#path(output, 'output') + slash,
      }
    })
  }

  /** Before Prisma 1.7, the file named the service and its stage instead. */
  #olderEndpoint(): string | undefined {
    const names = ['service', 'stage'].map((key) => {
      const node = this.#setting(key)
      return node && encodeURIComponent(this.#variables.text(node, key).trim())
    })
    if (!names.some(Boolean)) return undefined
    return `http://localhost:4466/${names.map((name) => name || 'default').join('/')}`
  }

  #setting(key: string): Node | undefined {
    return this.#file.child(this.#file.root, key)
  }

  #path(node: Node, key: string): string {
    return resolve(this.#folder, this.#variables.text(node, key).trim().replaceAll('\\', '/'))
  }
}

/** Commas separate secrets, and whitespace is no part of one. */
export function splitSecrets(text: string): string[] {
  return text.replace(/\s/g, '').split(',').filter(Boolean)
}
