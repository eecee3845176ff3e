type Item = { isNested: boolean };

/** The index range of a group: from its parent item to just past its last nested item. */
function groupAt(items: Item[], index: number): [start: number, end: number] {
  const start = Math.max(
    0,
    items.findLastIndex((item, place) => place <= index && !item.isNested),
  );
  const end = items.findIndex((item, place) => place > index && !item.isNested);
  return [start, end < 0 ? items.length : end];
}

/** A nested item moves alone. Any other takes its nested items along, and lands between groups. */
export function moveItem<Entry extends Item>(items: Entry[], from: number, to: number): Entry[] {
  const isAlone = items[from]?.isNested;
  const [start, end] = isAlone ? [from, from + 1] : groupAt(items, from);
  const [before, after] = isAlone ? [Math.max(1, to), to + 1] : groupAt(items, to);
  if (to >= start && to < end) return items;
  return items
    .toSpliced(start, end - start)
    .toSpliced(to < from ? before : after - (end - start), 0, ...items.slice(start, end));
}

/** Where one step up or down leads, or null at the end of the list. */
export function neighbourOf(items: Item[], index: number, direction: 1 | -1): number | null {
  const isAlone = items[index]?.isNested;
  const to = direction < 0 || isAlone ? index + direction : groupAt(items, index)[1];
  return to >= (isAlone ? 1 : 0) && to < items.length ? to : null;
}
