import { z } from "zod";
import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { optionsOf } from "@/modules/goods/catalog/product-draft";
import { visibleOn } from "@/modules/goods/catalog/search";
import { pictureUrl } from "@/modules/base/media/picture";
import { ladderText } from "@/modules/storefront/offers/ladder-text";
import {
  type BasePrice,
  basePriceOf,
  type LabelledRung,
  withBasePrices,
} from "@/modules/storefront/offers/price-labels";
import { loadPricedProducts, type ProductQuery } from "@/modules/storefront/browsing/priced-products";
import type { TaxNote } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import { currencyOf } from "@/modules/goods/pricing/engine";
import { ruleFromRow } from "@/modules/goods/quantity/input";
import { resolveRule, ruleText, type RuleText } from "@/modules/goods/quantity/rule";
import { byId, distinct } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { id } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { DEFAULT_LANGUAGE, translated } from "@/platform/language/languages";
import { moneyText } from "@/platform/numbers/money";
import { type Page, pageById, type PageRequest, readPageRequest } from "@/platform/lists/paging";
import { refuse } from "@/platform/errors/refusal";
import { findCandidates, pageOfIds } from "./candidates";
import { isNarrowed, readFilter, SORTS, usualSort } from "./filter";

export interface PublicVariant {
  id: number;
  sku: string | null;
  options: Record<string, string>;
  /** At the smallest quantity that can be bought; null if it is not for sale at any. */
  price: string | null;
  /** Null unless it is above the price. */
  compareAtPrice: string | null;
  content: string;
  basePrice: BasePrice | null;
  available: boolean;
  quantityRule: RuleText;
  ladder: LabelledRung[];
  imageUrl: string | null;
}

export interface PublicProduct {
  id: number;
  name: string;
  url: string;
  description: string;
  categoryId: number | null;
  unit: string;
  /** Whether its prices have tax in them; null if there is none. */
  tax: TaxNote;
  currency: string;
  quantityRule: RuleText;
  variants: PublicVariant[];
}

async function load(visit: Visit, query: ProductQuery): Promise<PublicProduct[]> {
  const { products, book, tree } = await loadPricedProducts(visit, query);
  const currency = currencyOf(book);
  return products.map(({ product, variants }) => ({
    id: product.id,
    name: variants[0]?.item.name ?? product.name,
    url: variants[0]?.item.url ?? "",
    description: translated(product, "description", visit.language),
    categoryId: product.categoryId,
    unit: product.unit,
    tax: variants[0]?.taxing.note ?? null,
    currency: currency.code,
    quantityRule: ruleText(resolveRule(ruleFromRow(product), ...tree.inheritedRules(product.categoryId))),
    variants: variants.map(({ item, ladder, isAvailable, regular, compareAt }) => ({
      id: item.variantId,
      sku: item.sku,
      options: optionsOf(product.optionNames, item.optionValues),
      price: ladder[0] ? moneyText(ladder[0].unitPrice, currency) : null,
      compareAtPrice: compareAt && ladder[0]?.unitPrice.lt(compareAt) ? moneyText(compareAt, currency) : null,
      content: item.content,
      basePrice: basePriceOf(visit, item, ladder[0]?.unitPrice ?? null, currency),
      available: isAvailable,
      quantityRule: ruleText(item.rule),
      ladder: withBasePrices(visit, item, ladderText(ladder, item, regular, currency), currency),
      imageUrl: item.picture && pictureUrl(item.picture, 1024),
    })),
  }));
}

export async function getPublicProduct(visit: Visit, productId: number): Promise<PublicProduct> {
  return (await load(visit, { where: { id: productId } }))[0] ?? refuse("NOT_FOUND");
}

export const productRequest = z.object({
  q: z.string().optional(),
  category: z.coerce.number().pipe(id).optional(),
  sort: z.enum(SORTS).optional(),
});

/** In the order of ids, unless it is searched, filtered or sorted. The cursor is then a position. */
export async function listPublicProducts(visit: Visit, query: PageRequest): Promise<Page<PublicProduct>> {
  const { q, category: categoryId, sort } = parseInput(productRequest, query);
  const filter = {
    ...readFilter({ ...(query as Record<string, string>), search: q }, DEFAULT_LANGUAGE),
    categoryId,
  };
  if (!filter.search && !sort && !isNarrowed(filter)) {
    const where = {
      ...visibleOn(visit.site),
      categoryId: categoryId && { in: (await loadCategoryTree()).branch(categoryId) },
    };
    return pageById(
      query,
      (window) => load(visit, { ...window, where: { ...where, ...window.where } }),
      () => db().product.count({ where }),
    );
  }
  const { limit, cursor } = readPageRequest(query);
  const { ids, total } = pageOfIds(await findCandidates(visit, filter, sort?.startsWith("price") ?? false), {
    sort: sort ?? usualSort(filter),
    language: visit.language,
    skip: cursor,
    take: limit,
  });
  const products = byId(await load(visit, { where: { id: { in: ids } } }));
  return {
    items: distinct(ids.map((one) => products.get(one))),
    nextCursor: cursor + limit < total ? String(cursor + limit) : null,
    total,
  };
}
