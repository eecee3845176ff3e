import { z } from "zod";
import { currencyOf, isSellablePrice, priceOf, regularPrice } from "@/modules/pricing/engine";
import { priceLadder } from "@/modules/pricing/ladder";
import { loadPriceBook } from "@/modules/pricing/price-book";
import type { Ruling } from "@/modules/pricing/types";
import { askedQuantity } from "@/modules/quantity/input";
import { validTotals } from "@/modules/quantity/range";
import { authorize, type Actor } from "@/platform/access";
import { decimal } from "@/platform/decimal";
import { id, instant } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/money";
import { refuse } from "@/platform/refusal";
import { ladderText, type RungText } from "./ladder-text";
import { loadSellables } from "./sellable";
import { openVisit } from "./visit";

export interface RulingText {
  pricelistId: number | null;
  ruleId: number | null;
  skipped: Ruling["skipped"];
}

export interface Explanation extends RulingText {
  unitPrice: string;
  regularPrice: string;
  currency: string;
  sellable: boolean;
  /** What each list underneath decided, where the winner builds on another list. */
  basedOn: RulingText[];
  ladder: RungText[];
}

const question = z.strictObject({
  variantId: id,
  pricelistId: id.nullish(),
  quantity: askedQuantity,
  date: instant.nullish(),
});

function rulingText(ruling: Ruling | undefined): RulingText {
  return {
    pricelistId: ruling?.list.id ?? null,
    ruleId: ruling?.winner?.id ?? null,
    skipped: ruling?.skipped ?? [],
  };
}

/** Says why a price is what it is. With no `pricelistId` it answers for a guest. */
export async function explainPrice(actor: Actor, input: unknown): Promise<Explanation> {
  authorize(actor, "pricing");
  const { variantId, pricelistId, quantity, date } = parseInput(question, input);
  const visit = await openVisit(actor);
  const item =
    (await loadSellables(visit, [variantId])).get(variantId) ?? refuse("UNKNOWN_REFERENCE", "variantId");
  const book = await loadPriceBook(visit.shop, pricelistId ?? visit.pricelist?.id ?? null, "every rule");
  if (pricelistId && !book.list) refuse("UNKNOWN_REFERENCE", "pricelistId");
  const now = date ? new Date(date) : visit.now;
  const currency = currencyOf(book);
  const { unitPrice, rulings } = priceOf(book, item, decimal(quantity), now);
  const range = validTotals(item.rule);
  return {
    unitPrice: moneyText(unitPrice, currency),
    regularPrice: moneyText(regularPrice(book, item), currency),
    currency: currency.code,
    sellable: isSellablePrice(unitPrice),
    ...rulingText(rulings[0]),
    basedOn: rulings.slice(1).map(rulingText),
    ladder: range
      ? ladderText(priceLadder(book, item, range, now), item, regularPrice(book, item), currency)
      : [],
  };
}
