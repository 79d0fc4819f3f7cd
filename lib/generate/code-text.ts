interface Described {
  readonly description?: string | null
  readonly deprecationReason?: string | null
}

const HEADER = `// Written by "bindery generate". Changes made here are lost when it runs again.
/* eslint-disable */`

/** The text of a generated file. */
export function fileOf(parts: readonly string[]): string {
  return `${HEADER}\n${parts.join('\n\n')}\n`
}

/** The doc comment, with its line end, for a part of a schema; '' if there is nothing to say. */
export function docComment({ description, deprecationReason }: Described): string {
  const deprecation =
    typeof deprecationReason === 'string' ? `@deprecated ${asProse(deprecationReason)}` : ''
  const text = `${asProse(description ?? '')}\n${deprecation}`.trim()
  if (text === '') return ''
  const lines = text.split(/\r\n|[\n\r\u2028\u2029]/)
  if (lines.length === 1) return `/** ${text} */\n`
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}

/** Text that can neither end the comment nor be read as a tag such as `@ts-expect-error`. */
function asProse(text: string): string {
  return text
    .trim()
    .replace(/(?![\t\n\r])\p{Cc}/gu, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(?<=^|[\s*/])@/g, '\\@')
}

/** Lines of code between braces. */
export function block(members: readonly string[]): string {
  if (members.length === 0) return '{}'
  return `{\n${members.join('\n').replace(/^(?=.)/gm, '  ')}\n}`
}

/** A union of string literal types, for GraphQL names. */
export function unionOfNames(named: readonly { name: string }[]): string {
  return named.map(({ name }) => `'${name}'`).join(' | ') || 'never'
}

export function arrayOf(item: string): string {
  return /^[\w$]+$/.test(item) ? `${item}[]` : `(${item})[]`
}

export function templateLiteral(text: string): string {
  return `\`${text.replace(/\\|`|\$\{/g, '\\$&')}\``
}
