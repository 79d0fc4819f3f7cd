import type {
  FieldNode,
  GraphQLNamedType,
  GraphQLResolveInfo,
  GraphQLSchema,
  SelectionNode,
} from 'graphql'
import { BinderyError } from '../support/errors'
import { remember } from '../support/remember'
import type { Collector } from '../support/selection/collect'
import { isFromClient, placeOf } from './info'
import { withMiddlewareNeeds } from './needs'
import type { Needs } from './needs'
import { hasDefault, NestedVariables } from './nested-arguments'
import type { FieldArguments } from './nested-arguments'
import { isOwn } from './own-selection'
import { pageSizeOf } from './page-size'
import type { PageSize } from './page-size'
import type { Field, OperationKind } from './root-field'

/** Everything besides `info` that shapes a plan. */
export interface Target {
  readonly upstream: GraphQLSchema
  readonly kind: OperationKind
  readonly field: Field
  readonly needs: Needs
  /** Transforms will reshape the operation, so what the upstream lacks is left in for them. */
  readonly transformed: boolean
}

/** What the steps of making one plan share. */
export class Planning {
  readonly target: Target
  readonly info: GraphQLResolveInfo
  /** The application's schema, unless the selection is a string. */
  readonly app: GraphQLSchema | undefined
  readonly needs: Needs
  readonly pageSize: Required<PageSize> | undefined
  readonly collector: Collector
  readonly variables: NestedVariables
  /** For errors: the computed field whose needs a selection belongs to. */
  readonly neededBy = new Map<FieldNode, string>()
  readonly #printed = new Map<Field | undefined, Map<string, string>>()

  constructor(target: Target, info: GraphQLResolveInfo, collector: Collector) {
    this.target = target
    this.info = info
    this.app = isFromClient(info) ? info.schema : undefined
    this.needs = withMiddlewareNeeds(target.needs, this.app)
    this.pageSize = pageSizeOf(this.app)
    this.collector = collector
    this.variables = new NestedVariables(target.field, this.app)
  }

  /** Whether the application wrote `node`, rather than a client. */
  isOwn(node: SelectionNode): boolean {
    return !this.app || isOwn(node)
  }

  /** A client's arguments that always send the same share variables, so equal selections print alike. */
  printArguments(args: FieldArguments): string {
    const print = (): string => this.variables.print(args, this.info)
    const { field, appField, signature } = args
    if (!appField || args.sent.length === 0) return print()
    // Each type may have its own default.
    const owner = appField.args.some(hasDefault) ? appField : undefined
    const declared = [...args.sent, ...appField.args].map(({ name, type }) => `${name}:${type}`)
    const texts = remember(this.#printed, owner, () => new Map())
    return remember(texts, `${field.name} ${signature} ${declared.join()}`, print)
  }

  /** With transforms, a type in the operation may be one that only the application has. */
  schemaOf(type: GraphQLNamedType): GraphQLSchema {
    const { upstream } = this.target
    return upstream.getType(type.name) === type ? upstream : this.app!
  }

  mistake(problem: string, node?: FieldNode): BinderyError {
    const neededBy = node && this.neededBy.get(node)
    const place = neededBy ? `what ${neededBy} needs` : `the selection for ${placeOf(this.info)}`
    return new BinderyError('BAD_SELECTION', `In ${place}: ${problem}`)
  }
}
