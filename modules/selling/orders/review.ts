import { z } from "zod";
import { allowanceEntries } from "@/modules/selling/books/entries";
import { type Actor, authorize } from "@/platform/access/access";
import { transaction } from "@/platform/db/client";
import { textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { bookEntries, withMissingCreditNote } from "./credit-note";
import type { OrderRecord } from "./record";
import { booksOfOrder, lockedOrder } from "./row";
import { finishStep } from "./step";

export const reviewInput = z.strictObject({
  writeOff: z.boolean().default(false).describe("Let the buyer off what is due, instead of confirming it"),
  reason: textOrBlank(500),
});

/** Staff confirm or write off a debt that an upgrade found. Until then it causes no reminders and blocks no orders. */
export async function reviewOrder(actor: Actor, orderId: number, input: unknown = {}): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { writeOff, reason } = parseInput(reviewInput, input);
  return transaction(async () => {
    const before = await lockedOrder(actor, orderId);
    if (!before.needsReview) refuse("ALREADY_DECIDED");
    const row = await withMissingCreditNote(actor, before);
    const books = booksOfOrder(row);
    if (writeOff) await bookEntries(actor, row, allowanceEntries(books, books.due), reason);
    return finishStep(actor, before, { needsReview: false }, { notify: false });
  });
}
