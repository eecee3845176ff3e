import { z } from "zod";
import {
  type Actor,
  at,
  createProduct,
  db,
  distinct,
  forgetKept,
  id,
  parseId,
  parseInput,
  price,
  refuse,
  requiredText,
  transaction,
  updateProduct,
} from "@/kit";
import { credits, SMALLEST } from "./amounts";
import { getService } from "./services";

export interface Pack {
  variantId: number;
  productId: number;
  name: string;
  translations: unknown;
  options: string[];
  isOnSale: boolean;
  siteId: number | null;
  serviceId: number;
  service: string;
  privacyUrl: string;
  credits: string;
}

export function findPacks(): Promise<Pack[]> {
  return db().$queryRaw`
    SELECT v.id AS "variantId", p.id AS "productId", p.name, p.translations, v."optionValues" AS options, p."siteId",
      p.published AS "isOnSale", s.id AS "serviceId", s.label AS service, s.privacy_url AS "privacyUrl",
      trim_scale(k.credits)::text AS credits
    FROM addon_credits.pack k JOIN addon_credits.service s ON s.id = k.service_id
      JOIN "Variant" v ON v.id = k.variant_id JOIN "Product" p ON p.id = v."productId"
    ORDER BY k.credits, v.id`;
}

const packInput = z.strictObject({ serviceId: id.nullable(), credits: credits(SMALLEST).nullish() });

/** With no service, the variant is ordinary goods again. */
export function setPack(_actor: Actor, variantId: number, input: unknown): Promise<void> {
  const { serviceId, credits: amount } = parseInput(packInput, input);
  return transaction(async () => {
    const variant =
      (await db().variant.findUnique({ where: { id: parseId(variantId) ?? 0 } })) ?? refuse("NOT_FOUND");
    await db().$executeRaw`DELETE FROM addon_credits.pack WHERE variant_id = ${variant.id}`;
    if (serviceId)
      await db().$executeRaw`INSERT INTO addon_credits.pack
        VALUES (${variant.id}, ${(await getService(serviceId)).id}, ${amount ?? refuse("REQUIRED", "credits")}::numeric)`;
    await forgetKept();
  });
}

/** Makes an ordinary product, which is then edited, priced and taxed like any other. */
export function addPack(actor: Actor, serviceId: number, input: unknown): Promise<{ productId: number }> {
  const given = parseInput(
    z.strictObject({ name: requiredText(200), price, credits: credits(SMALLEST) }),
    input,
  );
  return transaction(async () => {
    const product = await createProduct(actor, {
      name: given.name,
      listPrice: given.price,
      published: true,
      needsDelivery: false,
    });
    await setPack(actor, at(product.variants, 0).id, { serviceId, credits: given.credits });
    return { productId: product.id };
  });
}

/** Unpublishes the packs of one service, or of all. Left on sale, they would take money and give nothing. */
export async function withdrawPacks(actor: Actor, serviceId?: number): Promise<void> {
  const packs = (await findPacks()).filter(
    (pack) => pack.isOnSale && pack.serviceId === (serviceId ?? pack.serviceId),
  );
  for (const productId of distinct(packs.map((pack) => pack.productId)))
    await updateProduct(actor, productId, { published: false });
}
