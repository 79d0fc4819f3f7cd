import { Kind } from 'graphql'
import type { ConstValueNode, InputValueDefinitionNode, TypeDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import { byName, hasFields, membersOf, typeName } from '../nodes'
import type { Member } from '../nodes'
import { errorAt } from '../place'
import type { IsOwn, Types } from './cascade'

/**
 * Drops each default value that names a removed enum value or input field, and makes its argument
 * optional. The upstream then applies the whole default itself, whereas a trimmed one, such as
 * `{}` for `{ deleted: false }`, would override it.
 */
export function dropBrokenDefaults(types: Types, isOwn: IsOwn): void {
  const members = new Map<TypeDefinitionNode, Map<string, Member>>()
  const memberOf = (type: TypeDefinitionNode, name: string): Member | undefined =>
    remember(members, type, () => byName(membersOf(type))).get(name)

  const missingName = (input: InputValueDefinitionNode): string | undefined => {
    const pending: [ConstValueNode, string][] = [[input.defaultValue!, typeName(input)]]
    for (const [value, name] of pending) {
      const type = types.get(name)
      if (!type || type.kind === Kind.SCALAR_TYPE_DEFINITION) continue
      if (value.kind === Kind.LIST) for (const item of value.values) pending.push([item, name])
      if (value.kind === Kind.ENUM && !memberOf(type, value.value)) return `${name}.${value.value}`
      for (const field of value.kind === Kind.OBJECT ? value.fields : []) {
        const member = memberOf(type, field.name.value)
        if (!member || !('type' in member)) return `${name}.${field.name.value}`
        pending.push([field.value, typeName(member)])
      }
    }
    return undefined
  }

  const mend = (input: InputValueDefinitionNode): InputValueDefinitionNode => {
    const missing = input.defaultValue && missingName(input)
    if (!missing) return input
    if (isOwn(input)) {
      const message = `This default value names ${missing}, which is hidden or does not exist.`
      throw errorAt(input.defaultValue!, `${message} Change or remove the default.`)
    }
    const type = input.type.kind === Kind.NON_NULL_TYPE ? input.type.type : input.type
    return { ...input, type, defaultValue: undefined }
  }

  for (const [name, type] of types) {
    if (type.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION) {
      types.set(name, { ...type, fields: type.fields?.map(mend) })
    } else if (hasFields(type)) {
      const fields = type.fields?.map((it) => ({ ...it, arguments: it.arguments?.map(mend) }))
      types.set(name, { ...type, fields })
    }
  }
}
