import { expect, test } from "vitest";
import { updateNumberSeries } from "@/modules/base/numbering/series";
import { transaction } from "@/platform/db/client";
import { confirmedOrder } from "@/testing/orders";
import { staff } from "@/testing/shop";
import { loadDemo } from "./load";
import { removeDemo } from "./remove";

const orderNumber = async () => (await confirmedOrder(1)).placed.number;

test("once the demo is removed, orders start afresh, after the merchant's own, or where the merchant says", async () => {
  await transaction(() => loadDemo(new Map()));
  await removeDemo(staff);
  expect(await orderNumber()).toBe("S00001");

  await transaction(() => loadDemo(new Map()));
  await removeDemo(staff);
  expect(await orderNumber()).toBe("S00002");

  await transaction(() => loadDemo(new Map()));
  await updateNumberSeries(staff, { order: { next: 5000 } });
  await removeDemo(staff);
  expect(await orderNumber()).toBe("S05000");
});
