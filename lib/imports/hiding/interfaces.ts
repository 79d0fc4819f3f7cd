import { Kind, print } from 'graphql'
import type { FieldDefinitionNode, TypeNode } from 'graphql'
import { argumentsOf, byName, hasFields, interfacesOf, isRequired, unionMembersOf } from '../nodes'
import type { TypeWithFields } from '../nodes'
import { errorAt } from '../place'
import type { IsOwn, Types } from './cascade'

/**
 * Keeps every imported `implements` true once fields are hidden or redefined. An interface gives up
 * a field that one of its types no longer has, which the others keep as their own. Where that would
 * leave it empty, the type leaves the interface instead. Types that only the application has, for
 * which `isImported` is false, are left for graphql to judge.
 */
export function reconcileInterfaces(
  types: Types,
  isOwn: IsOwn,
  isImported: (name: string) => boolean,
): void {
  for (let changed = true; changed;) {
    changed = false
    for (const [name, type] of types) {
      if (!hasFields(type) || !isImported(name)) continue
      for (const reference of interfacesOf(type)) {
        changed = reconcile(types, name, reference.name.value, isOwn) || changed
      }
    }
  }
}

function reconcile(types: Types, name: string, interfaceName: string, isOwn: IsOwn): boolean {
  const type = types.get(name) as TypeWithFields
  const promised = types.get(interfaceName)
  const reference = interfacesOf(type).find((it) => it.name.value === interfaceName)
  if (!reference || promised?.kind !== Kind.INTERFACE_TYPE_DEFINITION) return false
  const fields = byName(type.fields ?? [])
  const isMet = (field: FieldDefinitionNode): boolean =>
    fits(types, fields.get(field.name.value), field)
  const unmet = promised.fields?.filter((field) => !isMet(field)) ?? []
  const listed = byName(interfacesOf(type))
  const leftParent =
    !isOwn(reference) && interfacesOf(promised).some((it) => !listed.has(it.name.value))
  if (unmet.length === 0 && !leftParent) return false

  const met = promised.fields?.filter(isMet) ?? []
  if (met.length > 0 && !leftParent && !unmet.some(isOwn)) {
    types.set(interfaceName, { ...promised, fields: met })
  } else if (!isOwn(reference)) {
    types.set(name, { ...type, interfaces: interfacesOf(type).filter((it) => it !== reference) })
  } else {
    const message = `${name} cannot implement ${interfaceName} without its field "${unmet[0]!.name.value}".`
    throw errorAt(reference, `${message} Keep the field as it is there, or drop the interface.`)
  }
  return true
}

function fits(
  types: Types,
  field: FieldDefinitionNode | undefined,
  promised: FieldDefinitionNode,
): boolean {
  if (!field || !isSubtype(types, field.type, promised.type)) return false
  const extra = byName(argumentsOf(field))
  for (const { name, type } of argumentsOf(promised)) {
    const argument = extra.get(name.value)
    if (!argument || print(argument.type) !== print(type)) return false
    extra.delete(name.value)
  }
  return ![...extra.values()].some(isRequired)
}

function isSubtype(types: Types, sub: TypeNode, sup: TypeNode): boolean {
  while (sub.kind !== Kind.NAMED_TYPE || sup.kind !== Kind.NAMED_TYPE) {
    if (sub.kind !== Kind.NAMED_TYPE && sub.kind === sup.kind) [sub, sup] = [sub.type, sup.type]
    else if (sub.kind === Kind.NON_NULL_TYPE) sub = sub.type
    else return false
  }
  const [subName, supName] = [sub.name.value, sup.name.value]
  if (subName === supName) return true
  const [subType, supType] = [types.get(subName), types.get(supName)]
  if (!subType || !supType) return false
  return (
    interfacesOf(subType).some(({ name }) => name.value === supName) ||
    unionMembersOf(supType).some(({ name }) => name.value === subName)
  )
}
