import { Decimal } from "@/platform/numbers/decimal";
import { MAX_PRICE, roundMoney, roundToMultiple, type Currency } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { chooseRule } from "./choose-rule";
import type { Price, PriceBook, PricedItem, Pricelist, PriceRule, Ruling } from "./types";

export function currencyOf(book: PriceBook): Currency {
  return book.list?.currency ?? book.shopCurrency;
}

export function convert(
  book: Pick<PriceBook, "shopCurrency" | "rates">,
  amount: Decimal,
  from: Currency,
  to: Currency,
): Decimal {
  if (from.code === to.code) return amount;
  const rate = ({ code }: Currency): Decimal | number =>
    code === book.shopCurrency.code
      ? 1
      : (book.rates.get(code) ?? refuse("MISSING_RATE", undefined, { currency: code }));
  return amount.times(rate(to)).div(rate(from));
}

function lessPercent(amount: Decimal, percent: Decimal): Decimal {
  return amount.minus(amount.times(percent).div(100));
}

function applyFormula(rule: PriceRule, base: Decimal): Decimal {
  let price = lessPercent(base, rule.discount);
  if (!rule.round.isZero()) price = roundToMultiple(price, rule.round);
  price = price.plus(rule.surcharge);
  if (!rule.minMargin.isZero()) price = Decimal.max(price, base.plus(rule.minMargin));
  if (!rule.maxMargin.isZero()) price = Decimal.min(price, base.plus(rule.maxMargin));
  return price;
}

function roundUnitPrice(book: PriceBook, amount: Decimal): Decimal {
  return roundMoney(amount, Math.max(currencyOf(book).decimals, book.priceDecimals));
}

/** The variant's own price, in the currency that the visitor pays in. */
export function regularPrice(book: PriceBook, item: PricedItem): Decimal {
  return roundUnitPrice(book, convert(book, item.price, book.shopCurrency, currencyOf(book)));
}

export function unitCost(book: PriceBook, item: PricedItem): Decimal {
  return roundUnitPrice(book, convert(book, item.cost, book.shopCurrency, currencyOf(book)));
}

/** The one price function. `quantity` is the total that counts towards tiers. */
export function priceOf(book: PriceBook, item: PricedItem, quantity: Decimal, now: Date): Price {
  const rulings: Ruling[] = [];

  function baseOf(rule: PriceRule, list: Pricelist): Decimal {
    if (rule.base !== "pricelist") {
      return convert(book, rule.base === "cost" ? item.cost : item.price, book.shopCurrency, list.currency);
    }
    const inner =
      book.baseLists.get(rule.basePricelistId ?? 0) ?? refuse("UNKNOWN_REFERENCE", "basePricelistId");
    return convert(book, unrounded(inner), inner.currency, list.currency);
  }

  function unrounded(list: Pricelist): Decimal {
    if (rulings.some((earlier) => earlier.list.id === list.id))
      refuse("PRICELIST_CYCLE", undefined, { name: list.name });
    const ruling = chooseRule(list, item, quantity, now);
    rulings.push(ruling);
    const rule = ruling.winner;
    if (!rule) return convert(book, item.price, book.shopCurrency, list.currency);
    if (rule.compute === "fixed") return rule.fixedPrice;
    const base = baseOf(rule, list);
    return rule.compute === "percentage" ? lessPercent(base, rule.percent) : applyFormula(rule, base);
  }

  return { unitPrice: roundUnitPrice(book, book.list ? unrounded(book.list) : item.price), rulings };
}

/** Rules can give any price, even a negative one. This says whether the shop may sell at it. */
export function isSellablePrice(unitPrice: Decimal): boolean {
  return unitPrice.gte(0) && unitPrice.lte(MAX_PRICE);
}
