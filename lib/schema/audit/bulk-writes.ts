import { getNamedType, isInputObjectType } from 'graphql'
import { snakeCase } from '../../imports/hiding/words'
import { andField } from '../../plan/filters'
import type { Field } from '../../plan/root-field'
import { hideLine } from './finding'
import type { Fault } from './finding'
import { fieldsOf } from './members'
import type { Survey } from './survey'
import type { Upstream } from './upstreams'

const CHANGES = /(?:^|_)(?:update|delete|remove)(?:_|$)/

/** Mutations that change or delete every row that matches a filter of the client's choosing. */
export function* bulkWriteFaults(survey: Survey): Generator<Fault> {
  const root = survey.schema.getMutationType()
  for (const field of root ? fieldsOf(root) : []) {
    const { target, upstream } = survey.routes.get(field) ?? {}
    const served = target ?? field
    // A field that is declared without the filter leaves it to the application.
    if (![served, field].every((it) => takesFilter(it) || hasBulkName(it))) continue
    // A selector may combine conditions too, as Prisma's do, but then one row comes back.
    if (target && !hasBulkName(target) && returnsOneRow(upstream!, target)) continue
    const isSure = hasBulkName(served) || CHANGES.test(snakeCase(served.name))
    if (!isSure && !target) continue
    const subject = `${root!.name}.${field.name}`
    const remove = survey.homeOf(field)
      ? `Leave it out of the import, or add: ${hideLine('type', root!.name, field.name)}`
      : "Remove it, or take the rows' ids and build the filter in a resolver."
    yield {
      rule: 'bulk-write',
      subject,
      message: `${subject} ${isSure ? 'lets' : 'may let'} a client change or delete any number of rows in one call.`,
      node: field.astNode!,
      path: [subject],
      fix: remove,
      isNote: !isSure,
    }
  }
}

function returnsOneRow({ tracer }: Upstream, field: Field): boolean {
  const rows = tracer.relations.rowsOf(field.astNode!)
  return !!rows && !rows.many && tracer.tables.isTable(rows.target)
}

function hasBulkName(field: Field): boolean {
  const takesInput = field.args.some(({ type }) => isInputObjectType(getNamedType(type)))
  return takesInput && /^(?:update|delete)_(?:many_|.+_many$)/.test(snakeCase(field.name))
}

/** A filter, unlike a unique selector, can combine conditions. */
function takesFilter({ args }: Field): boolean {
  return args.some(({ type }) => {
    const input = getNamedType(type)
    return isInputObjectType(input) && andField(input) !== undefined
  })
}
