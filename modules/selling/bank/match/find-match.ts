import { type Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { distinct, groupBy } from "@/platform/values/collections";
import type { Entry } from "../read/entry";
import type { Mention } from "./numbers";
import { debtorKey, type Payer } from "./payers";
import type { Item, Match } from "./types";

/** What a transfer says about itself. */
export interface Clues {
  entry: Entry;
  mentions: Mention[];
  payer: Payer | null;
  /** Anyone's items that are open for just its amount. */
  sameAmount: Item[];
}

/** A transfer's worth in a currency, if the statement gives it. No exchange rate is assumed. */
export function worthIn(entry: Entry, currency: string | undefined): Decimal | null {
  if (entry.currency === currency) return decimal(entry.amount);
  return entry.sentCurrency === currency && entry.sentAmount ? decimal(entry.sentAmount) : null;
}

/** What would stay open of items in one currency. A buyer may pay a whole order of which only part is invoiced. */
export function differenceOf(entry: Entry, items: Item[]): Decimal | null {
  const [first] = items;
  const amount = worthIn(entry, first?.currency.code);
  if (!first || !amount) return null;
  const open = sum(items.map((item) => item.open));
  const isOneOrder = items.every(
    ({ orderId, orderNumbers }) => orderId === first.orderId && orderNumbers.length < 2,
  );
  if (!isOneOrder || amount.lte(open)) return open.minus(amount);
  return amount.lte(first.orderDue) ? ZERO : first.orderDue.minus(amount);
}

function paysExactly(entry: Entry, items: Item[]): boolean {
  const amount = worthIn(entry, items[0]?.currency.code);
  const isOneCurrency = distinct(items.map(({ currency }) => currency.code)).length === 1;
  return isOneCurrency && Boolean(amount?.eq(sum(items.map(({ open }) => open))));
}

/** The one item that fits, or else the first few that add up to the amount. */
function fitting(entry: Entry, items: Item[]): Item[] | undefined {
  const single = items.find((item) => paysExactly(entry, [item]));
  if (single) return [single];
  let total = ZERO;
  const last = items.findIndex(({ open, currency }) => {
    total = total.plus(open);
    return worthIn(entry, currency.code)?.eq(total);
  });
  const first = items.slice(0, last + 1);
  return paysExactly(entry, first) ? first : undefined;
}

function inOneCurrency(entry: Entry, items: Item[]): Item[] {
  const chosen = items.find(({ currency }) => worthIn(entry, currency.code)) ?? items[0];
  return items.filter(({ currency }) => currency.code === chosen?.currency.code);
}

function itemsOf(mentions: Mention[]): Item[] {
  return distinct(mentions.map(({ item }) => item));
}

/** An order's number stands for all its invoices, unless the text names one of them too. */
function withoutImplied(mentions: Mention[]): Mention[] {
  const orders = mentions.flatMap(({ reason, item }) =>
    reason === "invoiceNumber" ? item.orderNumbers : [],
  );
  return mentions.filter(
    ({ reason, item }) =>
      reason !== "orderNumber" || !item.orderNumbers.some((number) => orders.includes(number)),
  );
}

function byTellingNumbers({ entry, mentions }: Clues): Match | null {
  const telling = mentions.filter(({ isTelling }) => isTelling);
  const open = telling.filter(({ item }) => item.open.gt(0));
  const named = paysExactly(entry, itemsOf(open)) ? open : withoutImplied(open);
  const [first] = named;
  if (!first) return null;
  const items = inOneCurrency(entry, itemsOf(named));
  if (differenceOf(entry, items)?.isZero()) return { reason: first.reason, items, isCertain: true };
  // "INV-7, 8 and 9" spells out only the first.
  const debtor = debtorKey(first.item.debtor);
  const more = itemsOf(mentions).filter(
    (item) => debtor && item.open.gt(0) && debtorKey(item.debtor) === debtor,
  );
  const fit = paysExactly(entry, more) ? more : fitting(entry, items);
  return { reason: first.reason, items: fit ?? items, isCertain: false };
}

function matchAmong(mentions: Mention[], items: Item[] | undefined, isCertain: boolean): Match | null {
  const reason = mentions.find(({ item }) => item === items?.[0])?.reason;
  return items && reason ? { reason, items, isCertain } : null;
}

/** A short number, a part of one or the buyer's own reference counts if the payer is that buyer. */
function byPayersNumbers({ entry, mentions, payer }: Clues): Match | null {
  const own = mentions.filter(({ item }) => payer?.items.includes(item));
  const whole = own.filter(({ reason }) => reason !== "partOfNumber");
  if (paysExactly(entry, itemsOf(whole))) return matchAmong(whole, itemsOf(whole), true);
  const long = own.filter(({ isShort }) => !isShort);
  return matchAmong(own, fitting(entry, itemsOf(own)) ?? inOneCurrency(entry, itemsOf(long)), false);
}

/** From anyone else, such a number counts if the amount fits. */
function byNumbersAndAmount({ entry, mentions }: Clues): Match | null {
  const open = mentions.filter(({ item, isShort }) => item.open.gt(0) && !isShort);
  const byDebtor = [...groupBy(itemsOf(open), ({ debtor }) => debtorKey(debtor)).values()];
  return matchAmong(open, byDebtor.map((items) => fitting(entry, items)).find(Boolean), false);
}

/** A transfer that names what is paid already is not put towards something else. */
function byPaidNumbers({ mentions }: Clues): Match | null {
  const [first, ...others] = mentions.filter(({ isTelling }) => isTelling);
  return first
    ? { reason: first.reason, items: itemsOf(withoutImplied([first, ...others])), isCertain: false }
    : null;
}

function byPayer({ entry, payer }: Clues): Match | null {
  if (!payer) return null;
  const items = inOneCurrency(entry, payer.items);
  let left = worthIn(entry, items[0]?.currency.code);
  const oldest = items.filter(({ open }, index) => {
    const isReached = left ? left.gt(0) : index === 0;
    left = left?.minus(open) ?? null;
    return isReached;
  });
  return { reason: payer.reason, items: fitting(entry, items) ?? oldest, isCertain: false };
}

function byAmount({ sameAmount }: Clues): Match | null {
  return sameAmount.length === 1 ? { reason: "amountOnly", items: sameAmount, isCertain: false } : null;
}

export function findMatch(clues: Clues): Match | null {
  return (
    byTellingNumbers(clues) ??
    byPaidNumbers(clues) ??
    byPayersNumbers(clues) ??
    byNumbersAndAmount(clues) ??
    byPayer(clues) ??
    byAmount(clues)
  );
}
