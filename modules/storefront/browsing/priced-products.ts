import { type CategoryTree, loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { visibleOn } from "@/modules/goods/catalog/search";
import { currencyOf, isSellablePrice, regularPrice } from "@/modules/goods/pricing/engine";
import { priceLadder, type Rung } from "@/modules/goods/pricing/ladder";
import { loadPriceBook } from "@/modules/goods/pricing/price-book";
import type { PriceBook } from "@/modules/goods/pricing/types";
import { type QuantityRange, validTotals } from "@/modules/goods/quantity/range";
import { dependOn, productTag, stockTag } from "@/platform/cache/tags";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { type Decimal, sum, ZERO } from "@/platform/numbers/decimal";
import {
  FIRST_IMAGE,
  type ProductWithImages,
  type Sellable,
  sellablesOf,
} from "@/modules/storefront/offers/sellable";
import { type Taxing, taxingOf } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import { stockDecidesTiers } from "./stock-shown";

export interface PricedVariant {
  item: Sellable;
  /** Some valid quantity is in stock, at a price that the shop sells at. */
  isAvailable: boolean;
  /**
   * Price tiers as this visitor sees them: for the quantities in stock, or for all if none is. Empty if it
   * has no price.
   */
  ladder: Rung[];
  regular: Decimal;
  /** Its compare-at price, converted and taxed as its prices are. */
  compareAt: Decimal | null;
  /** What the first rung's smallest quantity comes to. */
  smallestTotal: Decimal | null;
  taxing: Taxing;
}

export interface PricedProduct {
  product: ProductWithImages & { variants: Row.Variant[] };
  variants: PricedVariant[];
}

/** Visible products with their prices for one visitor. */
export interface PricedProducts {
  products: PricedProduct[];
  book: PriceBook;
  tree: CategoryTree;
}

export type ProductQuery = Pick<Prisma.ProductFindManyArgs, "where" | "orderBy" | "skip" | "take">;

/** The quantities that count towards tiers and can be bought. Pooled variants share their stock for this. */
function buyableRanges(items: Sellable[]): (QuantityRange | null)[] {
  const own = items.map((item) => validTotals(item.rule, { stock: item.stock, mayWait: true }));
  const pooledStock = sum(own.map((range) => range?.last ?? ZERO));
  return items.map((item, index) => {
    const range = own[index] ?? null;
    return range && item.rule.countBy === "product" ? validTotals(item.rule, { stock: pooledStock }) : range;
  });
}

/** Every price shown to shoppers comes from here, so this is also where prices are hidden from guests. */
export function priceVariants(visit: Visit, book: PriceBook, items: Sellable[]): PricedVariant[] {
  const ranges = buyableRanges(items);
  return items.map((item, index) => {
    const range = ranges[index] ?? validTotals(item.rule);
    const ladder = range
      ? priceLadder(book, item, range, visit.now).filter((rung) => isSellablePrice(rung.unitPrice))
      : [];
    const taxing = taxingOf(visit, currencyOf(book), item.taxIds);
    const isAvailable = Boolean(ranges[index]) && ladder.length > 0;
    if (!visit.showsPrices)
      return { item, taxing, isAvailable, ladder: [], regular: ZERO, compareAt: null, smallestTotal: null };
    return {
      item,
      taxing,
      ladder: ladder.map((rung) => ({ ...rung, unitPrice: taxing.shownPrice(rung.unitPrice) })),
      regular: taxing.shownPrice(regularPrice(book, item)),
      compareAt:
        item.compareAtPrice && taxing.shownPrice(regularPrice(book, { ...item, price: item.compareAtPrice })),
      smallestTotal: ladder[0] ? taxing.shownTotal(ladder[0].unitPrice, ladder[0].from) : null,
      isAvailable,
    };
  });
}

/** Costs the same number of queries for a page of products as for one. */
export async function loadPricedProducts(
  visit: Visit,
  query: ProductQuery,
  images: "first" | "all" = "first",
): Promise<PricedProducts> {
  const tree = await loadCategoryTree();
  const rows = await db().product.findMany({
    ...query,
    relationLoadStrategy: query.orderBy ? "query" : "join",
    where: { AND: [visibleOn(visit.site), query.where ?? {}] },
    include: {
      images: { ...FIRST_IMAGE, take: images === "first" ? 1 : undefined },
      variants: { orderBy: { position: "asc" }, include: { image: true } },
    },
  });
  dependOn(rows.map(({ id }) => productTag(id)));
  const loaded = rows.map((product) => ({
    product,
    items: product.variants.map(sellablesOf(visit, tree, product)),
  }));
  const book = await loadPriceBook(
    visit.shop,
    visit.pricelist?.id ?? null,
    loaded.flatMap(({ items }) => items),
  );
  const shown = loaded.filter(({ items }) => items.some((item) => stockDecidesTiers(book, item)));
  dependOn(shown.map(({ product }) => stockTag(product.id)));
  const products = loaded.map(({ product, items }) => ({
    product,
    variants: priceVariants(visit, book, items),
  }));
  return { products, book, tree };
}

/** The variant whose price stands for its product: the cheapest in stock, or else the cheapest. */
export function cheapestOf(
  variants: PricedVariant[],
): (PricedVariant & { price: Decimal; othersDiffer: boolean }) | undefined {
  const available = variants.filter((variant) => variant.isAvailable);
  const offers = (available.length > 0 ? available : variants)
    .flatMap((variant) => (variant.ladder[0] ? [{ ...variant, price: variant.ladder[0].unitPrice }] : []))
    .sort((a, b) => a.price.comparedTo(b.price));
  const [cheapest] = offers;
  return cheapest && { ...cheapest, othersDiffer: offers.some(({ price }) => !price.eq(cheapest.price)) };
}
