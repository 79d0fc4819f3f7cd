import { Kind } from 'graphql'
import type {
  ConstDirectiveNode,
  DirectiveNode,
  DirectiveDefinitionNode,
  StringValueNode,
} from 'graphql'
import { didYouMean } from '../../support/near-name'
import type { TypePart } from '../nodes'
import { errorAt } from '../place'

export const HIDE = 'hide'
export const HIDE_FORM = 'Write it as: extend type User @hide(fields: ["password"])'

/** One name in a `@hide`. */
export interface HiddenName {
  name: StringValueNode
  writable: boolean
}

export function isHide({ name }: DirectiveNode): boolean {
  return name.value === HIDE
}

/** A schema may declare `@hide` for its editor's sake, or have one of its own that is not ours. */
export function isOurHide(declared: DirectiveDefinitionNode | undefined): boolean {
  return !declared || (declared.arguments ?? []).some(({ name }) => name.value === 'fields')
}

/** The names that the `@hide` directives of one definition or extension list. */
export function hiddenNames(part: TypePart): HiddenName[] {
  return (part.directives ?? []).filter(isHide).flatMap(readHide)
}

/** Strict, because a `@hide` that is misread would leave a field in view. */
function readHide(directive: ConstDirectiveNode): HiddenName[] {
  const names: StringValueNode[] = []
  let listed = false
  let writable = false
  for (const argument of directive.arguments ?? []) {
    const { name, value } = argument
    if (name.value === 'writable') {
      if (value.kind !== Kind.BOOLEAN) throw errorAt(value, '"writable" must be true or false.')
      writable = value.value
    } else if (name.value === 'fields') {
      listed = true
      for (const item of value.kind === Kind.LIST ? value.values : [value]) {
        if (item.kind === Kind.STRING) names.push(item)
        else throw errorAt(item, `@hide takes field names in quotes. ${HIDE_FORM}`)
      }
    } else {
      const hint = didYouMean(name.value, ['fields', 'writable']) || ` ${HIDE_FORM}`
      throw errorAt(argument, `@hide has no argument "${name.value}".${hint}`)
    }
  }
  if (!listed) throw errorAt(directive, `@hide needs the names of the fields. ${HIDE_FORM}`)
  return names.map((name) => ({ name, writable }))
}
