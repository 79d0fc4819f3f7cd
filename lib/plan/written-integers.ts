import { Kind, visit } from 'graphql'
import type { ASTNode, FieldNode, GraphQLResolveInfo, ValueNode } from 'graphql'
import { isPlainInteger, LargeInteger } from '../support/json'
import { remember } from '../support/remember'
import type { Path } from './json-value'
import { variablesOf } from './variables'

/** One place in the request from which a number may have come. */
interface Source {
  readonly path: string
  /** Absent for a variable's value, which the server rounded as it read the request's JSON. */
  readonly digits: string | undefined
}

type Sources = Map<number, Source[]>

/** From here on JSON writes an exponent, so that no upstream takes the number for an exact integer. */
const LEAST_WITH_EXPONENT = 1e21

/**
 * graphql-js rounds an integer literal of a scalar that has no parser of its own, before any
 * resolver runs. The digits are still in the client's document, where this finds them again.
 */
export class WrittenIntegers {
  readonly #info: GraphQLResolveInfo
  readonly #near: Sources
  #anywhere: Sources | undefined

  /** The arguments of `nodes` are the likeliest source, so they are searched first. */
  constructor(info: GraphQLResolveInfo, nodes: readonly FieldNode[]) {
    this.#info = info
    this.#near = this.#sourcesIn(nodes.flatMap((node) => node.arguments ?? []))
  }

  /** What a number past 2^53, passed at `path`, stands for; undefined if that cannot be known. */
  meantBy(number: number, path: Readonly<Path>): number | LargeInteger | undefined {
    const { operation, fragments } = this.#info
    const sources =
      this.#near.get(number) ??
      (this.#anywhere ??= this.#sourcesIn([operation, ...Object.values(fragments)])).get(number)
    const hasExponent = Math.abs(number) >= LEAST_WITH_EXPONENT
    if (!sources) return hasExponent || isPlainInteger(number, String(number)) ? number : undefined
    // Neighbours round to one number, and then only their places tell them apart.
    const place = path.join('.')
    const inPlace = sources.filter((source) => source.path === place)
    const spellings = new Set((inPlace.length > 0 ? inPlace : sources).map(({ digits }) => digits))
    const [digits] = spellings
    if (spellings.size > 1) return undefined
    if (digits === undefined) return hasExponent ? number : undefined
    const isRounded = /^-?\d+$/.test(digits) && !isPlainInteger(number, digits)
    return isRounded ? new LargeInteger(digits) : number
  }

  #sourcesIn(nodes: readonly ASTNode[]): Sources {
    const sources: Sources = new Map()
    const add = (number: number, path: Path, digits?: string): void => {
      if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return
      remember(sources, number, () => []).push({ path: path.join('.'), digits })
    }
    const addValue = (value: unknown, path: Path): void => {
      if (typeof value === 'number') add(value, path)
      else if (Array.isArray(value) || isPlainObject(value)) {
        for (const [key, member] of Object.entries(value)) addValue(member, [...path, key])
      }
    }
    const addNode = (node: ValueNode, path: Path): void => {
      if (node.kind === Kind.INT || node.kind === Kind.FLOAT)
        add(Number(node.value), path, node.value)
      else if (node.kind === Kind.LIST)
        node.values.forEach((item, at) => addNode(item, [...path, at]))
      else if (node.kind === Kind.OBJECT) {
        for (const { name, value } of node.fields) addNode(value, [...path, name.value])
      } else if (node.kind === Kind.VARIABLE)
        addValue(variablesOf(this.#info)[node.name.value], path)
    }
    for (const node of nodes) {
      visit(node, { Argument: ({ name, value }) => void addNode(value, [name.value]) })
    }
    return sources
  }
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  return [null, Object.prototype].includes(Object.getPrototypeOf(value))
}
