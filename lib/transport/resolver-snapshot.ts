import {
  getNamedType,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql'
import type { DocumentNode, GraphQLNamedType, GraphQLObjectType, GraphQLSchema } from 'graphql'
import { remember } from '../support/remember'

/** Tells whether one field or type still has the functions that it had. */
type Check = () => boolean

/** What graphql-js calls on a type, by any of its versions. */
interface TypeHooks {
  resolveType?: unknown
  isTypeOf?: unknown
  serialize?: unknown
  coerceOutputValue?: unknown
}

const UNKNOWN: Check = () => false

/**
 * The functions that a schema had at one moment. Each operation compares the few that it would run.
 * Setters on the fields would be cheaper still, but tracers get past them with `defineProperty`.
 */
export class ResolverSnapshot {
  readonly #schema: GraphQLSchema
  /** By `Type` and by `Type.field`. */
  readonly #checks = new Map<string, Check>()
  readonly #byDocument = new WeakMap<DocumentNode, readonly Check[]>()

  constructor(schema: GraphQLSchema) {
    this.#schema = schema
    for (const type of Object.values(schema.getTypeMap())) {
      this.#checks.set(type.name, typeCheck(type as TypeHooks))
      if (!isObjectType(type)) continue
      for (const name of Object.keys(type.getFields())) {
        this.#checks.set(`${type.name}.${name}`, fieldCheck(type, name))
      }
    }
  }

  holdsFor(document: DocumentNode): boolean {
    const checks = this.#byDocument.get(document) ?? this.#gather(document)
    for (const check of checks) if (!check()) return false
    return true
  }

  #gather(document: DocumentNode): readonly Check[] {
    const names = new Set<string>()
    const position = new TypeInfo(this.#schema)
    const Field = ({ name }: { name: { value: string } }): void => {
      for (const type of this.#withMembers(getNamedType(position.getType()))) names.add(type.name)
      if (name.value.startsWith('__')) return
      for (const type of this.#withMembers(position.getParentType()).filter(isObjectType)) {
        names.add(`${type.name}.${name.value}`)
      }
    }
    visit(document, visitWithTypeInfo(position, { Field }))
    const checks = [...names].map((name) => this.#checks.get(name) ?? UNKNOWN)
    return remember(this.#byDocument, document, () => checks)
  }

  #withMembers(type: GraphQLNamedType | null | undefined): GraphQLNamedType[] {
    if (!type || isIntrospectionType(type)) return []
    return isAbstractType(type) ? [type, ...this.#schema.getPossibleTypes(type)] : [type]
  }
}

function typeCheck(type: TypeHooks): Check {
  const { resolveType, isTypeOf, serialize, coerceOutputValue } = type
  return () =>
    type.resolveType === resolveType &&
    type.isTypeOf === isTypeOf &&
    type.serialize === serialize &&
    type.coerceOutputValue === coerceOutputValue
}

function fieldCheck(type: GraphQLObjectType, name: string): Check {
  const { resolve, subscribe } = type.getFields()[name]!
  return () => {
    const field = type.getFields()[name]
    return field !== undefined && field.resolve === resolve && field.subscribe === subscribe
  }
}
