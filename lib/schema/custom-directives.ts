import {
  defaultFieldResolver,
  getArgumentValues,
  GraphQLSchema,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isUnionType,
  Kind,
  visit,
} from 'graphql'
import type { DirectiveNode, DocumentNode, GraphQLResolveInfo } from 'graphql'
import { errorAt } from '../imports/place'
import { BinderyError, messageOf } from '../support/errors'
import { didYouMean } from '../support/near-name'
import { SchemaDirectiveVisitor } from './directive-visitor'

/*
 * The application's own directives, as graphql-tools 2 to 4 and graphql-yoga 1 ran them. They often
 * guard fields, so a use that would have no effect is refused.
 */

/* eslint-disable @typescript-eslint/no-explicit-any -- resolvers of any schema */

type DirectiveResolver = (
  next: () => Promise<any>,
  parent: any,
  directiveArgs: any,
  context: any,
  info: GraphQLResolveInfo,
) => unknown

type VisitorClass = (new (use: any) => object) &
  Partial<Pick<typeof SchemaDirectiveVisitor, 'getDirectiveDeclaration'>>

/* eslint-enable @typescript-eslint/no-explicit-any */

export interface CustomDirectiveOptions {
  /** By directive: a function that runs in place of each field that has it. `next()` resolves the field. */
  directiveResolvers?: Readonly<Record<string, DirectiveResolver>>
  /** By directive: a subclass of {@link SchemaDirectiveVisitor}. */
  schemaDirectives?: Readonly<Record<string, VisitorClass>>
}

type Written = { readonly directives?: readonly DirectiveNode[] } | null | undefined

/** Something that can have directives, and the method that visits it. */
type Site = [
  method: Extract<keyof SchemaDirectiveVisitor, `visit${string}`>,
  element: { astNode?: Written; extensionASTNodes?: readonly Written[] },
  details?: object,
]

/** Checks the options against the schema, and lets their directives stand on fields. */
export function declareCustomDirectives(
  document: DocumentNode,
  options: CustomDirectiveOptions,
): DocumentNode {
  const names = handledNames(options)
  if (names.length === 0) return document
  const declared = document.definitions.flatMap((node) =>
    node.kind === Kind.DIRECTIVE_DEFINITION ? node.name.value : [],
  )
  const unused = names.filter((name) => !declared.includes(name))
  return visit(document, {
    Directive(node) {
      const name = node.name.value
      if (unused.includes(name)) {
        const example = `directive @${name} on FIELD_DEFINITION`
        throw errorAt(node, `Declare @${name} with its arguments, as in "${example}".`)
      }
      const hint = names.includes(name) ? '' : didYouMean(name, unused, 2)
      if (hint)
        throw errorAt(node, `Nothing runs @${name}, as the options spell it otherwise.${hint}`)
    },
    // Before version 14, graphql did not check locations, and `on FIELD` was the usual slip.
    DirectiveDefinition(node) {
      const value = 'FIELD_DEFINITION'
      const fits = node.locations.some((location) => location.value === value)
      if (fits || !names.includes(node.name.value)) return undefined
      return { ...node, locations: [...node.locations, { kind: Kind.NAME, value }] }
    },
  })
}

/** Runs the directives on a built schema. Those written later wrap those before them. */
export function applyCustomDirectives(
  schema: GraphQLSchema,
  { directiveResolvers, schemaDirectives }: CustomDirectiveOptions,
): GraphQLSchema {
  if (directiveResolvers) {
    const entries = Object.entries(directiveResolvers)
    visitSchema(schema, new Map(entries.map(([name, run]) => [name, wrapperOf(run)])))
  }
  if (!schemaDirectives) return schema
  visitSchema(schema, new Map(Object.entries(schemaDirectives)))
  // A visitor may have given a field a type that the schema does not list yet.
  return new GraphQLSchema(schema.toConfig())
}

function handledNames(options: CustomDirectiveOptions): string[] {
  return (['directiveResolvers', 'schemaDirectives'] as const).flatMap((option) => {
    const given: unknown = options[option] ?? {}
    if (isRecord(given)) {
      const wrong = Object.entries(given as object).find(([, one]) => typeof one !== 'function')
      if (!wrong) return Object.keys(given as object)
      throw new BinderyError('BAD_OPTION', `${option}.${wrong[0]} must be a function or a class.`)
    }
    const message = `${option} must be a plain object with a key for each directive.`
    throw new BinderyError('BAD_OPTION', message)
  })
}

/** The methods of a class, or the entries of a Map, would not be found. */
function isRecord(value: unknown): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

function wrapperOf(run: DirectiveResolver): VisitorClass {
  return class extends SchemaDirectiveVisitor {
    override visitFieldDefinition(
      ...[field, { objectType }]: Parameters<
        Required<SchemaDirectiveVisitor>['visitFieldDefinition']
      >
    ): void {
      if (isInterfaceType(objectType))
        throw new Error('An interface has no resolvers. Put it on the field of each type.')
      const { resolve = defaultFieldResolver } = field
      field.resolve = (parent, args, context, info) =>
        run(async () => resolve(parent, args, context, info), parent, this.args, context, info)
    }
  }
}

function visitSchema(schema: GraphQLSchema, visitors: ReadonlyMap<string, VisitorClass>): void {
  const context = {}
  for (const [method, visitedType, details] of sitesOf(schema)) {
    const written = [visitedType.astNode, ...(visitedType.extensionASTNodes ?? [])]
    for (const node of written.flatMap((one) => one?.directives ?? [])) {
      const name = node.name.value
      const Visitor = visitors.get(name)
      if (!Visitor) continue
      try {
        const directive = Visitor.getDirectiveDeclaration?.(name, schema)
        const args = getArgumentValues(directive ?? schema.getDirective(name)!, node)
        const visitor = new Visitor({ name, args, visitedType, schema, context })
        callVisitor(visitor, [method, visitedType, details])
      } catch (error) {
        throw errorAt(node, `@${name}: ${messageOf(error)}`)
      }
    }
  }
}

function callVisitor(visitor: object, [method, element, details]: Site): void {
  const run: unknown = Reflect.get(visitor, method)
  if (typeof run !== 'function') {
    throw new Error(
      `Nothing would run it here. That takes a class in schemaDirectives with a ${method} method.`,
    )
  }
  const result: unknown = run.call(visitor, element, details)
  if (result === undefined || result === element) return
  throw new Error(
    `${method} must change what it is given, and return nothing. To replace or remove a part of ` +
      'the schema, use mapSchema from @graphql-tools/utils on the result of createSchema.',
  )
}

function* sitesOf(schema: GraphQLSchema): Generator<Site> {
  yield ['visitSchema', schema]
  for (const type of Object.values(schema.getTypeMap())) {
    if (isObjectType(type) || isInterfaceType(type)) {
      yield [isObjectType(type) ? 'visitObject' : 'visitInterface', type]
      for (const field of Object.values(type.getFields())) {
        yield ['visitFieldDefinition', field, { objectType: type }]
        for (const argument of field.args)
          yield ['visitArgumentDefinition', argument, { field, objectType: type }]
      }
    } else if (isInputObjectType(type)) {
      yield ['visitInputObject', type]
      for (const field of Object.values(type.getFields()))
        yield ['visitInputFieldDefinition', field, { objectType: type }]
    } else if (isEnumType(type)) {
      yield ['visitEnum', type]
      for (const value of type.getValues()) yield ['visitEnumValue', value, { enumType: type }]
    } else yield [isUnionType(type) ? 'visitUnion' : 'visitScalar', type]
  }
}
