import { type CategoryTree, loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { loadLinked, loadPropertyBook } from "@/modules/goods/catalog/properties/load";
import { isLink, type Property, type PropertyValue, valueOf } from "@/modules/goods/catalog/properties/types";
import { textsOf } from "@/modules/goods/catalog/properties/values";
import { TICKED, traitOf } from "@/modules/goods/catalog/traits";
import { sellablesOf, termText } from "@/modules/storefront/offers/sellable";
import { cheapestOf, priceVariants } from "@/modules/storefront/browsing/priced-products";
import { openVisit } from "@/modules/storefront/visits/visit";
import { loadPriceBook } from "@/modules/goods/pricing/price-book";
import { findSite } from "@/modules/base/sites/shop";
import { ANONYMOUS } from "@/platform/access/access";
import { at, distinct } from "@/platform/values/collections";
import { db, type Row } from "@/platform/db/client";
import { Decimal, decimalText, ZERO } from "@/platform/numbers/decimal";
import { plainText } from "@/platform/text/html";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { defaultLanguageOf, translated } from "@/platform/language/languages";
import { type SearchText, writeSearchTexts } from "@/platform/search/entries";
import { drainQueue, type Indexer } from "@/platform/search/queue";
import { randomToken } from "@/platform/access/secrets";
import { writeSetting } from "@/platform/records/settings";
import { DELETIONS } from "./mirror";

type Indexed = Row.Product & { variants: Row.Variant[] };

/** How long a request spends updating the index before it leaves the rest to the background job. */
export const INDEX_WAIT_MS = 5000;

export function loadIndexed(ids: number[]): Promise<Indexed[]> {
  return db().product.findMany({ where: { id: { in: ids } }, include: { variants: true } });
}

/** Each product's availability and the price on its card, by the same functions as the card itself. */
export async function priceIndexed(
  products: Indexed[],
  pricelistId: number | null,
): Promise<{ productId: number; available: boolean; price: string | null; ampleStock: string }[]> {
  const visit = { ...(await openVisit(ANONYMOUS)), showsPrices: true, taxBook: { taxes: [], regions: [] } };
  const tree = await loadCategoryTree();
  const items = products.map((product) =>
    product.variants
      .map((variant) => ({ ...variant, image: null }))
      .map(sellablesOf(visit, tree, { ...product, images: [] })),
  );
  const book = await loadPriceBook(visit.shop, pricelistId, items.flat());
  return products.map(({ id }, index) => {
    const variants = priceVariants(visit, book, at(items, index));
    return {
      productId: id,
      available: variants.some((one) => one.isAvailable),
      price: decimalText(cheapestOf(variants)?.price ?? null),
      ampleStock: variants
        .reduce((most, { item: { rule } }) => Decimal.max(most, rule.min.plus(rule.step)), ZERO)
        .toFixed(),
    };
  });
}

interface Trait {
  property: Property;
  value: string;
  isPublic: boolean;
}

async function traitsOf(products: Indexed[], tree: CategoryTree): Promise<Trait[][]> {
  const book = await loadPropertyBook(tree, products);
  const pairs = products.map((product) => [
    ...book
      .ofProduct(product)
      .map((property): [Property, PropertyValue] => [property, valueOf(property, product.properties)]),
    ...book
      .ofVariants(product.id)
      .flatMap((property) =>
        product.variants.map((variant): [Property, PropertyValue] => [
          property,
          valueOf(property, variant.properties),
        ]),
      ),
  ]);
  const linked = await loadLinked(pairs.flat());
  return pairs.map((own) =>
    own.flatMap(([property, value]) => {
      if (isLink(property))
        return linked(property, value).map(({ name, isPublic, siteId }) => ({
          property,
          value: name,
          isPublic: property.isShown && isPublic && !siteId,
        }));
      const texts = property.type === "checkbox" ? (value ? [TICKED] : []) : textsOf(property, value);
      return texts.map((text) => ({ property, value: text, isPublic: property.isShown }));
    }),
  );
}

function searchTexts(
  product: Indexed,
  traits: Trait[],
  tree: CategoryTree,
  sourceLanguage: string,
): SearchText[] {
  const categories = tree.lineage(product.categoryId);
  const terms = distinct([
    ...product.variants.flatMap(({ optionValues }) => optionValues),
    ...traits.flatMap(({ property, value, isPublic }) =>
      isPublic ? [value === TICKED ? property.name : value] : [],
    ),
  ]);
  const languages = distinct(
    [product, ...categories].flatMap(({ translations }) => Object.keys(translations as object)),
  );
  return ["", ...languages].map((language) => ({
    productId: product.id,
    language,
    stemAs: language || sourceLanguage,
    codes: distinct(product.variants.flatMap(({ sku, barcode }) => [sku, barcode])),
    title: translated(product, "name", language),
    traits: [
      product.brand,
      ...product.tags,
      ...categories.map((category) => translated(category, "name", language)),
      ...terms.map((term) => termText([product, ...categories], term, language)),
    ].join(" "),
    body: plainText(translated(product, "description", language)),
  }));
}

const indexProducts: Indexer = async (ids, withText) => {
  const products = await loadIndexed(ids);
  const tree = await loadCategoryTree();
  const prices = await priceIndexed(products, null);
  const traits = await traitsOf(products, tree);
  const named = (some: Trait[]): string[] =>
    distinct(some.map(({ property, value }) => traitOf(property.name, value)));
  const entries = products.map(({ optionNames, variants, tags }, index) => {
    const own = at(traits, index);
    const options = variants.flatMap(({ optionValues }) =>
      optionNames.map((name, place) => traitOf(name, optionValues[place] ?? "")),
    );
    return {
      ...at(prices, index),
      facets: distinct([
        ...options,
        ...named(own.filter(({ property, isPublic }) => isPublic && property.isFilter)),
      ]),
      traits: named(own),
      traitText: distinct([
        ...tags,
        ...own.map(({ property, value }) => (value === TICKED ? property.name : value)),
      ]).join(" "),
    };
  });
  await db().$executeRaw`
    INSERT INTO "ListingEntry" ("productId", available, price, "ampleStock", facets, traits, "traitText")
    SELECT * FROM jsonb_to_recordset(${JSON.stringify(entries)}::jsonb)
      AS given("productId" int, available boolean, price numeric, "ampleStock" numeric, facets text[], traits text[], "traitText" text)
    ON CONFLICT ("productId") DO UPDATE SET revision = excluded.revision, available = excluded.available, price = excluded.price,
      "ampleStock" = excluded."ampleStock", facets = excluded.facets, traits = excluded.traits, "traitText" = excluded."traitText"`;
  if (products.length < ids.length) await writeSetting(DELETIONS, { mark: randomToken() });
  if (withText.length === 0) return;
  const wanted = new Set(withText);
  const sourceLanguage = defaultLanguageOf(await findSite());
  await writeSearchTexts(
    "productId",
    withText,
    products.flatMap((product, index) =>
      wanted.has(product.id) ? searchTexts(product, at(traits, index), tree, sourceLanguage) : [],
    ),
  );
};

export const updateProductIndex: Job<object> = {
  name: "index_products",
  schedule: "* * * * *",
  run: () => indexAllProducts(() => {}),
};

/** Call this after a large write, so that the first visitor waits neither for the index nor on stale query plans. */
export async function indexAllProducts(onProgress: (done: number, total: number) => void): Promise<void> {
  const left = (): Promise<number> => db().indexQueue.count({ where: { kind: "product" } });
  const total = await left();
  while (!(await drainQueue("product", indexProducts, 1000))) onProgress(total - (await left()), total);
  if (total > 1000) await db().$executeRaw`ANALYZE`;
  onProgress(total, total);
}

/**
 * Updates the index before it is read, so that a product can be found as soon as it is saved. False if work
 * is left.
 */
export async function refreshProductIndex(): Promise<boolean> {
  const isWhole = await drainQueue("product", indexProducts, INDEX_WAIT_MS);
  if (!isWhole) await enqueue(updateProductIndex, {}, "index products");
  return isWhole;
}
