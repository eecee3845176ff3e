import { type ChargeableLine, chargeLines } from "@/modules/selling/billing/basis";
import { chargeShown, chargeTotal } from "@/modules/selling/billing/charges";
import {
  isNothing,
  lessCharges,
  plusCharges,
  shareByAmount,
  shareByQuantity,
} from "@/modules/selling/billing/shares";
import type { Charge, ShownCharge } from "@/modules/selling/billing/types";
import { lineBooksOf } from "@/modules/selling/books/goods";
import type { Books, Entry, LineBooks } from "@/modules/selling/books/types";
import type { Rounding } from "@/modules/base/tax/compute";
import { at } from "@/platform/values/collections";
import { Decimal, ZERO } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import { chargeOfLine } from "../row";
import type { PricedLine } from "./line-terms";
import { basisOfStoredLine } from "./stored-basis";
import type { StoredLine } from "./types";

export interface Charging {
  currency: Currency;
  rounding: Rounding;
  /** Tax is rounded over the whole order and a line has changed, so the odd cent may fall on another line. */
  mayMoveCent: boolean;
}

/** Changes only the units that are on no invoice, so that the invoices still add up to the line. */
function resizeInvoicedLine(
  line: PricedLine,
  { row, books }: StoredLine,
  { currency, rounding }: Charging,
): ShownCharge {
  const chargeAlone = (one: ChargeableLine): ShownCharge => at(chargeLines([one], rounding, currency), 0);
  const { ordered, toInvoice } = books;
  const basis = basisOfStoredLine(row, line.matched.item, currency);
  const before = chargeAlone({ ...line, basis, quantity: ordered.quantity });
  const after = chargeAlone(line);
  const fewer = ordered.quantity.minus(line.quantity);
  const charge = fewer.gt(0)
    ? lessCharges(ordered, [shareByQuantity(toInvoice, fewer, currency)], currency)
    : plusCharges(ordered, [lessCharges(after, [before], currency)], currency);
  const isDiscounted = !chargeShown(after).eq(after.total);
  return { ...charge, total: isDiscounted ? after.total : moneyText(chargeShown(charge), currency) };
}

/** The charge that a line gets: the one just worked out, unless that would move what was agreed or invoiced. */
export function settleCharge(line: PricedLine, fresh: ShownCharge, charging: Charging): ShownCharge {
  const { stored } = line.matched;
  if (!stored || line.hasNewTerms) return fresh;
  const { row, books } = stored;
  if (!line.quantity.eq(books.ordered.quantity)) {
    return books.invoiced.gt(0) ? resizeInvoicedLine(line, stored, charging) : fresh;
  }
  const isFree = row.basis !== null && books.toInvoice.quantity.eq(line.quantity) && !books.hasAllowance;
  if (charging.mayMoveCent && isFree) return fresh;
  return { ...chargeOfLine(row, charging.currency), total: moneyText(row.total, charging.currency) };
}

/** What the line's allowances take off the units that are still payable. */
function allowedOn({ ordered, payable, hasAllowance }: LineBooks, currency: Currency): Decimal {
  if (!hasAllowance) return ZERO;
  const full = chargeTotal(shareByQuantity(ordered, payable.quantity, currency));
  return Decimal.max(0, full.minus(chargeTotal(payable)));
}

function isSameCharge(a: Charge, b: Charge, currency: Currency): boolean {
  const taxIdsOf = ({ taxes }: Charge): string => taxes.map(({ id }) => id).join();
  return taxIdsOf(a) === taxIdsOf(b) && isNothing(lessCharges(a, [b], currency));
}

/** When a line that is on no invoice gets a new charge, its cancelled and returned units follow it. */
export function restatementOf(books: Books, before: LineBooks, quantity: Decimal, charge: Charge): Entry[] {
  const { currency, entries } = books.ledgers;
  const { lineId, ordered } = before;
  const isUnchanged = quantity.eq(ordered.quantity) && isSameCharge(charge, ordered, currency);
  if (isUnchanged || before.invoiced.gt(0)) return [];
  const own = entries.filter((entry) => entry.lineId === lineId);
  const { payable } = lineBooksOf({ ...charge, lineId, quantity }, own, currency);
  const kept = shareByQuantity({ ...charge, quantity }, payable.quantity, currency);
  const allowed = Decimal.min(allowedOn(before, currency), Decimal.max(0, chargeTotal(kept)));
  const wanted = allowed.gt(0) ? lessCharges(kept, [shareByAmount(kept, allowed, currency)], currency) : kept;
  const excess = lessCharges(payable, [wanted], currency);
  return isNothing(excess)
    ? []
    : [{ lineId, kind: "restated", quantity: ZERO, charge: excess, invoiceId: null }];
}
