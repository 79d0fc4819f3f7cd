/** A class that extends this one adds its fields to the given object. */
class Host {
  constructor(object: object) {
    return object
  }
}

/**
 * Like a `WeakMap` in which a key is set once. The value lives in a private field of its key, since a
 * weak map with a new key for each request keeps the garbage collector busy.
 */
export function attachments<Value>(): {
  get(key: object): Value | undefined
  set(key: object, value: Value): void
} {
  return class Attached extends Host {
    #value: Value | undefined

    static get(key: object): Value | undefined {
      return #value in key ? key.#value : undefined
    }

    static set(key: object, value: Value): void {
      new Attached(key).#value = value
    }
  }
}
