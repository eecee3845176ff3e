import { loadShop } from "@/modules/base/sites/shop";
import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import type { ProductDraft } from "@/modules/goods/catalog/product-draft";
import { findProperties } from "@/modules/goods/catalog/properties/load";
import type { PricelistRecord } from "@/modules/goods/pricing/pricelists";
import { db } from "@/platform/db/client";
import { type Decimal, decimal } from "@/platform/numbers/decimal";
import { byId } from "@/platform/values/collections";
import { addRuleToReport, addToReport, type ImportReport } from "../report";
import type { Applied } from "../types";
import type { Findings } from "./findings";
import type { ListChange } from "./list-prices";
import { noteProduct, ownPrice, type ProductChange } from "./product-findings";
import { reviewRules } from "./rule-findings";
import { specialPriceChanges } from "./special-price-changes";

function productChange({ row, before, after }: Applied): ProductChange {
  return { row, before: before as ProductDraft | null, after: after as ProductDraft };
}

function listChange({ before, after }: Applied): ListChange {
  return { before: before as PricelistRecord | null, after: after as PricelistRecord, isInFile: true };
}

function earlierPrices(products: ProductChange[]): Map<number, Decimal | null> {
  const prices = new Map<number, Decimal | null>();
  for (const { before, after } of products) {
    for (const { id } of after.variants) prices.set(id ?? 0, null);
    if (before) for (const one of before.variants) prices.set(one.id ?? 0, decimal(ownPrice(before, one)));
  }
  return prices;
}

/** Adds a batch to the report. Call it in the batch's transaction, since a dry run is rolled back after it. */
export async function reviewBatch(
  report: ImportReport,
  findings: Findings,
  applied: Applied[],
): Promise<void> {
  if (applied.length === 0) return;
  const shop = await loadShop();
  const tree = await loadCategoryTree();
  const taxes = await db().tax.findMany({ select: { id: true, name: true } });
  const properties = byId(await findProperties({ productId: null }));
  const names = { tree, taxes: new Map(taxes.map(({ id, name }) => [id, name])), properties };
  for (const one of applied) addToReport(report, one, names);
  const saved = applied.filter(({ model }) => model === "product");
  const products = saved.map(productChange);
  const lists = [
    ...applied.filter(({ model }) => model === "pricelist").map(listChange),
    ...(await specialPriceChanges(saved)),
  ];
  for (const product of products) noteProduct(findings, product, shop.currency);
  if (lists.length === 0) return;
  await reviewRules(
    {
      findings,
      shop,
      tree,
      earlierPrices: earlierPrices(products),
      onRule: (rule) => addRuleToReport(report, rule),
    },
    lists,
  );
}
