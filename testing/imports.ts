import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { getProduct } from "@/modules/goods/catalog/products";
import { explainPrice } from "@/modules/storefront/explanations/explain";
import { exportList } from "@/modules/transfer/exports/lists";
import { importFile } from "@/modules/transfer/imports/import-file";
import { findSite } from "@/modules/base/sites/shop";
import { db } from "@/platform/db/client";
import { staff } from "./shop";

export const lines = (...rows: string[]) => rows.join("\n");

/** Never fetches a picture. */
export const run = (file: string | Buffer, options: object = {}) =>
  importFile(staff, Buffer.from(file), { filename: "test.csv", images: false, ...options });

export const named = async (name: string) =>
  getProduct(staff, (await db().product.findFirstOrThrow({ where: { name } })).id);

export const exported = async (list: string, format = "csv", actor = staff, query: object = {}) =>
  buffer((await exportList(actor, { list, format, ...query }, (await findSite()).id)).bytes);

export const NO_CHANGE = { created: 0, updated: 0, errors: [] };

/** Small files, made up and model-labelled, that are easy to misread. Most expect the products of setup.csv. */
export const caseFile = (name: string) => readFileSync(new URL(`import-files/${name}`, import.meta.url));

export const runCase = (name: string, options: object = {}) =>
  run(caseFile(name), { filename: name, ...options });

/** What one of a SKU costs on the named pricelist, or on none. */
export async function priceOn(list: string | null, sku: string, quantity = 1, date?: string) {
  const variant = await db().variant.findFirstOrThrow({ where: { sku } });
  const pricelist = list ? await db().pricelist.findFirstOrThrow({ where: { name: list } }) : null;
  const input = { variantId: variant.id, pricelistId: pricelist?.id ?? null, quantity, date };
  return (await explainPrice(staff, input)).unitPrice;
}
