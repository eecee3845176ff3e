import fc from "fast-check";
import type pg from "pg";
import { afterAll, beforeAll, expect, test } from "vitest";
import { listCards } from "@/modules/storefront/listing/cards";
import { indexAllProducts } from "@/modules/storefront/listing/index-products";
import { holdingsOf } from "@/modules/storefront/offers/holdings";
import { db, sidePool } from "@/platform/db/client";
import { withRequestContext } from "@/platform/http/request-context";
import { guest, pricelist, product } from "@/testing/shop";
import { findProductPage } from "./product-page";

let listener: pg.PoolClient;
const heard = new Set<string>();

beforeAll(async () => {
  listener = await sidePool().connect();
  listener.on("notification", ({ payload }) => heard.add(payload!));
  await listener.query("LISTEN caselot_cache");
});
afterAll(() => listener.release(true));

async function noticesOf(variantId: number, stock: number) {
  await indexAllProducts(() => {});
  await listener.query("");
  heard.clear();
  await db().variant.update({ where: { id: variantId }, data: { stock } });
  await listener.query("");
  return [...heard];
}

async function render<Page>(read: () => Promise<Page>) {
  const reads = { tags: new Set<string>(), isShared: false, isSpoiled: false };
  const page = await withRequestContext({ traceId: "", clientAddress: "", reads }, read);
  return { page, isClearedBy: (notices: string[]) => notices.some((tag) => reads.tags.has(tag)) };
}

const pagesOf = (productId: number, code?: string) =>
  Promise.all([
    render(async () => listCards(await guest(code), { productIds: [productId] }, { withFacets: true })),
    render(async () => listCards(await guest(code), { productIds: [productId], inStock: true })),
    render(async () => findProductPage(await guest(code), { productId }, holdingsOf([]))),
  ]);

test("a sale clears a listing only near a limit, and a product's page only if that gives the stock", async () => {
  const { id, variants } = await product({ quantityRule: { min: 10, step: 5 }, variants: [{ stock: 9000 }] });
  const cleared = async (from: number, to: number) => {
    await noticesOf(variants[0]!.id, from);
    const [listing, , page] = await pagesOf(id);
    const notices = await noticesOf(variants[0]!.id, to);
    return [listing.isClearedBy(notices), page.isClearedBy(notices)];
  };
  expect(await cleared(9000, 8990)).toEqual([false, false]);
  expect(await cleared(300, 290)).toEqual([false, true]);
  expect(await cleared(12, 2)).toEqual([true, true]);
});

test("whatever the rules, a page that a change of stock does not clear has not changed", async () => {
  const stock = fc.oneof(fc.integer({ min: -2, max: 140 }), fc.integer({ min: 900, max: 2200 }));
  const shop = fc.record({
    step: fc.constantFrom(1, 6),
    packs: fc.constantFrom(1, 4, 15),
    max: fc.constantFrom(null, 96, 1200),
    countBy: fc.constantFrom("variant", "product"),
    floor: fc.constantFrom(20, 70, 130, 1500),
    ceiling: fc.constantFrom(0, 1800),
    other: stock,
    from: stock,
    change: fc.integer({ min: -24, max: 8 }),
  });
  let kept = 0;
  let serial = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.noBias(shop),
      async ({ step, packs, max, countBy, floor, ceiling, other, from, change }) => {
        const { id, variants } = await product({
          quantityRule: { min: step * packs, step, max, countBy },
          variants: [from, other].map((stock, index) => ({ stock, options: { Size: `S${index}` } })),
        });
        const code = `TIERS${serial++}`;
        await pricelist(
          [{ productId: id, compute: "percentage", percent: 10, minQuantity: floor, maxQuantity: ceiling }],
          { code },
        );
        const before = await pagesOf(id, code);
        const notices = await noticesOf(variants[0]!.id, from + change);
        const after = await pagesOf(id, code);
        for (const [index, { page, isClearedBy }] of before.entries()) {
          if (isClearedBy(notices)) continue;
          kept++;
          expect(after[index]!.page).toEqual(page);
        }
        await db().pricelist.deleteMany();
      },
    ),
    { numRuns: 80 },
  );
  expect(kept).toBeGreaterThan(30);
}, 120_000);
