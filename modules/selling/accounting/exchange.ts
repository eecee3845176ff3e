import type { Shop } from "@/modules/base/sites/shop";
import { type Decimal, decimal, type DecimalSource } from "@/platform/numbers/decimal";

export interface RateNotes {
  /** Currencies that have no rate at all. Figures in the shop's currency leave them out. */
  missingRates: string[];
  /** Currencies in which something was converted at today's rate, because it kept none of its own. */
  currentRates: string[];
}

/** Finds the rate of each amount in a report, and notes where it had to make do. */
export interface Exchange {
  shop: Shop;
  /** Units of the currency for one of the shop's. `kept` is the rate that an invoice stored. */
  rateOf(currency: string, kept?: DecimalSource | null): Decimal | null;
  notes(): RateNotes;
}

export function openExchange(shop: Shop): Exchange {
  const missing = new Set<string>();
  const current = new Set<string>();
  return {
    shop,
    rateOf(currency, kept) {
      if (currency === shop.currency.code) return decimal(1);
      // A foreign invoice at a rate of one was issued while its currency was still the shop's own.
      if (kept && !decimal(kept).eq(1)) return decimal(kept);
      const rate = shop.rates.get(currency) ?? null;
      if (!rate) missing.add(currency);
      else if (!kept || !rate.eq(1)) current.add(currency);
      return rate;
    },
    notes: () => ({ missingRates: [...missing].sort(), currentRates: [...current].sort() }),
  };
}
