import { isListType, isNonNullType, isScalarType } from 'graphql'
import type { GraphQLNamedType, GraphQLSchema, GraphQLType } from 'graphql'
import { arrayOf } from './code-text'
import type { ScalarTypes } from './scalars'

/** Words that cannot name a type, or cannot refer to one. */
const KEYWORDS =
  `abstract any arguments as asserts await bigint boolean break case catch class const
  continue debugger default delete do else enum eval export extends false finally for function
  globalThis if implements import in infer instanceof interface intrinsic keyof let never new null
  number object package private protected public readonly return static string super switch symbol
  this throw true try typeof undefined unique unknown var void while with yield`.split(/\s+/)

/**
 * Names a schema's types in one generated file. The file's own local names start with `$`, which
 * GraphQL names cannot hold. A type whose name is a keyword, or would hide a global that a scalar
 * uses, is declared with a trailing `$` and exported under its own name. One whose name the file
 * exports for something else gets a trailing `_`.
 */
export class TypeNames {
  readonly #schema: GraphQLSchema
  readonly #scalars: ReadonlyMap<string, ScalarTypes>
  readonly #ownExports: ReadonlySet<string>
  readonly #notLocal: ReadonlySet<string>

  constructor(
    schema: GraphQLSchema,
    scalars: ReadonlyMap<string, ScalarTypes>,
    ownExports: readonly string[],
  ) {
    const split = [...scalars].filter(([name, types]) => isSplit(name, types))
    const sides = split.flatMap(([name]) => [`${name}_Input`, `${name}_Output`])
    const mentioned = [...scalars.values()].flatMap(
      ({ input, output }) => `${input} ${output}`.match(/\w+/g) ?? [],
    )
    this.#schema = schema
    this.#scalars = scalars
    this.#ownExports = new Set([...ownExports, ...sides])
    this.#notLocal = new Set([...KEYWORDS, ...mentioned])
  }

  /** Declares and exports a schema type: `body` is all that follows its name. */
  declare(keyword: 'interface' | 'type', type: GraphQLNamedType, body: string): string {
    const [local, exported] = [this.local(type), this.#exported(type)]
    const declaration = `${keyword} ${local}${body.startsWith('<') ? '' : ' '}${body}`
    if (local === exported) return `export ${declaration}`
    return `${declaration}\nexport type { ${local} as ${exported} }`
  }

  local(type: GraphQLNamedType): string {
    const name = this.#exported(type)
    return this.#notLocal.has(name) ? `${name}$` : name
  }

  /** A name for an export of ours that gives way to a schema type, which users may already import. */
  unclaimed(name: string): string {
    return this.#schema.getType(name) ? this.unclaimed(`${name}_`) : name
  }

  /** The type of a value that comes back. */
  output(type: GraphQLType): string {
    const inner = isNonNullType(type) ? type.ofType : type
    const text = isListType(inner)
      ? arrayOf(this.output(inner.ofType))
      : this.#named(inner, 'Output')
    return isNonNullType(type) ? text : `${text} | null`
  }

  /** The type of a value that may be sent. GraphQL takes a lone item in place of a list. */
  input(type: GraphQLType): string {
    const inner = isNonNullType(type) ? type.ofType : type
    const text = isListType(inner)
      ? `readonly ${arrayOf(this.input(inner.ofType))} | ${this.#loneItem(inner.ofType)}`
      : this.#named(inner, 'Input')
    return isNonNullType(type) ? text : `${text} | null`
  }

  #loneItem(type: GraphQLType): string {
    return 'ofType' in type ? this.#loneItem(type.ofType) : this.#named(type, 'Input')
  }

  #named(type: GraphQLNamedType, side: 'Input' | 'Output'): string {
    const hasSides = isScalarType(type) && isSplit(type.name, this.#scalars.get(type.name)!)
    return hasSides ? `${type.name}_${side}` : this.local(type)
  }

  #exported({ name }: GraphQLNamedType): string {
    let free = name
    while (this.#ownExports.has(free) || (free !== name && this.#schema.getType(free))) free += '_'
    return free
  }
}

/** Whether a scalar has the two types `Name_Input` and `Name_Output`, beside `Name`. */
export function isSplit(name: string, { input, output }: ScalarTypes): boolean {
  return name === 'ID' || input !== output
}
