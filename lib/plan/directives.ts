import { DirectiveLocation, GraphQLBoolean, Kind } from 'graphql'
import type { FieldNode, GraphQLDirective } from 'graphql'
import { clientArguments, ownArguments } from './nested-arguments'
import type { FieldArguments } from './nested-arguments'
import type { Planning } from './planning'
import type { Field } from './root-field'

/** These say what the application's own response holds, and when. */
const CARRIED_OUT_HERE = ['skip', 'include', 'defer', 'stream']

/** The directives on `node` that the upstream declares for fields, each with what it sends. */
export function sentDirectives(planning: Planning, node: FieldNode): FieldArguments[] {
  return (node.directives ?? []).flatMap(({ name, arguments: args }) => {
    const theirs = planning.target.upstream.getDirective(name.value)
    if (!theirs?.locations.includes(DirectiveLocation.FIELD)) return []
    if (CARRIED_OUT_HERE.includes(name.value)) return []
    const written: FieldNode = { kind: Kind.FIELD, name, arguments: args }
    if (planning.isOwn(node)) return ownArguments(asField(theirs), written)
    const ours = planning.app!.getDirective(name.value)
    return (ours && clientArguments(asField(theirs), asField(ours), written, undefined)) ?? []
  })
}

/** Equal for two lists of directives that always send the same. */
export function directivesSignature(directives: readonly FieldArguments[]): string {
  return directives.map(({ field, signature }) => `@${field.name}(${signature})`).join('')
}

export function printDirectives(planning: Planning, directives: readonly FieldArguments[]): string {
  return directives.map((one) => ` @${one.field.name}${planning.printArguments(one)}`).join('')
}

/** A directive's arguments are checked, converted and sent exactly as a field's are. */
function asField({ name, args }: GraphQLDirective): Field {
  return { name, args, type: GraphQLBoolean } as Partial<Field> as Field
}
