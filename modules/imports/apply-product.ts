import { createCategory } from "@/modules/catalog/categories";
import type { VariantInput } from "@/modules/catalog/product-input";
import { matchVariants } from "@/modules/catalog/product-merge";
import type { ProductRecord } from "@/modules/catalog/product-record";
import { createProduct, getProduct, updateProduct } from "@/modules/catalog/products";
import type { Actor } from "@/platform/access";
import { db } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { exactWord } from "@/platform/db/search";
import { storableText } from "@/platform/input/fields";
import { isRefusal, Refusal, refuse, type Problem } from "@/platform/refusal";
import type { FileProduct } from "./types";

export interface Applied {
  outcome: "created" | "updated" | "unchanged";
  record: ProductRecord;
  /** The saved variant for each of the file's, in the file's order. */
  variantIds: number[];
}

async function findOrCreateCategory(actor: Actor, path: string[]): Promise<number | null> {
  let parentId: number | null = null;
  for (const name of path) {
    const found: { id: number } | null = await db().category.findFirst({
      where: { parentId, name: exactWord(name) },
    });
    parentId = (found ?? (await createCategory(actor, { name, parentId }))).id;
  }
  return parentId;
}

async function create(actor: Actor, product: FileProduct, fields: object): Promise<Applied> {
  const listPrice = product.variants[0]?.fields.price ?? refuse("REQUIRED", "listPrice");
  const variants = product.variants.map(({ fields: variant }) => ({
    ...variant,
    price: variant.price === listPrice ? null : variant.price,
  }));
  const published = product.fields.published ?? true;
  const record = await createProduct(actor, {
    ...fields,
    handle: product.handle,
    published,
    listPrice,
    variants,
  });
  return { outcome: "created", record, variantIds: record.variants.map((variant) => variant.id) };
}

/** Variants that the file does not mention stay, and new ones join at the end. */
async function update(actor: Actor, id: number, product: FileProduct, fields: object): Promise<Applied> {
  const stored = await getProduct(actor, id);
  const given = product.variants.map((variant) => variant.fields);
  const matches = matchVariants(stored.variants, given);
  const isReplaced =
    given.length > 0 &&
    stored.variants.length === 1 &&
    Object.keys(stored.variants[0]?.options ?? {}).length === 0;
  const kept = stored.variants.filter((variant) => !isReplaced || matches.includes(variant));
  const variants: VariantInput[] = kept.map((variant) => ({ id: variant.id }));
  const places = given.map((variant, index) => {
    const place = kept.findIndex((candidate) => candidate === matches[index]);
    if (place < 0) return variants.push(variant) - 1;
    variants[place] = { ...variants[place], ...variant };
    return place;
  });
  const listPrice = variants.length === 1 ? given[0]?.price : undefined;
  try {
    const record = await updateProduct(actor, id, { ...fields, listPrice, variants });
    const outcome = record.version === stored.version ? "unchanged" : "updated";
    return { outcome, record, variantIds: places.map((place) => record.variants[place]?.id ?? 0) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const inFileOrder = (problem: Problem): Problem => ({
      ...problem,
      field: problem.field?.replace(/(?<=^variants\.)\d+/, (place) => String(places.indexOf(Number(place)))),
    });
    const [first, ...others] = error.problems;
    throw new Refusal(inFileOrder(first), ...others.map(inFileOrder));
  }
}

/** Saves one product through the same functions as every other channel. Call it in a transaction. */
export async function applyProduct(actor: Actor, product: FileProduct): Promise<Applied> {
  await lockName("imports");
  const categoryId = product.category && (await findOrCreateCategory(actor, product.category));
  const fields = { ...product.fields, categoryId };
  const existing = await db().product.findUnique({
    where: { handle: storableText(product.handle) },
    select: { id: true },
  });
  return existing ? update(actor, existing.id, product, fields) : create(actor, product, fields);
}
