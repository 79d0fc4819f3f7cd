/** A text without the bodies of its inputs and enums, and those bodies by name, braces included. */
export interface Skeleton {
  text: string
  bodies: Map<string, string>
}

const HEAD = /(\bextend\s+)?\b(?:input|enum)\s+(\w+)\s*$/
const MAX_HEAD_LENGTH = 200
const [QUOTE, HASH, OPEN, CLOSE] = ['"', '#', '{', '}'].map((char) => char.charCodeAt(0))

/** Inputs and enums are most of a generated API's text, and need no reading until they are used. */
export function skeletonOf(sdl: string): Skeleton {
  const bodies = new Map<string, string>()
  let text = ''
  let copied = 0
  let depth = 0
  let headStart = 0
  let open: { name: string; start: number } | undefined
  const marks = /["#{}]/g
  while (marks.test(sdl)) {
    const i = marks.lastIndex - 1
    const code = sdl.charCodeAt(i)
    if (code === QUOTE || code === HASH) marks.lastIndex = (headStart = endOfText(sdl, i)) + 1
    else if (code === OPEN && depth++ === 0) {
      const head = i - headStart < MAX_HEAD_LENGTH ? HEAD.exec(sdl.slice(headStart, i)) : null
      if (head && !head[1] && !bodies.has(head[2]!)) open = { name: head[2]!, start: i }
    } else if (code === CLOSE && --depth === 0) {
      headStart = i
      if (!open) continue
      bodies.set(open.name, sdl.slice(open.start, i + 1))
      text += `${sdl.slice(copied, open.start)} `
      copied = i + 1
      open = undefined
    }
  }
  return { text: text + sdl.slice(copied), bodies }
}

/** The index of the last character of the comment or string that begins at `start`. */
function endOfText(sdl: string, start: number): number {
  if (sdl.startsWith('"""', start)) {
    let end = sdl.indexOf('"""', start + 3)
    while (end > 0 && sdl[end - 1] === '\\') end = sdl.indexOf('"""', end + 3)
    return end < 0 ? sdl.length : end + 2
  }
  const isString = sdl[start] === '"'
  let end = start + 1
  for (; end < sdl.length && sdl[end] !== '\n' && sdl[end] !== '\r'; end++) {
    if (isString && sdl[end] === '"') break
    if (isString && sdl[end] === '\\') end++
  }
  return end
}
