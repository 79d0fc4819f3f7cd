import { readFileSync } from 'node:fs'

/** The fenced code blocks of one language in a page (a path from the project's root), in order. */
export function codeBlocks(page, language) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8')
  const blocks = [...text.matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)]
  return blocks.filter((block) => block[1] === language).map((block) => block[2])
}

/** The one block of that language which contains `marker`. */
export function codeBlock(page, language, marker) {
  const found = codeBlocks(page, language).filter((block) => block.includes(marker))
  if (found.length !== 1) throw new Error(`${page} has ${found.length} blocks with "${marker}"`)
  return found[0]
}
