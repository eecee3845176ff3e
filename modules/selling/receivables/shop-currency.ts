import type { Shop } from "@/modules/base/sites/shop";
import { distinct } from "@/platform/values/collections";
import { type Decimal, decimal, type DecimalSource, sum } from "@/platform/numbers/decimal";
import { moneyText, roundMoney } from "@/platform/numbers/money";

/** At today's rate. Null for a currency that has none. */
export function inShopCurrency(shop: Shop, amount: DecimalSource, currency: string): Decimal | null {
  const rate = shop.rates.get(currency);
  return rate ? roundMoney(decimal(amount).div(rate), shop.currency.decimals) : null;
}

/** Leaves out amounts in a currency that has no rate. */
export function totalInShopCurrency<Field extends string>(
  shop: Shop,
  items: ({ currency: string } & Record<NoInfer<Field>, DecimalSource>)[],
  field: Field,
): string {
  const amounts = items.flatMap((item) => inShopCurrency(shop, item[field], item.currency) ?? []);
  return moneyText(sum(amounts), shop.currency);
}

export function currenciesWithoutRate({ rates }: Shop, items: { currency: string }[]): string[] {
  return distinct(items.map(({ currency }) => currency)).filter((currency) => !rates.has(currency));
}
