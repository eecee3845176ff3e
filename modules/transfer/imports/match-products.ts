import { distinct, groupBy } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { isWeakId } from "./formats/headings";
import { ownIdPrefix } from "./own-ids";
import type { FileProduct } from "./types";

/** What a stored product can be known by. */
export interface KnownProduct {
  id: number;
  name: string;
  handle: string | null;
  externalIds: string[];
  /** One for each variant. */
  skus: (string | null)[];
  barcodes: (string | null)[];
}

const skusOf = (product: FileProduct): string[] =>
  product.variants.flatMap(({ fields }) => (fields.sku ? [fields.sku] : []));
export const nameKey = (name = ""): string => name.replace(/\s+/g, " ").toLowerCase();

function indexBy<Item>(
  items: Item[],
  keysOf: (item: Item) => (string | null | undefined)[],
): (key: string | undefined) => Item[] {
  const groups = groupBy(
    items.flatMap((item) => keysOf(item).flatMap((key) => (key ? [{ key, item }] : []))),
    ({ key }) => key,
  );
  return (key) => groups.get(key ?? "")?.map(({ item }) => item) ?? [];
}

function agree(product: FileProduct, known: KnownProduct): boolean {
  return (
    !product.fields.name ||
    nameKey(product.fields.name) === nameKey(known.name) ||
    skusOf(product).some((sku) => known.skus.includes(sku))
  );
}

/** A row that names one variant by its SKU, such as a line of a stock count. Several may belong to one product. */
export function isVariantLine({ handle, variants, externalIds }: FileProduct): boolean {
  return (
    !handle &&
    externalIds.every(isWeakId) &&
    variants.length === 1 &&
    !variants[0]?.fields.options &&
    Boolean(variants[0]?.fields.sku)
  );
}

/** One way to recognise a file's product among the stored ones. */
interface MatchRule {
  candidatesOf(product: FileProduct): KnownProduct[];
  /** Whether it may match a product with several variants that another row has matched already. */
  mayShare?(product: FileProduct): boolean;
}

type Lookup = (key: string | undefined) => KnownProduct[];

/** Another shop's ids start from 1 too. Bare numbers are trusted if at least half of those found also agree in name or SKU. */
function areWeakIdsTrusted(products: FileProduct[], withId: Lookup): boolean {
  const votes = products.flatMap((product) =>
    product.externalIds
      .filter(isWeakId)
      .flatMap((id) => (withId(id).length > 0 ? [withId(id).some((known) => agree(product, known))] : [])),
  );
  return votes.filter(Boolean).length * 2 >= votes.length;
}

function byExternalId(products: FileProduct[], stored: KnownProduct[]): MatchRule[] {
  const withId = indexBy(stored, (one) => one.externalIds);
  const confirmed: MatchRule = {
    candidatesOf: (product) =>
      product.externalIds.flatMap((id) =>
        withId(id).filter((known) => !isWeakId(id) || agree(product, known)),
      ),
  };
  const unconfirmed: MatchRule = { candidatesOf: (product) => product.externalIds.flatMap(withId) };
  return areWeakIdsTrusted(products, withId) ? [confirmed, unconfirmed] : [confirmed];
}

function byHandle(stored: KnownProduct[]): MatchRule {
  const withHandle = indexBy(stored, (one) => [one.handle]);
  return { candidatesOf: (product) => withHandle(product.handle) };
}

/** A SKU counts only if it occurs once in the file and once in the shop. */
function byUniqueSku(products: FileProduct[], stored: KnownProduct[]): MatchRule {
  const withSku = indexBy(stored, (one) => one.skus);
  const inFileWithSku = indexBy(products, skusOf);
  return {
    candidatesOf: (product) =>
      skusOf(product).flatMap((sku) =>
        withSku(sku).length === 1 && inFileWithSku(sku).length === 1 ? withSku(sku) : [],
      ),
    mayShare: isVariantLine,
  };
}

/** For rows with no id or handle, so that importing a file twice makes no duplicates. The first SKU, if any, must agree too. */
function byName(stored: KnownProduct[]): MatchRule {
  const namesakes = groupBy(stored, (one) => `${nameKey(one.name)}\n${distinct(one.skus).sort()[0] ?? ""}`);
  return {
    candidatesOf(product) {
      if (product.handle || product.externalIds.length > 0) return [];
      const key = `${nameKey(product.fields.name)}\n${skusOf(product).sort()[0] ?? ""}`;
      return namesakes.get(key)?.splice(0, 1) ?? [];
    },
  };
}

/** Finds the stored product for each product in a file. Each rule runs over the whole file before the next is tried. */
export function matchProducts(products: FileProduct[], stored: KnownProduct[]): (KnownProduct | undefined)[] {
  const rules = [
    ...byExternalId(products, stored),
    byHandle(stored),
    byUniqueSku(products, stored),
    byName(stored),
  ];
  const matches = products.map((): KnownProduct | undefined => undefined);
  const taken = new Set<KnownProduct>();
  for (const rule of rules) {
    for (const [index, product] of products.entries()) {
      if (matches[index]) continue;
      const match = rule
        .candidatesOf(product)
        .find((known) => !taken.has(known) || (rule.mayShare?.(product) && known.skus.length > 1));
      matches[index] = match;
      if (match) taken.add(match);
    }
  }
  return matches;
}

/** Adds each product's own id to its external ids, in the form that our exports write. */
export async function loadKnownProducts(): Promise<KnownProduct[]> {
  return db().$queryRaw`
    SELECT p.id, p.name, p.handle, p."externalIds" || (${await ownIdPrefix("product")} || p.id) AS "externalIds", 
      array_agg(v.sku) AS skus, array_agg(v.barcode) AS barcodes
    FROM "Product" p JOIN "Variant" v ON v."productId" = p.id GROUP BY p.id ORDER BY p.id`;
}
