import { z } from "zod";
import { type LineQuantity, lineQuantities, portionsOf } from "@/modules/selling/books/wanted";
import { mailShop } from "@/modules/base/mail/context";
import type { Visit } from "@/modules/storefront/visits/visit";
import { type Actor, authorize } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { db, type Prisma, transaction } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { type Decimal, decimal, ZERO } from "@/platform/numbers/decimal";
import type { Translator } from "@/platform/language/i18n";
import { textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { isToken } from "@/platform/access/secrets";
import { lineText, mailBuyer } from "./mail";
import { type Receipt, toReceipt } from "./receipt";
import { type OrderRecord, type ReturnRecord, toOrderRecord } from "./record";
import { isOpenReturn } from "./returns";
import { booksOfOrder, findOrderRow, lockedOrder, type OrderRow } from "./row";
import { lineQuantitiesInput } from "./step-input";

const REQUESTS: RateLimit = { name: "return", attempts: 20, minutes: 60 };
export const MAX_OPEN_RETURNS = 10;

/** Orders with a request that staff have yet to answer. */
export const RETURN_REQUESTED: Prisma.OrderWhereInput = { returns: { some: { state: "requested" } } };

export const returnRequestInput = z.strictObject({
  lines: lineQuantitiesInput,
  reason: textOrBlank(500).describe("Required"),
});

export const returnDecisionInput = z.strictObject({
  state: z.enum(["accepted", "declined"]),
  reply: textOrBlank(2000).describe("Mailed to the buyer, and shown on their order"),
});

/** What the buyer can still ask to send back, by line: what they have, less what open requests name. */
export function returnableQuantities(order: Pick<Receipt, "lines" | "returns">): Map<number, Decimal> {
  const left = new Map(order.lines.map(({ id, withBuyer }) => [id, decimal(withBuyer)]));
  for (const { lineId, quantity } of order.returns.filter(isOpenReturn).flatMap(({ lines }) => lines)) {
    left.set(lineId, (left.get(lineId) ?? ZERO).minus(quantity));
  }
  return new Map([...left].filter(([, quantity]) => quantity.gt(0)));
}

/** Refuses a fractional quantity of goods that are sold in whole units. */
export function checkDecimals(order: OrderRecord, asked: LineQuantity[]): void {
  const lines = new Map(order.lines.map((line) => [line.id, line]));
  asked.forEach(({ lineId, quantity }, index) => {
    const line = lines.get(lineId);
    if (!line) return;
    const sold = [line.quantity, line.withBuyer, line.terms.quantityRule?.step ?? 1];
    const places = Math.max(...sold.map((amount) => decimal(amount).decimalPlaces()));
    if (decimal(quantity).decimalPlaces() > places) {
      refuse("TOO_MANY_DECIMALS", `lines.${index}.quantity`, { places });
    }
  });
}

export function linesText(t: Translator, order: OrderRecord, asked: LineQuantity[]): string {
  const quantities = new Map(asked.map(({ lineId, quantity }) => [lineId, quantity]));
  return order.lines
    .flatMap((line) => {
      const quantity = quantities.get(line.id);
      return quantity ? [lineText(t, line, quantity)] : [];
    })
    .join("\n");
}

/** Puts the change in the order's history, without the buyer's own words, and gives the order as it now is. */
async function announceReturns(actor: Actor, before: OrderRow): Promise<OrderRecord> {
  const after = await findOrderRow({ id: before.id });
  const brief = ({ returns }: OrderRow): object => ({
    returns: returns.map(({ id, state }) => ({ id, state })),
  });
  await announce(actor, { model: "order", id: before.id, before: brief(before), after: brief(after) });
  return toOrderRecord(after);
}

/** Locks the order behind a buyer's link and runs the work. The link alone is permission, as it is for paying. */
export async function withBuyersOrder(
  { site }: Visit,
  token: string,
  work: (row: OrderRow) => Promise<OrderRecord>,
): Promise<Receipt> {
  if (!isToken(token)) refuse("NOT_FOUND");
  const found = await db().order.findUnique({ where: { token, siteId: site.id }, select: { id: true } });
  const { id } = found ?? refuse("NOT_FOUND");
  await spendAttempt(REQUESTS, token);
  return transaction(async () => {
    await lockRows("Order", [id]);
    return toReceipt(await work(await findOrderRow({ id })));
  });
}

function openRequest(order: OrderRecord, returnId: number): ReturnRecord {
  const request = order.returns.find(({ id }) => id === returnId) ?? refuse("NOT_FOUND");
  return isOpenReturn(request) ? request : refuse("RETURN_CLOSED");
}

/** The buyer asks to send goods back. The books change only when staff receive them. */
export async function requestReturn(visit: Visit, token: string, input: unknown): Promise<Receipt> {
  const { lines: asked, reason } = parseInput(returnRequestInput, input);
  return withBuyersOrder(visit, token, async (row) => {
    const books = booksOfOrder(row);
    const order = toOrderRecord(row, books);
    const returnable = returnableQuantities(order);
    const lines = lineQuantities(
      portionsOf(books.goods, asked, ({ lineId }) => returnable.get(lineId) ?? ZERO),
    );
    if (lines.length === 0) refuse("NOTHING_TO_SHIP");
    checkDecimals(order, asked);
    if (!reason) refuse("REQUIRED", "reason");
    if (order.returns.filter(isOpenReturn).length >= MAX_OPEN_RETURNS) {
      refuse("TOO_MANY_RETURNS", undefined, { max: MAX_OPEN_RETURNS });
    }
    await db().return.create({ data: { orderId: row.id, state: "requested", lines, reason } });
    await mailShop(
      visit.site,
      (t) => ({
        subject: t("mail.return.requested", { number: order.number }),
        text: `${linesText(t, order, lines)}\n\n${reason}`,
      }),
      `/admin/orders/${row.id}`,
    );
    return announceReturns(visit.actor, row);
  });
}

/** The buyer keeps the goods after all. A request is in no ledger, so it is simply removed. */
export function withdrawReturn(visit: Visit, token: string, returnId: number): Promise<Receipt> {
  return withBuyersOrder(visit, token, async (row) => {
    const order = toOrderRecord(row);
    const { lines } = openRequest(order, returnId);
    await db().return.delete({ where: { id: returnId } });
    await mailShop(
      visit.site,
      (t) => ({
        subject: t("mail.return.withdrawn", { number: order.number }),
        text: linesText(t, order, lines),
      }),
      `/admin/orders/${row.id}`,
    );
    return announceReturns(visit.actor, row);
  });
}

/** Staff accept or decline a request, and the buyer is mailed. One that was accepted can still be declined. */
export async function decideReturn(actor: Actor, returnId: number, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { state, reply } = parseInput(returnDecisionInput, input);
  return transaction(async () => {
    const { orderId } = (await db().return.findUnique({ where: { id: returnId } })) ?? refuse("NOT_FOUND");
    const row = await lockedOrder(actor, orderId);
    const order = toOrderRecord(row);
    const request = openRequest(order, returnId);
    if (request.state === state && request.reply === reply) return order;
    await db().return.update({ where: { id: returnId }, data: { state, reply } });
    await mailBuyer("returnDecision", order, undefined, ({ t }) => ({
      accepted: state === "accepted",
      lines: linesText(t, order, request.lines),
      reply,
    }));
    return announceReturns(actor, row);
  });
}

export function countReturnRequests(actor: Actor): Promise<number> {
  authorize(actor, "orders");
  return db().order.count({ where: RETURN_REQUESTED });
}
