import { chunks } from "@/platform/values/collections";
import { withSavepoint } from "@/platform/db/client";
import { isRefusal, orRefusal } from "@/platform/errors/refusal";
import type { BatchResult, FileItem, ImportBatch } from "./types";

/** For kinds of record that are saved one at a time. If one is refused, only that one is rolled back. */
export function oneByOne<Item extends FileItem>(
  items: Item[],
  size: number,
  applyOne: (item: Item) => Promise<BatchResult>,
): ImportBatch[] {
  return chunks(
    items.filter(({ errors }) => errors.length === 0),
    size,
  ).map((batch) => ({
    size: batch.length,
    async apply() {
      const results: BatchResult[] = [];
      for (const item of batch) {
        const result = await orRefusal(withSavepoint(() => applyOne(item)));
        results.push(
          isRefusal(result)
            ? {
                applied: [],
                warnings: [],
                errors: result.problems.map((problem) => ({ ...problem, row: item.row })),
              }
            : result,
        );
      }
      return {
        applied: results.flatMap(({ applied }) => applied),
        errors: results.flatMap(({ errors }) => errors),
        warnings: results.flatMap(({ warnings }) => warnings),
      };
    },
  }));
}

/** Two rows for one record would change it back and forth with every import, so the second is an error. */
export function withoutRepeats<Item extends FileItem>(
  items: Item[],
  field: string,
  keyOf: (item: Item) => string | undefined,
): Item[] {
  const firsts = new Map<string, number>();
  for (const item of items) {
    const key = keyOf(item);
    const first = firsts.get(key ?? "");
    if (first) item.errors.push({ code: "ROW_REPEATS", row: item.row, field, params: { first } });
    else if (key) firsts.set(key, item.row);
  }
  return items;
}
