/** A text without the bodies of its inputs and enums, and those bodies by name, braces included. */
export interface Skeleton {
  text: string
  bodies: Map<string, string>
}

const BLOCK_STRING = String.raw`"""[^]*?(?:(?<!\\)"""|$)`
const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?`
const LANDMARK = new RegExp(
  String.raw`${BLOCK_STRING}|${STRING}|#[^\n\r]*|[{}]|\bextend\s+(?:input|enum)\b|\b(?:input|enum)\s+(\w+)\s*\{`,
  'g',
)

/** Inputs and enums are most of a generated API's text, and need no reading until they are used. */
export function skeletonOf(sdl: string): Skeleton {
  const bodies = new Map<string, string>()
  let text = ''
  let copied = 0
  let depth = 0
  let open: { name: string; start: number } | undefined
  for (const { 0: found, 1: name, index } of sdl.matchAll(LANDMARK)) {
    if (name !== undefined && depth === 0 && !bodies.has(name)) {
      open = { name, start: index + found.length - 1 }
    }
    if (name !== undefined || found === '{') depth++
    else if (found === '}' && --depth === 0 && open) {
      bodies.set(open.name, sdl.slice(open.start, index + 1))
      text += `${sdl.slice(copied, open.start)} `
      copied = index + 1
      open = undefined
    }
  }
  return { text: text + sdl.slice(copied), bodies }
}
