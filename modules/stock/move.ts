import type { Actor } from "@/platform/access";
import { announce } from "@/platform/changes";
import { groupBy } from "@/platform/collections";
import { db } from "@/platform/db/client";
import { decimal, decimalText, sum, type Decimal, type DecimalSource } from "@/platform/decimal";
import { refuse } from "@/platform/refusal";

export interface StockMove {
  variantId: number;
  quantity: Decimal;
  name: string;
}

/** Holds tracked stock until the transaction ends. Untracked variants sell side by side without waiting. */
export async function lockStock(variantIds: number[]): Promise<void> {
  await db().$queryRaw`
    SELECT id FROM "Variant" WHERE id = ANY(${variantIds}::int[]) AND stock IS NOT NULL
    ORDER BY id FOR NO KEY UPDATE`;
}

/** Returns the variants that moved. The condition in the write is the last guard against overselling. */
async function moveStock(actor: Actor, moves: StockMove[], sign: 1 | -1): Promise<Set<number>> {
  const groups = [...groupBy(moves, (move) => move.variantId)];
  if (groups.length === 0) return new Set();
  const ids = groups.map(([id]) => id);
  const deltas = groups.map(([, group]) =>
    sum(group.map((move) => move.quantity))
      .times(sign)
      .toFixed(),
  );
  // Only several rows can be taken in the wrong order.
  if (ids.length > 1) await lockStock(ids);
  const moved = await db().$queryRaw<{ id: number; stock: DecimalSource; delta: DecimalSource }[]>`
    UPDATE "Variant" v SET stock = v.stock + m.delta
    FROM unnest(${ids}::int[], ${deltas}::numeric[]) AS m(id, delta)
    WHERE v.id = m.id AND v.stock IS NOT NULL AND (m.delta > 0 OR v.backorder OR v.stock + m.delta >= 0)
    RETURNING v.id, v.stock, m.delta`;
  await announce(
    actor,
    ...moved.map(({ id, stock, delta }) => ({
      model: "variant",
      id,
      before: { stock: decimalText(decimal(stock).minus(decimal(delta))) },
      after: { stock: decimalText(stock) },
    })),
  );
  return new Set(moved.map(({ id }) => id));
}

/** Takes tracked variants out of stock, or refuses. */
export async function takeStock(actor: Actor, moves: StockMove[]): Promise<void> {
  const moved = await moveStock(actor, moves, -1);
  const short = moves.find((move) => !moved.has(move.variantId));
  if (short) refuse("OUT_OF_STOCK", "lines", { product: short.name, nearest: [], choices: 0 });
}

export async function returnStock(actor: Actor, moves: StockMove[]): Promise<void> {
  await moveStock(actor, moves, 1);
}
