import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { deleteProduct } from "@/modules/goods/catalog/products";
import { getVariant, updateVariant } from "@/modules/goods/catalog/variants";
import { createOrder } from "@/modules/selling/orders/create";
import { db, transaction } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import { unlessRefused } from "@/platform/errors/refusal";
import { countQueries, product, refusal, shopper, staff } from "@/testing/shop";
import { expectStockToAddUp } from "@/testing/stock";
import { stockHistory } from "./browse";
import { commitStock, releaseStock, returnStock, shipStock } from "./move";
import { createMovement } from "./movements";

afterEach(expectStockToAddUp);

const orderOf = (variantId: number, quantity: number) =>
  createOrder(staff, { email: "ada@example.com", lines: [{ variantId, quantity }] });

const move = (step: typeof shipStock, orderId: number, variantId: number, quantity: number) =>
  transaction(() => step(staff, orderId, [{ variantId, quantity: decimal(quantity), name: "Rose" }]));

async function figures(variantId: number) {
  const { onHand, committed, stock } = await getVariant(staff, variantId);
  return [onHand, committed, stock];
}

test("an order commits, ships, releases and returns, and each movement names it", async () => {
  const { variantId } = await product({ variants: [{ stock: 10 }] });
  const cart = await shopper();
  await cart.add(variantId, 6);
  await cart.checkOut();
  const { id, number } = await db().order.findFirstOrThrow({ where: { lines: { some: { variantId } } } });
  expect(await figures(variantId)).toEqual(["10", "6", "4"]);
  expect((await refusal(move(commitStock, id, variantId, 5))).code).toBe("OUT_OF_STOCK");
  await move(shipStock, id, variantId, 4);
  await move(releaseStock, id, variantId, 2);
  await move(returnStock, id, variantId, 1);
  expect(await figures(variantId)).toEqual(["7", "0", "7"]);
  expect((await stockHistory(staff, variantId, {})).movements).toMatchObject([
    { kind: "returned", change: "1", onHandAfter: "7", orderNumber: number },
    { kind: "released", change: "0", committedChange: "-2", onHandAfter: "6" },
    { kind: "shipped", change: "-4", committedChange: "-4", onHandAfter: "6" },
    { kind: "committed", committedChange: "6", orderNumber: number, actorName: "" },
    { kind: "counted", change: "10", source: "product", orderNumber: null, actorName: "Test" },
  ]);
});

test("an order placed while tracking was off cannot release another's units", async () => {
  const { variantId } = await product({ variants: [{ stock: 10 }] });
  const early = await orderOf(variantId, 4);
  await updateVariant(staff, variantId, { stock: null });
  const late = await orderOf(variantId, 3);
  await createMovement(staff, { variantId, count: 20 });
  await move(releaseStock, late.id, variantId, 3);
  expect(await figures(variantId)).toEqual(["20", "4", "16"]);
  await move(releaseStock, early.id, variantId, 4);
  expect(await figures(variantId)).toEqual(["20", "0", "20"]);
});

test("any sequence of steps agrees with a plain model", async () => {
  const untracked = await product();
  const orders = [await orderOf(untracked.variantId, 1), await orderOf(untracked.variantId, 1)];
  const step = fc.record({
    verb: fc.constantFrom("commit", "commit", "release", "ship", "return", "off", "set", "count", "add"),
    place: fc.nat(1),
    units: fc.integer({ min: 1, max: 8 }),
  });
  const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 14 }), async (steps) => {
    const { variantId } = await product({ variants: [{ stock: 10 }] });
    let available = 10 as number | null;
    const held = [0, 0];
    const committed = () => held[0]! + held[1]!;
    for (const { verb, place, units } of steps) {
      const run = (how: typeof shipStock) => unlessRefused(move(how, orders[place]!.id, variantId, units));
      if (verb === "commit") {
        await run(commitStock);
        if (available !== null && available >= units) {
          available -= units;
          held[place]! += units;
        }
      } else if (verb === "release" || verb === "ship") {
        await run(verb === "ship" ? shipStock : releaseStock);
        const given = Math.min(units, held[place]!);
        held[place]! -= given;
        if (verb === "release" && available !== null) available += given;
      } else if (verb === "return" || verb === "add") {
        await (verb === "add"
          ? unlessRefused(createMovement(staff, { variantId, change: units }))
          : run(returnStock));
        if (available !== null) available += units;
      } else if (verb === "count") {
        await createMovement(staff, { variantId, count: units });
        available = units - committed();
      } else {
        available = verb === "off" ? null : units;
        await updateVariant(staff, variantId, { stock: available });
      }
    }
    const onHand = available === null ? null : available + committed();
    expect(await figures(variantId)).toEqual(
      [onHand, committed(), available].map((n) => n?.toString() ?? null),
    );
  });
  await fc.assert(property, { numRuns: 25 });
});

test("a move costs as many queries for twenty variants as for two", async () => {
  const variants = Array.from({ length: 20 }, (_, size) => ({ options: { Size: `${size}` }, stock: 9 }));
  const { variantId, variantIds } = await product({ variants });
  const { id } = await orderOf(variantId, 1);
  const commit = (ids: number[]) => {
    const moves = ids.map((one) => ({ variantId: one, quantity: decimal(1), name: "Rose" }));
    return countQueries(() => transaction(() => commitStock(staff, id, moves)));
  };
  expect(await commit(variantIds)).toBe(await commit(variantIds.slice(0, 2)));
});

test("a movement cannot be edited or deleted, outlives its order, and goes with its variant", async () => {
  const { id, variantId } = await product({ variants: [{ stock: 10 }] });
  const order = await orderOf(variantId, 4);
  const where = { variantId };
  for (const data of [{ reason: "Other" }, { orderId: null }])
    await expect(db().stockMovement.updateMany({ where, data })).rejects.toThrow("cannot be changed");
  await expect(db().stockMovement.deleteMany({ where })).rejects.toThrow("cannot be changed");
  const backwards = { variantId, kind: "received", onHandChange: -1, source: "manual" } as const;
  await expect(db().stockMovement.create({ data: backwards })).rejects.toThrow("changes_fit_kind");
  await db().order.delete({ where: { id: order.id } });
  expect(await figures(variantId)).toEqual(["10", "0", "10"]);
  await expectStockToAddUp();
  await deleteProduct(staff, id);
  expect(await db().stockMovement.count({ where })).toBe(0);
});
