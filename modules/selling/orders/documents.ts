import { isDeepStrictEqual } from "node:util";
import { chargeShown, sumCharges } from "@/modules/selling/billing/charges";
import type { Charge, Totals } from "@/modules/selling/billing/types";
import { DELIVERY_LINE, type Entry } from "@/modules/selling/books/types";
import type { Address } from "@/modules/buyers/customers/address";
import { addressLines } from "@/modules/buyers/customers/address-lines";
import type { InvoicedOrder, InvoiceLine } from "@/modules/selling/invoices/document";
import { type Buyer, postalPartOf } from "@/modules/selling/stationery/parties";
import { fullName } from "@/modules/storefront/offers/sellable";
import { at, byId } from "@/platform/values/collections";
import { fromDateColumn } from "@/platform/calendar/days";
import type { Row } from "@/platform/db/client";
import { decimal, sum } from "@/platform/numbers/decimal";
import { type Currency, moneyText, roundMoney } from "@/platform/numbers/money";
import { chargeOfLine, currencyOfOrder, extrasOf, type OrderRow } from "./row";

// What invoices and credit notes say about an order's entries.

/** The one address that all these orders' goods go to, as it is printed, unless it is the buyer's own. */
export function deliveryLinesOf(rows: Row.Order[], buyer: Pick<Buyer, "address">): string[] {
  const addresses = rows.map((row) => {
    const { needsDelivery, delivery } = extrasOf(row);
    return needsDelivery && !delivery?.isPickup ? (row.address as Address | null) : null;
  });
  const [address] = addresses;
  if (!address || addresses.some((other) => !isDeepStrictEqual(other, address))) return [];
  if (isDeepStrictEqual(postalPartOf(address), buyer.address)) return [];
  return addressLines({ ...address, phone: "" }, at(rows, 0).language);
}

export function invoicedOrder({ number, reference, wantedDate }: Row.Order): InvoicedOrder {
  return { number, reference, wantedDate: wantedDate && fromDateColumn(wantedDate) };
}

/** An invoice shows its lines before discounts, and the discount in a row of its own. */
function amountBeforeDiscount(row: OrderRow, line: Row.OrderLine, entry: Entry, charge: Charge): string {
  const currency = currencyOfOrder(row);
  const isDiscounted =
    !chargeShown(chargeOfLine(line, currency)).eq(decimal(line.total)) ||
    row.entries.some(({ lineId, kind }) => lineId === line.id && kind === "allowed");
  if (!isDiscounted) return moneyText(chargeShown(charge), currency);
  const share = decimal(line.total).times(entry.quantity).div(decimal(line.quantity));
  return moneyText(roundMoney(share, currency.decimals), currency);
}

export function documentLines(row: OrderRow, entries: Entry[]): InvoiceLine[] {
  const currency = currencyOfOrder(row);
  const lines = byId(row.lines);
  return entries.flatMap((entry) => {
    const { lineId, charge } = entry;
    if (!charge) return [];
    const line = lines.get(lineId);
    const invoiced = entry.kind === "invoiced" ? line : undefined;
    return {
      lineId,
      name: line ? fullName(line) : (extrasOf(row).delivery?.name ?? ""),
      sku: line?.sku ?? null,
      quantity: entry.quantity.toFixed(),
      unit: line?.unit ?? "piece",
      unitPrice: invoiced ? moneyText(invoiced.unitPrice, currency) : null,
      amount: invoiced
        ? amountBeforeDiscount(row, invoiced, entry, charge)
        : moneyText(chargeShown(charge), currency),
      net: charge.net,
      taxes: charge.taxes,
    };
  });
}

/** Totals under lines that are all listed, delivery charges among them. */
export function listedTotals(lines: InvoiceLine[], promotions: string[], currency: Currency): Totals {
  const subtotal = sum(lines.map(({ amount }) => decimal(amount)));
  const discount = subtotal.minus(sum(lines.map(chargeShown)));
  return {
    currency: currency.code,
    subtotal: moneyText(subtotal, currency),
    discount: moneyText(discount, currency),
    promotions: discount.isZero() ? [] : promotions,
    needsDelivery: false,
    delivery: null,
    ...sumCharges(lines, currency),
  };
}

/** Totals under one order's lines, where delivery has a row of its own as it had in the cart. */
export function orderTotals(row: OrderRow, lines: InvoiceLine[]): Totals {
  const currency = currencyOfOrder(row);
  const extras = extrasOf(row);
  const goods = lines.filter(({ lineId }) => lineId !== DELIVERY_LINE);
  const charged = lines.find(({ lineId }) => lineId === DELIVERY_LINE);
  const delivery =
    charged && extras.delivery
      ? { ...extras.delivery, net: charged.net, taxes: charged.taxes, price: charged.amount }
      : null;
  return {
    ...listedTotals(goods, [], currency),
    promotions: extras.promotions,
    needsDelivery: extras.needsDelivery && (delivery !== null || extras.delivery === null),
    delivery,
    ...sumCharges(lines, currency),
  };
}
