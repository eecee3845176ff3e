import { loadShop } from "@/modules/base/sites/shop";
import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import type { ProductDraft } from "@/modules/goods/catalog/product-draft";
import type { PricelistRecord } from "@/modules/goods/pricing/pricelists";
import { type Decimal, decimal } from "@/platform/numbers/decimal";
import { addRuleToReport, type ImportReport } from "../report";
import type { Applied } from "../types";
import type { Findings } from "./findings";
import type { ListChange } from "./list-prices";
import { noteProduct, ownPrice, type ProductChange } from "./product-findings";
import { reviewRules } from "./rule-findings";

function productChange({ row, before, after }: Applied): ProductChange {
  return { row, before: before as ProductDraft | null, after: after as ProductDraft };
}

function listChange({ before, after, lines }: Applied): ListChange {
  return { before: before as PricelistRecord | null, after: after as PricelistRecord, isInFile: lines > 0 };
}

function earlierPrices(products: ProductChange[]): Map<number, Decimal | null> {
  const prices = new Map<number, Decimal | null>();
  for (const { before, after } of products) {
    for (const { id } of after.variants) prices.set(id ?? 0, null);
    if (before) for (const one of before.variants) prices.set(one.id ?? 0, decimal(ownPrice(before, one)));
  }
  return prices;
}

/** Finds what a batch means for buyers. Call it in the batch's transaction, since a dry run is rolled back after it. */
export async function reviewBatch(
  report: ImportReport,
  findings: Findings,
  applied: Applied[],
): Promise<void> {
  const products = applied.filter(({ model }) => model === "product").map(productChange);
  const lists = applied.filter(({ model }) => model === "pricelist").map(listChange);
  if (products.length + lists.length === 0) return;
  const shop = await loadShop();
  for (const product of products) noteProduct(findings, product, shop.currency);
  if (lists.length === 0) return;
  await reviewRules(
    {
      findings,
      shop,
      tree: await loadCategoryTree(),
      earlierPrices: earlierPrices(products),
      onRule: (rule) => addRuleToReport(report, rule),
    },
    lists,
  );
}
