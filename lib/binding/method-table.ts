/**
 * An object with a method for each name that `names` has. A method is made when first read, so a
 * binding costs the same to construct whatever the size of its schema.
 */
export function methodTable<Method>(
  names: { has(name: string): boolean; keys(): Iterable<string> },
  make: (name: string) => Method,
): Record<string, Method> {
  const filled = (table: Record<string, Method>, name: string | symbol): Record<string, Method> => {
    if (typeof name === 'string' && !Object.hasOwn(table, name) && names.has(name)) {
      table[name] = make(name)
    }
    return table
  }
  return new Proxy<Record<string, Method>>(
    {},
    {
      get: (table, name) => filled(table, name)[name as string],
      has: (table, name) => name in filled(table, name),
      getOwnPropertyDescriptor: (table, name) =>
        Object.getOwnPropertyDescriptor(filled(table, name), name),
      ownKeys: (table) => Reflect.ownKeys([...names.keys()].reduce(filled, table)),
    },
  )
}
