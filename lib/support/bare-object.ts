/** An object whose prototype is null itself is kept as a hash table, which is slow to make and to list. */
const NOTHING_INHERITED = Object.freeze(Object.create(null) as object)

/** An empty object in which no name, such as `constructor`, has a value until it is given one. */
export function bareObject(): Record<string, unknown> {
  return Object.create(NOTHING_INHERITED) as Record<string, unknown>
}
