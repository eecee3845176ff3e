import { BLANK_RULE } from "@/modules/goods/pricing/rule-input";
import { mapRuleNumbers, type RuleDraft } from "@/modules/goods/pricing/rule-record";
import type { PriceBook, PricedItem, Pricelist } from "@/modules/goods/pricing/types";
import { byId } from "@/platform/values/collections";
import { decimal } from "@/platform/numbers/decimal";

export const USD = { code: "USD", decimals: 2 };

export function list(id: number, rules: Partial<RuleDraft>[], currency = USD): Pricelist {
  return {
    id,
    name: `List ${id}`,
    currency,
    rules: rules.map((given, index) => {
      const rule = { ...BLANK_RULE, ...given };
      const date = (text: string | null) => (text ? new Date(text) : null);
      const dates = { startsAt: date(rule.startsAt), endsAt: date(rule.endsAt) };
      return { ...rule, ...mapRuleNumbers(rule, decimal), ...dates, id: index + 1 };
    }),
  };
}

export function book(lists: Pricelist[], fields: Partial<PriceBook> = {}): PriceBook {
  return {
    list: lists[0] ?? null,
    baseLists: byId(lists),
    shopCurrency: USD,
    rates: new Map(),
    priceDecimals: 0,
    ...fields,
  };
}

export function item(price: string, cost = "0", categoryIds: number[] = []): PricedItem {
  return { variantId: 1, productId: 1, categoryIds, price: decimal(price), cost: decimal(cost) };
}
