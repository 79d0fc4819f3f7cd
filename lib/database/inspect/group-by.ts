import { remember } from '../../support/remember'

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) remember(groups, keyOf(item), (): Item[] => []).push(item)
  return groups
}
