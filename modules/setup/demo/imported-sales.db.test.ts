import { expect, test } from "vitest";
import { cardsOf } from "@/modules/storefront/listing/cards";
import { db, transaction } from "@/platform/db/client";
import { lines, named, run } from "@/testing/imports";
import { guest, staff } from "@/testing/shop";
import { loadDemo } from "./load";
import { removeDemo } from "./remove";

test("sale prices that went on the demo's pricelist outlast the demo", async () => {
  await transaction(() => loadDemo(new Map()));
  await run(lines("Name,SKU,Price,Sale price", "Apron,A,20,15"));
  await removeDemo(staff);
  expect(await cardsOf(await guest(), [(await named("Apron")).id])).toMatchObject([{ price: "15.00" }]);
  expect(await db().priceRule.count()).toBe(1);
});
