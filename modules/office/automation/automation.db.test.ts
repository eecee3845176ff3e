import { afterEach, beforeAll, expect, test } from "vitest";
import { getProduct, updateProduct } from "@/modules/goods/catalog/products";
import { viewThread } from "@/modules/office/conversations/view";
import { unsubscribe } from "@/modules/base/mail/unsubscribe";
import { updateOrder } from "@/modules/selling/orders/edit";
import { recordPayment } from "@/modules/selling/orders/pay";
import { webhooks } from "@/modules/office/webhooks/webhooks";
import { db } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { newAddress, user } from "@/testing/accounts";
import { checkOut, filledCart } from "@/testing/checkout";
import { product, refusal, staff } from "@/testing/shop";
import { isMet } from "./condition";
import { ruleLog, tryRule } from "./fire";
import { automationRules } from "./rules";
import type { RuleCondition } from "./shapes";
import { runRules, runTimedRules } from "./triggers";

let admin: Awaited<ReturnType<typeof user>>;
beforeAll(async () => void (admin = await user("admin")));
afterEach(() => db().automationRule.updateMany({ data: { active: false } }));

const ago = (minutes: number) => new Date(Date.now() - minutes * 60_000);
const set = (field: string, value: string) => ({ type: "set", field, value });
const rule = async (fields: object) =>
  (
    await automationRules.create(staff, {
      name: "Test",
      active: true,
      model: "product",
      actions: [set("brand", "Ours")],
      ...fields,
    })
  ).id;
const work = () => runDueJobs([runRules]).then(() => runTimedRules.run());
const outcomes = (id: number) =>
  work().then(async () => (await ruleLog(staff, id)).map(({ outcome }) => outcome));
const mailsTo = (recipient: string) =>
  work().then(() => db().mail.findMany({ where: { recipient }, orderBy: { id: "desc" } }));
const backdate = (id: number) => db().automationRule.update({ where: { id }, data: { updatedAt: ago(60) } });

async function switchOn(name: string) {
  const { id } = await db().automationRule.findFirstOrThrow({ where: { name } });
  await automationRules.update(staff, id, { active: true });
  return (await backdate(id)).id;
}

const situation = {
  old: { name: "Rose", listPrice: 12, cost: 3 },
  new: { name: "Rose", listPrice: 8, cost: 3, published: true, categoryId: null },
  changed: ["listPrice"],
  inserting: false,
  updating: true,
};

test("the ready-made rules start switched off", async () => {
  expect((await db().automationRule.findMany()).map(({ active }) => active)).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test.each([
  ["is", "name rose", "name ros"],
  ["is", "listPrice 8.00", "published false"],
  ["isNot", "categoryId 1", "categoryId "],
  ["above", "listPrice 7.5", "listPrice 8"],
  ["below", "listPrice 10", "categoryId 10"],
  ["contains", "name OS", "name x"],
  ["changed", "listPrice ", "name "],
  ["fellBelow", "listPrice 12", "cost 10"],
])("%s holds for %j, and not for %j", (operator, ...cases) => {
  const answers = cases.map((text) => {
    const [field, value] = text.split(" ");
    return isMet(
      { model: "product", conditions: [{ field, operator, value } as RuleCondition], expression: "" },
      situation,
    );
  });
  expect(answers).toEqual([true, false]);
});

test.each([
  'updating && !inserting && "listPrice" in changed',
  "new.listPrice < 10 && old.listPrice == 12",
  "new.listPrice < old.listPrice * 0.9 && 3 * new.cost / 2 == 4.5",
  "new.listPrice > new.cost * 2 && old.listPrice - 4 == new.listPrice",
  'new.categoryId == null && new.name.startsWith("R")',
])("%s", async (expression) => {
  await rule({ expression });
  expect(isMet({ model: "product", conditions: [], expression }, situation)).toBe(true);
});

test("a rule that cannot work is refused", async () => {
  for (const fields of [
    { expression: "new." },
    { expression: "1 + 1" },
    { expression: "process.exit()" },
    { actions: [set("listPrice", "0")] },
    { actions: [{ type: "mail", template: "reset" }] },
    { trigger: "timed", dateField: "id" },
  ])
    await refusal(rule(fields));
});

test("every action is done, and a trial does none", async () => {
  const { id: recordId } = await product();
  const userId = admin.id;
  // Its deliveries are counted in the queue, and never run.
  const hook = await webhooks.create(staff, { url: "https://hooks.invalid/shop" });
  const id = await rule({
    trigger: "changed",
    actions: [
      set("brand", "Ours"),
      { type: "assign", userId },
      { type: "follow", userId },
      { type: "activity", summary: "Check", days: 1 },
      { type: "mail", template: "alert", to: "shop" },
      { type: "webhook", webhookId: hook.id },
    ],
  });
  const state = async () => ({
    ...(await viewThread(staff, { model: "product", id: recordId })),
    brand: (await getProduct(staff, recordId)).brand,
    counts: [
      (await mailsTo(admin.email)).length,
      await db().webhookDelivery.count({ where: { event: "rule.fired" } }),
      await db().automationRun.count(),
    ],
  });
  const before = await state();
  expect((await tryRule(staff, id, { recordId })).outcome).toBe("done");
  expect(await state()).toEqual(before);
  await updateProduct(staff, recordId, { name: "Tulip" });
  await work();
  expect(await state()).toMatchObject({
    brand: "Ours",
    assigneeId: userId,
    followers: [{ userId }],
    activities: [{ summary: "Check" }],
    counts: [1, 1, 1],
  });
});

test("a rule fires once for an event, and sets off no rule", async () => {
  const ids = [await rule({}), await rule({ trigger: "changed", actions: [set("brand", "Theirs")] })];
  const { id } = await product();
  await work();
  const { eventKey: key } = await db().automationRun.findFirstOrThrow({ where: { ruleId: ids[0] } });
  await runRules.run({ ruleId: ids[0]!, events: [{ id, key, action: "created", before: {}, after: {} }] });
  expect([await outcomes(ids[0]!), await outcomes(ids[1]!)]).toEqual([["done"], []]);
});

test("a failing rule is logged and undone, and the save stands", async () => {
  const ids = [
    await rule({ actions: [set("brand", "Ours"), set("categoryId", "999")] }),
    await rule({ expression: "new.nothing > 1" }),
  ];
  const { id } = await product({ brand: "Mine" });
  for (const one of ids) expect(await outcomes(one)).toEqual(["failed"]);
  expect((await getProduct(staff, id)).brand).toBe("Mine");
});

test("a timed rule fires before or after a date, once, and leaves the past alone", async () => {
  const ids = [await product(), await product(), await product()].map(({ id }) => id);
  for (const [index, minutes] of [-10_000 + 5, 10_005, 20_000].entries())
    await db().product.update({ where: { id: ids[index] }, data: { createdAt: ago(minutes) } });
  for (const [index, minutes] of [-10_000, 10_000].entries()) {
    const { id } = await backdate(await rule({ trigger: "timed", minutes }));
    await work().then(work);
    expect(await ruleLog(staff, id)).toMatchObject([{ recordId: ids[index], outcome: "done" }]);
  }
});

test("abandoned cart: one reminder, also if the address came late, and none after unsubscribing", async () => {
  await switchOn("Abandoned cart");
  const email = newAddress();
  const { token } = await filledCart();
  const leave = (cart: string, minutes: number, choices = {}) =>
    db()
      .cart.update({ where: { token: cart }, data: { choices, updatedAt: ago(minutes) } })
      .then(() => mailsTo(email));
  expect(await leave(token, 260)).toEqual([]);
  expect(await leave(token, 200, { email })).toEqual([]);
  const [mail] = await leave(token, 250, { email });
  for (const link of [token, mail!.unsubscribeUrl]) expect(mail!.text).toContain(link);
  expect(await leave(token, 245, { email })).toHaveLength(1);
  await refusal(unsubscribe("forged"));
  await unsubscribe(mail!.unsubscribeUrl!.split("/").at(-1)!);
  expect(await leave((await filledCart()).token, 250, { email })).toHaveLength(1);
});

test("unpaid transfer: only those who still owe are reminded", async () => {
  const id = await switchOn("Unpaid transfer");
  const unpaid = await checkOut(await filledCart(), "transfer");
  const paid = await checkOut(await filledCart(), "transfer");
  await updateOrder(staff, paid.id, { paid: true });
  await db().order.updateMany({ data: { createdAt: ago(7205) } });
  const mails = await mailsTo(unpaid.placed.email);
  expect([mails.length, mails[0]!.subject]).toEqual([2, expect.stringContaining(unpaid.placed.number)]);
  expect(await ruleLog(staff, id)).toMatchObject([{ recordId: unpaid.id }]);
});

test("unpaid transfer: someone who has paid a part is asked only for the rest", async () => {
  await switchOn("Unpaid transfer");
  const { id, placed } = await checkOut(await filledCart(), "transfer");
  await recordPayment(staff, id, { amount: "1" });
  await db().order.update({ where: { id }, data: { createdAt: ago(7205) } });
  expect((await mailsTo(placed.email))[0]!.text).toContain("part of your payment");
});

test("low stock and large order: the shop is told once", async () => {
  const ids = [await switchOn("Low stock"), await switchOn("Large order")];
  const cart = await filledCart({ listPrice: "600" }, 2);
  const { placed } = await checkOut(cart, "transfer");
  await checkOut(await filledCart({ variants: [{ stock: 5 }] }), "transfer");
  for (const id of ids) expect(await outcomes(id)).toEqual(["done"]);
  expect((await mailsTo(admin.email)).map(({ subject }) => subject)).toEqual(
    expect.arrayContaining(["Low stock: Rose", `Large order: ${placed.number}`]),
  );
  expect((await viewThread(staff, { model: "product", id: cart.productId })).activities).toHaveLength(1);
});
