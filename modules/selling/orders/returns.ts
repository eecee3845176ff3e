import { z } from "zod";
import { replacementEntries, returnEntries } from "@/modules/selling/books/entries";
import { type LineQuantity, lineQuantities, portionsOf } from "@/modules/selling/books/wanted";
import { commitStock, returnStock } from "@/modules/goods/stock/move";
import { type Actor, authorize } from "@/platform/access/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { id, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { awaitingRefundAfter, bookEntries } from "./credit-note";
import { mailInvoice } from "./mail";
import type { OrderRecord } from "./record";
import type { OrderRow } from "./row";
import { takeStep } from "./step";
import { lineQuantitiesInput, stepFields } from "./step-input";
import { lockOrderStock, stockMoves } from "./stock-moves";
import { appendEntries } from "./store";

export const returnInput = z.strictObject({
  ...stepFields,
  lines: lineQuantitiesInput.optional(),
  restock: z.boolean().default(false).describe("Whether the goods can be sold again"),
  replace: z.boolean().default(false).describe("Send the goods again instead of crediting them"),
  reason: textOrBlank(500),
  returnId: id.optional().describe("The buyer's request that these goods answer"),
});

export function isOpenReturn({ state }: Pick<Row.Return, "state">): boolean {
  return state === "requested" || state === "accepted";
}

function openRequest({ returns }: OrderRow, returnId: number): Row.Return {
  const request = returns.find((one) => one.id === returnId) ?? refuse("UNKNOWN_REFERENCE", "returnId");
  return isOpenReturn(request) ? request : refuse("RETURN_CLOSED", "returnId");
}

/** Books goods that have come back: those named, those of the buyer's request, or else all that the buyer has. */
export async function returnGoods(actor: Actor, orderId: number, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { lines, restock, replace, reason: given, returnId, ...options } = parseInput(returnInput, input);
  return transaction(async () => {
    let creditNoteId: number | null = null;
    const order = await takeStep(actor, orderId, "return", options, async (row, books) => {
      const request = returnId ? openRequest(row, returnId) : null;
      const asked = lines ?? (request?.lines as LineQuantity[] | undefined);
      const portions = portionsOf(books.goods, asked, ({ withBuyer }) => withBuyer);
      if (portions.length === 0) refuse("NOTHING_TO_SHIP");
      const reason = given || (request?.reason ?? "");

      await lockOrderStock(row);
      if (restock) await returnStock(actor, orderId, stockMoves(row, portions));
      if (replace) await commitStock(actor, orderId, stockMoves(row, portions));

      const data = {
        state: "received",
        lines: lineQuantities(portions),
        reason,
        restock,
        isReplaced: replace,
      } as const;
      if (request) await db().return.update({ where: { id: request.id }, data });
      else await db().return.create({ data: { ...data, orderId } });

      if (replace) {
        await appendEntries(actor, orderId, replacementEntries(portions), { reason });
        return {};
      }
      const entries = returnEntries(books, portions);
      // Only what staff wrote is printed: a buyer's own words do not belong on the shop's credit note.
      creditNoteId = await bookEntries(actor, row, entries, given);
      return { awaitingRefund: awaitingRefundAfter(row, entries) };
    });
    if (options.notify && creditNoteId) await mailInvoice(order, creditNoteId);
    return order;
  });
}
