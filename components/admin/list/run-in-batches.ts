import type { Failure } from "@/components/ui/failure";
import { chunks } from "@/platform/values/collections";
import { ROWS_PER_PAGE } from "@/platform/lists/list-limits";
import type { BulkAction, ListedRecord } from "./types";

export interface BulkProgress {
  total: number;
  /** How many records have been processed. */
  tried: number;
  done: number;
  refused: { record?: ListedRecord; reason: string }[];
  /** What ended the run early. */
  failure?: Failure;
}

/** Sends the records a page's worth at a time. It ends at a batch that fails as a whole, or when told to stop. */
export async function runInBatches(
  records: ListedRecord[],
  action: BulkAction["action"],
  stop: AbortSignal,
  onProgress: (progress: BulkProgress) => void,
): Promise<BulkProgress> {
  let progress: BulkProgress = { total: records.length, tried: 0, done: 0, refused: [] };
  for (const batch of chunks(records, ROWS_PER_PAGE)) {
    if (stop.aborted) break;
    onProgress(progress);
    const outcome = await action(batch.map(({ id }) => id));
    if (outcome.failure) return { ...progress, failure: outcome.failure };
    const { done, refusals, refusedIds } = outcome.value;
    const refused = refusals.map((reason, index) => ({
      record: batch.find(({ id }) => id === refusedIds?.[index]),
      reason,
    }));
    progress = {
      total: progress.total,
      tried: progress.tried + batch.length,
      done: progress.done + done,
      refused: [...progress.refused, ...refused],
    };
  }
  return progress;
}
