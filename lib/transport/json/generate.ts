import { Kind } from 'graphql'
import type { SelectionSetNode } from 'graphql'
import { compile } from '../../support/compile'
import { responseKey } from '../../support/selection/collect'
import type { ReadObject } from './cursor'

/** An engine would not optimize the code for a wider object. */
const MAX_KEYS = 100
const MAX_OBJECTS = 100

type Member = readonly [key: string, inner: SelectionSetNode | undefined]

/**
 * Code that reads `{"data":{...}}` with just the selected keys, in their order. There is none for a
 * selection with fragments. Nothing of the document enters the code but keys, as string literals.
 */
export function generateReader(selection: SelectionSetNode): ReadObject | undefined {
  const objects: (readonly Member[])[] = [[['data', selection]]]
  const functions: string[] = []
  for (const members of objects) {
    const reads: string[] = []
    for (const [n, [key, inner]] of members.entries()) {
      const below = inner && membersOf(inner)
      if (inner && (!below || objects.push(below) > MAX_OBJECTS)) return undefined
      reads.push(`${expecting(`${n === 0 ? '{' : ','}${JSON.stringify(key)}:`)}
        const value${n} = ${inner ? `cursor.objects(read${objects.length - 1})` : 'cursor.leaf()'};`)
    }
    functions.push(`function read${functions.length}(cursor) {
      const { view } = cursor;
      let at;
      ${reads.join('\n')}
      if (view.getUint8(cursor.at++) !== 0x7d) cursor.giveUp();
      return { ${members.map(([key], n) => `${JSON.stringify(key)}: value${n}`)} };
    }`)
  }
  return compile(`${functions.join('\n')} return read0`, {})
}

function membersOf({ selections }: SelectionSetNode): Member[] | undefined {
  const members: Member[] = []
  for (const node of selections) {
    // In an object literal, this key would set the prototype.
    if (node.kind !== Kind.FIELD || responseKey(node) === '__proto__') return undefined
    members.push([responseKey(node), node.selectionSet])
  }
  return members.length <= MAX_KEYS ? members : undefined
}

/** Compares four bytes at a time. The last four may overlap those before them. */
function expecting(text: string): string {
  const bytes = Buffer.from(text)
  const differences: string[] = []
  for (let next = 0; next < bytes.length; next += 4) {
    const offset = Math.min(next, bytes.length - 4)
    differences.push(`view.getInt32(at + ${offset}, true) !== ${bytes.readInt32LE(offset)}`)
  }
  return `at = cursor.at;
    if (${differences.join(' || ')}) cursor.giveUp();
    cursor.at = at + ${bytes.length};`
}
