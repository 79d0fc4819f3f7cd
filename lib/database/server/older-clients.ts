import {
  DirectiveLocation,
  getNamedType,
  GraphQLDirective,
  GraphQLSchema,
  Kind,
  KnownDirectivesRule,
  TypeInfo,
  validate,
  visit,
  visitWithTypeInfo,
} from 'graphql'
import type { DocumentNode, GraphQLInputType, NameNode } from 'graphql'
import { remember } from '../../support/remember'
import { withOlderWhere } from '../api/older-where'

/** A document from a client with an older Prisma's schema, made fit for today's API. */
export interface Translation {
  /** What to run. */
  readonly document: DocumentNode
  /** What to validate in its place. */
  readonly proof: { readonly schema: GraphQLSchema; readonly document: DocumentNode }
}

/** Reads two things that Prisma's API had at first, without adding them to the schema. */
export class OlderClients {
  readonly #schema: GraphQLSchema
  #withDirectives: GraphQLSchema | undefined

  constructor(schema: GraphQLSchema) {
    this.#schema = schema
  }

  /** Undefined if the document has nothing of the kind. */
  translate(written: DocumentNode): Translation | undefined {
    // The directives of the proof are not for clients.
    if (validate(this.#schema, written, [KnownDirectivesRule], { maxErrors: 1 }).length > 0)
      return undefined
    const document = this.#retypeBulkData(written)
    const proof = this.#whereAsDirective(document)
    if (proof === written) return undefined
    const schema =
      proof === document ? this.#schema : (this.#withDirectives ??= this.#addDirectives())
    return { document, proof: { schema, document: proof } }
  }

  /**
   * `updateManyPosts` took a `PostUpdateInput`, and dropped the relations in it. The variable gets
   * today's type, which has the same scalars and refuses a relation.
   */
  #retypeBulkData(document: DocumentNode): DocumentNode {
    const types = new TypeInfo(this.#schema)
    const wanted = new Map<string, Set<string | undefined>>()
    visit(
      document,
      visitWithTypeInfo(types, {
        VariableDefinition: () => false,
        Variable({ name }) {
          remember(wanted, name.value, () => new Set()).add(
            getNamedType(types.getInputType())?.name,
          )
        },
      }),
    )
    return visit(document, {
      VariableDefinition(node) {
        const type = node.type.kind === Kind.NON_NULL_TYPE ? node.type.type : undefined
        if (type?.kind !== Kind.NAMED_TYPE) return undefined
        const bulk = type.name.value.replace(/UpdateInput$/, 'UpdateManyMutationInput')
        const uses = wanted.get(node.variable.name.value)
        if (bulk === type.name.value || uses?.size !== 1 || !uses.has(bulk)) return undefined
        return { ...node, type: { ...node.type, type: { ...type, name: nameNode(bulk) } } }
      },
    })
  }

  /** A directive that takes the same filter lets graphql-js check the value and its variables. */
  #whereAsDirective(document: DocumentNode): DocumentNode {
    const types = new TypeInfo(this.#schema)
    return visit(
      document,
      visitWithTypeInfo(types, {
        Field: {
          leave: (node) => {
            const owner = types.getParentType()
            if (!owner || node.arguments?.[0]?.name.value !== 'where') return undefined
            const older = withOlderWhere(this.#schema, owner, types.getFieldDef() ?? undefined)
            if (!older) return undefined
            const name = nameNode(String(older.args[0]!.type))
            const directive = { kind: Kind.DIRECTIVE, name, arguments: node.arguments }
            return { ...node, arguments: [], directives: [...(node.directives ?? []), directive] }
          },
        },
      }),
    )
  }

  #addDirectives(): GraphQLSchema {
    const config = this.#schema.toConfig()
    const added = config.types
      .filter(({ name }) => name.endsWith('WhereInput'))
      .map((type) => {
        const args = { where: { type: type as GraphQLInputType } }
        return new GraphQLDirective({ name: type.name, args, locations: [DirectiveLocation.FIELD] })
      })
    const directives = [...config.directives, ...added]
    return new GraphQLSchema({ ...config, directives, assumeValid: true })
  }
}

function nameNode(value: string): NameNode {
  return { kind: Kind.NAME, value }
}
