import { translator } from "@/platform/language/i18n";
import type { Decimal } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import { surpriseHeading } from "./wording";
import {
  LARGE_CHANGE_PERCENT,
  LARGE_FIRST_DISCOUNT_PERCENT,
  MANY_PRODUCTS,
  MANY_RULES_REMOVED,
  MAX_EXAMPLES,
} from "./thresholds";
import {
  type PriceCounts,
  type Surprise,
  SURPRISE_CODES,
  type SurpriseCode,
  type SurpriseExample,
} from "./types";

interface Tally {
  count: number;
  worst: { severity: number; example: SurpriseExample }[];
}

/** What has been noticed so far in a file. Its size does not depend on the file's. */
export interface Findings {
  prices: PriceCounts;
  tallies: Map<SurpriseCode, Tally>;
}

/** One unit price, before the import and after it. */
export interface PriceMove {
  place: SurpriseExample;
  currency: Currency;
  /** Null for goods that the import creates. */
  from: Decimal | null;
  to: Decimal;
  cost: Decimal;
  /** Nobody paid `from` by this route: it is the regular price, beside a new pricelist's. */
  isNew?: boolean;
  /** A rule now prices goods that had their regular price. */
  isFirstDiscount?: boolean;
  /** Worth a look even if the price is the same, as when the cost has changed. */
  isAffected?: boolean;
}

const LEAST_COUNTS: Partial<Record<SurpriseCode, number>> = {
  MANY_PUBLISHED: MANY_PRODUCTS,
  MANY_HIDDEN: MANY_PRODUCTS,
  MANY_RULES_REMOVED,
};

export function noFindings(): Findings {
  return { prices: { compared: 0, changed: 0, large: 0 }, tallies: new Map() };
}

/** Of examples that are equally severe, the earliest are kept. */
export function note(findings: Findings, code: SurpriseCode, example: SurpriseExample, severity = 0): void {
  const tally = findings.tallies.get(code) ?? { count: 0, worst: [] };
  findings.tallies.set(code, tally);
  tally.count += 1;
  if (severity <= (tally.worst[MAX_EXAMPLES - 1]?.severity ?? -1)) return;
  tally.worst = [...tally.worst, { severity, example }]
    .sort((a, b) => b.severity - a.severity)
    .slice(0, MAX_EXAMPLES);
}

/** How many times the greater price is the lesser, so that a tenth ranks with tenfold. It only ranks, so a float will do. */
export function timesApart(one: Decimal, other: Decimal): number {
  if (one.eq(other)) return 1;
  const both = [one.toNumber(), other.toNumber()];
  return Math.min(...both) > 0 ? Math.max(...both) / Math.min(...both) : Number.MAX_VALUE;
}

function isLarge({ from, to, isFirstDiscount }: PriceMove): boolean {
  if (!from?.gt(0)) return false;
  const percent = isFirstDiscount && to.lt(from) ? LARGE_FIRST_DISCOUNT_PERCENT : LARGE_CHANGE_PERCENT;
  return to.minus(from).abs().times(100).gte(from.times(percent));
}

function exampleOf({ place, currency, from, to }: PriceMove): SurpriseExample {
  return {
    ...place,
    currency: currency.code,
    ...(from && !from.eq(to) && { from: moneyText(from, currency) }),
    to: moneyText(to, currency),
  };
}

/** A price that was already zero or below cost, and stays as it was, is no surprise. */
export function notePrice(findings: Findings, move: PriceMove): void {
  const { from, to, cost } = move;
  const isChanged = !from?.eq(to);
  const isLargeChange = isChanged && isLarge(move);
  if (from && !move.isNew) {
    findings.prices.compared += 1;
    findings.prices.changed += Number(isChanged);
    findings.prices.large += Number(isLargeChange);
  }
  if (!isChanged && !move.isAffected) return;
  if (to.lte(0)) return note(findings, "ZERO_PRICE", exampleOf(move), from?.toNumber());
  if (to.lt(cost)) {
    const example = { ...exampleOf(move), cost: moneyText(cost, move.currency) };
    note(findings, "BELOW_COST", example, timesApart(to, cost));
  }
  if (from && isLargeChange) note(findings, "LARGE_PRICE_CHANGE", exampleOf(move), timesApart(from, to));
}

export function surprisesOf({ tallies }: Findings): Surprise[] {
  return SURPRISE_CODES.flatMap((code) => {
    const { count = 0, worst = [] } = tallies.get(code) ?? {};
    if (count < (LEAST_COUNTS[code] ?? 1)) return [];
    return {
      code,
      count,
      message: surpriseHeading(translator(), { code, count }),
      examples: worst.map(({ example }) => example),
    };
  });
}
