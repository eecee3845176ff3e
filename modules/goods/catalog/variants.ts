import { type Actor, authorize } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { isRefusal, orRefusal, refuse } from "@/platform/errors/refusal";
import { singleVariantPatch } from "./product-input";
import type { ProductRecord, VariantRecord } from "./product-record";
import { lockProducts } from "./product-save";
import { getProduct, updateProduct } from "./products";

export interface SingleVariant extends VariantRecord {
  productId: number;
}

async function productIdOf(id: number): Promise<number> {
  const variant = await db().variant.findUnique({ where: { id }, select: { productId: true } });
  return variant?.productId ?? refuse("NOT_FOUND");
}

function variantIn(product: ProductRecord, id: number): SingleVariant {
  const variant = product.variants.find((one) => one.id === id) ?? refuse("NOT_FOUND");
  return { ...variant, productId: product.id };
}

export async function getVariant(actor: Actor, id: number): Promise<SingleVariant> {
  authorize(actor, "catalog");
  return variantIn(await getProduct(actor, await productIdOf(id)), id);
}

/** Changes one variant, and leaves its product's others as they are. */
export async function updateVariant(actor: Actor, id: number, input: unknown): Promise<SingleVariant> {
  authorize(actor, "catalog");
  parseInput(singleVariantPatch, input);
  const { productId, ...patch } = input as Record<string, unknown>;
  return transaction(async () => {
    const [row] = await lockProducts([await productIdOf(id)]);
    if (!row?.variants.some((variant) => variant.id === id)) return refuse("NOT_FOUND");
    const variants = row.variants.map((variant) =>
      variant.id === id ? { ...patch, id } : { id: variant.id },
    );
    const saved = await orRefusal(updateProduct(actor, row.id, { variants }));
    if (!isRefusal(saved)) return variantIn(saved, id);
    const [{ code, field, params }] = saved.problems;
    return refuse(code, field?.replace(/^variants\.\d+\./, ""), params);
  });
}
