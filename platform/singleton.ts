const store = globalThis as Record<symbol, unknown>;

/** One value per process. The server and Next each bundle their own copy of every module. */
export function singleton<T>(name: string, create: () => T): T {
  return (store[Symbol.for(`caselot.${name}`)] ??= create()) as T;
}
