import { findSite } from "@/modules/base/sites/shop";
import { type CustomerRecord, getCustomer } from "@/modules/buyers/customers/customers";
import { explainPrice } from "@/modules/storefront/explanations/explain";
import { db } from "@/platform/db/client";
import { staff } from "./shop";

export async function emptyShop(): Promise<void> {
  await db().customer.deleteMany();
  await db().priceRule.deleteMany();
  await db().pricelist.deleteMany();
  await db().product.deleteMany();
  await db().property.deleteMany();
  await db().tax.deleteMany();
}

/** What one costs at this quantity, for the public or on a named pricelist. */
export async function priceAt(sku: string, quantity: number, list?: string): Promise<number> {
  const variantId = (await db().variant.findFirstOrThrow({ where: { sku } })).id;
  const pricelistId = list
    ? (await db().pricelist.findFirstOrThrow({ where: { name: list } })).id
    : ((await findSite()).pricelistId ?? undefined);
  return Number((await explainPrice(staff, { variantId, pricelistId, quantity })).unitPrice);
}

export async function customerAt(email: string): Promise<CustomerRecord> {
  return getCustomer(staff, (await db().customer.findFirstOrThrow({ where: { email } })).id);
}

export function codesOf(problems: { code: string }[]): string[] {
  return problems.map(({ code }) => code).sort();
}
