import { expect, test } from "vitest";
import { updateProduct } from "@/modules/goods/catalog/products";
import { db } from "@/platform/db/client";
import { newAddress } from "@/testing/accounts";
import { guest, product, refusal, staff } from "@/testing/shop";
import { customer } from "@/testing/trade";
import { addList, findOwnList, isWished, ownLists, removeFromList, saveCartAsList, setWished } from "./lists";
import { requestStockAlert, sendStockAlerts } from "./stock-alerts";

test("a wish is kept once, ordered at its minimum, and can be taken back", async () => {
  const ada = await customer();
  const { variantId } = await product({ quantityRule: { min: 5 } });
  const draft = await product({ published: false });
  const visit = await ada.visit();
  await Promise.all([setWished(visit, variantId, true), setWished(visit, variantId, true)]);
  const lists = await ownLists(ada.actor);
  expect([lists, await isWished(ada.actor, variantId)]).toMatchObject([[{ name: "", lines: 1 }], true]);
  expect((await addList(visit, { preview: null }, lists[0]!.id)).total).toBe("50.00");
  expect((await refusal(setWished(visit, draft.variantId, true))).code).toBe("UNKNOWN_PRODUCT");
  await setWished(visit, variantId, false);
  expect(await isWished(ada.actor, variantId)).toBe(false);
});

test("a saved list outlives a product, and is its owner's alone", async () => {
  const ada = await customer();
  const bob = await customer();
  const kept = await product();
  const dropped = await product();
  for (const { variantId } of [kept, dropped]) await ada.add(variantId, 2);
  const id = await saveCartAsList(await ada.visit(), { name: "Weekly" });
  await updateProduct(staff, dropped.id, { published: false });
  expect(await findOwnList(await bob.visit(), id)).toBeNull();
  expect((await refusal(addList(await bob.visit(), { preview: null }, id))).code).toBe("NOT_FOUND");
  for (const variantId of [kept.variantId, null]) await removeFromList(bob.actor, id, variantId);
  expect((await addList(await ada.visit(), { token: await ada.token() }, id)).rows).toMatchObject([
    { outcome: { added: "2" } },
    { problem: { code: "NOT_FOR_SALE" } },
  ]);
  await removeFromList(ada.actor, id, null);
  expect(await ownLists(ada.actor)).toEqual([]);
});

test("back-in-stock mail waits until the minimum can be bought, and goes out once", async () => {
  const { id, variantId } = await product({ quantityRule: { min: 5 }, variants: [{ stock: 0 }] });
  const email = newAddress();
  for (let times = 0; times < 2; times++) await requestStockAlert(await guest(), { variantId, email });
  async function mailsAt(stock: number, published = true) {
    await updateProduct(staff, id, { published, variants: [{ id: variantId, stock }] });
    await sendStockAlerts.run();
    return db().mail.count({ where: { recipient: email } });
  }
  expect([await mailsAt(1), await mailsAt(5, false), await mailsAt(5), await mailsAt(9)]).toEqual([
    0, 0, 1, 1,
  ]);
});
