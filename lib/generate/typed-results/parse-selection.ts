// Parses the text of a selection in the type system. A selection set is a union of nodes, so the
// sets of a repeated field merge by themselves. Every loop is a tail call: the compiler allows
// 1,000 of those, but only 100 nested ones. Failure is `false`, never `null`: without
// `strictNullChecks`, null matches every pattern, and the loops would not end.

export interface FieldNode {
  kind: 'field'
  /** The alias, or else the name. */
  key: string
  name: string
  /** `never` for a field written without braces. */
  nodes: unknown
  /** Whether `@skip` or `@include` may leave it out. */
  optional: boolean
}

export interface InlineNode {
  kind: 'inline'
  /** `false` where there is no type condition. */
  on: string | false
  nodes: unknown
  optional: boolean
}

export interface SpreadNode {
  kind: 'spread'
  name: string
  optional: boolean
}

export interface FragmentNode {
  name: string
  on: string
  nodes: unknown
}

export interface ParsedSelection {
  nodes: unknown
  /** A union of {@link FragmentNode}s. */
  fragments: unknown
}

/**
 * A {@link ParsedSelection}, or `false` if the text is not a selection. A whole operation, which
 * bindings take too, is left unread as `'operation'`.
 */
export type ParseSelection<Text extends string> =
  NextWord<Spaced<WithoutArguments<WithoutProse<Text>>>> extends [infer Word, infer Rest]
    ? Word extends '{'
      ? ParseSet<Rest> extends [infer Nodes, infer After]
        ? WithFragments<Nodes, After>
        : false
      : Word extends 'fragment'
        ? ParseFragment<Rest> extends [infer First extends FragmentNode, infer After]
          ? WithFragments<{ kind: 'spread'; name: First['name']; optional: false }, After, First>
          : false
        : Word extends '...'
          ? ParseSpread<Rest> extends [infer Node, infer After]
            ? WithFragments<Node, After>
            : false
          : Word extends 'query' | 'mutation' | 'subscription'
            ? 'operation'
            : false
    : false

type WithFragments<Nodes, Text, Fragments = never> =
  NextWord<Text> extends ['fragment', infer Rest]
    ? ParseFragment<Rest> extends [infer Fragment, infer After]
      ? WithFragments<Nodes, After, Fragments | Fragment>
      : false
    : NextWord<Text> extends false
      ? { nodes: Nodes; fragments: Fragments }
      : false

// Each parser below starts after its opening word, and gives `[result, rest of the text]` or false.

type ParseFragment<Text> =
  NextWord<Text> extends [infer Name, infer Rest]
    ? ParseSpread<Rest> extends [{ on: infer On extends string; nodes: infer Nodes }, infer After]
      ? [{ name: Name; on: On; nodes: Nodes }, After]
      : false
    : false

type ParseSet<Text, Nodes = never> =
  NextWord<Text> extends [infer Word, infer Rest]
    ? Word extends '}'
      ? [Nodes] extends [never]
        ? false
        : [Nodes, Rest]
      : (Word extends '...' ? ParseSpread<Rest> : ParseField<Word, Rest>) extends [
            infer Node,
            infer After,
          ]
        ? ParseSet<After, Nodes | Node>
        : false
    : false

type ParseField<Key, Text> =
  NextWord<Text> extends [':', infer Rest]
    ? NextWord<Rest> extends [infer Name, infer After]
      ? ParseFieldBody<Key, Name, After>
      : false
    : ParseFieldBody<Key, Key, Text>

type ParseFieldBody<Key, Name, Text> = [Extract<Key | Name, '{' | '}' | ':' | '@'>] extends [never]
  ? ParseBody<Text> extends [infer Optional, infer Nodes, infer After]
    ? [{ kind: 'field'; key: Key; name: Name; nodes: Nodes; optional: Optional }, After]
    : false
  : false

type ParseSpread<Text> =
  NextWord<Text> extends [infer Word, infer Rest]
    ? Word extends '{' | '@'
      ? ParseInline<false, Text>
      : Word extends 'on'
        ? NextWord<Rest> extends [infer On, infer After]
          ? ParseInline<On, After>
          : false
        : ParseBody<Rest> extends [infer Optional, never, infer After]
          ? [{ kind: 'spread'; name: Word; optional: Optional }, After]
          : false
    : false

type ParseInline<On, Text> =
  ParseBody<Text> extends [infer Optional, infer Nodes, infer After]
    ? [Nodes] extends [never]
      ? false
      : [{ kind: 'inline'; on: On; nodes: Nodes; optional: Optional }, After]
    : false

/** Any directives, then any selection set: `[optional, nodes, rest of the text]`. */
type ParseBody<Text, Optional = false> =
  NextWord<Text> extends ['@', infer Rest]
    ? NextWord<Rest> extends [infer Directive, infer After]
      ? ParseBody<After, Directive extends 'skip' | 'include' ? true : Optional>
      : false
    : NextWord<Text> extends ['{', infer Rest]
      ? ParseSet<Rest> extends [infer Nodes, infer After]
        ? [Optional, Nodes, After]
        : false
      : [Optional, never, Text]

/** `[word, rest of the text]`, or false at the end. The text must end in a space. */
type NextWord<Text> = Text extends `${infer Word} ${infer Rest}`
  ? Word extends ''
    ? NextWord<Rest>
    : [Word, Rest]
  : false

/** Makes spaces the only separator, with punctuation as words of its own. */
type Spaced<Text> =
  Pad<
    Pad<Pad<Pad<Pad<Blank<Blank<Blank<Blank<Text, '\n'>, '\r'>, '\t'>, ','>, '{'>, '}'>, ':'>, '@'>,
    '...'
  > extends infer Padded extends string
    ? `${Padded} `
    : never

type Blank<Text, Mark extends string> = Replace<Text, Mark, ' '>

type Pad<Text, Mark extends string> = Replace<Text, Mark, ` ${Mark} `>

type Replace<
  Text,
  From extends string,
  To extends string,
  Done extends string = '',
> = Text extends `${infer Before}${From}${infer After}`
  ? Replace<After, From, To, `${Done}${Before}${To}`>
  : `${Done}${Text & string}`

/** Arguments do not shape the result. Outside strings, their parentheses never nest. */
type WithoutArguments<
  Text,
  Done extends string = '',
> = Text extends `${infer Before}(${string})${infer After}`
  ? WithoutArguments<After, `${Done}${Before} `>
  : `${Done}${Text & string}`

/** Drops comments and strings, each of which may hold the other's opening mark. */
type WithoutProse<Text, Done extends string = ''> = Text extends `${infer Before}"${infer After}`
  ? Before extends `${infer Code}#${infer Comment}`
    ? WithoutProse<AfterLine<`${Comment}"${After}`>, `${Done}${Code} `>
    : WithoutProse<
        After extends `""${infer Block}` ? AfterBlockString<Block> : AfterString<After>,
        `${Done}${Before} `
      >
  : Text extends `${infer Code}#${infer Comment}`
    ? WithoutProse<AfterLine<Comment>, `${Done}${Code} `>
    : `${Done}${Text & string}`

type AfterLine<Text> = Text extends `${string}\n${infer After}` ? After : ''

type AfterString<Text> = Text extends `${infer Content}"${infer After}`
  ? Replace<Content, '\\\\', ''> extends `${string}\\`
    ? AfterString<After>
    : After
  : ''

type AfterBlockString<Text> = Text extends `${infer Content}"""${infer After}`
  ? Content extends `${string}\\`
    ? AfterBlockString<After>
    : After
  : ''
