import { isSame } from "./paths";

type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree => typeof value === "object" && value !== null;

/** Stored rows are known by their id, order lines by their variant, and anything else by its value. */
function identity(item: unknown): unknown {
  return (isTree(item) && (item.id ?? item.variantId)) || JSON.stringify(item);
}

function mergeLists(base: unknown[], mine: unknown[], theirs: unknown[]): unknown[] {
  const index = (list: unknown[]) => new Map(list.map((item) => [identity(item), item]));
  const inBase = index(base);
  const inMine = index(mine);
  const inTheirs = index(theirs);
  const kept = mine.flatMap((item) => {
    const key = identity(item);
    if (!inBase.has(key)) return [item];
    return inTheirs.has(key) ? [mergeEdits(inBase.get(key), item, inTheirs.get(key))] : [];
  });
  return [...kept, ...theirs.filter((item) => !inBase.has(identity(item)) && !inMine.has(identity(item)))];
}

/** Merges two people's edits to the same starting point. Where both changed a field, `mine` wins. */
export function mergeEdits<Value>(base: Value, mine: Value, theirs: Value): Value {
  if (isSame(base, mine)) return theirs;
  if (isSame(base, theirs) || !isTree(base) || !isTree(mine) || !isTree(theirs)) return mine;
  if (Array.isArray(base) && Array.isArray(mine) && Array.isArray(theirs))
    return mergeLists(base, mine, theirs) as Value;
  // Another id is another record, such as a different picture, and not an edit of this one.
  if (mine.id !== theirs.id) return mine;
  const keys = Object.keys({ ...theirs, ...mine });
  return Object.fromEntries(keys.map((key) => [key, mergeEdits(base[key], mine[key], theirs[key])])) as Value;
}
