import {
  getNamedType,
  isAbstractType,
  isInputObjectType,
  isInterfaceType,
  OperationTypeNode,
} from 'graphql'
import type { GraphQLNamedType, GraphQLSchema, GraphQLType } from 'graphql'
import { rootType } from '../../plan/root-field'
import { fieldsOf, membersOf } from './members'

/** How a client first gets to a type. */
export interface Step {
  from: GraphQLNamedType
  /** `User.posts`, `Query.users(where:)` or `... on User`. */
  label: string
}

/** The shortest way from a root field to each type that a client can reach. */
export class Paths {
  /** In order of distance. Root types have no step. */
  readonly steps = new Map<GraphQLNamedType, Step | undefined>()

  /** The types that some reachable field returns. */
  readonly returned = new Set<GraphQLNamedType>()

  /** Without `throughInterfaces`, a field that returns an interface leads to none of its types. */
  constructor(schema: GraphQLSchema, throughInterfaces = true) {
    for (const kind of Object.values(OperationTypeNode)) {
      const root = rootType(schema, kind)
      if (root) this.steps.set(root, undefined)
    }
    for (const from of this.steps.keys()) {
      const go = (to: GraphQLType, label: string): void => {
        if (!this.steps.has(getNamedType(to))) this.steps.set(getNamedType(to), { from, label })
      }
      for (const { name, type, args } of fieldsOf(from)) {
        this.returned.add(getNamedType(type))
        go(type, `${from.name}.${name}`)
        for (const arg of args) go(arg.type, `${from.name}.${name}(${arg.name}:)`)
      }
      for (const member of isInputObjectType(from) ? membersOf(from) : []) {
        if ('type' in member) go(member.type, `${from.name}.${member.name}`)
      }
      if (!isAbstractType(from) || (isInterfaceType(from) && !throughInterfaces)) continue
      for (const type of schema.getPossibleTypes(from)) go(type, `... on ${type.name}`)
    }
  }

  /** The steps to `type`, then `member` of it. Without `member`, or unreached, just what there is. */
  to(type: GraphQLNamedType, member?: string): string[] {
    const labels = member ? [`${type.name}.${member}`] : []
    for (let step = this.steps.get(type); step; step = this.steps.get(step.from)) {
      labels.push(step.label)
    }
    return labels.reverse()
  }
}
