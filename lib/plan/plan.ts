import type { GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { BoundedCache } from '../support/bounded-cache'
import { writeOperation } from '../support/operation'
import type { Operation } from '../support/operation'
import { SelectionCache } from '../support/selection/cache'
import { declareVariable } from './nested-arguments'
import type { NestedVariables } from './nested-arguments'
import { onlyCounts, pageLimit } from './page-size'
import type { PageLimit } from './page-size'
import { Planner } from './planner'
import { Planning } from './planning'
import type { Target } from './planning'
import type { Shape } from './selection'
import type { Values } from './variables'

/** One client document can shape a call in this many ways before the oldest plan is dropped. */
const MAX_PLANS_PER_FIELD = 32

const plans = new SelectionCache<Plan>(MAX_PLANS_PER_FIELD)

export function planFor(target: Target, info: GraphQLResolveInfo): Plan {
  const { fieldNodes } = info
  return (
    plans.get(info, fieldNodes, (plan) => plan.serves(target, info)) ??
    plans.add(info, fieldNodes, (collector) => new Plan(new Planning(target, info, collector)))
  )
}

/** All that calls with the same selection have in common. It keeps nothing of any one request. */
export class Plan {
  readonly shape: Shape
  readonly app: GraphQLSchema | undefined
  /** For the root field; nested lists are limited by `variables`. */
  readonly limit: PageLimit | undefined
  readonly variables: NestedVariables
  readonly #target: Target
  readonly #source: Pick<GraphQLResolveInfo, 'returnType' | 'schema'>
  /** Of the client's operation. */
  readonly #name: string | undefined
  readonly #directives: string
  readonly #operations = new BoundedCache<string, Operation>(32)

  constructor(planning: Planning) {
    const { target, info } = planning
    const planner = new Planner(planning)
    this.shape = planner.root()
    this.#directives = planner.rootDirectives()
    this.app = planning.app
    this.limit = pageLimit(target.field, planning.pageSize, onlyCounts(target.field, this.shape))
    this.variables = planning.variables
    this.#target = target
    this.#source = { returnType: info.returnType, schema: info.schema }
    this.#name = info.operation.name?.value
  }

  /** Checks what shapes a plan besides the selection itself. */
  serves(target: Target, info: GraphQLResolveInfo): boolean {
    const [ours, source] = [this.#target, this.#source]
    return (
      ours.field === target.field &&
      ours.upstream === target.upstream &&
      ours.kind === target.kind &&
      ours.needs === target.needs &&
      ours.transformed === target.transformed &&
      source.returnType === info.returnType &&
      source.schema === info.schema
    )
  }

  /** The operation that passes exactly these arguments to the root field. Every value is a variable. */
  operation(args: Values): Operation {
    let key = ''
    for (const name of Object.keys(args)) key = key ? `${key},${name}` : name
    return this.#operations.get(key) ?? this.#operations.set(key, this.#print(args))
  }

  #print(args: Values): Operation {
    const { kind, field } = this.#target
    const passed = field.args.filter(({ name }) => Object.hasOwn(args, name))
    const declarations = passed.map((argument) => declareVariable(argument.name, argument))
    const list = passed.map(({ name }) => `${name}: $${name}`).join(', ')
    const selection = this.shape.kind === 'selection' ? ` ${this.shape.text}` : ''
    const parts = {
      declarations: [...declarations, ...this.variables.declarations].join(', '),
      fieldName: field.name,
      field: `${field.name}${list && `(${list})`}${this.#directives}${selection}`,
    }
    return writeOperation(kind, parts.declarations, parts.field, parts, this.#name)
  }
}
