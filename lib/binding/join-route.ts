import { getNamedType, isInputObjectType, isInterfaceType, isObjectType } from 'graphql'
import type { GraphQLArgument, GraphQLInputType, GraphQLNamedType, GraphQLSchema } from 'graphql'
import { listDepth } from '../plan/counterparts'
import { andField } from '../plan/filters'
import { sizeArguments } from '../plan/page-size'
import { rootField } from '../plan/root-field'
import type { Field } from '../plan/root-field'
import type { Values } from '../plan/variables'
import { BinderyError, messageOf } from '../support/errors'
import { didYouMean } from '../support/near-name'

/** How a field is filled from another binding. */
export interface JoinOptions {
  /** The root query field of the other service. */
  field: string
  /** The parent's field that holds the key, or a list of keys. It is fetched even if hidden. */
  from: string
  /** The field of the joined rows that holds the same key. Default `id`. */
  on?: string
  /** Where the key goes among the arguments, such as `where.id_in`. Usually found from `on`. */
  arg?: string
}

/** A join, checked against the upstream that fills it. */
export interface JoinRoute {
  readonly field: Field
  readonly on: string
  readonly returnsList: boolean
  /** Whether one call can ask for many keys. */
  readonly takesMany: boolean
  /** The field's arguments that set the size of a page. */
  readonly sizes: readonly GraphQLArgument[]
  /** The scalar or enum that the upstream takes a key as. */
  readonly keyType: GraphQLNamedType
  /** Whether a row's `on` field is a list of keys. */
  readonly rowHoldsMany: boolean
  /** The client's arguments, narrowed to these keys. */
  argsFor(keys: readonly unknown[], args: Values): Values
}

/** `place` is the application's field, for errors, and `declared` its arguments. */
export function routeJoin(
  schema: GraphQLSchema,
  options: JoinOptions,
  place: string,
  declared: readonly GraphQLArgument[] = [],
): JoinRoute {
  const wrong = (problem: string): BinderyError =>
    new BinderyError('BAD_SCHEMA', `The join of ${place}: ${problem}`)
  const { on = 'id', arg } = options
  let field: Field
  try {
    field = rootField(schema, 'query', options.field)
  } catch (error) {
    throw wrong(messageOf(error))
  }
  const names = field.args.map(({ name }) => name)
  const ignored = declared.find(({ name }) => !names.includes(name))?.name
  if (ignored) {
    throw wrong(
      `"${field.name}" has no argument "${ignored}", so it would be ignored.${didYouMean(ignored, names)}`,
    )
  }
  const returnsList = listDepth(field.type) > 0
  const many = [`where.${on}_in`, `where.${on}._in`, `filter.${on}.in`, `${on}s`, `${on}_in`]
  const one = [`where.${on}`, `condition.${on}`, on]
  const path = (arg ? [arg] : returnsList ? [...many, ...one] : one)
    .map((text) => text.split('.'))
    .find((steps) => typeAt(field, steps))
  if (!path) {
    const problem = arg ? `has no argument at "${arg}"` : `has no argument for "${on}"`
    throw wrong(
      `"${field.name}" ${problem}. Its arguments are: ${names.join(', ') || 'none'}. Set \`on\`, or \`arg\` to a path such as "where.id_in".`,
    )
  }
  const takesList = listDepth(typeAt(field, path)!) > 0
  const takesMany = takesList && returnsList
  const row = getNamedType(field.type)
  const rowFields = isObjectType(row) || isInterfaceType(row) ? row.getFields() : undefined
  if (takesMany && !rowFields?.[on]) {
    throw wrong(
      `${row.name} has no field "${on}" to match rows by.${didYouMean(on, Object.keys(rowFields ?? {})) || ' Set `on`.'}`,
    )
  }
  const argsFor = (keys: readonly unknown[], args: Values): Values =>
    narrow(field, path, takesList ? keys : keys[0], args)
  const keyType = getNamedType(typeAt(field, path)!)
  const rowHoldsMany = takesMany && listDepth(rowFields![on]!.type) > 0
  const sizes = sizeArguments(field)
  return { field, on, returnsList, takesMany, sizes, keyType, rowHoldsMany, argsFor }
}

function typeAt(field: Field, [first, ...rest]: readonly string[]): GraphQLInputType | undefined {
  return rest.reduce<GraphQLInputType | undefined>(
    (type, name) => {
      const named = getNamedType(type)
      return isInputObjectType(named) ? named.getFields()[name]?.type : undefined
    },
    field.args.find(({ name }) => name === first)?.type,
  )
}

/** The key's condition is added to the client's filter, which therefore cannot replace it. */
function narrow(field: Field, path: readonly string[], value: unknown, args: Values): Values {
  const [name, ...rest] = path as [string, ...string[]]
  const condition = rest.reduceRight((inner, key) => ({ [key]: inner }), value)
  const type = getNamedType(typeAt(field, [name]))
  const and = isInputObjectType(type) && andField(type)
  if (and && args[name]) return { ...args, [name]: { [and]: [args[name], condition] } }
  const put = (into: unknown, [key, ...below]: readonly string[]): unknown => {
    if (key !== undefined) {
      return { ...(into as Values), [key]: put((into as Values | undefined)?.[key], below) }
    }
    if (into === undefined || into === null) return value
    const message = `"${path.join('.')}" carries the key of a join, so it cannot be given too. Leave it out.`
    throw new BinderyError('BAD_ARGUMENT', message)
  }
  return put(args, path) as Values
}
