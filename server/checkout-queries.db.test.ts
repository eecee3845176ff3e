import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { updateSmtp } from "@/modules/base/mail/outbox";
import { taxes } from "@/modules/base/tax/taxes";
import { webhooks } from "@/modules/office/webhooks/webhooks";
import { setLineQuantity } from "@/modules/selling/cart/change";
import { saveChoices } from "@/modules/selling/cart/choices";
import { createCart, findOpenCart } from "@/modules/selling/cart/store";
import { viewCart } from "@/modules/selling/cart/view";
import { addressStepOf } from "@/modules/selling/checkout/address-step";
import { checkoutPaymentOptions } from "@/modules/selling/payments/providers";
import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { openVisit } from "@/modules/storefront/visits/visit";
import { checkoutTerms, placeOrderOnTerms } from "@/modules/website/legal/checkout";
import { type Actor, ANONYMOUS } from "@/platform/access/access";
import { watchWrites } from "@/platform/cache/watch";
import { db, sidePool } from "@/platform/db/client";
import { config } from "@/platform/runtime/config";
import { newAddress } from "@/testing/accounts";
import { workOffJobs } from "@/testing/addons";
import { listen } from "@/testing/api";
import { filledCart } from "@/testing/checkout";
import { buyer, countQueries, pricelist, product, staff } from "@/testing/shop";
import { company } from "@/testing/trade";
import { requestListener } from "./request";
import { router } from "./route";

const shop = await listen(requestListener(router(() => Promise.reject(new Error("No pages here")), null)));

async function api(method: string, path: string, sent?: object) {
  const response = await fetch(`${shop}/api/v1${path}`, { method, body: JSON.stringify(sent) });
  const body = await response.json();
  expect(body.error).toBeUndefined();
  return body;
}

/** Until it is stopped, requests use what the process remembers, as they do in a running shop. */
const startRemembering = () => watchWrites(sidePool().options.connectionString!);

describe("a guest's checkout through the API", () => {
  async function checkOut(variantId: number) {
    const { token } = await api("POST", "/carts", {});
    await api("POST", `/carts/${token}/lines`, { variantId, quantity: 2 });
    const place = () => api("POST", `/carts/${token}/checkout`, { ...buyer, email: newAddress() });
    return { placed: await place(), place };
  }

  test("takes 25 queries, and queues no job while there is no mail server", async () => {
    const { variantId } = await product({ variants: [{ stock: 100 }] });
    await workOffJobs();
    const watch = await startRemembering();
    try {
      await checkOut(variantId);
      expect(await countQueries(() => checkOut(variantId))).toBeLessThanOrEqual(25);
    } finally {
      await watch.stop();
    }
    expect(await db().$queryRaw`SELECT task_identifier FROM graphile_worker.jobs`).toEqual([]);
  });

  test("makes one customer of first orders that arrive together", async () => {
    const email = newAddress();
    const carts = await Promise.all([1, 2, 3, 4].map(() => filledCart()));
    await Promise.all(carts.map((cart) => cart.checkOut({ email })));
    const { id } = await db().customer.findUniqueOrThrow({ where: { email } });
    expect(await db().order.count({ where: { customerId: id } })).toBe(4);
    expect(await db().change.count({ where: { model: "customer", recordId: id } })).toBe(1);
  });

  test("answers with what it stored, and writes its history in order", async () => {
    const { variantId } = await product({ variants: [{ stock: 100 }] });
    const { placed, place } = await checkOut(variantId);
    expect(await place()).toEqual(placed);
    const history = await db().change.findMany({ orderBy: { id: "desc" }, take: 4 });
    expect(history.reverse().map(({ model, action }) => `${model} ${action}`)).toEqual([
      "customer created",
      "variant updated",
      "order created",
      "payment created",
    ]);
  });
});

const sent = { mails: 0, hooks: 0 };
const hookUrl = await listen((_request, response) => void response.end(String(++sent.hooks)));
const mailServer = new SMTPServer({
  disabledCommands: ["STARTTLS", "AUTH"],
  disableReverseLookup: true,
  onData: (stream, _session, done) => void stream.resume().on("end", () => done(null, String(++sent.mails))),
});
await once(mailServer.listen(0, "127.0.0.1"), "listening");
afterAll(() => void mailServer.close());

describe("a cart of 200 lines takes as many queries as one of 2", () => {
  const variantIds: number[] = [];
  let list: { id: number; code: string | null };

  beforeAll(async () => {
    const taxIds = [
      (await taxes.create(staff, { name: "Full", amount: "19" })).id,
      (await taxes.create(staff, { name: "Reduced", amount: "7" })).id,
    ];
    const tiers = [];
    for (let index = 0; index < 200; index++) {
      const { id, variantId } = await product({ taxIds: [taxIds[index % 2]], variants: [{ stock: 1000 }] });
      variantIds.push(variantId);
      tiers.push({ productId: id, minQuantity: 5, compute: "fixed", fixedPrice: "8" });
    }
    list = await pricelist(tiers);
    await promotions.create(staff, { name: "Spring", kind: "amount", amount: 5, maxUses: 1000 });
    await deliveryMethods.create(staff, { name: "Post" });
    config().allowPrivateDownloads = true;
    await webhooks.create(staff, { url: hookUrl, events: ["order.created", "payment.created"] });
    const { port } = mailServer.server.address() as AddressInfo;
    await updateSmtp(staff, { host: "127.0.0.1", port, security: "none", from: "shop@example.com" });
    await workOffJobs();
  });

  async function cartOf(actor: Actor, lines: number) {
    const { id, token } = await createCart(await openVisit(actor), { pricelistCode: list.code });
    const stored = await db().cartLine.createManyAndReturn({
      data: variantIds.slice(0, lines).map((variantId) => ({ cartId: id, variantId, quantity: 2 })),
    });
    return { token, lineId: stored[0]!.id };
  }

  /** The queue's own queries are left out, since how often its workers look for work varies. */
  async function countJobs() {
    const before = { ...sent };
    const waiting = await db().$queryRaw<
      unknown[]
    >`SELECT id FROM graphile_worker.jobs WHERE run_at <= now()`;
    const queries = await countQueries(workOffJobs, (sql) => !sql.includes('"graphile_worker"'));
    expect(sent).toEqual({ mails: before.mails + 1, hooks: before.hooks + 2 });
    return { jobs: waiting.length, queries };
  }

  async function expectOrder(token: string, lines: number) {
    const order = await db().order.findFirstOrThrow({
      where: { cart: { token } },
      include: { lines: { orderBy: { id: "asc" } }, promotionUses: true },
    });
    expect(order.lines.map(({ variantId }) => variantId)).toEqual(variantIds.slice(0, lines));
    expect(order.untaxed.toNumber()).toBe(6 * 8 + (lines - 1) * 2 * 10 - 5);
    expect(order.tax.gt(0)).toBe(true);
    expect(order.promotionUses).toHaveLength(1);
    expect(await db().stockMovement.count({ where: { orderId: order.id } })).toBe(lines);
    return order;
  }

  async function throughApi(lines: number) {
    const { token, lineId } = await cartOf(ANONYMOUS, lines);
    const path = `/carts/${token}`;
    const counts = {
      change: await countQueries(() => api("PATCH", `${path}/lines/${lineId}`, { quantity: 6 })),
      read: await countQueries(() => api("GET", path)),
      checkOut: await countQueries(() => api("POST", `${path}/checkout`, { ...buyer, email: newAddress() })),
      afterwards: await countJobs(),
    };
    await expectOrder(token, lines);
    return counts;
  }

  /** Makes the calls of the cart and checkout pages, and of their actions `updateLine` and `checkOut`. */
  async function throughStorefront(actor: Actor, lines: number, paymentProvider: string) {
    const { token, lineId } = await cartOf(actor, lines);
    const email = newAddress();
    const counts = {
      change: await countQueries(async () => {
        const visit = await openVisit(actor);
        const cart = await findOpenCart(visit, token);
        await setLineQuantity(visit, cart!.token, lineId, { quantity: 6 }, "correct");
      }),
      pages: await countQueries(async () => {
        const visit = await openVisit(actor);
        const cart = await viewCart(visit, (await findOpenCart(visit, token))!);
        const currency = { code: cart.currency, decimals: cart.currencyDecimals };
        await checkoutPaymentOptions(visit, { amount: cart.total, currency, country: cart.country });
        await addressStepOf(visit, cart.country);
        await checkoutTerms(visit);
      }),
      checkOut: await countQueries(async () => {
        const visit = await openVisit(actor);
        await saveChoices(visit, token, { email, country: "US" });
        const input = { email, address: { ...buyer.address, region: "OR" }, paymentProvider };
        await placeOrderOnTerms(visit, token, input, { checksAddresses: true });
      }),
      afterwards: await countJobs(),
    };
    expect((await expectOrder(token, lines)).isOnAccount).toBe(paymentProvider !== "transfer");
    return counts;
  }

  test("for a guest, through the API", async () => {
    expect(await throughApi(200)).toEqual(await throughApi(2));
  });

  test("for a guest, through the storefront", async () => {
    const measure = (lines: number) => throughStorefront(ANONYMOUS, lines, "transfer");
    expect(await measure(200)).toEqual(await measure(2));
  });

  test("for a company's buyer who orders on account", async () => {
    async function measure(lines: number) {
      const { clerk } = await company({ pricelistId: list.id, creditLimit: "100000" });
      return throughStorefront(clerk.actor, lines, "account");
    }
    expect(await measure(200)).toEqual(await measure(2));
  });
});
