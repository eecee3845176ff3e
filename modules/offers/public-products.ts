import { z } from "zod";
import { optionsOf } from "@/modules/catalog/product-draft";
import { pictureUrl } from "@/modules/media/picture";
import { currencyOf } from "@/modules/pricing/engine";
import { ruleFromRow } from "@/modules/quantity/input";
import { resolveRule, ruleText, type RuleText } from "@/modules/quantity/rule";
import { db } from "@/platform/db/client";
import { id } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { translated } from "@/platform/languages";
import { moneyText } from "@/platform/money";
import { type Page, pageById, type PageRequest } from "@/platform/paging";
import { refuse } from "@/platform/refusal";
import { ladderText, type RungText } from "./ladder-text";
import { filterWhere } from "./listing";
import { loadShelf, type ShelfQuery } from "./shelf";
import type { TaxNote } from "./taxing";
import type { Visit } from "./visit";

export interface PublicVariant {
  id: number;
  sku: string | null;
  options: Record<string, string>;
  /** At the smallest quantity that can be bought; null if it is not for sale at any. */
  price: string | null;
  available: boolean;
  quantityRule: RuleText;
  ladder: RungText[];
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

async function load(visit: Visit, query: ShelfQuery): Promise<PublicProduct[]> {
  const { products, book, tree } = await loadShelf(visit, query);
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
    variants: variants.map(({ item, ladder, isAvailable, regular }) => ({
      id: item.variantId,
      sku: item.sku,
      options: optionsOf(product.optionNames, item.optionValues),
      price: ladder[0] ? moneyText(ladder[0].unitPrice, currency) : null,
      available: isAvailable,
      quantityRule: ruleText(item.rule),
      ladder: ladderText(ladder, item, regular, currency),
      imageUrl: item.picture && pictureUrl(item.picture, 1024),
    })),
  }));
}

export async function getPublicProduct(visit: Visit, productId: number): Promise<PublicProduct> {
  return (await load(visit, { where: { id: productId } }))[0] ?? refuse("NOT_FOUND");
}

const filters = z.object({ q: z.string().optional(), category: z.coerce.number().pipe(id).optional() });

export async function listPublicProducts(visit: Visit, request: PageRequest): Promise<Page<PublicProduct>> {
  const { q, category } = parseInput(filters, request);
  const where = await filterWhere(visit, { search: q, categoryId: category });
  return pageById(
    request,
    (window) => load(visit, { ...window, where: { ...where, ...window.where } }),
    () => db().product.count({ where }),
  );
}
