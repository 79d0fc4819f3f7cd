import {
  getNamedType,
  getNullableType,
  getOperationAST,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
} from 'graphql'
import type { GraphQLNamedType, GraphQLSchema, GraphQLType, SelectionSetNode } from 'graphql'
import { mapStream } from '../support/event-stream'
import { holdsLargeInteger, LargeInteger, parseJson, stringifyJson } from '../support/json'
import type { Reply, Request, Transport } from './transport'

type Members = Record<string, unknown>

/**
 * Gives each field whose value is an integer past 2^53 a primitive, which resolvers can compare: a
 * number for a Float, and otherwise the digits as a string. One inside a JSON value stays a
 * {@link LargeInteger}, so that it is still a number when the value is written back.
 */
export function withPrimitiveIntegers(transport: Transport, schema: GraphQLSchema): Transport {
  const settle = (request: Request, reply: Reply): Reply => {
    if (holdsLargeInteger(reply.data)) settleData(schema, request, reply.data!)
    return reply
  }
  return {
    execute: (request) => transport.execute(request).then((reply) => settle(request, reply)),
    async subscribe(request) {
      const started = await transport.subscribe(request)
      if (!(Symbol.asyncIterator in started)) return started
      return mapStream(started, (reply) => settle(request, reply))
    },
  }
}

/** The reply as it would come over the network, if it has a large `bigint`, which a server could not write. */
export function withoutLargeBigInts(reply: Reply): Reply {
  if (!hasLargeBigInt(reply.data)) return reply
  return { ...reply, data: parseJson(stringifyJson(reply.data)) as Members }
}

function hasLargeBigInt(value: unknown): boolean {
  if (typeof value === 'bigint') return !Number.isSafeInteger(Number(value))
  if (typeof value !== 'object' || value === null) return false
  if (Array.isArray(value)) return value.some(hasLargeBigInt)
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype !== null && prototype !== Object.prototype) return false
  for (const key in value) if (hasLargeBigInt((value as Members)[key])) return true
  return false
}

/** Type conditions need no test, since fields that share a response key must have one scalar type. */
function settleData(schema: GraphQLSchema, request: Request, data: Members): void {
  const { document } = request.operation
  const operation = getOperationAST(document, request.operationName)
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)

  function settleFields(
    object: Members,
    { selections }: SelectionSetNode,
    type: GraphQLNamedType | null | undefined,
  ): void {
    const fields = isObjectType(type) || isInterfaceType(type) ? type.getFields() : undefined
    for (const node of selections) {
      if (node.kind === Kind.FIELD) {
        const key = (node.alias ?? node.name).value
        settleMember(object, key, node.selectionSet, fields?.[node.name.value]?.type)
        continue
      }
      const fragment =
        node.kind === Kind.INLINE_FRAGMENT
          ? node
          : fragments.find(({ name }) => name.value === node.name.value)
      const condition = fragment?.typeCondition?.name.value
      if (fragment) {
        settleFields(object, fragment.selectionSet, condition ? schema.getType(condition) : type)
      }
    }
  }

  function settleMember(
    holder: Members,
    key: string,
    selection: SelectionSetNode | undefined,
    type: GraphQLType | undefined,
  ): void {
    const value = holder[key]
    const nullable = getNullableType(type)
    if (value instanceof LargeInteger) {
      holder[key] = getNamedType(type)?.name === 'Float' ? Number(value) : value.digits
    } else if (holdsLargeInteger(value)) {
      const members = value as Members
      if (isListType(nullable)) {
        for (const index in members) settleMember(members, index, selection, nullable.ofType)
      } else if (selection) settleFields(members, selection, getNamedType(type))
    }
  }

  if (operation) settleFields(data, operation.selectionSet, schema.getRootType(operation.operation))
}
