import { db, type Row } from "@/platform/db/client";
import { byId, groupBy } from "@/platform/values/collections";
import { ownIdPrefix } from "../own-ids";
import { type KnownIds, loadKnownIds } from "./links";

export type KnownVariant = Pick<Row.Variant, "id" | "productId" | "sku" | "optionValues">;

/** The shop's goods, with the external ids that stand for them. */
export interface KnownGoods {
  productIds: KnownIds;
  variantIds: KnownIds;
  variants: Map<number, KnownVariant>;
  variantsOf(productId: number): KnownVariant[];
  /** How the importer is told of one stored product. */
  ownIdOf(productId: number): string;
}

export async function loadKnownGoods(sqlImport: Row.SqlImport): Promise<KnownGoods> {
  const variants = await db().variant.findMany({
    select: { id: true, productId: true, sku: true, optionValues: true },
  });
  const ofProduct = groupBy(variants, ({ productId }) => productId);
  const prefix = await ownIdPrefix("product");
  return {
    productIds: await loadKnownIds(sqlImport, "product"),
    variantIds: await loadKnownIds(sqlImport, "variant"),
    variants: byId(variants),
    variantsOf: (productId) => ofProduct.get(productId) ?? [],
    ownIdOf: (productId) => `${prefix}${productId}`,
  };
}
