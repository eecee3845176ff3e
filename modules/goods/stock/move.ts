import type { Actor } from "@/platform/access/access";
import { announceAll } from "@/platform/records/changes";
import { groupBy } from "@/platform/values/collections";
import { db, Prisma } from "@/platform/db/client";
import { decimal, decimalText, sum, type Decimal, type DecimalSource } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";
import { movedBy } from "./ledger";

export interface StockMove {
  variantId: number;
  quantity: Decimal;
  name: string;
}

interface Outcome {
  id: number;
  /** Null if the variant is not tracked, or did not move. */
  stock: DecimalSource | null;
  availableChange: DecimalSource;
  isShort: boolean;
}

const IF_TRACKED = Prisma.sql`CASE WHEN v.stock IS NULL THEN 0 ELSE asked.quantity END`;

/** What each step does to available and to committed stock for each unit. */
const EFFECTS = {
  committed: { available: -1, committed: 1 },
  released: { available: 1, committed: -1 },
  shipped: { available: 0, committed: -1 },
  returned: { available: 1, committed: 0 },
  adjusted: { available: 0, committed: -1 },
};

/**
 * Caps each move at what the order holds. An order keeps holding its units while tracking is switched off,
 * so that the figures are right whenever tracking is switched on again.
 */
function upToHeld(orderId: number): Prisma.Sql {
  return Prisma.sql`least(asked.quantity, (
    SELECT coalesce(sum("committedChange"), 0) FROM "StockMovement"
    WHERE "orderId" = ${orderId} AND "variantId" = asked.id))`;
}

/**
 * Locks tracked variants until the transaction ends. Untracked ones are not locked, so their orders never
 * wait for each other.
 */
export async function lockStock(variantIds: number[]): Promise<void> {
  await db().$queryRaw`
    SELECT id FROM "Variant" WHERE id = ANY(${variantIds}::int[]) AND (stock IS NOT NULL OR committed > 0)
    ORDER BY id FOR NO KEY UPDATE`;
}

function announceStock(actor: Actor, outcomes: Outcome[]): Promise<void> {
  const changes = outcomes.flatMap(({ id, stock, availableChange }) => {
    if (stock === null) return [];
    const before = decimal(stock).minus(decimal(availableChange));
    return {
      model: "variant",
      id,
      before: { stock: decimalText(before) },
      after: { stock: decimalText(stock) },
    };
  });
  return announceAll(actor, changes);
}

/** Moves the figures and records it in one statement, whose condition is the last guard against overselling. */
async function moveStock(
  kind: keyof typeof EFFECTS,
  actor: Actor,
  orderId: number,
  moves: StockMove[],
): Promise<Outcome[]> {
  const groups = groupBy(
    moves.filter(({ quantity }) => quantity.gt(0)),
    ({ variantId }) => variantId,
  );
  if (groups.size === 0) return [];
  const ids = [...groups.keys()];
  const quantities = [...groups.values()].map((group) => sum(group.map((move) => move.quantity)).toFixed());
  const effect = EFFECTS[kind];
  const units = effect.committed < 0 ? upToHeld(orderId) : IF_TRACKED;
  // Lock several variants in id order first, or two updates can deadlock.
  if (ids.length > 1) await lockStock(ids);
  const outcomes = await db().$queryRaw<Outcome[]>`
    WITH wanted AS (
      SELECT v.id, units * ${effect.available}::int AS available, units * ${effect.committed}::int AS committed
      FROM unnest(${ids}::int[], ${quantities}::numeric[]) AS asked(id, quantity)
      JOIN "Variant" v ON v.id = asked.id, LATERAL (SELECT ${units} AS units) AS counted
      WHERE units > 0
    ), moved AS (
      UPDATE "Variant" v SET stock = v.stock + w.available, committed = v.committed + w.committed
      FROM wanted w
      WHERE v.id = w.id AND (v.stock IS NOT NULL OR w.committed < 0)
        AND (w.available >= 0 OR v.backorder OR v.stock + w.available >= 0)
      RETURNING v.id, v.stock, w.committed, CASE WHEN v.stock IS NULL THEN 0 ELSE w.available END AS available
    ), recorded AS (
      INSERT INTO "StockMovement" ("variantId", kind, "onHandChange", "committedChange", source, "orderId", "actorName")
      SELECT id, ${kind}::"StockMovementKind", available + committed, committed, 'order', ${orderId}::int, ${movedBy(actor)}::text
      FROM moved
    )
    SELECT w.id, m.stock, w.available AS "availableChange", m.id IS NULL AS "isShort"
    FROM wanted w LEFT JOIN moved m ON m.id = w.id`;
  await announceStock(actor, outcomes);
  return outcomes;
}

/** Sets available units aside for an order, or refuses. */
export async function commitStock(actor: Actor, orderId: number, moves: StockMove[]): Promise<void> {
  const outcomes = await moveStock("committed", actor, orderId, moves);
  const shortIds = new Set(outcomes.filter(({ isShort }) => isShort).map(({ id }) => id));
  const short = moves.find(({ variantId }) => shortIds.has(variantId));
  if (short) refuse("OUT_OF_STOCK", "lines", { product: short.name, nearest: [], choices: 0 });
}

/** Makes units that an order holds available again. Call it while the order is locked. */
export async function releaseStock(actor: Actor, orderId: number, moves: StockMove[]): Promise<void> {
  await moveStock("released", actor, orderId, moves);
}

/** Takes units that an order holds off the shelf. Call it while the order is locked. */
export async function shipStock(actor: Actor, orderId: number, moves: StockMove[]): Promise<void> {
  await moveStock("shipped", actor, orderId, moves);
}

/** Takes units that an order holds out of stock without shipping them. Call it while the order is locked. */
export async function writeOffStock(actor: Actor, orderId: number, moves: StockMove[]): Promise<void> {
  await moveStock("adjusted", actor, orderId, moves);
}

/** Puts units that had shipped back on the shelf. */
export async function returnStock(actor: Actor, orderId: number, moves: StockMove[]): Promise<void> {
  await moveStock("returned", actor, orderId, moves);
}
