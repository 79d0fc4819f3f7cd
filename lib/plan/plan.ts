import type { FieldNode, FragmentDefinitionNode, GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { BoundedCache } from '../support/bounded-cache'
import { writeOperation } from '../support/operation'
import type { Operation } from '../support/operation'
import { remember } from '../support/remember'
import { sameNodes } from './collect'
import { declareVariable } from './nested-arguments'
import type { NestedVariables } from './nested-arguments'
import { onlyCounts, pageLimit } from './page-size'
import type { PageLimit } from './page-size'
import { Planner } from './planner'
import { Planning } from './planning'
import type { Target } from './planning'
import type { Shape } from './selection'
import { variablesOf } from './variables'
import type { Values } from './variables'

/** One client document can shape a call in this many ways before the oldest plan is dropped. */
const MAX_PLANS_PER_FIELD = 32

/** Plans live as long as the client's parsed document does. */
const plans = new WeakMap<FieldNode, Plan[]>()

export function planFor(target: Target, info: GraphQLResolveInfo): Plan {
  const known = remember(plans, info.fieldNodes[0]!, () => [])
  for (const plan of known) if (plan.serves(target, info)) return plan
  const plan = new Plan(target, info)
  if (known.push(plan) > MAX_PLANS_PER_FIELD) known.shift()
  return plan
}

/** All that calls with the same selection have in common. It keeps nothing of any one request. */
export class Plan {
  readonly shape: Shape
  readonly app: GraphQLSchema | undefined
  /** For the root field; nested lists are limited by `variables`. */
  readonly limit: PageLimit | undefined
  readonly variables: NestedVariables
  readonly #target: Target
  readonly #source: Pick<GraphQLResolveInfo, 'fieldNodes' | 'operation' | 'returnType' | 'schema'>
  readonly #conditions: readonly [string, boolean][]
  readonly #fragments: readonly FragmentDefinitionNode[]
  readonly #directives: string
  readonly #operations = new BoundedCache<string, Operation>(32)

  constructor(target: Target, info: GraphQLResolveInfo) {
    const planning = new Planning(target, info)
    const planner = new Planner(planning)
    const { fieldNodes, operation, returnType, schema } = info
    this.shape = planner.root()
    this.#directives = planner.rootDirectives()
    this.app = planning.app
    this.limit = pageLimit(target.field, planning.pageSize, onlyCounts(target.field, this.shape))
    this.variables = planning.variables
    this.#target = target
    this.#source = { fieldNodes, operation, returnType, schema }
    this.#conditions = [...planning.collector.conditions]
    this.#fragments = [...planning.collector.fragments]
  }

  serves(target: Target, info: GraphQLResolveInfo): boolean {
    const [ours, source] = [this.#target, this.#source]
    return (
      ours.field === target.field &&
      ours.upstream === target.upstream &&
      ours.kind === target.kind &&
      ours.needs === target.needs &&
      ours.transformed === target.transformed &&
      source.operation === info.operation &&
      source.returnType === info.returnType &&
      source.schema === info.schema &&
      sameNodes(source.fieldNodes, info.fieldNodes) &&
      this.#fragments.every((fragment) => info.fragments[fragment.name.value] === fragment) &&
      this.#conditions.every(([name, value]) => (variablesOf(info)[name] === true) === value)
    )
  }

  /** The operation that passes exactly these arguments to the root field. Every value is a variable. */
  operation(args: Values): Operation {
    const key = Object.keys(args).join()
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
    const name = this.#source.operation.name?.value
    return writeOperation(kind, parts.declarations, parts.field, parts, name)
  }
}
