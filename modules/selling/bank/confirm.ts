import type { Actor } from "@/platform/access/access";
import { unlessRefused } from "@/platform/errors/refusal";
import { id } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { type BookingInput, bookTransfer } from "./book";
import { type ProposalRecord, reviewTransfers } from "./review";

export const MAX_CONFIRMED_AT_ONCE = 200;

/** Books just what the proposal shows, and is refused if an open amount has changed since. */
export function bookingOf({ items, amount }: ProposalRecord): BookingInput {
  return { amount, allotments: items.map(({ invoiceId, orderId, open }) => ({ invoiceId, orderId, open })) };
}

/** Books those of these transfers that are still sure, each in a transaction of its own. */
export async function confirmSureTransfers(
  actor: Actor,
  transferIds: unknown,
): Promise<{ booked: number; skipped: number }> {
  const wanted = new Set(parseInput(id.array().max(MAX_CONFIRMED_AT_ONCE), transferIds));
  let booked = 0;
  for (const transfer of await reviewTransfers(actor)) {
    if (!wanted.has(transfer.id) || !transfer.proposal.isSure) continue;
    const booking = bookTransfer(actor, transfer.id, bookingOf(transfer.proposal));
    if (await unlessRefused(booking.then(() => true))) booked++;
  }
  return { booked, skipped: wanted.size - booked };
}
