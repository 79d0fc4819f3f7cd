import { getNamedType, isAbstractType, isCompositeType } from 'graphql'
import type { FieldNode, GraphQLCompositeType, GraphQLNamedType } from 'graphql'
import { didYouMean } from '../support/near-name'
import { remember } from '../support/remember'
import { responseKey } from '../support/selection/collect'
import type { Use } from '../support/selection/collect'
import { assemble } from './assemble'
import type { WantedBranch } from './assemble'
import { counterparts, listDepth, possibleTypes, upstreamName } from './counterparts'
import { withDefaultSelection } from './default-selection'
import { printDirectives, sentDirectives } from './directives'
import { groupFields } from './groups'
import type { Group } from './groups'
import { decoderFor } from './leaves'
import { MAX_DEPTH, MAX_SPARE_FIELDS, tooMuch } from '../support/limits'
import { checkFit } from './misfit'
import { OwnConditions } from './own-conditions'
import { onlyCounts, pageLimit } from './page-size'
import type { Planning } from './planning'
import { requireReaders } from './readers'
import type { Selection, Shape, WantedField } from './selection'

/** Cuts one `info` down to what the upstream has, and adds what computed fields need. */
export class Planner {
  readonly #planning: Planning
  readonly #nodeIds = new Map<FieldNode, number>()
  readonly #planned = new Map<string, Selection>()
  #depth = 0

  constructor(planning: Planning) {
    this.#planning = planning
  }

  root(): Shape {
    const planning = this.#planning
    const { field, transformed, upstream } = planning.target
    const { fieldNodes, returnType } = planning.info
    const appType = planning.app && getNamedType(returnType)
    const reshaped = transformed && isCompositeType(appType)
    const type = reshaped ? (upstream.getType(appType.name) ?? appType) : getNamedType(field.type)
    const selects = fieldNodes.some((node) => node.selectionSet)
    if (!isCompositeType(type)) {
      if (selects && !planning.app) throw planning.mistake(`${type.name} has no fields to select.`)
      return { kind: 'leaf', decode: decoderFor(appType), listDepth: listDepth(field.type) }
    }
    const nodes = selects ? fieldNodes : [withDefaultSelection(fieldNodes[0]!, type)]
    const ours = isCompositeType(appType) ? appType : undefined
    const selection = this.#selection(type, ours, nodes)
    if (ours && !transformed) checkFit(planning, ours, type, selection)
    return selection
  }

  /** The directives to print after the root field's arguments. */
  rootDirectives(): string {
    const planning = this.#planning
    const lists = planning.info.fieldNodes.map((node) => sentDirectives(planning, node))
    return printDirectives(planning, lists.find((list) => list.length > 0) ?? [])
  }

  #selection(
    type: GraphQLCompositeType,
    appType: GraphQLCompositeType | undefined,
    nodes: readonly FieldNode[],
  ): Selection {
    const planning = this.#planning
    const ids = nodes.map((node) => remember(this.#nodeIds, node, () => this.#nodeIds.size))
    return remember(this.#planned, `${type.name} ${appType?.name} ${ids.join()}`, () => {
      if (++this.#depth > MAX_DEPTH) {
        throw tooMuch(`The selection is more than ${MAX_DEPTH} levels deep. Select less.`)
      }
      const types = possibleTypes(planning.schemaOf(type), type)
      const appTypes = appType ? possibleTypes(planning.app!, appType) : []
      const byName = new Map(appTypes.map((one) => [upstreamName(one), one]))
      // With no name in common, the application has its own view of the type, matched by field.
      const matchByName = types.some(({ name }) => byName.has(name))
      const conditions = new OwnConditions()
      const branches = types.map((one): WantedBranch => {
        const match = byName.get(one.name)
        const views = match ? [match] : matchByName ? [] : appTypes
        const renamed = isAbstractType(appType) && match && match.name !== one.name
        const groups = groupFields(planning, one, views, nodes, conditions)
        requireReaders(planning, groups)
        const fields = groups.flatMap((group) => {
          const field = this.#field(group)
          return [field, ...this.#spares(group, field)]
        })
        return { type: one, fields, typename: renamed ? match.name : undefined }
      })
      const useless = conditions.useless(planning.schemaOf(type))
      if (useless !== undefined) {
        const hint = didYouMean(useless, [type.name, ...types.map(({ name }) => name)])
        throw planning.mistake(`A fragment on "${useless}" never applies to ${type.name}.${hint}`)
      }
      this.#depth--
      // After the transforms, graphql-tools drops unknown fields; `__typename` outlasts that.
      return assemble(type, branches, isAbstractType(appType) || planning.target.transformed)
    })
  }

  #field(group: Group): WantedField {
    const planning = this.#planning
    const { property, args, nodes, uses } = group
    const { field } = args
    const shape = this.#shape(group, nodes)
    const counts = args.limit && onlyCounts(field, shape)
    const sent = counts
      ? {
          ...args,
          limit: pageLimit(field, planning.pageSize, true),
          signature: `counts ${args.signature}`,
        }
      : args
    return {
      field,
      property,
      args: planning.printArguments(sent),
      directives: printDirectives(planning, group.directives),
      shape,
      uses,
      own: uses.length < nodes.length,
      appFields: [...group.appFields],
      spare: false,
    }
  }

  /** One for each alias that selects less than the aliases do together. */
  #spares(group: Group, shared: WantedField): WantedField[] {
    const { shape } = shared
    if (group.uses.length < 2 || shape.kind === 'leaf' || !shape.hasNonNull) return []
    const aliases = new Map<string, Use[]>()
    for (const use of group.uses) remember(aliases, responseKey(use.node), () => []).push(use)
    if (aliases.size < 2 || aliases.size * shape.size > MAX_SPARE_FIELDS) return []
    return [...aliases.values()].flatMap((uses) => {
      const nodes = uses.map(({ node }) => node)
      const part = this.#shape(group, nodes) as Selection
      return part.text === shape.text
        ? []
        : { ...shared, shape: part, uses, own: false, spare: true }
    })
  }

  #shape({ args: { field }, appType, alongside }: Group, nodes: readonly FieldNode[]): Shape {
    const type = getNamedType(field.type)
    const ours = appType ? getNamedType(appType) : this.#counterpart(type)
    return isCompositeType(type)
      ? this.#selection(type, isCompositeType(ours) ? ours : undefined, [...nodes, ...alongside])
      : { kind: 'leaf', decode: decoderFor(ours), listDepth: listDepth(field.type) }
  }

  #counterpart(type: GraphQLNamedType): GraphQLNamedType | undefined {
    const { app } = this.#planning
    return app && counterparts(app, type.name)[0]
  }
}
