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

/** For lists that are known to run side by side. */
export function at<Item>(items: readonly Item[], index: number): Item {
  const item = items.at(index);
  if (item === undefined) throw new Error(`A list of ${items.length} has no item ${index}.`);
  return item;
}

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** One item that fails does not hold up those behind it. The first failure is thrown at the end. */
export async function eachDespiteFailures<T>(items: T[], work: (item: T) => Promise<void>): Promise<void> {
  const failures: unknown[] = [];
  for (const item of items) await work(item).catch((error: unknown) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}

/** Each text once, whatever its case, as it was first spelt. */
export function distinctWords(texts: readonly string[]): string[] {
  return [...groupBy(texts, (text) => text.toLowerCase()).values()].map((same) => at(same, 0));
}
