import { currencyOf, isSellablePrice, priceOf, regularPrice } from "@/modules/pricing/engine";
import { loadPriceBook } from "@/modules/pricing/price-book";
import type { Price } from "@/modules/pricing/types";
import { checkQuantity, quantityProblem, type Rejected } from "@/modules/quantity/check";
import { pooledWith } from "@/modules/quantity/range";
import type { Decimal } from "@/platform/decimal";
import type { Currency } from "@/platform/money";
import type { Problem } from "@/platform/refusal";
import { type Holdings, holdingsOf, situationOf } from "./holdings";
import { fullName, type Sellable } from "./sellable";
import type { Visit } from "./visit";

export interface WantedLine {
  item: Sellable;
  quantity: Decimal;
  note: string;
}

export interface Assessed {
  /** Null for a line that is not for sale, which then counts for nothing. */
  price: Price | null;
  regularPrice: Decimal | null;
  /** Why the line cannot be ordered as it is. */
  problem: Problem | null;
  verdict: Rejected | null;
}

export interface Assessment<Line extends WantedLine = WantedLine> {
  lines: (Line & Assessed)[];
  holdings: Holdings;
  currency: Currency;
}

export function holdingsOfLines(lines: WantedLine[]): Holdings {
  return holdingsOf(lines.map(({ item, quantity }) => ({ ...item, quantity })));
}

export function notForSale(item: Sellable): Problem {
  return { code: "NOT_FOR_SALE", field: "variantId", params: { product: fullName(item) } };
}

/** Prices lines and judges them by today's rules. Carts, checkouts and staff orders all come through here. */
export async function assessLines<Line extends WantedLine>(
  visit: Visit,
  wanted: Line[],
): Promise<Assessment<Line>> {
  const book = await loadPriceBook(
    visit.shop,
    visit.pricelist?.id ?? null,
    wanted.map((line) => line.item),
  );
  const currency = currencyOf(book);
  const holdings = holdingsOfLines(wanted);

  function assess({ item }: WantedLine): Assessed {
    const situation = situationOf(item, holdings, false);
    const price = priceOf(book, item, holdings.of(item).plus(pooledWith(item.rule, situation)), visit.now);
    if (!item.isVisible || !isSellablePrice(price.unitPrice)) {
      return { price: null, regularPrice: null, problem: notForSale(item), verdict: null };
    }
    const verdict = checkQuantity(item.rule, holdings.of(item), { ...situation, exact: true });
    return {
      price,
      regularPrice: regularPrice(book, item),

      problem: verdict.valid
        ? null
        : quantityProblem(
            verdict,
            item.rule.countBy === "product" && verdict.breach === "belowMinimum" ? item.name : fullName(item),
          ),
      verdict: verdict.valid ? null : verdict,
    };
  }

  return { lines: wanted.map((line) => ({ ...line, ...assess(line) })), holdings, currency };
}
