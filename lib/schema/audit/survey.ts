import { buildASTSchema, isTypeExtensionNode, Kind } from 'graphql'
import type { ASTNode, GraphQLNamedType, GraphQLSchema } from 'graphql'
import type { Catalog } from '../../imports/catalog'
import type { Composer } from '../../imports/compose'
import { fieldsIn } from '../../imports/hiding/api'
import { append, hasFields, membersOf as memberNodesOf } from '../../imports/nodes'
import type { TypeWithFields } from '../../imports/nodes'
import type { ImportOptions } from '../../imports/options'
import { resolveImports } from '../../imports/resolve'
import type { Definition } from '../../imports/scope'
import type { Field } from '../../plan/root-field'
import { BinderyError, messageOf } from '../../support/errors'
import { takeDeclarations } from '../directives'
import type { Declaration } from '../directives'
import { memberOf } from './members'
import type { Member } from './members'
import { pairTypes } from './pairing'
import type { Pair } from './pairing'
import { Paths } from './paths'
import { findRoutes } from './routes'
import type { Route } from './routes'
import { findUpstreams } from './upstreams'
import type { GivenUpstream, Upstream } from './upstreams'

/** As much of a database's rules as can be told without running them. */
export type RowRules = Readonly<Record<string, { readonly read?: unknown } | undefined>>

export interface SurveyOptions extends ImportOptions {
  upstreams?: readonly GivenUpstream[]
  /** The rules of the database among the upstreams. */
  rules?: RowRules
}

/** A field of an upstream that the application keeps from its clients. */
export interface HiddenField {
  /** The application's name for the field's type. */
  typeName: string
  /** The field that was hidden: `posts`, where `postsCount` went with it. */
  field: string
  /** Where it is hidden. */
  by: ASTNode
  /** Whether a `@hide` lists it, as opposed to a redefinition leaving it out. */
  isListed: boolean
  /** Whether `writable: true` says that clients are meant to set it. */
  meantWritable: boolean
}

/** An application schema laid beside its upstreams: what `bindery check` and `graph` both read. */
export class Survey {
  /** The schema as clients see it. Its nodes point into the files. */
  readonly schema: GraphQLSchema
  readonly catalog: Catalog
  readonly upstreams: readonly Upstream[]
  readonly routes: ReadonlyMap<Field, Route>
  readonly pairs: ReadonlyMap<GraphQLNamedType, Pair>
  readonly paths: Paths
  readonly prunes: boolean
  readonly rules: RowRules | undefined
  readonly #composer: Composer
  readonly #declarations = new Map<string, Declaration[]>()
  readonly #added = new Set<string>()
  readonly #typesByUpstreamName = new Map<string, GraphQLNamedType[]>()

  constructor(path: string, { upstreams = [], rules, ...options }: SurveyOptions = {}) {
    const resolution = resolveImports(path, options)
    const { document, declarations } = takeDeclarations(resolution.document)
    try {
      // Real schemas misplace directives, and their servers run all the same.
      this.schema = buildASTSchema(document, { assumeValidSDL: true })
    } catch (cause) {
      throw new BinderyError('BAD_SCHEMA', `${path}: ${messageOf(cause)}`, { cause })
    }
    if (!this.schema.getQueryType()) {
      const message = `${path} has no Query type. Name the schema that your server runs.`
      throw new BinderyError('BAD_SCHEMA', message)
    }
    for (const it of declarations)
      append(this.#declarations, `${it.typeName}.${it.fieldName ?? ''}`, it)
    this.prunes = options.prune !== false
    this.rules = rules
    this.catalog = resolution.catalog
    this.#composer = resolution.composer
    this.upstreams = findUpstreams(resolution, upstreams)
    this.routes = findRoutes(this)
    this.pairs = pairTypes(this.schema, this.catalog, this.upstreams, this.routes)
    this.paths = new Paths(this.schema)
    for (const [type, { name }] of this.pairs) append(this.#typesByUpstreamName, name, type)
    this.#noteAddedFields()
  }

  declarationsOf(type: GraphQLNamedType, member?: Member): readonly Declaration[] {
    return this.#declarations.get(`${type.name}.${member?.name ?? ''}`) ?? []
  }

  /** The upstream in whose file something was written. */
  homeOf({ astNode }: { astNode?: ASTNode | null }): Upstream | undefined {
    return this.upstreams.find(({ files }) => astNode && files.has(this.catalog.fileOf(astNode)))
  }

  /** Whether the schema says, by a directive or by `extend type`, that the application fills it. */
  isOwn(type: GraphQLNamedType, member: Member): boolean {
    return (
      this.declarationsOf(type, member).length > 0 || this.#added.has(`${type.name}.${member.name}`)
    )
  }

  /** Whether the upstream generated it for a model: a filter, an ordering, an input or an aggregate. */
  isDerived(type: GraphQLNamedType): boolean {
    const pair = this.pairs.get(type)
    return !!pair?.type?.astNode && pair.upstream.tracer.isDerived(pair.type.astNode)
  }

  /** What the application's files call the upstream's type `name`. */
  publicName(upstream: Upstream, name: string): string {
    return this.#imported(upstream, name)?.publicName ?? name
  }

  /** Whether, and where, the application hides `field` of the upstream's type `name`. */
  hidden(upstream: Upstream, name: string, field: string): HiddenField | undefined {
    const imported = this.#imported(upstream, name)
    if (imported && !imported.operation) {
      const hidden = this.#composer.compose(imported.publicName, imported)?.hidden.get(field)
      if (hidden) {
        const { by, writable } = hidden
        const isListed = by.kind === Kind.STRING
        return {
          typeName: imported.publicName,
          field: isListed ? by.value : field,
          by,
          isListed,
          meantWritable: isListed && writable,
        }
      }
    }
    // The upstream may not be imported at all, or a type of another name may stand for its type.
    const types = (this.#typesByUpstreamName.get(name) ?? []).filter(
      (type) => this.pairs.get(type)!.upstream === upstream,
    )
    const main = types.find((type) => this.pairs.get(type)!.byName)
    const first = main ?? types[0]
    if (!first || this.homeOf(first)) return undefined
    if ((main ? [main] : types).some((type) => memberOf(type, field))) return undefined
    return {
      typeName: first.name,
      field,
      by: first.astNode!,
      isListed: false,
      meantWritable: false,
    }
  }

  /** The upstream's object types and interfaces of which the application hides something. */
  modelsWithHiddenFields(upstream: Upstream): TypeWithFields[] {
    const { api } = upstream.tracer
    return api.source.types.filter(hasFields).filter((model) => {
      const name = model.name.value
      const isExtended = this.catalog.extensions.has(this.publicName(upstream, name))
      if (!isExtended && !this.#typesByUpstreamName.has(name)) return false
      return fieldsIn(model).some((field) => this.hidden(upstream, name, field.name.value))
    })
  }

  #imported({ files }: Upstream, name: string): Definition | undefined {
    return [...files].flatMap((file) => this.catalog.scope(file).own.get(name) ?? [])[0]
  }

  #noteAddedFields(): void {
    for (const file of this.catalog.files) {
      if (this.upstreams.some(({ files }) => files.has(file))) continue
      for (const extension of file.definitions.filter(isTypeExtensionNode)) {
        const name = this.catalog.publicNameOf(extension)
        for (const member of memberNodesOf(extension))
          this.#added.add(`${name}.${member.name.value}`)
      }
    }
  }
}
