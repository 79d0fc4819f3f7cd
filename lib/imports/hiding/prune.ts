import { Kind, OperationTypeNode } from 'graphql'
import type { TypeDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import type { Catalog } from '../catalog'
import type { Composed, Composer, Hidden } from '../compose'
import { argumentsOf, isRequired, membersOf, withMembers } from '../nodes'
import type { Member } from '../nodes'
import type { SchemaFile } from '../schema-files'
import type { Trace } from './trace'
import type { Tracers } from './tracers'

/** Takes out of imported types whatever reads a hidden field, or writes one that is not writable. */
export class Pruner {
  readonly #hiddenInImplementers = new Map<string, Map<string, Hidden>>()

  constructor(
    private readonly catalog: Catalog,
    private readonly composer: Composer,
    private readonly tracers: Tracers,
  ) {}

  /** A selector that loses a required part can select nothing, so it comes back with no members. */
  prune({ node, operation }: Composed): TypeDefinitionNode {
    // Only a `@hide` can hide a field from a type that stands in the entry beside its model.
    const isOwn = (member: Member): boolean => this.catalog.fileOf(member) === this.catalog.entry
    if (!this.catalog.hasHide && membersOf(node).every(isOwn)) return node
    const kept: Member[] = []
    for (const member of membersOf(node)) {
      const file = this.catalog.fileOf(member)
      const tracer = this.tracers.of(file)
      // Only a `@hide` closes write inputs, and the other ends of links matter only there.
      const traces = this.catalog.hasHide ? tracer.member(node, member) : tracer.named(node, member)
      const trace = this.#firstHidden(traces, file)
      if (!trace) {
        const pruned = this.#pruneArguments(member, file, operation === OperationTypeNode.MUTATION)
        if (pruned) kept.push(pruned)
      } else if (trace.access === 'read' && member.kind === Kind.INPUT_VALUE_DEFINITION) {
        if (isRequired(member)) return withMembers(node, [])
      }
    }
    return withMembers(node, kept)
  }

  #pruneArguments(member: Member, file: SchemaFile, mutates: boolean): Member | undefined {
    if (member.kind !== Kind.FIELD_DEFINITION || !member.arguments?.length) return member
    const kept = []
    for (const argument of argumentsOf(member)) {
      const trace = this.#firstHidden(
        this.tracers.of(file).argument(member, argument, mutates),
        file,
      )
      if (!trace) kept.push(argument)
      else if (trace.access === 'read' && isRequired(argument)) return undefined
    }
    return kept.length === member.arguments.length ? member : { ...member, arguments: kept }
  }

  #firstHidden(traces: readonly Trace[], file: SchemaFile): Trace | undefined {
    return traces.find(({ model, field, access, certainty }) => {
      if (certainty !== 'sure') return false
      const publicName = this.catalog.publicNameOf(model)
      const hidden = this.#hidden(publicName, field, model)
      if (!hidden || (access === 'write' && hidden.writable)) return false
      // What the application writes beside its own hiding is meant, unless the model lives there too.
      const isOwn = file === this.catalog.entry || file === this.catalog.fileOf(hidden.by)
      return !isOwn || file === this.catalog.fileOf(model)
    })
  }

  #hidden(publicName: string, field: string, model: TypeDefinitionNode): Hidden | undefined {
    const used = this.catalog.seenFrom(this.catalog.fileOf(model), model.name.value)
    const hidden = this.composer.compose(publicName, used)?.hidden.get(field)
    // `node(id:)` serves every other type too, so one type without its id does not take it away.
    if (hidden || model.kind !== Kind.INTERFACE_TYPE_DEFINITION || field === 'id') return hidden
    const inImplementers = remember(this.#hiddenInImplementers, publicName, () => {
      const implementers = this.catalog
        .implementersOf(publicName)
        .map((part) => this.composer.compose(this.catalog.publicNameOf(part)))
      return new Map(implementers.flatMap((composed) => [...(composed?.hidden ?? [])]))
    })
    return inImplementers.get(field)
  }
}
