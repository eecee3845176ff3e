import { beforeAll, expect, test } from "vitest";
import { eraseCustomer, exportOwnData } from "@/modules/office/accounts/personal-data";
import { installAddon, uninstallAddon } from "@/modules/setup/addons/install";
import { getProduct } from "@/modules/goods/catalog/products";
import { refundOrder } from "@/modules/selling/orders/refund";
import { markOrderPaid } from "@/modules/selling/orders/pay";
import { db } from "@/platform/db/client";
import { randomToken } from "@/platform/access/secrets";
import { callRoute, workOffJobs } from "@/testing/addons";
import { refusal, staff } from "@/testing/shop";
import { customer } from "@/testing/trade";
import { accountsOf, ensureAccount, renewToken } from "./accounts";
import { releaseHolds } from "./holds";
import { entriesOf } from "./ledger";
import { saveAndApply } from "./life-cycle";
import { addPack } from "./packs";
import { creditOrder, settleOrder } from "./sales";
import { findServices, getService, renewKey, saveService } from "./services";

beforeAll(() => installAddon(staff, "credits"));

async function rpc(name: string, params: object) {
  const { result, error } = await (
    await callRoute("POST", `/iap/1/${name}`, JSON.stringify({ id: 1, params }))
  ).json();
  return error ? { error: error.data.name.split(".").at(-1), message: error.data.message } : result;
}

async function setUp(fields: object = {}) {
  const name = `sms${randomToken().toLowerCase()}`;
  const given = {
    name,
    label: "Texts",
    privacyUrl: "https://example.com/privacy",
    trial: 10,
    state: "live",
    ...fields,
  };
  const { id, secret: key } = await saveService(staff, null, given);
  const service = await getService(id);
  const buyer = await customer();
  await ensureAccount(service, buyer.id);
  const account = (await accountsOf(buyer.id))[0]!;
  return {
    service,
    buyer,
    account,
    key,
    hold: (credit: unknown, more: object = {}) =>
      rpc("authorize", { key, account_token: account.token, credit, ...more }),
    balance: (token = account.token) => rpc("balance", { account_token: token, service_name: name }),
    async buyPacks(quantity: number) {
      const { productId } = await addPack(staff, id, { name: "100 texts", price: 8, credits: 100 });
      return {
        productId,
        ...(await buyer.buy((await getProduct(staff, productId)).variants[0]!.id, quantity)),
      };
    },
  };
}

test("a hold counts against the balance, and the first word on it stands", async () => {
  const { hold, balance, key, account } = await setUp();
  const taken = await hold(6, { description: "Parcel", ttl: false });
  const dropped = await hold(0.1 + 0.2);
  expect(await balance()).toBe(3.7);
  expect(await rpc("capture", { key, token: taken, credit_to_capture: 6.01 })).toMatchObject({
    error: "UserError",
  });
  for (const [name, asked] of [
    ["capture", 2.5],
    ["capture", false],
    ["cancel", undefined],
  ] as const)
    expect(await rpc(name, { key, token: taken, credit_to_capture: asked })).toEqual({
      state: "captured",
      credit: 2.5,
    });
  for (const name of ["cancel", "cancel", "capture"])
    expect(await rpc(name, { key, token: dropped })).toEqual({ state: "cancelled", credit: 0 });
  expect(await rpc("capture", { key, token: await hold(1), credit_to_capture: 0 })).toEqual({
    state: "captured",
    credit: 0,
  });
  expect(await entriesOf(account.id, null)).toMatchObject([
    { amount: "-2.5", balance: "7.5", description: "Parcel" },
    { kind: "trial" },
  ]);
});

test("an expired hold frees its credits and takes none", async () => {
  const { hold, balance, key } = await setUp();
  const token = await hold(10, { ttl: 1e-9 });
  expect([await rpc("capture", { key, token }), await balance()]).toEqual([
    { state: "expired", credit: 0 },
    10,
  ]);
});

test("errors have the names that clients look for", async () => {
  const { hold, key, service, buyer, balance } = await setUp();
  const other = await setUp();
  const short = await hold(11);
  expect([short.error, JSON.parse(short.message)]).toMatchObject([
    "InsufficientCreditError",
    { credit: 11, url: "http://localhost:3000/my/credits" },
  ]);
  expect((await hold(1, { key: other.key })).error).toBe("InsufficientCreditError");
  expect((await rpc("capture", { key: other.key, token: await hold(1) })).error).toBe("UserError");
  for (const credit of [0, -1, "many", 1e30, null, {}]) expect((await hold(credit)).error).toBe("UserError");
  await renewToken(service, buyer.id);
  expect([(await hold(1)).error, await balance()]).toEqual(["InsufficientCreditError", 0]);
  await renewKey(staff, service.id);
  for (const wrong of [key, undefined, "", { toString: 1 }])
    expect((await hold(1, { key: wrong })).error).toBe("AccessError");
});

test("the sandbox's tokens work in test mode alone", async () => {
  const sandbox = await setUp({ state: "test" });
  const live = await setUp();
  const token = await sandbox.hold(5000, { account_token: "111111" });
  expect(await rpc("capture", { key: sandbox.key, token })).toEqual({ state: "captured", credit: 5000 });
  for (const [{ hold }, given] of [
    [sandbox, "000000"],
    [sandbox, "000111"],
    [live, "111111"],
  ] as const)
    expect((await hold(1, { account_token: given })).error).toBe("InsufficientCreditError");
});

test("100 simultaneous authorisations, each captured twice at once, never overdraw", async () => {
  const { hold, balance, key, account } = await setUp({ trial: 37 });
  const answers = await Promise.all(
    Array.from({ length: 100 }, async () => {
      const token = await hold(1);
      return token.error ?? (await Promise.all([1, 2].map(() => rpc("capture", { key, token }))))[1].state;
    }),
  );
  expect(answers.toSorted()).toEqual([
    ...Array(63).fill("InsufficientCreditError"),
    ...Array(37).fill("captured"),
  ]);
  expect([await balance(), (await entriesOf(account.id, null)).length]).toEqual([0, 38]);
});

test("a paid order credits once, and refunds take it back, even below zero", async () => {
  const { buyPacks, balance, hold, key } = await setUp({ trial: 0 });
  const order = await buyPacks(4);
  await workOffJobs();
  expect(await balance()).toBe(0);
  const { lines } = await markOrderPaid(staff, order.id);
  await Promise.all([workOffJobs(), creditOrder(order), creditOrder(order)]);
  expect(await balance()).toBe(400);
  await rpc("capture", { key, token: await hold(30) });
  const refunds = [
    [{ lines: [{ lineId: lines[0]!.id, quantity: 1 }] }, 270],
    [{ amount: "4" }, 220],
    [{}, -30],
  ] as const;
  for (const [refund, left] of refunds) {
    await refundOrder(staff, order.id, refund);
    await Promise.all([workOffJobs(), settleOrder(order), creditOrder(order)]);
    expect(await balance()).toBe(left);
  }
});

test("what test money bought goes when the service goes live, and closing it takes its packs off sale", async () => {
  const { buyPacks, balance, service } = await setUp({ state: "test" });
  const { id, productId } = await buyPacks(1);
  await db().order.update({ where: { id }, data: { isTest: true } });
  await markOrderPaid(staff, id);
  await workOffJobs();
  expect(await balance()).toBe(110);
  await saveAndApply(staff, service.id, { state: "live" });
  expect(await balance()).toBe(10);
  await saveAndApply(staff, service.id, { state: "closed" });
  expect((await getProduct(staff, productId)).published).toBe(false);
});

test("staff can free holds that a service has lost", async () => {
  const { hold, balance, key, account } = await setUp();
  const token = await hold(10);
  await releaseHolds(staff, account.id);
  expect([await rpc("capture", { key, token }), await balance()]).toEqual([
    { state: "cancelled", credit: 0 },
    10,
  ]);
});

test("the ledger cannot be rewritten, and outlives an erased customer, whose token dies", async () => {
  const { buyer, account, balance } = await setUp();
  await expect(db().$executeRaw`UPDATE addon_credits.entry SET amount = 0`).rejects.toThrow("append-only");
  await expect(db().$executeRaw`DELETE FROM addon_credits.entry`).rejects.toThrow("append-only");
  expect(await exportOwnData(await buyer.visit())).toMatchObject({ credits: [{ available: "10" }] });
  await eraseCustomer(staff, buyer.id);
  expect([await balance(), (await entriesOf(account.id, null)).length]).toEqual([0, 1]);
});

test("uninstalling waits for live services to close, and takes the packs off sale", async () => {
  const { productId } = await (await setUp()).buyPacks(1);
  expect(await refusal(uninstallAddon(staff, "credits"))).toMatchObject({ code: "ADDON_REFUSED" });
  for (const { id } of await findServices()) await saveService(staff, id, { state: "closed" });
  await uninstallAddon(staff, "credits");
  expect((await getProduct(staff, productId)).published).toBe(false);
  expect(await db().$queryRaw`SELECT 1 FROM pg_namespace WHERE nspname = 'addon_credits'`).toEqual([]);
});
