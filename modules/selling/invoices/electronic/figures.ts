import type { VatCategory } from "@/modules/base/tax/vat-categories";
import { chargeParts } from "@/modules/selling/billing/charges";
import type { Charge } from "@/modules/selling/billing/types";
import { DELIVERY_LINE } from "@/modules/selling/books/types";
import { type Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { decimalsOf, roundMoney } from "@/platform/numbers/money";
import { at, groupBy } from "@/platform/values/collections";
import type { InvoiceDocument, InvoiceLine } from "../document";
import { percentTaxesOf, type Vat, vatOf } from "../vat";

// An invoice's amounts as EN 16931 wants them: net of tax, with one VAT rate on each line.

export interface NetLine {
  source: InvoiceLine;
  quantity: Decimal;
  price: Decimal;
  discount: Decimal;
  net: Decimal;
  vat: Vat;
  tax: Decimal;
}

/** A fixed tax, such as a deposit. The standard has no place for it but among the charges. */
export interface Levy {
  name: string;
  amount: Decimal;
  vat: Vat;
}

export interface VatGroup extends Vat {
  base: Decimal;
  tax: Decimal;
}

export interface Figures {
  lines: NetLine[];
  levies: Levy[];
  groups: VatGroup[];
  lineTotal: Decimal;
  levyTotal: Decimal;
  vatTotal: Decimal;
  /** Brings the standard's sums to the invoice's own total. */
  rounding: Decimal;
}

type Source = Pick<InvoiceDocument, "lines" | "totals" | "exemption" | "taxCategories">;

/** Peppol lets a line's quantity times its price miss its net amount by this much. */
const LINE_TOLERANCE = "0.02";
/** The standard refuses VAT that is this far from its base times its rate. */
const VAT_TOLERANCE = "1";
const MAX_PRICE_PLACES = 12;

/** The shortest price that gives this amount for this quantity. */
function fittedPrice(net: Decimal, quantity: Decimal): Decimal {
  const exact = net.div(quantity);
  for (let places = 2; places < MAX_PRICE_PLACES; places++) {
    const price = exact.toDecimalPlaces(places);
    if (price.times(quantity).minus(net).abs().lt("0.005")) return price;
  }
  return exact.toDecimalPlaces(MAX_PRICE_PLACES);
}

/** The printed unit price, less the taxes that it includes. */
function netPriceOf({ unitPrice, quantity }: InvoiceLine, part: Charge): Decimal | null {
  if (unitPrice === null || decimal(quantity).lte(0)) return null;
  const included = part.taxes.filter(({ isInPrices }) => isInPrices);
  if (included.length === 0) return decimal(unitPrice);
  const fixed = sum(included.filter(({ rate }) => rate === null).map(({ amount }) => decimal(amount)));
  const percent = sum(included.map(({ rate }) => decimal(rate ?? 0)));
  return decimal(unitPrice).minus(fixed.div(quantity)).times(100).div(percent.plus(100)).toDecimalPlaces(6);
}

function priced(line: InvoiceLine, part: Charge): Pick<NetLine, "quantity" | "price" | "discount"> {
  const net = decimal(part.net);
  const listed = netPriceOf(line, part);
  // An amount that is credited with no goods coming back has no quantity.
  const count = decimal(line.quantity).isZero() ? decimal(1) : decimal(line.quantity).abs();
  if (listed?.gte(0) && net.gte(0)) {
    const gap = listed.times(count).minus(net);
    if (gap.abs().lte(LINE_TOLERANCE)) return { quantity: count, price: listed, discount: ZERO };
    const smallestCoin = decimal(10).pow(-decimalsOf(part.net));
    if (gap.gt(smallestCoin)) return { quantity: count, price: listed, discount: roundMoney(gap, 2) };
  }
  // A price may not be negative, so the quantity carries the sign.
  const quantity = net.lt(0) ? count.negated() : count;
  return { quantity, price: fittedPrice(net, quantity), discount: ZERO };
}

function netLinesOf(document: Source): NetLine[] {
  return document.lines.flatMap((source) =>
    chargeParts(source).map((part) => ({
      source,
      ...priced(source, part),
      net: decimal(part.net),
      vat: vatOf(part, document),
      tax: sum(percentTaxesOf(part).map(({ amount }) => decimal(amount))),
    })),
  );
}

/** No VAT is charged on a fixed tax. */
function leviesOf({ totals }: Source, lines: NetLine[]): Levy[] {
  const category: VatCategory = lines.every(({ vat }) => vat.category === "O") ? "O" : "E";
  return totals.taxes
    .filter(({ rate, amount }) => rate === null && !decimal(amount).isZero())
    .map(({ name, amount }) => ({ name, amount: decimal(amount), vat: { category, rate: "0" } }));
}

function groupsOf(lines: NetLine[], levies: Levy[], decimals: number): VatGroup[] {
  const all = [...lines, ...levies.map(({ amount, vat }) => ({ net: amount, vat, tax: ZERO }))];
  return [...groupBy(all, ({ vat }) => `${vat.category} ${vat.rate}`).values()].map((group) => {
    const { vat } = at(group, 0);
    const base = sum(group.map(({ net }) => net));
    const charged = sum(group.map(({ tax }) => tax));
    const exact = roundMoney(base.times(vat.rate).div(100), 2);
    // Rounding on each line can drift that far in yen, or over hundreds of lines.
    const hasDrifted = charged.minus(exact).abs().gte(VAT_TOLERANCE);
    return { ...vat, base, tax: hasDrifted ? roundMoney(exact, decimals) : charged };
  });
}

/** A free delivery would only add a VAT category that nothing is sold in. */
function withoutFreeDelivery(lines: NetLine[]): NetLine[] {
  const kept = lines.filter(({ source, net }) => source.lineId !== DELIVERY_LINE || !net.isZero());
  return kept.length > 0 ? kept : lines;
}

export function figuresOf(document: Source): Figures {
  const lines = withoutFreeDelivery(netLinesOf(document));
  const levies = leviesOf(document, lines);
  const groups = groupsOf(lines, levies, decimalsOf(document.totals.total));
  const lineTotal = sum(lines.map(({ net }) => net));
  const levyTotal = sum(levies.map(({ amount }) => amount));
  const vatTotal = sum(groups.map(({ tax }) => tax));
  const rounding = decimal(document.totals.total).minus(sum([lineTotal, levyTotal, vatTotal]));
  return { lines, levies, groups, lineTotal, levyTotal, vatTotal, rounding };
}
