/*
 * Finds imports in JavaScript, TypeScript and Flow without a parser, which would be a large package
 * for every user to install. What it cannot read for certain has no `names`, and is left as it is.
 */

export interface Import {
  readonly module: string
  /** Where the module's name starts, inside its quotes. */
  readonly index: number
  /** What is taken from it, if that is written in the statement. */
  readonly names: readonly string[] | undefined
}

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*[^]*?\*\//,
    /'(?:\\[^]|[^'\\\n])*'|"(?:\\[^]|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`/,
    // A slash starts a regular expression where a value is expected.
    /\/(?<=(?:[=(,:[!&|?{;]|=>|\breturn)\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

const MODULE = /\b(?:from|import|(?:require|import|jest\.\w+)\s*\()\s*['"]/g
const LISTED = [
  /\b(?:import|export)\s+(?:type\s+)?\{([^{}]*)\}\s*from\s*.$/,
  /\b(?:const|let|var)\s*\{([^{}]*)\}\s*=\s*require\s*\(\s*.$/,
]

/** The text with spaces for comments and for the insides of literals, so that positions hold. */
export function codeOf(text: string): string {
  const blank = (part: string): string => part.replace(/[^\r\n]/g, ' ')
  return text.replace(TOKEN, (token) =>
    token.startsWith('/') ? blank(token) : token[0] + blank(token.slice(1, -1)) + token[0],
  )
}

/** `code` is {@link codeOf} the text. */
export function findImports(text: string, code: string): Import[] {
  return [...code.matchAll(MODULE)].map((match) => {
    const index = match.index + match[0].length
    const end = code.indexOf(match[0].at(-1)!, index)
    const before = code.slice(Math.max(0, index - 4000), index)
    const member = match[0].startsWith('require') && /^.\s*\)\s*\.(\w+)/.exec(code.slice(end))
    const list = LISTED.map((form) => form.exec(before)?.[1]).find((one) => one !== undefined)
    const names = member ? [member[1]!] : list === undefined ? undefined : namesIn(list)
    return { module: text.slice(index, end), index, names }
  })
}

/** `a, type B, c as d` or `a, c: d`. */
function namesIn(list: string): string[] | undefined {
  if (list.includes('...')) return undefined
  return list.split(',').flatMap((item) => /^\s*(?:type\s+(?!as\b))?([\w$]+)/.exec(item)?.[1] ?? [])
}
