import type { Debtor } from "@/modules/base/sites/account-credit";
import { type Actor, authorize } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import { moneyText } from "@/platform/numbers/money";
import { at } from "@/platform/values/collections";
import { loadLedger, loadOpenItems } from "./ledger";
import { propose } from "./match/propose";
import { findOriginal } from "./match/reversals";
import type { Doubt, Item, Proposal, Reason } from "./match/types";
import { toTransfer, type Transfer } from "./transfer";
import { squashed } from "./words";

/** The oldest are matched, and the next move up as staff deal with them. */
export const MAX_REVIEWED = 2000;
const MAX_FOUND = 10;

export interface ItemRecord {
  invoiceId: number | null;
  orderId: number;
  number: string;
  buyer: string;
  debtor: Debtor | null;
  currency: string;
  open: string;
}

export interface ProposalRecord {
  reason: Reason | null;
  doubts: Doubt[];
  items: ItemRecord[];
  /** The transfer's worth in the items' currency. Null if the proposal cannot be confirmed as it stands. */
  amount: string | null;
  /** What would stay open, or what was paid too much. */
  difference: string | null;
  isSure: boolean;
}

export interface OpenTransfer extends Transfer {
  proposal: ProposalRecord;
  /** For a reversal: the transfer that it seems to take back. */
  original: Transfer | null;
}

function toItemRecord(item: Item): ItemRecord {
  return {
    invoiceId: item.invoiceId,
    orderId: item.orderId,
    number: item.number,
    buyer: item.names[0] ?? "",
    debtor: item.debtor,
    currency: item.currency.code,
    open: moneyText(item.open, item.currency),
  };
}

function toProposalRecord({ items, amount, difference, ...proposal }: Proposal): ProposalRecord {
  const currency = items[0]?.currency;
  return {
    ...proposal,
    items: items.map(toItemRecord),
    amount: amount?.toFixed() ?? null,
    difference: difference && currency ? moneyText(difference.abs(), currency) : null,
  };
}

/** By the reversal's id. No transfer is taken back twice. */
async function findOriginals(transfers: Transfer[]): Promise<Map<number, Transfer>> {
  const reversals = transfers.filter(({ amount }) => decimal(amount).lt(0));
  const amounts = reversals.map(({ amount }) => decimal(amount).negated().toFixed());
  const rows = await db().bankTransfer.findMany({
    where: { state: { in: ["open", "booked"] }, amount: { in: amounts } },
  });
  let earlier = rows.map(toTransfer);
  const originals = new Map<number, Transfer>();
  for (const reversal of reversals) {
    const original = findOriginal(reversal, earlier);
    if (!original) continue;
    originals.set(reversal.id, original);
    earlier = earlier.filter((other) => other !== original);
  }
  return originals;
}

/** The transfers that wait for staff, oldest first. Proposals are worked out afresh, so none is out of date. */
export async function reviewTransfers(actor: Actor): Promise<OpenTransfer[]> {
  authorize(actor, "orders");
  const rows = await db().bankTransfer.findMany({
    where: { state: "open" },
    orderBy: [{ bookedOn: "asc" }, { id: "asc" }],
    take: MAX_REVIEWED,
  });
  const transfers = rows.map(toTransfer);
  const originals = await findOriginals(transfers);
  const takenBack = new Set([...originals.values()].map(({ id }) => id));
  const proposals = propose(transfers, await loadLedger(transfers), takenBack);
  return transfers.map((transfer, index) => ({
    ...transfer,
    proposal: toProposalRecord(at(proposals, index)),
    original: originals.get(transfer.id) ?? null,
  }));
}

/** Open invoices and unpaid orders with every word of the search in a number, a name or the open amount. */
export async function searchOpenItems(actor: Actor, search: string): Promise<ItemRecord[]> {
  authorize(actor, "orders");
  const words = search.slice(0, 200).split(/\s+/).map(squashed);
  const found = (await loadOpenItems()).filter((item) => {
    const known = [item.number, ...item.orderNumbers, ...item.references, ...item.names];
    const texts = [...known, moneyText(item.open, item.currency)].map(squashed);
    return words.every((word) => texts.some((text) => text.includes(word)));
  });
  return found.slice(0, MAX_FOUND).map(toItemRecord);
}
