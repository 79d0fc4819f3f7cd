/**
 * What generated code says of a `WhereInput`, or of an input type inside one. Its `Filters` table
 * has one of these under each such type's name.
 */
interface FilterFacts {
  fields: unknown
  /** The name of the input type behind each field that holds one. */
  inner: unknown
}

/** What generated code says of a model. */
interface ModelFacts {
  /** The name of its `WhereInput`. */
  filter: string
  fields: string
}

/** The `Rules` of a generated binding. `bindery generate` writes the first two type arguments. */
export type TypedRules<Models, Filters, Viewer> = {
  readonly [Name in keyof Models]?: Models[Name] extends infer Model extends ModelFacts
    ? ModelRules<Rule<Filters, Model['filter'], Viewer>, Model['fields']>
    : never
}

type ModelRules<Rule, Fields extends string> = {
  readonly read?: Rule
  /** For `create`, `update` and `delete`, unless one of them has a rule of its own. */
  readonly write?: Rule
  readonly create?: Rule
  readonly update?: Rule
  readonly delete?: Rule
  readonly fields?: { readonly [Field in Fields]?: { readonly read?: Rule; readonly write?: Rule } }
}

/** The function has type parameters only so that {@link NoMisspeltKey} can use them. */
type Rule<Filters, Name, Viewer> =
  | boolean
  | (<Key extends NoKey, Known extends FieldsOfEach<Filters>>(
      viewer: AsRulesSee<Viewer>,
    ) => boolean | Filter<Filters, Name, Key, Known>)

/** With plain `string`, {@link NoMisspeltKey} would give each value its context, and widen enums. */
type NoKey = string & { readonly unused: true }

/** The anonymous viewer is `{}`, and a property that is null reads as undefined. */
type AsRulesSee<Viewer> = { [Key in keyof Viewer]?: Exclude<Viewer[Key], null> | undefined }

type FieldsOfEach<Filters> = { [Name in keyof Filters]: Fact<Filters, Name, 'fields'> }

type Fact<Filters, Name, Key extends keyof FilterFacts> = Filters[Name & keyof Filters][Key &
  keyof Filters[Name & keyof Filters]]

/** An input type in which any value may be undefined, and no key may be unknown, at any depth. */
type Filter<Filters, Name, Key extends string, Known> = Members<
  Fact<Filters, Name, 'fields'>,
  Fact<Filters, Name, 'inner'>,
  Filters,
  Key,
  Known
> &
  NoMisspeltKey<Key, Member<Known, Name>>

type Members<Fields, Inner, Filters, Key extends string, Known> = {
  readonly [Field in keyof Fields]:
    | undefined
    | (Field extends keyof Inner
        ? Nested<Fields[Field], Filter<Filters, Inner[Field], Key, Known>>
        : Operand<Fields[Field]>)
}

type Nested<Value, Item> = Value extends null | undefined
  ? Value
  : Value extends readonly unknown[]
    ? readonly (Item | undefined)[]
    : Item

type Operand<Value> = Value extends readonly (infer Item)[] ? readonly (Item | undefined)[] : Value

/**
 * Takes an object only if `Fields` has each of its keys. The compiler looks for excess properties
 * in literals, but not in what a function returns. It does have a rule for a mapped type whose keys
 * are still a type parameter: `Given` fits `{ [_ in Key]?: Other[Index] }` if each key of `Given`
 * is an `Index`. So both arguments must come from a signature's own type parameters.
 */
type NoMisspeltKey<Key extends string, Fields> = {
  [_ in Key]?: Lookup<Record<never, never>, keyof Fields>
}

/** `Holder[Key]`, left unresolved while either is a type parameter. */
type Lookup<Holder extends Record<PropertyKey, unknown>, Key extends PropertyKey> = Holder[Key]

type Member<Holder, Key> = Holder[Key & keyof Holder]
