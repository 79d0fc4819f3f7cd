// Works out the result of a parsed selection, and what is wrong with it, in the type system.
import type { FieldNode, FragmentNode, InlineNode, SpreadNode } from './parse-selection'

/**
 * What generated code says of one object, interface or union type. Its `Types` table has one of
 * these under each such type's name. Users keep generated files, so this can only gain optional
 * members.
 */
interface TypeFacts {
  /** Every field, with the lists and nulls of its value; `unknown` for a union. */
  fields: unknown
  /** The name of the type behind each field that needs a selection. */
  links: unknown
  /** The scalar and enum fields that need an argument. */
  needArguments?: string
  /** For an interface or a union, the object types that it can be. */
  possible?: string
}

type Fact<Types, Name, Key extends keyof TypeFacts> = Types[Name & keyof Types][Key &
  keyof Types[Name & keyof Types]]

type IsAbstract<Types, Name> = 'possible' extends keyof Types[Name & keyof Types] ? true : false

type Possible<Types, Name> = Name extends unknown
  ? IsAbstract<Types, Name> extends true
    ? Fact<Types, Name, 'possible'>
    : Name
  : never

type FieldValue<Types, Name, Field> = Required<Fact<Types, Name, 'fields'>>[Field &
  keyof Fact<Types, Name, 'fields'>]

type Link<Types, Name, Field> = Fact<Types, Name, 'links'>[Field & keyof Fact<Types, Name, 'links'>]

/** Puts `Item` inside the lists and nulls of `Value`. */
export type Rewrap<Value, Item> = Value extends null
  ? null
  : Value extends (infer Element)[]
    ? Rewrap<Element, Item>[]
    : Item

/** Makes an editor show the fields, not how they were worked out. */
type Plain<Fields> = { [Key in keyof Fields]: Fields[Key] } & {}

/** What a call with no selection gets. A union has no fields, so each member gives its own. */
export type ScalarsOf<Types, Name> =
  unknown extends Fact<Types, Name, 'fields'>
    ? ScalarsOfEach<Types, Possible<Types, Name>>
    : IsAbstract<Types, Name> extends true
      ? Plain<OwnScalars<Types, Name> & { __typename: Possible<Types, Name> }>
      : Plain<OwnScalars<Types, Name>>

type ScalarsOfEach<Types, Name> = Name extends unknown
  ? Plain<OwnScalars<Types, Name> & { __typename: Name }>
  : never

type OwnScalars<Types, Name> = Required<
  Omit<
    Fact<Types, Name, 'fields'>,
    keyof Fact<Types, Name, 'links'> | (Fact<Types, Name, 'needArguments'> & string) | '__typename'
  >
>

/**
 * What a valid selection gets from a type. An interface or union gives one member for each type
 * that a fragment singles out, and one for all the rest.
 */
export type Select<Types, Name, Nodes, Fragments> =
  IsAbstract<Types, Name> extends true
    ? Possible<Types, Name> &
        Possible<Types, Exclude<Conditions<Nodes, Fragments>, Name>> extends infer SingledOut
      ? | SelectEach<Types, SingledOut, Nodes, Fragments>
        | SelectRest<Types, Name, Exclude<Possible<Types, Name>, SingledOut>, Nodes, Fragments>
      : never
    : SelectOne<Types, Name, Nodes, Fragments, Name>

type SelectEach<Types, Name, Nodes, Fragments> = Name extends unknown
  ? SelectOne<Types, Name, Nodes | TypenameNode, Fragments, Name>
  : never

type SelectRest<Types, Name, Rest, Nodes, Fragments> = [Rest] extends [never]
  ? never
  : SelectOne<Types, Name, Nodes | TypenameNode, Fragments, Rest>

type TypenameNode = { key: '__typename'; name: '__typename'; nodes: never; optional: false }

type Conditions<Node, Fragments> = Node extends InlineNode
  ? Exclude<Node['on'], false> | Conditions<Node['nodes'], Fragments>
  : Node extends SpreadNode
    ? Conditions<Inlined<Node, Fragments>, Fragments>
    : never

type Inlined<Spread extends SpreadNode, Fragment> = Fragment extends FragmentNode & {
  name: Spread['name']
}
  ? { kind: 'inline'; on: Fragment['on']; nodes: Fragment['nodes']; optional: Spread['optional'] }
  : never

/** The field nodes that apply to one type, out of their fragments. */
type Collect<Types, Name, Node, Fragments> = Node extends InlineNode
  ? Name extends (Node['on'] extends false ? Name : Node['on'] | Possible<Types, Node['on']>)
    ? Collect<Types, Name, NodesOf<Node>, Fragments>
    : never
  : Node extends SpreadNode
    ? Collect<Types, Name, Inlined<Node, Fragments>, Fragments>
    : Node

/** What lies under a node that may be left out may be left out too. */
type NodesOf<Node> = Node extends { nodes: infer Nodes; optional: infer Optional }
  ? Optional extends true
    ? MadeOptional<Nodes>
    : Nodes
  : never

type MadeOptional<Node> = Node extends unknown
  ? { [Key in keyof Node]: Key extends 'optional' ? true : Node[Key] }
  : never

// Each step is bound with `infer` before the next one sees it. Otherwise the compiler unrolls these
// recursive types in search of their constraints, which takes it seconds.
type SelectOne<Types, Name, Nodes, Fragments, Typename> =
  Collect<Types, Name, Nodes, Fragments> extends infer Fields
    ? [KeyOf<Fields, false>, KeyOf<Fields, true>] extends [
        infer Certain extends string,
        infer Optional extends string,
      ]
      ? Plain<
          { [Key in Certain]: ValueAt<Types, Name, Fields, Key, Fragments, Typename> } & {
            [Key in Exclude<Optional, Certain>]?: ValueAt<
              Types,
              Name,
              Fields,
              Key,
              Fragments,
              Typename
            >
          }
        >
      : never
    : never

type KeyOf<Field, Optional> = Field extends { key: infer Key; optional: Optional } ? Key : never

type ValueAt<Types, Name, Fields, Key, Fragments, Typename> =
  Extract<Fields, { key: Key }> extends infer Same
    ? [Same, SubNodes<Same>] extends [{ name: infer Field }, infer Nodes]
      ? Field extends '__typename'
        ? Typename
        : Field extends keyof Fact<Types, Name, 'links'>
          ? Rewrap<
              FieldValue<Types, Name, Field>,
              Select<Types, Link<Types, Name, Field>, Nodes, Fragments>
            >
          : FieldValue<Types, Name, Field>
      : never
    : never

/** A field that is there at all has the whole selection of its only node. */
type SubNodes<Field, All = Field> = Field extends { nodes: infer Nodes }
  ? [All] extends [Field]
    ? Nodes
    : NodesOf<Field>
  : never

/** A sentence for each mistake in a selection, or `never`. */
export type Mistakes<
  Types,
  Name extends string,
  Node,
  Fragments,
  Entered = never,
> = Node extends FieldNode
  ? FieldMistakes<Types, Name, Node, Fragments, Entered>
  : Node extends InlineNode
    ? Node['on'] extends false | Name
      ? Mistakes<Types, Name, Node['nodes'], Fragments, Entered>
      : Node['on'] extends keyof Types
        ? [Possible<Types, Name> & Possible<Types, Node['on']>] extends [never]
          ? `A fragment on ${Node['on']} never applies to ${Name}`
          : Mistakes<Types, Node['on'] & string, Node['nodes'], Fragments, Entered>
        : `There is no type ${Node['on']} with fields`
    : Node extends SpreadNode
      ? Node['name'] extends Entered
        ? `The fragment ${Node['name']} includes itself`
        : [Inlined<Node, Fragments>] extends [never]
          ? `There is no fragment ${Node['name']}`
          : Mistakes<Types, Name, Inlined<Node, Fragments>, Fragments, Entered | Node['name']>
      : never

type FieldMistakes<
  Types,
  Name extends string,
  Field extends FieldNode,
  Fragments,
  Entered,
> = Field['name'] extends keyof Fact<Types, Name, 'links'>
  ? [Field['nodes']] extends [never]
    ? `${Name}.${Field['name']} needs a selection of its own fields`
    : Mistakes<Types, Link<Types, Name, Field['name']> & string, Field['nodes'], Fragments, Entered>
  : Field['name'] extends keyof Fact<Types, Name, 'fields'> | '__typename'
    ? [Field['nodes']] extends [never]
      ? never
      : `${Name}.${Field['name']} has no fields to select`
    : `${Name} has no field ${Field['name']}`
