import { AsyncLocalStorage } from "node:async_hooks";
import { isDeepStrictEqual } from "node:util";
import type { Actor } from "../access/access";
import { emit } from "../addons/events";
import type { ShopEvent } from "../addons/manifest";
import { insertRows } from "../db/bulk";
import { type Prisma, transaction } from "../db/client";
import { singleton } from "../runtime/singleton";

export interface Change {
  model: string;
  id: number;
  /** Null for a new record. */
  before: object | null;
  /** Null for a deleted record. */
  after: object | null;
}

const BOOKKEEPING = ["version", "updatedAt"];

const unwritten = singleton(
  "unwritten changes",
  () => new AsyncLocalStorage<Prisma.ChangeCreateManyInput[]>(),
);

/** The fields that differ between two states of a record. */
export function changedFields(before: object, after: object): string[] {
  const old = new Map(Object.entries(before));
  return Object.entries(after)
    .filter(([field, value]) => !BOOKKEEPING.includes(field) && !isDeepStrictEqual(old.get(field), value))
    .map(([field]) => field);
}

function toRow(actor: Actor, { model, id, before, after }: Change): Prisma.ChangeCreateManyInput[] {
  const fields = before && after ? changedFields(before, after) : null;
  if (fields?.length === 0) return [];
  const narrowed = (record: object | null): Prisma.InputJsonObject =>
    Object.fromEntries(Object.entries(record ?? {}).filter(([field]) => fields?.includes(field) ?? true));
  return [
    {
      model,
      recordId: id,
      action: fields ? "updated" : after ? "created" : "deleted",
      actorKind: actor.kind,
      actorId: "id" in actor ? actor.id : null,
      actorName: "name" in actor ? actor.name : null,
      before: narrowed(before),
      after: narrowed(after),
    },
  ];
}

/** Every write to a business record calls this inside its transaction, so both commit or neither does. */
export function announce(actor: Actor, ...changes: Change[]): Promise<void> {
  return announceAll(actor, changes);
}

export async function announceAll(actor: Actor, changes: Change[]): Promise<void> {
  const data = changes.flatMap((change) => toRow(actor, change));
  if (data.length === 0) return;
  const batch = unwritten.getStore();
  if (batch) for (const row of data) batch.push(row);
  else await insertRows("Change", data);
  await emit(
    data.map(
      ({ model, action, recordId, before, after }) =>
        ({ name: `${model}.${action}`, id: recordId, before, after }) as ShopEvent,
    ),
    actor,
  );
}

/**
 * A transaction whose history is stored in one statement at its end, in the order that it was announced. The work
 * must not read that history, or roll back to a savepoint.
 */
export function withBatchedHistory<T>(work: () => Promise<T>): Promise<T> {
  if (unwritten.getStore()) return work();
  return transaction(async () => {
    const batch: Prisma.ChangeCreateManyInput[] = [];
    const result = await unwritten.run(batch, work);
    await insertRows("Change", batch);
    return result;
  });
}
