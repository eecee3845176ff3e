export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function byId<Item extends { id: number }>(items: readonly Item[]): Map<number, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

/** The values that are set, once each. */
export function distinct<Value>(values: readonly (Value | null | undefined)[]): Value[] {
  return [...new Set(values)].filter((value) => value != null);
}

/** Lays a partial update over a record. A field that is undefined keeps its value. */
export function patched<Base extends object>(base: Base, patch: NoInfer<Partial<Base>>): Base {
  const given = Object.entries(patch).filter(([field, value]) => value !== undefined && field in base);
  return { ...base, ...Object.fromEntries(given) };
}
