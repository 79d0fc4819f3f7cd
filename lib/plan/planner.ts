import {
  getNamedType,
  isAbstractType,
  isCompositeType,
  isLeafType,
  isObjectType,
  TypeNameMetaFieldDef,
} from 'graphql'
import type {
  FieldNode,
  GraphQLCompositeType,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLOutputType,
  GraphQLResolveInfo,
  GraphQLSchema,
  SelectionNode,
  SelectionSetNode,
} from 'graphql'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import { remember } from '../support/remember'
import { assemble } from './assemble'
import type { WantedBranch } from './assemble'
import { Collector, responseKey } from './collect'
import type { Use } from './collect'
import {
  counterparts,
  isOfType,
  listDepth,
  possibleTypes,
  sameShape,
  upstreamName,
} from './counterparts'
import { withDefaultSelection } from './default-selection'
import { isFromClient, placeOf } from './info'
import { decoderFor } from './leaves'
import { MAX_DEPTH, tooMuch } from './limits'
import { needsOf } from './needs'
import type { Needs } from './needs'
import { clientArguments, NestedVariables, ownArguments } from './nested-arguments'
import type { FieldArguments } from './nested-arguments'
import { OwnConditions } from './own-conditions'
import { isOwn } from './own-selection'
import { onlyCounts, pageLimit, pageSizeOf } from './page-size'
import type { PageSize } from './page-size'
import type { Field, OperationKind } from './root-field'
import type { Selection, Shape, WantedField } from './selection'

/** Everything besides `info` that shapes a plan. */
export interface Target {
  readonly upstream: GraphQLSchema
  readonly kind: OperationKind
  readonly field: Field
  readonly needs: Needs
  /** Transforms will reshape the operation, so what the upstream lacks is left in for them. */
  readonly transformed: boolean
}

/** The selections of one field that can be fetched as one. */
interface Group {
  readonly property: string
  args: FieldArguments
  appType: GraphQLOutputType | undefined
  readonly nodes: FieldNode[]
  readonly uses: Use[]
  /** What the field's resolver needs from the very rows that the client asked for. */
  readonly alongside: FieldNode[]
}

/** Cuts one `info` down to what the upstream has, and adds what computed fields need. */
export class Planner {
  readonly collector: Collector
  readonly variables: NestedVariables
  /** The application's schema, unless the selection is a string. */
  readonly app: GraphQLSchema | undefined
  readonly pageSize: Required<PageSize> | undefined
  readonly #target: Target
  readonly #info: GraphQLResolveInfo
  readonly #nodeIds = new Map<FieldNode, number>()
  readonly #planned = new Map<string, Selection>()
  /** For errors: the computed field whose needs a selection belongs to. */
  readonly #neededBy = new Map<FieldNode, string>()
  #depth = 0

  constructor(target: Target, info: GraphQLResolveInfo) {
    this.#target = target
    this.#info = info
    this.app = isFromClient(info) ? info.schema : undefined
    this.pageSize = pageSizeOf(this.app)
    this.collector = new Collector(info)
    this.variables = new NestedVariables(target.field, this.app)
  }

  root(): Shape {
    const { field, transformed, upstream } = this.#target
    const { fieldNodes, returnType } = this.#info
    const appType = this.app && getNamedType(returnType)
    const reshaped = transformed && isCompositeType(appType)
    const type = reshaped ? (upstream.getType(appType.name) ?? appType) : getNamedType(field.type)
    const selects = fieldNodes.some((node) => node.selectionSet)
    if (!isCompositeType(type)) {
      if (selects && !this.app) throw this.#mistake(`${type.name} has no fields to select.`)
      return { kind: 'leaf', decode: decoderFor(appType), listDepth: listDepth(field.type) }
    }
    const nodes = selects ? fieldNodes : [withDefaultSelection(fieldNodes[0]!, type)]
    return this.#selection(type, isCompositeType(appType) ? appType : undefined, nodes)
  }

  #selection(
    type: GraphQLCompositeType,
    appType: GraphQLCompositeType | undefined,
    nodes: readonly FieldNode[],
  ): Selection {
    const ids = nodes.map((node) => remember(this.#nodeIds, node, () => this.#nodeIds.size))
    return remember(this.#planned, `${type.name} ${appType?.name} ${ids.join()}`, () => {
      if (++this.#depth > MAX_DEPTH) {
        throw tooMuch(`The selection is more than ${MAX_DEPTH} levels deep. Select less.`)
      }
      const types = possibleTypes(this.#schemaOf(type), type)
      const appTypes = appType ? possibleTypes(this.app!, appType) : []
      const byName = new Map(appTypes.map((one) => [upstreamName(one), one]))
      // With no name in common, the application has its own view of the type, matched by field.
      const matchByName = types.some(({ name }) => byName.has(name))
      const conditions = new OwnConditions()
      const branches = types.map((one): WantedBranch => {
        const match = byName.get(one.name)
        const views = match ? [match] : matchByName ? [] : appTypes
        const renamed = isAbstractType(appType) && match && match.name !== one.name
        const groups = this.#groups(one, views, nodes, conditions)
        const fields = groups.map((group) => this.#field(group))
        return { type: one, fields, typename: renamed ? match.name : undefined }
      })
      const useless = conditions.useless(this.#schemaOf(type))
      if (useless !== undefined) {
        const hint = didYouMean(useless, [type.name, ...types.map(({ name }) => name)])
        throw this.#mistake(`A fragment on "${useless}" never applies to ${type.name}.${hint}`)
      }
      this.#depth--
      // After the transforms, graphql-tools drops unknown fields; `__typename` outlasts that.
      return assemble(type, branches, isAbstractType(appType) || this.#target.transformed)
    })
  }

  #groups(
    type: GraphQLObjectType,
    views: readonly GraphQLObjectType[],
    nodes: readonly FieldNode[],
    conditions: OwnConditions,
  ): Group[] {
    const groups = new Map<string, Group>()
    for (const view of views.length > 0 ? views : [undefined]) {
      const isView = (name: string): boolean => !!view && isOfType(this.app!, view, name)
      const isEither = (name: string): boolean =>
        isView(name) || isOfType(this.#schemaOf(type), type, name)
      const applies = (name: string, fragment: SelectionNode): boolean =>
        this.#isOwn(fragment) ? conditions.note(name, isEither(name)) : isView(name)
      const uses: Use[] = []
      const visited = new Set<SelectionSetNode>()
      for (const node of nodes) {
        if (node.selectionSet)
          this.collector.collect(node.selectionSet, node, applies, uses, visited)
      }
      const needed = new Set<FieldNode>()
      // Needed fields join the list while it is walked, so a need may have needs of its own.
      for (const use of uses) {
        const group = this.#addUse(groups, type, view, use)
        if (!view || (group && this.#isOwn(use.node))) continue
        const name = use.node.name.value
        const found: Use[] = []
        for (const need of needsOf(this.#target.needs, view, name, isEither)) {
          this.collector.collect(need.selectionSet, use.parent, applies, found, new Set())
        }
        for (const one of found.filter(({ node }) => !needed.has(node))) {
          this.#neededBy.set(one.node, `${view.name}.${name}`)
          if (group && readsInside(one.node, group.args.field)) group.alongside.push(one.node)
          else {
            needed.add(one.node)
            uses.push(one)
          }
        }
      }
    }
    return this.#checkDistinct([...groups.values()])
  }

  /** Returns undefined if the field stays local. */
  #addUse(
    groups: Map<string, Group>,
    type: GraphQLObjectType,
    view: GraphQLObjectType | undefined,
    use: Use,
  ): Group | undefined {
    const { node, parent } = use
    const name = node.name.value
    const own = this.#isOwn(node)
    if (this.#neededBy.has(parent) && !this.#neededBy.has(node)) {
      this.#neededBy.set(node, this.#neededBy.get(parent)!)
    }
    const appField = view?.getFields()[name]
    const field =
      (own && name === '__typename' ? TypeNameMetaFieldDef : type.getFields()[name]) ??
      (this.#target.transformed ? appField : undefined)
    if (!field) {
      if (!own || appField) return undefined
      const hint = didYouMean(name, Object.keys(type.getFields()))
      throw this.#mistake(`${type.name} has no field "${name}".${hint}`, node)
    }
    const fills = appField !== undefined && sameShape(appField.type, field.type)
    if (own) this.#checkOwnField(type, field, node)
    else if (!fills) return undefined
    const args = own
      ? ownArguments(field, node)
      : clientArguments(field, appField!, node, this.pageSize)
    if (!args) return undefined

    const property = own ? responseKey(node) : name
    const fresh = (): Group => ({
      property,
      args,
      appType: undefined,
      nodes: [],
      uses: [],
      alongside: [],
    })
    const group = remember(groups, `${property} ${name} ${args.signature}`, fresh)
    group.nodes.push(node)
    if (fills) group.appType = appField.type
    if (!own && group.uses.push(use) === 1) group.args = args
    return group
  }

  #field({ property, args, appType, nodes, uses, alongside }: Group): WantedField {
    const { field } = args
    const type = getNamedType(field.type)
    const ours = appType ? getNamedType(appType) : this.#counterpart(type)
    const shape: Shape = isCompositeType(type)
      ? this.#selection(type, isCompositeType(ours) ? ours : undefined, [...nodes, ...alongside])
      : { kind: 'leaf', decode: decoderFor(ours), listDepth: listDepth(field.type) }
    const counts = args.limit && onlyCounts(field, shape)
    const sent = counts
      ? {
          ...args,
          limit: pageLimit(field, this.pageSize, true),
          signature: `counts ${args.signature}`,
        }
      : args
    const printed = this.variables.print(sent, this.#info)
    return { field, property, args: printed, shape, uses, own: uses.length < nodes.length }
  }

  /** Only a client's selections can be told apart later, by the `info` of each. */
  #checkDistinct(groups: Group[]): Group[] {
    const seen = new Set<string>()
    for (const { property, nodes, uses } of groups) {
      if (nodes.length === uses.length) continue
      if (seen.has(property)) {
        const problem = `"${property}" is selected twice, in different ways. Give one an alias.`
        throw this.#mistake(problem, nodes[0])
      }
      seen.add(property)
    }
    return groups
  }

  #checkOwnField(type: GraphQLObjectType, field: Field, node: FieldNode): void {
    const returned = getNamedType(field.type)
    if (isLeafType(returned) === !node.selectionSet) return
    const example = isObjectType(returned) ? Object.keys(returned.getFields())[0] : '__typename'
    const fix = node.selectionSet
      ? 'which has no fields. Remove the braces'
      : `so it needs a selection, such as "${field.name} { ${example} }"`
    throw this.#mistake(`${type.name}.${field.name} returns ${returned.name}, ${fix}.`, node)
  }

  #isOwn(node: SelectionNode): boolean {
    return !this.app || isOwn(node)
  }

  #counterpart(type: GraphQLNamedType): GraphQLNamedType | undefined {
    return this.app && counterparts(this.app, type.name)[0]
  }

  #schemaOf(type: GraphQLNamedType): GraphQLSchema {
    const { upstream } = this.#target
    return upstream.getType(type.name) === type ? upstream : this.app!
  }

  #mistake(problem: string, node?: FieldNode): BinderyError {
    const neededBy = node && this.#neededBy.get(node)
    const place = neededBy ? `what ${neededBy} needs` : `the selection for ${placeOf(this.#info)}`
    return new BinderyError('BAD_SELECTION', `In ${place}: ${problem}`)
  }
}

/** Whether `node` names fields of `field`'s value, and has no say in which value that is. */
function readsInside(node: FieldNode, field: Field): boolean {
  const plain = node.name.value === field.name && !node.alias && !node.arguments?.length
  return plain && !!node.selectionSet && isCompositeType(getNamedType(field.type))
}
