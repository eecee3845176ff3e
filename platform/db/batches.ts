export interface Batch {
  where: { id: { gt: number } };
  orderBy: { id: "asc" };
  take: number;
}

/** Reads a table in the order of its ids, holding one batch at a time. */
export async function* inBatches<Row extends { id: number }>(
  size: number,
  find: (batch: Batch) => Promise<Row[]>,
): AsyncGenerator<Row[]> {
  for (let after = 0; ;) {
    const rows = await find({ where: { id: { gt: after } }, orderBy: { id: "asc" }, take: size });
    const last = rows.at(-1);
    if (!last) return;
    yield rows;
    after = last.id;
  }
}
