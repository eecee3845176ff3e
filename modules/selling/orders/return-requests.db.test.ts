import { expect, test } from "vitest";
import { openVisit } from "@/modules/storefront/visits/visit";
import { db } from "@/platform/db/client";
import { lastMail } from "@/testing/accounts";
import { product, refusal, staff } from "@/testing/shop";
import { customer } from "@/testing/trade";
import { browseOrders } from "./browse";
import { confirmOrder } from "./confirm";
import { getOrder } from "./read";
import { decideReturn, MAX_OPEN_RETURNS, requestReturn, withdrawReturn } from "./return-requests";
import { returnGoods } from "./returns";
import { shipOrder } from "./ship";

/** Twenty at 10.00, of which twelve have shipped. Requests come from a guest who has the link. */
async function partlyShipped() {
  const buyer = await customer();
  const { id } = await buyer.buy((await product()).variantId, 20);
  const { url, lines, number } = await confirmOrder(staff, id);
  const lineId = lines[0]!.id;
  await shipOrder(staff, id, { lines: [{ lineId, quantity: 12 }] });
  const token = url.split("/").at(-1)!;
  const guest = await openVisit({ kind: "anonymous" });
  const ask = async (quantity: number, reason = "Wilted") =>
    (await requestReturn(guest, token, { lines: [{ lineId, quantity }], reason })).returns.at(-1)!.id;
  const withdraw = (returnId: number) => withdrawReturn(guest, token, returnId);
  return { id, number, email: buyer.email, ask, withdraw };
}

const codeOf = async (work: Promise<unknown>) => (await refusal(work)).code;

test("a request is told to the shop, accepted with a message, and changes the books only when received", async () => {
  await db().site.updateMany({ data: { email: "shop@example.com" } });
  const { id, number, email, ask, withdraw } = await partlyShipped();
  const waiting = async () => (await browseOrders(staff, { task: "returnRequested", q: number })).total;
  const returnId = await ask(4);
  expect((await lastMail("shop@example.com"))!.text).toMatch(/4.*Wilted.*\/admin\/orders\//s);
  expect(await waiting()).toBe(1);

  const accepted = await decideReturn(staff, returnId, { state: "accepted", reply: "Use door 3." });
  expect(accepted.payable).toBe("200.00");
  expect(await lastMail(email)).toMatchObject({
    subject: expect.stringContaining("accepted"),
    text: expect.stringContaining("Use door 3."),
  });
  expect(await waiting()).toBe(0);

  expect((await returnGoods(staff, id, { returnId })).payable).toBe("160.00");
  expect(await codeOf(withdraw(returnId))).toBe("RETURN_CLOSED");
  expect(await codeOf(decideReturn(staff, returnId, { state: "declined" }))).toBe("RETURN_CLOSED");
  expect(await codeOf(ask(9))).toBe("TOO_LARGE");
});

test("open requests count against what the buyer has, until they are withdrawn or declined", async () => {
  const { id, email, ask, withdraw } = await partlyShipped();
  const outcomes = await Promise.allSettled([ask(8), ask(8)]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  await withdraw((await getOrder(staff, id)).returns[0]!.id);
  await decideReturn(staff, await ask(12), { state: "declined" });
  expect((await lastMail(email))!.subject).toContain("declined");
  await ask(12);
  expect((await getOrder(staff, id)).returns.map(({ state }) => state)).toEqual(["declined", "requested"]);
});

test("a request needs whole goods, a reason and its own order's link", async () => {
  const { ask } = await partlyShipped();
  expect(await codeOf(ask(0))).toBe("NOTHING_TO_SHIP");
  expect(await codeOf(ask(1.5))).toBe("TOO_MANY_DECIMALS");
  expect(await refusal(ask(1, " "))).toMatchObject({ code: "REQUIRED", field: "reason" });
  expect(await codeOf((await partlyShipped()).withdraw(await ask(1)))).toBe("NOT_FOUND");
});

test("requests are limited in number and in rate", async () => {
  const { ask } = await partlyShipped();
  for (let count = 0; count < MAX_OPEN_RETURNS; count++) await ask(1);
  for (let count = 0; count < 10; count++) expect(await codeOf(ask(1))).toBe("TOO_MANY_RETURNS");
  expect(await codeOf(ask(1))).toBe("RATE_LIMITED");
});
