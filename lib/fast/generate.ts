import { compile } from '../support/compile'
import type { Branch, Slot } from './shape'

/** The functions of the walk, which generated code calls for all but the commonest cases. */
type Steps = Record<'complete' | 'read' | 'checkSerialized' | 'giveUp', unknown>

/**
 * The walk over one branch, unrolled, so that the engine can specialize each read to its property.
 * Nothing of the document enters the code but response keys, as string literals.
 */
export function generate({ type, slots }: Branch, steps: Steps): Branch['generated'] {
  const typename = JSON.stringify(type.name)
  const [constants, statements, members]: [string[], string[], string[]] = [[], [], []]
  for (const [n, slot] of slots.entries()) {
    if (typeof slot === 'string') members.push(`${JSON.stringify(slot)}: ${typename}`)
    else {
      constants.push(`const slot${n} = slots[${n}], { field: field${n}, shape: shape${n} } = slot${n},
        type${n} = shape${n}.type;`)
      statements.push(slotCode(slot, n, typename))
      members.push(`${JSON.stringify(slot.key)}: value${n}`)
    }
  }
  const source = `${constants.join('\n')}
    return function (row, path, pass) {
      if (typeof row !== 'object' || row.then !== undefined) giveUp(row);
      const prototype = Object.getPrototypeOf(row);
      if (prototype !== Object.prototype && prototype !== null) giveUp(row);
      ${statements.join('\n')}
      return { ${members.join(', ')} };
    }`
  return compile(source, { slots, ...steps })
}

function slotCode({ key, field, shape }: Slot, n: number, typename: string): string {
  const value = `value${n}`
  const path = `{ prev: path, key: ${JSON.stringify(key)}, typename: ${typename} }`
  const read = `let ${value};
    if (field${n}.resolve !== undefined) ${value} = read(slot${n}, row, path, pass);
    else if (typeof (${value} = row[${JSON.stringify(field.name)}]) === 'function') ${value} = pass.resolve(slot${n}, row, path);`
  const general = `${value} = complete(shape${n}, ${value}, ${path}, pass);`
  if (shape.kind === 'list') return `${read} ${general}`
  if (shape.kind === 'object') {
    return `${read}
      if (${value} !== null && ${value} !== undefined && shape${n}.only?.generated) {
        ${value} = shape${n}.only.generated(${value}, ${path}, pass);
      } else ${general}`
  }
  return `${read}
    if (typeof ${value} === 'string' || typeof ${value} === 'number' || typeof ${value} === 'boolean') {
      const serialized = type${n}.serialize(${value});
      if (serialized !== ${value}) checkSerialized(serialized);
      ${value} = serialized;
    } else ${general}`
}
