import { type Actor, authorize } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { db, type Row, transaction } from "@/platform/db/client";
import { decimal, decimalText } from "@/platform/numbers/decimal";
import { parseInput } from "@/platform/input/parse";
import { type Page, pageById, type PageRequest } from "@/platform/lists/paging";
import { refuse } from "@/platform/errors/refusal";
import { bookMovements, lockItems } from "./book";
import { isStockChange, type StockFigures, stockFigures } from "./figures";
import { newMovement } from "./input";
import { findVariantIds } from "./items";
import type { MovementKind, StockSource } from "./ledger";
import { changeEntry, isProblem, planEntries, type StockEntry } from "./plan";

export interface MovementRecord {
  id: number;
  variantId: number;
  kind: MovementKind;
  /** The change to the quantity on hand. */
  change: string;
  committedChange: string;
  source: StockSource;
  reason: string;
  orderId: number | null;
  actorName: string;
  createdAt: string;
}

export function toMovementRecord(row: Row.StockMovement): MovementRecord {
  return {
    id: row.id,
    variantId: row.variantId,
    kind: row.kind,
    change: decimalText(row.onHandChange),
    committedChange: decimalText(row.committedChange),
    source: row.source,
    reason: row.reason,
    orderId: row.orderId,
    actorName: row.actorName,
    createdAt: row.createdAt.toISOString(),
  };
}

export async function getMovement(actor: Actor, id: number): Promise<MovementRecord> {
  authorize(actor, "catalog");
  return toMovementRecord((await db().stockMovement.findUnique({ where: { id } })) ?? refuse("NOT_FOUND"));
}

export async function listMovements(actor: Actor, request: PageRequest): Promise<Page<MovementRecord>> {
  authorize(actor, "catalog");
  return pageById(
    request,
    async (window) => (await db().stockMovement.findMany(window)).map(toMovementRecord),
    () => db().stockMovement.count(),
  );
}

function refuseUnlessOne(fields: Record<string, unknown>): void {
  const names = Object.keys(fields);
  if (names.filter((name) => fields[name] !== undefined).length !== 1)
    refuse("EXACTLY_ONE_OF", names[0], { names: names.join(", ") });
}

/** Changes or counts what is on hand of one variant. It answers with the movement and the figures after it. */
export async function createMovement(actor: Actor, input: unknown): Promise<MovementRecord & StockFigures> {
  authorize(actor, "catalog");
  const { variantId, sku, change, count, reason } = parseInput(newMovement, input);
  refuseUnlessOne({ variantId, sku });
  refuseUnlessOne({ change, count });
  return transaction(async () => {
    const id = at(await findVariantIds([{ variantId, code: sku ?? "" }]), 0);
    if (typeof id !== "number") return refuse(id.code, "sku");
    const items = await lockItems([id]);
    if (items.size === 0) refuse("UNKNOWN_REFERENCE", "variantId");
    const entry: StockEntry =
      count === undefined || isStockChange(count)
        ? changeEntry(id, decimal(change ?? count ?? 0))
        : { variantId: id, kind: "counted", quantity: decimal(count) };
    const planned = at(planEntries([entry], items), 0);
    if (isProblem(planned))
      return refuse(planned.code, count === undefined ? "change" : "count", planned.params);
    const movementId = at(await bookMovements(actor, [planned], reason), 0);
    return {
      ...(await getMovement(actor, movementId)),
      ...stockFigures({ stock: planned.available, committed: planned.item.committed }),
    };
  });
}
