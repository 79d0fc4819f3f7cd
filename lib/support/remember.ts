interface Store<Key, Value> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** The value that `store` holds for `key`, computed and stored on first use. */
export function remember<Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  compute: (key: Key) => NoInfer<Value>,
): Value {
  let value = store.get(key)
  if (value === undefined) store.set(key, (value = compute(key)))
  return value
}
