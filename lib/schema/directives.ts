import { buildASTSchema, getArgumentValues, Kind, parse, visit } from 'graphql'
import type { ASTNode, DirectiveNode, DocumentNode, GraphQLSchema } from 'graphql'
import { errorAt } from '../imports/place'
import { messageOf } from '../support/errors'
import { didYouMean } from '../support/near-name'

export const DEFINITIONS = `
  directive @forward(to: String!, field: String) on FIELD_DEFINITION | OBJECT
  directive @needs(fields: String!) on FIELD_DEFINITION
  directive @join(to: String!, field: String!, from: String!, on: String, arg: String) on FIELD_DEFINITION
  directive @renamed(from: String!) on OBJECT | INTERFACE | UNION | ENUM | SCALAR | INPUT_OBJECT
`

interface Arguments {
  forward: { to: string; field?: string }
  needs: { fields: string }
  join: { to: string; field: string; from: string; on?: string; arg?: string }
  renamed: { from: string }
}

/** One use of a directive of Bindery's, on a type or on a field of it. */
export type Declaration = {
  [Name in keyof Arguments]: {
    readonly name: Name
    readonly args: Arguments[Name]
    readonly typeName: string
    readonly fieldName: string | undefined
    readonly node: DirectiveNode
  }
}[keyof Arguments]

let definitions: GraphQLSchema | undefined

/** Takes Bindery's directives out of a document, with any definitions of them kept for an editor. */
export function takeDeclarations(source: DocumentNode): {
  document: DocumentNode
  declarations: Declaration[]
} {
  const ours = (definitions ??= buildASTSchema(parse(DEFINITIONS)))
  const names = ['forward', 'needs', 'join', 'renamed']
  const declarations: Declaration[] = []
  const document = visit(source, {
    DirectiveDefinition: (node) => (names.includes(node.name.value) ? null : undefined),
    Directive(node, _key, _parent, _path, ancestors) {
      if (!names.includes(node.name.value)) return undefined
      const holders = ancestors.filter((one): one is ASTNode => 'kind' in one).slice(1)
      declarations.push(read(ours, node, holders))
      return null
    },
  })
  // `extend type Query @forward(to: "db")` is now empty, which the grammar does not allow.
  const kept = document.definitions.filter(
    (node) =>
      node.kind !== Kind.OBJECT_TYPE_EXTENSION ||
      !!(node.fields?.length || node.interfaces?.length || node.directives?.length),
  )
  return { document: { ...document, definitions: kept }, declarations }
}

/** `holders` are the definitions around the directive, outermost first. */
function read(ours: GraphQLSchema, node: DirectiveNode, holders: readonly ASTNode[]): Declaration {
  const name = node.name.value
  const directive = ours.getDirective(name)!
  const path = holders.map((holder) => ('name' in holder ? holder.name?.value : 'schema'))
  const wrong = (problem: string): Error =>
    errorAt(node, `@${name} on ${path.join('.')}: ${problem}`)

  const holder = holders.at(-1)!.kind
  const onField = holder === Kind.FIELD_DEFINITION
  const onObject = holder === Kind.OBJECT_TYPE_DEFINITION || holder === Kind.OBJECT_TYPE_EXTENSION
  const fits =
    name === 'renamed' ? holders.length === 1 : onField || (name === 'forward' && onObject)
  if (!fits) throw wrong(`It belongs on ${name === 'renamed' ? 'a type' : 'a field'}.`)

  const known = directive.args.map((argument) => argument.name)
  for (const { name: given } of node.arguments ?? []) {
    if (known.includes(given.value)) continue
    throw wrong(`There is no argument "${given.value}".${didYouMean(given.value, known)}`)
  }
  try {
    const args = { ...getArgumentValues(directive, node) }
    return { name, args, typeName: path[0], fieldName: path[1], node } as Declaration
  } catch (error) {
    throw wrong(messageOf(error))
  }
}
