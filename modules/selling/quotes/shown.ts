import type { ChargedTax } from "@/modules/selling/billing/types";
import { loadSellables } from "@/modules/storefront/offers/sellable";
import { taxingOf } from "@/modules/storefront/offers/taxing";
import { staffVisit } from "@/modules/storefront/visits/staff-visit";
import type { Actor } from "@/platform/access/access";
import { decimal, sum } from "@/platform/numbers/decimal";
import { decimalsOf, moneyText } from "@/platform/numbers/money";
import { distinct } from "@/platform/values/collections";
import type { QuoteRecord } from "./record";

export interface ShownQuote extends QuoteRecord {
  lines: (QuoteRecord["lines"][number] & { rates: Pick<ChargedTax, "rate">[] })[];
  /** Whether its prices include tax. Null if it has no tax, or its lines differ. */
  taxNote: "included" | "excluded" | null;
}

/**
 * A quote keeps its prices as they were entered. This gives them as its checkout will show them at the buyer's usual
 * address: a business that pays no VAT is not quoted a price with VAT in it.
 */
export async function asShownToBuyer(actor: Actor, quote: QuoteRecord): Promise<ShownQuote> {
  const visit = await staffVisit(actor, quote);
  const currency = { code: quote.currency, decimals: decimalsOf(quote.subtotal) };
  const goods = await loadSellables(
    visit,
    quote.lines.map(({ variantId }) => variantId),
  );
  const taxed = quote.lines.map((line) => ({
    line,
    taxing: taxingOf(visit, currency, goods.get(line.variantId)?.taxIds ?? []),
  }));
  const lines = taxed.map(({ line, taxing }) => ({
    ...line,
    unitPrice: moneyText(taxing.shownPrice(decimal(line.unitPrice)), currency),
    listPrice: moneyText(taxing.shownPrice(decimal(line.listPrice)), currency),
    total: moneyText(taxing.shownTotal(decimal(line.unitPrice), decimal(line.quantity)), currency),
    rates: taxing.rates.map(({ kind, amount }) => ({ rate: kind === "fixed" ? null : amount.toFixed() })),
  }));
  const [note = null, ...others] = distinct(taxed.map(({ taxing }) => taxing.note));
  return {
    ...quote,
    lines,
    subtotal: moneyText(sum(lines.map(({ total }) => decimal(total))), currency),
    taxNote: others.length === 0 ? note : null,
  };
}
