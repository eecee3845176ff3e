const store = globalThis as Record<symbol, unknown>;

/** The symbols are cached, since building their names on every call is measurably slow. */
const keys = new Map<string, symbol>();

/** One value per process. The server and Next each bundle their own copy of every module. */
export function singleton<T>(name: string, create: () => T): T {
  const key = keys.get(name) ?? Symbol.for(`caselot.${name}`);
  if (!keys.has(name)) keys.set(name, key);
  return (store[key] ??= create()) as T;
}
