import { z } from "zod";
import { currencyOf, isSellablePrice, priceOf, regularPrice, unitCost } from "@/modules/goods/pricing/engine";
import { priceLadder } from "@/modules/goods/pricing/ladder";
import { loadPriceBook } from "@/modules/goods/pricing/price-book";
import type { Ruling } from "@/modules/goods/pricing/types";
import { checkQuantity, quantityProblem } from "@/modules/goods/quantity/check";
import { askedQuantity } from "@/modules/goods/quantity/input";
import { ruleBounds } from "@/modules/goods/quantity/field";
import { validTotals } from "@/modules/goods/quantity/range";
import { ruleText } from "@/modules/goods/quantity/rule";
import { authorize, type Actor } from "@/platform/access/access";
import { decimal } from "@/platform/numbers/decimal";
import { describeProblem } from "@/platform/language/i18n";
import { id, instant } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { ladderText, type RungText } from "@/modules/storefront/offers/ladder-text";
import { fullName, loadSellables } from "@/modules/storefront/offers/sellable";
import { staffVisit } from "@/modules/storefront/visits/staff-visit";

export interface RulingText {
  pricelistId: number | null;
  ruleId: number | null;
  skipped: Ruling["skipped"];
}

export interface Explanation extends RulingText {
  /** The one asked about, or else the smallest that can be ordered. */
  quantity: string;
  unitPrice: string;
  regularPrice: string;
  /** The variant's cost, in the same currency. */
  cost: string;
  currency: string;
  sellable: boolean;
  /** Set when this quantity has a price, yet could not be ordered. */
  quantityProblem: string | null;
  /** What each list underneath decided, where the winner builds on another list. */
  basedOn: RulingText[];
  ladder: RungText[];
}

export const priceQuestion = z.strictObject({
  variantId: id,
  pricelistId: id.nullish(),
  customerId: id.nullish(),
  quantity: askedQuantity.optional(),
  date: instant.nullish(),
});

function rulingText(ruling: Ruling | undefined): RulingText {
  return {
    pricelistId: ruling?.list.id ?? null,
    ruleId: ruling?.winner?.id ?? null,
    skipped: ruling?.skipped ?? [],
  };
}

/** Says why a price is what it is. With neither a list nor a customer, it answers for a guest. */
export async function explainPrice(actor: Actor, input: unknown): Promise<Explanation> {
  authorize(actor, "pricing");
  const { variantId, pricelistId, customerId, quantity: asked, date } = parseInput(priceQuestion, input);
  const visit = await staffVisit(actor, { pricelistId, customerId });
  const item =
    (await loadSellables(visit, [variantId])).get(variantId) ?? refuse("UNKNOWN_REFERENCE", "variantId");
  const book = await loadPriceBook(visit.shop, visit.pricelist?.id ?? null, "every rule");
  const quantity = asked ?? ruleBounds(ruleText(item.rule)).first;
  const now = date ? new Date(date) : visit.now;
  const currency = currencyOf(book);
  const { unitPrice, rulings } = priceOf(book, item, decimal(quantity), now);
  const range = validTotals(item.rule);
  const verdict = checkQuantity(item.rule, decimal(quantity));
  return {
    quantity,
    unitPrice: moneyText(unitPrice, currency),
    regularPrice: moneyText(regularPrice(book, item), currency),
    cost: moneyText(unitCost(book, item), currency),
    currency: currency.code,
    sellable: isSellablePrice(unitPrice),
    quantityProblem: verdict.valid
      ? null
      : describeProblem(quantityProblem(verdict, fullName(item)), visit.language),
    ...rulingText(rulings[0]),
    basedOn: rulings.slice(1).map(rulingText),
    ladder: range
      ? ladderText(priceLadder(book, item, range, now), item, regularPrice(book, item), currency)
      : [],
  };
}
