import { productPath } from "@/modules/goods/catalog/paths";
import type { Unit } from "@/modules/goods/catalog/units";
import { type Picture, toPicture } from "@/modules/base/media/picture";
import { currencyOf, isSellablePrice, priceOf } from "@/modules/goods/pricing/engine";
import { priceLadder } from "@/modules/goods/pricing/ladder";
import type { PriceBook } from "@/modules/goods/pricing/types";
import { type FieldLimits, fieldRange, startingAmount } from "@/modules/goods/quantity/field";
import { pooledWith } from "@/modules/goods/quantity/range";
import { type RuleText, ruleText } from "@/modules/goods/quantity/rule";
import { at } from "@/platform/values/collections";
import { decimalText } from "@/platform/numbers/decimal";
import { translated } from "@/platform/language/languages";
import { moneyText } from "@/platform/numbers/money";
import { goodsSeo, type GoodsSeo } from "./goods-seo";
import { fieldLimits, type Holdings, situationOf } from "@/modules/storefront/offers/holdings";
import { ladderText } from "@/modules/storefront/offers/ladder-text";
import {
  type BasePrice,
  basePriceOf,
  type LabelledRung,
  type PriceNote,
  priceNoteOf,
  withBasePrices,
} from "@/modules/storefront/offers/price-labels";
import { categoryLink, type CategoryLink } from "./navigation";
import { type OptionGroup, optionGroups } from "./option-picker";
import { optionText } from "@/modules/storefront/offers/sellable";
import { loadPricedProducts, type PricedProduct, type PricedVariant } from "./priced-products";
import { type Specification, specificationsOf } from "./specifications";
import type { TaxNote } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";

/** One variant's terms for one visitor. All of it may reach the browser. */
import { dependOn, stockTag } from "@/platform/cache/tags";
import { stockDecidesTiers, stockLimitsField } from "./stock-shown";

export interface Offer {
  variantId: number;
  sku: string | null;
  unit: Unit;
  currency: string;
  isAvailable: boolean;
  regularPrice: string;
  /** Struck through in place of the regular price. */
  compareAtPrice: string | null;
  taxNote: TaxNote;
  priceNote: PriceNote | null;
  ladder: LabelledRung[];
  limits: FieldLimits;
  /** What the cart already has that counts towards this variant's tiers. */
  counted: string;
  /** Null when nothing more can be added. */
  startAt: string | null;
  /** What that amount comes to; null when the cart has lines that it could reprice. */
  startTotal: string | null;
  /** The unit price for each amount added, with the cart counted in. A null price is not for sale. */
  addPrices: { from: string; unitPrice: string | null; basePrice: BasePrice | null }[];
}

export interface ProductPage {
  id: number;
  name: string;
  url: string;
  brand: string;
  description: string;
  seo: GoodsSeo;
  trail: CategoryLink[];
  /** The chosen variant's own picture comes first. */
  pictures: Picture[];
  options: OptionGroup[];
  offer: Offer;
  specifications: Specification[];
  categoryId: number | null;
  relatedIds: number[];
  /** For ordering several at once. Empty if there is only one. */
  grid: GridRow[];
}

export interface GridRow {
  variantId: number;
  name: string;
  sku: string | null;
  isAvailable: boolean;
  price: string | null;
  basePrice: BasePrice | null;
  rule: RuleText;
}

function toOffer(
  visit: Visit,
  book: PriceBook,
  { item, ladder, isAvailable, regular, compareAt, taxing }: PricedVariant,
  holdings: Holdings,
): Offer {
  const currency = currencyOf(book);
  const givesStock = stockLimitsField(item) || stockDecidesTiers(book, item) || holdings.of(item).gt(0);
  if (givesStock) dependOn([stockTag(item.productId)]);
  const limits = fieldLimits(givesStock ? item : { ...item, stock: null }, holdings);
  const counted = holdings.of(item).plus(pooledWith(item.rule, situationOf(item, holdings, true)));
  const range = isAvailable && visit.showsPrices ? fieldRange(limits) : null;

  const startAt = range && startingAmount(limits);
  const startPrice = startAt && counted.isZero() ? priceOf(book, item, startAt, visit.now).unitPrice : null;
  return {
    variantId: item.variantId,
    sku: item.sku,
    unit: item.unit,
    currency: currency.code,
    isAvailable,
    regularPrice: moneyText(regular, currency),
    compareAtPrice: compareAt && moneyText(compareAt, currency),
    taxNote: taxing.note,
    priceNote: priceNoteOf(visit, item, taxing.note),
    ladder: withBasePrices(visit, item, ladderText(ladder, item, regular, currency), currency),
    limits,
    counted: decimalText(counted),
    startAt: decimalText(startAt),
    startTotal: startAt && startPrice && moneyText(taxing.shownTotal(startPrice, startAt), currency),
    addPrices: (range ? priceLadder(book, item, range, visit.now, counted) : []).map(
      ({ from, unitPrice }) => {
        const shown = isSellablePrice(unitPrice) ? taxing.shownPrice(unitPrice) : null;
        return {
          from: decimalText(from),
          unitPrice: shown && moneyText(shown, currency),
          basePrice: basePriceOf(visit, item, shown, currency),
        };
      },
    ),
  };
}

function galleryOf({ language }: Visit, { product }: PricedProduct, chosen: PricedVariant): Picture[] {
  const variantPicture = chosen.item.picture;
  const others = product.images
    .map(({ media }) => toPicture(media, language))
    .filter((picture) => picture?.id !== variantPicture?.id);
  return [variantPicture, ...others].filter((picture) => picture !== null);
}

/** The variants of a product that has no options are offered in one unnamed group, by SKU. */
function optionPickerOf(
  { language }: Visit,
  { product, variants }: PricedProduct,
  chosen: PricedVariant,
): OptionGroup[] {
  const hasOptions = product.optionNames.length > 0;
  const pickable = ({ item, isAvailable }: PricedVariant) => ({
    id: item.variantId,
    values: hasOptions ? item.optionValues : [item.sku ?? `#${item.variantId}`],
    isAvailable,
  });
  const unnamed = variants.length > 1 ? [null] : [];
  const names = hasOptions ? product.optionNames.map((name) => optionText(product, name, language)) : unnamed;
  return optionGroups(names, variants.map(pickable), pickable(chosen));
}

function toGridRow(visit: Visit, book: PriceBook, { item, isAvailable, ladder }: PricedVariant): GridRow {
  return {
    variantId: item.variantId,
    name: item.variantName || (item.sku ?? item.name),
    sku: item.sku,
    isAvailable,
    rule: ruleText(item.rule),
    price: ladder[0] ? moneyText(ladder[0].unitPrice, currencyOf(book)) : null,
    basePrice: basePriceOf(visit, item, ladder[0]?.unitPrice ?? null, currencyOf(book)),
  };
}

/** Null for a product that this visitor may not see. An unknown variant falls back to the first in stock. */
export async function findProductPage(
  visit: Visit,
  { productId, variantId }: { productId: number; variantId?: number | null },
  holdings: Holdings,
): Promise<ProductPage | null> {
  const { products, book, tree } = await loadPricedProducts(visit, { where: { id: productId } }, "all");
  const [priced] = products;
  if (!priced) return null;
  const { product, variants } = priced;
  const chosen =
    variants.find(({ item }) => item.variantId === variantId) ??
    variants.find((one) => one.isAvailable) ??
    variants[0];
  if (!chosen) return null;

  return {
    id: product.id,
    name: chosen.item.name,
    url: chosen.item.url,
    brand: product.brand,
    description: translated(product, "description", visit.language),
    seo: goodsSeo(visit, product, productPath, chosen.item.picture),
    trail: tree
      .lineage(product.categoryId)
      .reverse()
      .map((category) => categoryLink(category, visit.language)),
    pictures: galleryOf(visit, priced, chosen),
    options: optionPickerOf(visit, priced, chosen),
    offer: toOffer(visit, book, chosen, holdings),
    specifications: await specificationsOf(
      visit,
      tree,
      product,
      at(product.variants, variants.indexOf(chosen)),
    ),
    categoryId: product.categoryId,
    relatedIds: product.relatedIds,
    grid:
      variants.length > 1 && visit.showsPrices
        ? variants.map((variant) => toGridRow(visit, book, variant))
        : [],
  };
}
