export type SearchParams = Record<string, string | string[] | undefined>;

export function firstValue(value: SearchParams[string]): string | undefined {
  return (Array.isArray(value) ? value[0] : value) || undefined;
}

/** A path with a query, leaving out whatever is not set. */
export function withQuery(path: string, query: Record<string, SearchParams[string] | number | null>): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [name, String(one)]),
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs)}` : path;
}
