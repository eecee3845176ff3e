import { daysBetween } from "@/platform/calendar/days";
import { decimal } from "@/platform/numbers/decimal";
import { groupBy } from "@/platform/values/collections";
import type { Transfer } from "../transfer";
import { type Clues, differenceOf, findMatch, worthIn } from "./find-match";
import { findMentions, indexNumbers } from "./numbers";
import { findPayer, indexPayers } from "./payers";
import type { Doubt, HandPayment, Item, Ledger, Match, Proposal } from "./types";

/** Staff date a payment that they type in by the day on which they saw it, give or take. */
export const HAND_PAYMENT_DAYS = 10;

function raised(doubts: Partial<Record<Doubt, unknown>>): Doubt[] {
  return (Object.keys(doubts) as Doubt[]).filter((doubt) => doubts[doubt]);
}

function wasEnteredByHand(transfer: Transfer, items: Item[], byOrder: Map<string, HandPayment[]>): boolean {
  return items
    .flatMap(({ orderNumbers }) => orderNumbers.flatMap((number) => byOrder.get(number) ?? []))
    .some(
      ({ amount, paidOn }) =>
        amount.eq(transfer.amount) && Math.abs(daysBetween(paidOn, transfer.bookedOn)) <= HAND_PAYMENT_DAYS,
    );
}

/** The payer owes just this amount themselves, so the number of someone else's invoice may be a slip. */
function namesAnotherBuyer({ payer, sameAmount }: Clues, items: Item[]): boolean {
  if (!payer || items.some((item) => payer.items.includes(item))) return false;
  return payer.items.some((item) => sameAmount.includes(item));
}

function toProposal(clues: Clues, match: Match | null, others: Doubt[]): Proposal {
  const { entry } = clues;
  const items = match?.items ?? [];
  const currency = items[0]?.currency.code;
  const isOpen = items.some(({ open }) => open.gt(0));
  const difference = isOpen ? differenceOf(entry, items) : null;
  const doubts = [
    ...others,
    ...raised({
      nothingOpen: match && !isOpen,
      otherPayer: isOpen && namesAnotherBuyer(clues, items),
      otherCurrency: isOpen && currency !== entry.currency,
      partPayment: difference?.gt(0),
      overpayment: difference?.lt(0),
    }),
  ];
  return {
    reason: match?.reason ?? null,
    doubts,
    items,
    amount: isOpen ? worthIn(entry, currency) : null,
    difference,
    isSure: Boolean(match?.isCertain) && doubts.length === 0,
  };
}

function cluesFinder({ items, accounts }: Ledger): (entry: Transfer) => Clues {
  const open = items.filter((item) => item.open.gt(0));
  const numbers = indexNumbers(items);
  const payers = indexPayers(open, accounts);
  const byAmount = groupBy(open, (item) => `${item.open.toFixed()} ${item.currency.code}`);
  return (entry) => ({
    entry,
    mentions: findMentions(numbers, entry.text),
    payer: findPayer(payers, entry),
    sameAmount: byAmount.get(`${decimal(entry.amount).toFixed()} ${entry.currency}`) ?? [],
  });
}

/** Of several transfers for one item, only the first sure one stays sure. */
function withRivals(proposals: Proposal[]): Proposal[] {
  const paidBy = new Map<Item, Proposal>();
  for (const proposal of proposals) {
    if (!proposal.isSure || proposal.items.some((item) => paidBy.has(item))) continue;
    for (const item of proposal.items) paidBy.set(item, proposal);
  }
  return proposals.map((proposal) =>
    proposal.items.some((item) => (paidBy.get(item) ?? proposal) !== proposal)
      ? { ...proposal, isSure: false, doubts: ["paidByAnother", ...proposal.doubts] }
      : proposal,
  );
}

/** A proposal for each transfer, in their order. `takenBack` has the ids of those that a reversal seems to undo. */
export function propose(transfers: Transfer[], ledger: Ledger, takenBack: Set<number>): Proposal[] {
  const cluesOf = cluesFinder(ledger);
  const handPayments = groupBy(ledger.handPayments, ({ orderNumber }) => orderNumber);
  const proposals = transfers.map((transfer) => {
    const clues = cluesOf(transfer);
    const match = transfer.isReversal ? null : findMatch(clues);
    const doubts = raised({
      returnedToShop: transfer.isReversal && decimal(transfer.amount).gt(0),
      takenBack: takenBack.has(transfer.id),
      mayBeDuplicate: transfer.mayBeDuplicate,
      enteredByHand: wasEnteredByHand(transfer, match?.items ?? [], handPayments),
    });
    return toProposal(clues, match, doubts);
  });
  return withRivals(proposals);
}
