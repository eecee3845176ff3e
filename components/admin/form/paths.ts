type Tree = Record<string, unknown>;

/** The value at a path such as `variants.2.price`. */
export function valueAt(tree: unknown, path: string): unknown {
  return path.split(".").reduce((node, key) => (node as Tree | null | undefined)?.[key], tree);
}

/** A copy with one value replaced. Everything off the path is shared, so untouched rows need not render again. */
export function withValue<Values>(tree: Values, path: string, value: unknown): Values {
  const [key = "", ...rest] = path.split(".");
  const child = rest.length > 0 ? withValue(valueAt(tree, key), rest.join("."), value) : value;
  return (Array.isArray(tree) ? tree.with(Number(key), child) : { ...tree, [key]: child }) as Values;
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** The top-level fields that differ. */
export function changesBetween<Values extends object>(before: Values, after: Values): Partial<Values> {
  return Object.fromEntries(
    Object.entries(after).filter(([key, value]) => !isSame(value, (before as Tree)[key])),
  ) as Partial<Values>;
}
