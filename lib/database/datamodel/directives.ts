import { Kind, type ConstDirectiveNode, type ConstValueNode } from 'graphql'
import type { Problems } from './problems'

export type Place = 'schema' | 'type' | 'enum' | 'scalar field' | 'scalar list' | 'relation field'

interface Signature {
  readonly on: readonly Place[]
  readonly required?: readonly string[]
  readonly optional?: readonly string[]
  /** Prisma let it stand where it has no effect, so deployed datamodels have it there. */
  readonly tolerated?: true
}

const FIELDS: Place[] = ['scalar field', 'scalar list', 'relation field']

const SIGNATURES = new Map<string, Signature>([
  ['api', { on: ['schema'], required: ['version'] }],
  ['id', { on: ['scalar field'], optional: ['strategy'] }],
  ['sequence', { on: ['scalar field'], required: ['name', 'initialValue', 'allocationSize'] }],
  ['unique', { on: ['scalar field'], tolerated: true }],
  ['default', { on: ['scalar field'], required: ['value'] }],
  ['createdAt', { on: ['scalar field'] }],
  ['updatedAt', { on: ['scalar field'] }],
  ['scalarList', { on: ['scalar list'], required: ['strategy'], tolerated: true }],
  ['relation', { on: ['relation field'], optional: ['name', 'oldName', 'link', 'onDelete'] }],
  ['relationTable', { on: ['type'] }],
  ['db', { on: ['type', ...FIELDS], required: ['name'] }],
  ['rename', { on: ['type', 'enum', ...FIELDS], required: ['oldName'] }],
  ['pgTable', { on: ['type'], required: ['name'] }],
  ['pgColumn', { on: ['scalar field', 'scalar list'], required: ['name'] }],
  ['pgRelation', { on: ['relation field'], required: ['column'] }],
  [
    'pgRelationTable',
    { on: ['relation field'], required: ['table'], optional: ['relationColumn', 'targetColumn'] },
  ],
])

/** The directives on one definition. Reading an argument checks it, and reports what is wrong. */
export class Directives {
  /** `@unique(fields:)` and `@index(fields:)`, which a type may have several of. */
  readonly indexes: ConstDirectiveNode[] = []
  readonly #nodes = new Map<string, ConstDirectiveNode>()
  readonly #problems: Problems

  constructor(nodes: readonly ConstDirectiveNode[] = [], place: Place, problems: Problems) {
    this.#problems = problems
    for (const node of nodes) this.#add(node, place)
  }

  get(directive: string): ConstDirectiveNode | undefined {
    return this.#nodes.get(directive)
  }

  value(directive: string, argument: string): ConstValueNode | undefined {
    return this.get(directive)?.arguments?.find(({ name }) => name.value === argument)?.value
  }

  /** A name of something, in the datamodel or in the database. */
  name(directive: string, argument: string): string | undefined {
    const node = this.value(directive, argument)
    if (!node) return undefined
    if (node.kind !== Kind.STRING && node.kind !== Kind.ENUM) {
      return this.#problems.error(node, `@${directive}(${argument}:) takes a name in quotes.`)
    }
    if (node.value !== '' && !/[\p{Cc}\p{Cs}]|\s$/u.test(node.value)) return node.value
    const rule = 'cannot be empty, hold a control character or end in a space'
    return this.#problems.error(node, `The name in @${directive}(${argument}:) ${rule}.`)
  }

  choice<T extends string>(directive: string, argument: string, choices: T[]): T | undefined {
    const node = this.value(directive, argument)
    if (!node) return undefined
    const written = node.kind === Kind.ENUM || node.kind === Kind.STRING ? node.value : ''
    return (
      choices.find((choice) => choice === written) ??
      this.#problems.error(node, `@${directive}(${argument}:) takes ${choices.join(' or ')}.`)
    )
  }

  count(directive: string, argument: string): number | undefined {
    const node = this.value(directive, argument)
    if (!node) return undefined
    const count = node.kind === Kind.INT ? Number(node.value) : 0
    if (count >= 1 && count < 2 ** 31) return count
    const message = `@${directive}(${argument}:) takes a whole number from 1 to ${2 ** 31 - 1}.`
    return this.#problems.error(node, message)
  }

  /** The table or column name, if one is written. */
  storageName(): string | undefined {
    return this.name('db', 'name') ?? this.name('pgTable', 'name') ?? this.name('pgColumn', 'name')
  }

  #add(node: ConstDirectiveNode, place: Place): void {
    const problems = this.#problems
    const name = node.name.value
    const signature = SIGNATURES.get(name)
    // Without `fields`, these two have never had an effect here, and go on having none.
    const hasFields = node.arguments?.some((argument) => argument.name.value === 'fields')
    if (place === 'type' && hasFields && (name === 'unique' || name === 'index')) {
      checkArguments(node, { on: ['type'], required: ['fields'] }, problems)
      this.indexes.push(node)
    } else if (name === 'embedded') {
      problems.error(node, '@embedded is for MongoDB. Use a relation or a Json field instead.')
    } else if (!signature) {
      const suggestion = problems.suggest(name, SIGNATURES.keys())
      problems.warn(node, `The unknown directive @${name} is ignored.${suggestion}`)
    } else if (!signature.on.includes(place)) {
      const article = place === 'enum' ? 'an' : 'a'
      const places = signature.on.map((allowed) => `${allowed}s`).join(', ')
      const message = `@${name} cannot stand on ${article} ${place}. It is for ${places}`
      if (signature.tolerated) problems.warn(node, `${message}, and is ignored here.`)
      else problems.error(node, `${message}.`)
    } else if (this.#nodes.has(name)) {
      problems.error(node, `@${name} is written twice. Keep one.`)
    } else {
      this.#nodes.set(name, node)
      checkArguments(node, signature, problems)
    }
  }
}

function checkArguments(node: ConstDirectiveNode, signature: Signature, problems: Problems): void {
  const { required = [], optional = [] } = signature
  const directive = `@${node.name.value}`
  const given = new Set<string>()
  for (const argument of node.arguments ?? []) {
    const name = argument.name.value
    if (given.has(name)) problems.error(argument, `${directive} has "${name}" twice. Keep one.`)
    given.add(name)
    if (required.includes(name) || optional.includes(name)) continue
    const suggestion = problems.suggest(name, required, optional)
    problems.warn(argument, `${directive} has no argument "${name}"; it is ignored.${suggestion}`)
  }
  for (const name of required) {
    if (!given.has(name)) problems.error(node, `${directive} needs the argument "${name}".`)
  }
}
