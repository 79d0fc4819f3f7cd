import type { DocumentNode, GraphQLResolveInfo } from 'graphql'
import type { Options } from '../../binding/options'
import type { ParsedSelection, ParseSelection } from './parse-selection'
import type { Mistakes, Rewrap, ScalarsOf, Select } from './select'

/** What generated code says of a root field. */
interface RootField {
  args: unknown
  /** The field's full type. */
  value: unknown
  /** The name of the type inside `value`, unless that is a scalar or an enum. */
  type?: string
  /** For a subscription, the key of the payload in each event. */
  event?: string
}

type Selection = GraphQLResolveInfo | DocumentNode | string | null | undefined

/**
 * A method of a generated binding, whose result is typed by its selection. `bindery generate`
 * writes the type arguments.
 */
export type BindingMethod<Types, Field extends RootField> = <
  // One signature and no overloads, so that the compiler reports a mistake in one sentence.
  // With an explicit `Result`, nothing is inferred and the defaults of the other two apply.
  Result = never,
  Given extends Selection = [Result] extends [never] ? undefined : Selection,
  Expected = Delivered<Field, Field['value']>,
>(
  ...call: Record<never, never> extends Field['args']
    ? [args?: Field['args'] | null, selection?: Checked<Types, Field, Given>, options?: Options]
    : [args: Field['args'], selection?: Checked<Types, Field, Given>, options?: Options]
) => Promise<
  [Result] extends [never]
    ? IsKnown<Given> extends true
      ? Settled<Streamed<Field, Delivered<Field, Selected<Types, Field, Given>>>>
      : Asserted<Field, Expected>
    : Settled<Asserted<Field, Result>>
>

/** The selection itself, or else its mistakes, which then show in the compiler's message. */
type Checked<Types, Field, Given> =
  IsKnown<Given> extends true
    ? [MistakesIn<Types, Field, Given>] extends [never]
      ? Given
      : Settled<MistakesIn<Types, Field, Given>>
    : Given

/** Whether the compiler knows what was selected: by a literal, or by leaving it out. */
type IsKnown<Given> = 0 extends 1 & Given
  ? false
  : [Given] extends [string | null | undefined]
    ? [Patterns<Given>] extends [never]
      ? true
      : false
    : false

/** `string`, and templates with a hole in them. */
type Patterns<Given> = Given extends Absent
  ? never
  : Record<never, never> extends Record<Given & string, true>
    ? Given
    : never

/** Always ruled out first: without `strictNullChecks`, these two pass for strings. */
type Absent = null | undefined

type MistakesIn<Types, Field, Given> = Field extends { type: infer Name extends string }
  ? Given extends Absent
    ? never
    : ParseSelection<Given & string> extends infer Parsed extends ParsedSelection
      ? Mistakes<Types, Name, Parsed['nodes'], Parsed['fragments']>
      : ParseSelection<Given & string> extends false
        ? 'This is not a selection such as { id name }: check its braces'
        : never
  : never

type Selected<Types, Field extends RootField, Given> = Field extends { type: infer Name }
  ? Given extends Absent
    ? Rewrap<Field['value'], ScalarsOf<Types, Name>>
    : [MistakesIn<Types, Field, Given>, ParseSelection<Given & string>] extends [
          never,
          infer Parsed extends ParsedSelection,
        ]
      ? Rewrap<Field['value'], Select<Types, Name, Parsed['nodes'], Parsed['fragments']>>
      : Field['value']
  : Field['value']

/** One result, or one event of a subscription. */
type Delivered<Field, Value> = Field extends { event: infer Key extends string }
  ? { [Name in Key]: Value }
  : Value

type Streamed<Field, Item> = Field extends { event: string } ? AsyncIterableIterator<Item> : Item

/** A type that the caller vouches for: as in graphql-binding, it need not mention null. */
type Asserted<Field extends RootField, Item> = Field extends { event: string }
  ? AsyncIterableIterator<Item>
  : null extends Field['value']
    ? Item | null
    : Item

/** Keeps the compiler from inferring through `T`. Unlike `NoInfer`, it never shows in an editor. */
type Settled<T> = [T] extends [infer Same] ? Same : never
