import { scryptSync } from "node:crypto";
import { priceText } from "./catalogue";
import { query } from "./workspace";

export const BUYERS = 200;
export const LISTS = 20;
export const PASSWORD = "only for this run";

/** The quantity at which each list's lower price starts. */
export const TIER = 12;

/** Buyers and lists are numbered from 0, and the first twenty buyers have one list each. */
export const listOf = (buyer: number): number => buyer % LISTS;
export const emailOf = (buyer: number): string => `trade${buyer}@example.com`;

/** No two lists have the same discount, so a page that was made for another list is noticed. */
function discountOf(list: number, productId: number, quantity: number): number {
  const forQuantity = productId % 10 === 0 ? 10 : 6;
  return 2 * (list + 1) + (quantity >= TIER ? forQuantity : 0);
}

/** The price of a product's first variant, in cents. Discounts are even, so nothing needs rounding. */
export function centsOf(list: number | null, productId: number, quantity = 1): number {
  const discount = list === null ? 0 : discountOf(list, productId, quantity);
  return Number(priceText(productId, 0)) * (100 - discount);
}

/** A hash records its own cost. At the usual one, signing everyone in would take a minute. */
function cheapHash(password: string): string {
  const cost = { N: 16, r: 8, p: 1 };
  const key = scryptSync(password, "bench", 32, cost).toString("hex");
  return ["scrypt", cost.N, cost.r, cost.p, "bench", key].join("$");
}

/** Each list has a discount on everything, a tier on everything, and a tier of its own for every tenth product. */
export async function addWholesale(url: string, products: number): Promise<void> {
  for (let list = 0; list < LISTS; list++) {
    const rules = [
      { minQuantity: 0, percent: discountOf(list, 1, 1) },
      { minQuantity: TIER, percent: discountOf(list, 1, TIER) },
      ...Array.from({ length: Math.floor(products / 10) }, (_, index) => ({
        productId: (index + 1) * 10,
        minQuantity: TIER,
        percent: discountOf(list, 10, TIER),
      })),
    ];
    const emails = Array.from({ length: BUYERS / LISTS }, (_, index) => emailOf(index * LISTS + list));
    await query(
      url,
      `WITH list AS (
         INSERT INTO "Pricelist" (name, "currencyCode", countries) VALUES ($1, 'USD', '{}') RETURNING id),
       customer AS (
         INSERT INTO "Customer" (email, name, "pricelistId")
         SELECT email, 'Ada Buyer', list.id FROM list, unnest($2::text[]) email RETURNING id, email, name),
       account AS (
         INSERT INTO "User" (email, name, role, "passwordHash", "customerId")
         SELECT email, name, 'customer', $3, id FROM customer)
       INSERT INTO "PriceRule" ("pricelistId", "appliesTo", "productId", "minQuantity", "maxQuantity", compute, base,
         "fixedPrice", percent, discount, round, surcharge, "minMargin", "maxMargin")
       SELECT list.id, (CASE WHEN "productId" IS NULL THEN 'all' ELSE 'product' END)::"RuleScope", "productId",
         "minQuantity", 0, 'percentage', 'listPrice', 0, percent, 0, 0, 0, 0, 0
       FROM list, json_to_recordset($4) AS given("productId" int, "minQuantity" int, percent int)`,
      [`Trade ${list + 1}`, emails, cheapHash(PASSWORD), JSON.stringify(rules)],
    );
  }
}
