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
}

const skusOf = (product: FileProduct): string[] =>
  product.variants.flatMap(({ fields }) => (fields.sku ? [fields.sku] : []));
const nameKey = (name = ""): string => name.replace(/\s+/g, " ").toLowerCase();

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

/** The stored product that each of a file's stands for: by external id, then handle, then a SKU that is unique on both sides. */
export function matchProducts(products: FileProduct[], stored: KnownProduct[]): (KnownProduct | undefined)[] {
  const withId = indexBy(stored, (one) => one.externalIds);
  const withHandle = indexBy(stored, (one) => [one.handle]);
  const withSku = indexBy(stored, (one) => one.skus);
  const inFileWithSku = indexBy(products, skusOf);
  const namesakes = groupBy(stored, (one) => `${nameKey(one.name)}\n${distinct(one.skus).sort()[0] ?? ""}`);
  // Another shop's ids start from 1 too. They are believed if most of the file's products bear them out.
  const votes = products.flatMap((product) =>
    product.externalIds
      .filter(isWeakId)
      .flatMap((id) => (withId(id).length > 0 ? [withId(id).some((known) => agree(product, known))] : [])),
  );
  const areIdsOurs = votes.filter(Boolean).length * 2 >= votes.length;
  const matches = products.map((): KnownProduct | undefined => undefined);
  const taken = new Set<KnownProduct>();
  const pass = (
    candidatesOf: (product: FileProduct) => KnownProduct[],
    mayShare = (_: FileProduct): boolean => false,
  ): void =>
    products.forEach((product, index) => {
      const match = (matches[index] ??= candidatesOf(product).find(
        (known) => !taken.has(known) || (mayShare(product) && known.skus.length > 1),
      ));
      if (match) taken.add(match);
    });
  pass((product) =>
    product.externalIds.flatMap((id) => withId(id).filter((known) => !isWeakId(id) || agree(product, known))),
  );
  if (areIdsOurs) pass((product) => product.externalIds.flatMap(withId));
  pass((product) => withHandle(product.handle));
  pass(
    (product) =>
      skusOf(product).flatMap((sku) =>
        withSku(sku).length === 1 && inFileWithSku(sku).length === 1 ? withSku(sku) : [],
      ),
    isVariantLine,
  );
  // With nothing else to go by, a name and the same SKU, or lack of one, keep a second import from making twins.
  pass((product) =>
    product.handle || product.externalIds.length > 0
      ? []
      : (namesakes.get(`${nameKey(product.fields.name)}\n${skusOf(product).sort()[0] ?? ""}`)?.splice(0, 1) ??
        []),
  );
  return matches;
}

/** Its own id counts among a product's external ones, as exports write it. */
export async function loadKnownProducts(): Promise<KnownProduct[]> {
  return db().$queryRaw`
    SELECT p.id, p.name, p.handle, p."externalIds" || (${await ownIdPrefix("product")} || p.id) AS "externalIds", array_agg(v.sku) AS skus
    FROM "Product" p JOIN "Variant" v ON v."productId" = p.id GROUP BY p.id ORDER BY p.id`;
}
