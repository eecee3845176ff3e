import { refresh } from "next/cache";
import { attempt } from "@/app/_lib/attempt";
import { currentActor } from "@/app/_lib/session";
import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { type Access, type Actor, admit } from "@/platform/access/access";
import { ROWS_PER_PAGE } from "@/platform/lists/browse";
import { id, parseId } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";

/** Runs a server action that only reads. */
export function readAs<Value>(
  access: Access,
  work: (actor: Actor) => Promise<Value>,
): Promise<Outcome<Value>> {
  return attempt(async () => {
    const actor = await currentActor();
    admit(actor, access);
    return work(actor);
  });
}

/** Runs a server action that writes. The page is refreshed only if the action succeeds. */
export async function writeAs<Value>(
  access: Access,
  work: (actor: Actor) => Promise<Value>,
): Promise<Outcome<Value>> {
  const outcome = await readAs(access, work);
  if (!outcome.failure) refresh();
  return outcome;
}

/** An action's arguments come from the browser, whatever their types say. */
export function recordId(given: unknown): number {
  return parseId(given) ?? refuse("NOT_FOUND");
}

type Write = (actor: Actor, id: number, input: unknown) => Promise<Saved>;

export interface Saved {
  id: number;
  version: number;
}

/** Creates the record if it has no id yet, and updates it if it has. */
export function saveAs(
  access: Access,
  recordOrNew: number | null,
  input: unknown,
  create: (actor: Actor, input: unknown) => Promise<Saved>,
  update: Write,
): Promise<Outcome<Saved>> {
  return writeAs(access, async (actor) => {
    const saved = await (recordOrNew === null
      ? create(actor, input)
      : update(actor, recordId(recordOrNew), input));
    return { id: saved.id, version: saved.version };
  });
}

/** Removes the record on screen. The page is not refreshed, since it would only show that the record is missing. */
export function removeAs(
  access: Access,
  record: number,
  remove: (actor: Actor, id: number) => Promise<unknown>,
): Promise<Outcome<void>> {
  return readAs(access, async (actor) => void (await remove(actor, recordId(record))));
}

/** Each record in a transaction of its own, so that one refusal does not hold back the rest. */
export function bulkAs(
  access: Access,
  ids: number[],
  work: (actor: Actor, id: number) => Promise<unknown>,
): Promise<Outcome<BulkResult>> {
  return writeAs(access, async (actor) => {
    const refusals: string[] = [];
    const refusedIds: number[] = [];
    for (const record of parseInput(id.array().max(ROWS_PER_PAGE), ids)) {
      const { failure } = await attempt(() => work(actor, record));
      if (!failure) continue;
      refusals.push(failure.message);
      refusedIds.push(record);
    }
    return { done: ids.length - refusals.length, refusals, refusedIds };
  });
}
