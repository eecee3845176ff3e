import { loadCategoryTree } from "@/modules/catalog/category-tree";
import { categoryPath } from "@/modules/catalog/paths";
import { matchingSearch, visibleOn } from "@/modules/catalog/search";
import type { Unit } from "@/modules/catalog/units";
import { type Picture, toPicture } from "@/modules/media/picture";
import { currencyOf } from "@/modules/pricing/engine";
import type { PriceBook } from "@/modules/pricing/types";
import { ruleText, type RuleText } from "@/modules/quantity/rule";
import { isOnSite, mayBeTranslated } from "@/modules/sites/shop";
import { db, type Prisma } from "@/platform/db/client";
import { translated } from "@/platform/languages";
import { moneyText } from "@/platform/money";
import { goodsSeo, type GoodsSeo } from "./goods-seo";
import { categoryLink, type CategoryLink } from "./navigation";
import { loadShelf, type ShelfProduct } from "./shelf";
import type { TaxNote } from "./taxing";
import type { Visit } from "./visit";

export const PAGE_SIZE = 24;

const ORDERS = {
  featured: [{ featured: "desc" }, { id: "asc" }],
  newest: [{ id: "desc" }],
  name: [{ name: "asc" }, { id: "asc" }],
  "price-asc": [{ lowestPrice: "asc" }, { id: "asc" }],
  "price-desc": [{ lowestPrice: "desc" }, { id: "desc" }],
} satisfies Record<string, Prisma.ProductOrderByWithRelationInput[]>;

export type Sort = keyof typeof ORDERS;
export const SORTS = Object.keys(ORDERS) as Sort[];

export interface ProductCard {
  id: number;
  name: string;
  url: string;
  picture: Picture | null;
  unit: Unit;
  rule: RuleText;
  isAvailable: boolean;
  currency: string;
  /** The cheapest variant's price at its smallest quantity. */
  price: string | null;
  /** Its regular price, where that is higher. */
  was: string | null;
  taxNote: TaxNote;
  pricesDiffer: boolean;
  /** The lowest price further up its ladder, where that starts, and where a ceiling ends it. */
  bulk: { from: string; to: string | null; price: string } | null;
}

export interface ProductFilter {
  search?: string;
  categoryId?: number;
  productId?: number;
}

function toCard(visit: Visit, book: PriceBook, { product, variants }: ShelfProduct): ProductCard[] {
  const currency = currencyOf(book);
  const available = variants.filter((variant) => variant.isAvailable);
  const offers = (available.length > 0 ? available : variants)
    .flatMap((variant) => (variant.ladder[0] ? [{ ...variant, price: variant.ladder[0].unitPrice }] : []))
    .sort((a, b) => a.price.comparedTo(b.price));
  const [cheapest] = offers;
  const item = cheapest?.item ?? variants[0]?.item;
  if (!item) return [];

  const best = cheapest?.ladder.reduce((lowest, rung) =>
    rung.unitPrice.lt(lowest.unitPrice) ? rung : lowest,
  );
  return [
    {
      id: product.id,
      name: item.name,
      url: item.url,
      picture: toPicture(product.images[0]?.media, visit.language) ?? item.picture,
      unit: item.unit,
      rule: ruleText(item.rule),
      isAvailable: available.length > 0,
      currency: currency.code,
      price: cheapest ? moneyText(cheapest.price, currency) : null,
      was: cheapest?.price.lt(cheapest.regular) ? moneyText(cheapest.regular, currency) : null,
      taxNote: cheapest?.taxing.note ?? null,
      pricesDiffer: offers.some((offer) => !cheapest?.price.eq(offer.price)),
      bulk:
        best && best !== cheapest?.ladder[0]
          ? {
              from: best.from.toFixed(),
              to: best.endsAtCeiling ? best.to.toFixed() : null,
              price: moneyText(best.unitPrice, currency),
            }
          : null,
    },
  ];
}

export async function filterWhere(
  visit: Visit,
  { search, categoryId, productId }: ProductFilter,
): Promise<Prisma.ProductWhereInput> {
  const inCategory = categoryId ? { categoryId: { in: (await loadCategoryTree()).branch(categoryId) } } : {};
  return {
    id: productId,
    AND: [
      visibleOn(visit.site),
      matchingSearch(search, mayBeTranslated(visit.site) ? visit.language : undefined),
      inCategory,
    ],
  };
}

export async function listCards(
  visit: Visit,
  filter: ProductFilter,
  { sort = "featured", page = 1, size = PAGE_SIZE }: { sort?: Sort; page?: number; size?: number } = {},
): Promise<{ cards: ProductCard[]; total: number; pages: number }> {
  const where = await filterWhere(visit, filter);
  const total = await db().product.count({ where });
  const pages = Math.max(1, Math.ceil(total / size));
  if (page > pages) return { cards: [], total, pages };
  const { products, book } = await loadShelf(visit, {
    where,
    orderBy: ORDERS[sort],
    skip: (page - 1) * size,
    take: size,
  });
  return { cards: products.flatMap((product) => toCard(visit, book, product)), total, pages };
}

export interface CategoryPage extends CategoryLink {
  description: string;
  seo: GoodsSeo;
  /** Its ancestors, from the top. */
  trail: CategoryLink[];
}

export async function findCategoryPage(visit: Visit, id: number): Promise<CategoryPage | null> {
  const [category, ...ancestors] = (await loadCategoryTree()).lineage(id);
  if (!category || !isOnSite(category, visit.site)) return null;
  return {
    ...categoryLink(category, visit.language),
    description: translated(category, "description", visit.language),
    seo: goodsSeo(visit, category, categoryPath, toPicture(category.image, visit.language)),
    trail: ancestors.reverse().map((ancestor) => categoryLink(ancestor, visit.language)),
  };
}
