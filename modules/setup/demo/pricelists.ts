import { createPricelist } from "@/modules/goods/pricing/pricelist-save";
import type { Actor } from "@/platform/access/access";

export interface DemoIds {
  categories: Map<string, number>;
  products: Map<string, number>;
}

export const DEMO_TRADE_CODE = "TRADE";

/** Retail has volume breaks and a promotion with a ceiling. Trade builds on it. */
export async function createDemoPricelists(
  actor: Actor,
  ids: DemoIds,
): Promise<{ retailId: number; tradeId: number }> {
  const off = (percent: number) => ({ compute: "percentage", percent });
  const product = (key: string) => ({ appliesTo: "product", productId: ids.products.get(key) });
  const category = (key: string) => ({ appliesTo: "category", categoryId: ids.categories.get(key) });

  const retail = await createPricelist(actor, {
    name: "Retail",
    rules: [
      { ...category("roses"), ...off(10), minQuantity: 100 },
      { ...category("roses"), ...off(15), minQuantity: 250 },
      { ...category("foliage"), ...off(10), minQuantity: 50 },
      { ...product("dutch-tulip"), compute: "fixed", fixedPrice: "0.85", minQuantity: 100 },
      { ...product("dutch-tulip"), compute: "fixed", fixedPrice: "0.75", minQuantity: 200 },
      { ...product("sarah-bernhardt-peony"), ...off(25), minQuantity: 10, maxQuantity: 50 },
      { ...product("silk-ribbon"), ...off(10), minQuantity: 10 },
    ],
  });
  const belowRetail = { base: "pricelist", basePricelistId: retail.id };
  const trade = await createPricelist(actor, {
    name: "Trade",
    code: DEMO_TRADE_CODE,
    rules: [
      { appliesTo: "all", ...belowRetail, ...off(10) },
      { ...category("flowers"), ...belowRetail, ...off(20) },
      {
        ...category("vases"),
        minQuantity: 48,
        compute: "formula",
        base: "cost",
        discount: -30,
        round: "0.05",
      },
    ],
  });
  return { retailId: retail.id, tradeId: trade.id };
}
