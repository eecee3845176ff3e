import type { Unit } from "@/modules/goods/catalog/units";
import { type Picture, toPicture } from "@/modules/base/media/picture";
import {
  cheapestOf,
  loadPricedProducts,
  type PricedProduct,
} from "@/modules/storefront/browsing/priced-products";
import {
  type BasePrice,
  basePriceOf,
  type PriceLabels,
  priceLabelsOf,
} from "@/modules/storefront/offers/price-labels";
import type { TaxNote } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import { currencyOf } from "@/modules/goods/pricing/engine";
import type { PriceBook } from "@/modules/goods/pricing/types";
import { ruleText, type RuleText } from "@/modules/goods/quantity/rule";
import { byId, distinct } from "@/platform/values/collections";
import { moneyText } from "@/platform/numbers/money";
import { findCandidates, pageOfIds } from "./candidates";
import { countFacets, type Facets } from "./facets";
import { type ProductFilter, type Sort, usualSort } from "./filter";

export const PAGE_SIZE = 24;

export interface ProductCard extends PriceLabels {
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
  /** Its compare-at price, or else its regular price, where that is higher. */
  was: string | null;
  taxNote: TaxNote;
  pricesDiffer: boolean;
  /** The lowest price further up its ladder, where that starts, and where a ceiling ends it. */
  bulk: { from: string; to: string | null; price: string; basePrice: BasePrice | null } | null;
}

function toCard(visit: Visit, book: PriceBook, { product, variants }: PricedProduct): ProductCard[] {
  const currency = currencyOf(book);
  const cheapest = cheapestOf(variants);
  const item = cheapest?.item ?? variants[0]?.item;
  if (!item) return [];

  const former = cheapest?.compareAt ?? cheapest?.regular;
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
      isAvailable: variants.some((variant) => variant.isAvailable),
      currency: currency.code,
      price: cheapest ? moneyText(cheapest.price, currency) : null,
      was: former && cheapest?.price.lt(former) ? moneyText(former, currency) : null,
      taxNote: cheapest?.taxing.note ?? null,
      ...priceLabelsOf(visit, item, cheapest?.price ?? null, currency, cheapest?.taxing.note ?? null),
      pricesDiffer: cheapest?.othersDiffer ?? false,
      bulk:
        best && best !== cheapest?.ladder[0]
          ? {
              from: best.from.toFixed(),
              to: best.endsAtCeiling ? best.to.toFixed() : null,
              price: moneyText(best.unitPrice, currency),
              basePrice: basePriceOf(visit, item, best.unitPrice, currency),
            }
          : null,
    },
  ];
}

/** Those of these products that the visitor may see, in the order given. */
export async function cardsOf(visit: Visit, ids: number[]): Promise<ProductCard[]> {
  if (ids.length === 0) return [];
  const { products, book } = await loadPricedProducts(visit, { where: { id: { in: ids } } });
  const cards = byId(products.flatMap((product) => toCard(visit, book, product)));
  return distinct(ids.map((id) => cards.get(id)));
}

export interface CardPage {
  cards: ProductCard[];
  total: number;
  pages: number;
  facets: Facets | null;
}

export async function listCards(
  visit: Visit,
  filter: ProductFilter,
  {
    sort = usualSort(filter),
    page = 1,
    size = PAGE_SIZE,
    withFacets = false,
  }: { sort?: Sort; page?: number; size?: number; withFacets?: boolean } = {},
): Promise<CardPage> {
  const candidates = await findCandidates(visit, filter, withFacets || sort.startsWith("price"));
  const { ids, total } = pageOfIds(candidates, {
    sort,
    language: visit.language,
    skip: (page - 1) * size,
    take: size,
  });
  return {
    cards: await cardsOf(visit, ids),
    total,
    pages: Math.max(1, Math.ceil(total / size)),
    facets: withFacets ? await countFacets(visit, filter, candidates, total) : null,
  };
}
