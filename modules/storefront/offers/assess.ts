import { currencyOf, isSellablePrice, priceOf, regularPrice } from "@/modules/goods/pricing/engine";
import { bookForItem } from "@/modules/goods/pricing/item-rules";
import { loadPriceBook } from "@/modules/goods/pricing/price-book";
import type { Price, PriceBook } from "@/modules/goods/pricing/types";
import { checkQuantity, quantityProblem, type Rejected } from "@/modules/goods/quantity/check";
import { pooledWith } from "@/modules/goods/quantity/range";
import type { Decimal } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";
import { type Problem, refuse, refuseIfAny } from "@/platform/errors/refusal";
import { type Holdings, holdingsOf, situationOf } from "./holdings";
import { fullName, type Sellable } from "./sellable";
import type { Visit } from "@/modules/storefront/visits/visit";

export interface WantedLine {
  item: Sellable;
  quantity: Decimal;
  note: string;
  /** The price from a quote, which replaces the pricelist's. */
  agreedPrice?: Decimal;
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
  book: PriceBook;
  currency: Currency;
}

export function holdingsOfLines(lines: WantedLine[]): Holdings {
  return holdingsOf(lines.map(({ item, quantity }) => ({ ...item, quantity })));
}

export function notForSale(item: Pick<Sellable, "name" | "variantName">): Problem {
  return { code: "NOT_FOR_SALE", field: "variantId", params: { product: fullName(item) } };
}

/** Prices lines and judges them by today's rules. Carts, checkouts and staff orders all come through here. */
export async function assessLines<Line extends WantedLine>(
  visit: Visit,
  wanted: Line[],
): Promise<Assessment<Line>> {
  if (!visit.showsPrices) refuse("SIGN_IN_FOR_PRICES");
  const book = await loadPriceBook(
    visit.shop,
    visit.pricelist?.id ?? null,
    wanted.map((line) => line.item),
  );
  if (visit.paysIn) book.list = { id: 0, name: "", currency: visit.paysIn, rules: [] };
  const currency = currencyOf(book);
  const holdings = holdingsOfLines(wanted);

  function assess({ item, agreedPrice }: WantedLine): Assessed {
    const situation = situationOf(item, holdings, false);
    const price = agreedPrice
      ? { unitPrice: agreedPrice, rulings: [] }
      : priceOf(
          bookForItem(book, item),
          item,
          holdings.of(item).plus(pooledWith(item.rule, situation)),
          visit.now,
        );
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

  return { lines: wanted.map((line) => ({ ...line, ...assess(line) })), holdings, book, currency };
}

/** Refuses with every line's problem. At this point a shortage is a conflict, not a wrong quantity. */
export function refuseUnorderable({ lines }: Assessment): void {
  if (lines.length === 0) refuse("CART_EMPTY", "lines");
  refuseIfAny(
    lines.flatMap(({ problem, verdict }, index): Problem[] => {
      if (!problem) return [];
      const code = verdict?.breach === "aboveStock" ? "OUT_OF_STOCK" : problem.code;
      return [{ ...problem, code, field: `lines.${index}.${problem.field}` }];
    }),
  );
}
