import type { GraphQLSchema } from 'graphql'
import { fileOf, templateLiteral } from './code-text'
import { importPath, isEsModule } from './module-format'
import { printSdl } from './print-sdl'
import { prismaModelsOf } from './prisma-models'
import { renderMethods } from './render-methods'
import { renderRules } from './render-rules'
import { renderTypes } from './render-types'
import { scalarTypesOf } from './scalars'
import { TypeNames } from './type-names'

export interface BindingRequest {
  readonly schema: GraphQLSchema
  /** Where the binding goes. The extension decides between TypeScript and JavaScript. */
  readonly path: string
  /** See {@link scalarTypesOf}. */
  readonly scalars?: readonly string[]
  /** The module that exports `schema` with resolvers: the upstream unless another is given. */
  readonly executable?: { readonly path: string; readonly exportName: string }
}

const IMPORT = "import * as $bindery from 'graphql-bindery'"

const OWN_EXPORTS = [
  'Query',
  'Mutation',
  'Subscription',
  'Exists',
  'BindingConstructor',
  'typeDefs',
]

/** The text of each file of a binding, by path: TypeScript, or JavaScript and its declarations. */
export function renderBinding(request: BindingRequest): Map<string, string> {
  const { path } = request
  if (path.endsWith('ts')) return new Map([[path, renderTypeScript(request)]])
  return new Map([
    [path, renderJavaScript(request)],
    [path.replace(/\.([cm]?)js$/, '.d.$1ts'), renderDeclarations(request)],
  ])
}

function renderTypeScript(request: BindingRequest): string {
  const name = classNameOf(request.schema)
  const isUntyped = request.executable?.path.endsWith('js')
  return fileOf([
    [IMPORT, ...(isUntyped ? ['// @ts-ignore'] : []), ...importOfSchema(request)].join('\n'),
    `${classComment(request)}
export class ${name} extends ${typedBase(name)} {
  constructor(options?: $bindery.BindingOptions) {
    ${superCall(request)}
  }
}`,
    ...renderAllTypes(request),
    `export const typeDefs: string = ${templateLiteral(printSdl(request.schema))}`,
  ])
}

function renderJavaScript(request: BindingRequest): string {
  const name = classNameOf(request.schema)
  const typeDefs = `const typeDefs = ${templateLiteral(printSdl(request.schema))}`
  const binding = `class ${name} extends $bindery.${name} {
  constructor(options) {
    ${superCall(request)}
  }
}`
  if (isEsModule(request.path)) {
    const imports = [IMPORT, ...importOfSchema(request)].join('\n')
    return fileOf([imports, `export ${binding}`, `export ${typeDefs}`])
  }
  const imports = ["const $bindery = require('graphql-bindery')", ...requireOfSchema(request)]
  // Code written for graphql-binding takes the module itself to be the class.
  const exports = [
    ...(name === 'Binding' ? ['module.exports = Binding'] : []),
    `module.exports.${name} = ${name}`,
    'module.exports.typeDefs = typeDefs',
  ]
  return fileOf([imports.join('\n'), binding, typeDefs, exports.join('\n')])
}

function renderDeclarations(request: BindingRequest): string {
  const name = classNameOf(request.schema)
  return fileOf([
    IMPORT,
    `${classComment(request)}
export declare class ${name} extends ${typedBase(name)} {
  constructor(options?: $bindery.BindingOptions)
}`,
    ...renderAllTypes(request),
    'export declare const typeDefs: string',
  ])
}

function renderAllTypes({ schema, scalars: mappings = [] }: BindingRequest): string[] {
  const scalars = scalarTypesOf([schema], mappings)
  const names = new TypeNames(schema, scalars, [...OWN_EXPORTS, classNameOf(schema)])
  return [
    'export type BindingConstructor<T> = new (options?: $bindery.BindingOptions) => T',
    ...renderMethods({ schema, scalars, names }),
    ...renderTypes({ schema, scalars, names }),
    ...renderRules({ schema, scalars, names }),
  ]
}

function classNameOf(schema: GraphQLSchema): string {
  return prismaModelsOf(schema).size > 0 ? 'Prisma' : 'Binding'
}

function classComment({ executable }: BindingRequest): string {
  return executable
    ? '/** Calls the schema that it was generated from, unless given an `endpoint` or a `schema`. */'
    : '/** Give it an `endpoint`, or an executable `schema` to call in this process. */'
}

function typedBase(name: string): string {
  return `$bindery.${name}<{
  query: Query
  mutation: Mutation
  subscription: Subscription
  exists: Exists
}>`
}

function superCall({ executable }: BindingRequest): string {
  return executable
    ? 'super(options && options.endpoint ? { typeDefs, ...options } : { schema: $schema, ...options })'
    : 'super({ typeDefs, ...options })'
}

function importOfSchema({ path, executable }: BindingRequest): string[] {
  if (!executable) return []
  const from = JSON.stringify(importPath(path, executable.path))
  return [`import { ${executable.exportName} as $schema } from ${from}`]
}

function requireOfSchema({ path, executable }: BindingRequest): string[] {
  if (!executable) return []
  const from = JSON.stringify(importPath(path, executable.path))
  return [
    `const $source = require(${from})`,
    `const $schema = $source.${executable.exportName} || $source`,
  ]
}
