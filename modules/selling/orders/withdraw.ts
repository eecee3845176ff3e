import { z } from "zod";
import { mailShop } from "@/modules/base/mail/context";
import { type LineQuantity, portionsOf } from "@/modules/selling/books/wanted";
import type { Visit } from "@/modules/storefront/visits/visit";
import { systemActor } from "@/platform/access/access";
import { dayOf } from "@/platform/calendar/days";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { parseInput } from "@/platform/input/parse";
import type { Translator } from "@/platform/language/i18n";
import { Decimal, ZERO } from "@/platform/numbers/decimal";
import { announce } from "@/platform/records/changes";
import { cancelOrder } from "./cancel";
import { mailBuyer } from "./mail";
import type { Receipt } from "./receipt";
import { type OrderRecord, toOrderRecord } from "./record";
import { checkDecimals, linesText, returnableQuantities, withBuyersOrder } from "./return-requests";
import { booksOfOrder, findOrderRow, type OrderRow } from "./row";
import { lineQuantitiesInput } from "./step-input";
import { type WithdrawalPeriod, withdrawalPeriodOf } from "./withdrawal-period";

export const MAX_WITHDRAWALS = 20;

export const withdrawalInput = z.strictObject({
  lines: lineQuantitiesInput.optional().describe("All that is left, if this is left out"),
  earlierWithdrawals: z
    .number()
    .int()
    .optional()
    .describe("How many withdrawals the order had when the buyer looked, so that a repeat is refused"),
});

export interface WithdrawalOffer extends WithdrawalPeriod {
  /** By line: what has not shipped, and what the buyer has that no open return names. */
  quantities: Map<number, Decimal>;
}

/** How a withdrawal is carried out. */
export interface WithdrawalPlan {
  cancelled: LineQuantity[];
  toReturn: LineQuantity[];
}

/** What the buyer can withdraw from now. Null if there is nothing, or the period is over. */
export function withdrawalOfferOf({ site, now }: Visit, order: Receipt): WithdrawalOffer | null {
  const period = withdrawalPeriodOf(site, order);
  if (!period || (period.lastDay && dayOf(now, site.timeZone) > period.lastDay)) return null;
  if (order.withdrawals.length >= MAX_WITHDRAWALS) return null;
  const returnable = returnableQuantities(order);
  const quantities = order.lines
    .map(({ id, toShip }) => [id, (returnable.get(id) ?? ZERO).plus(toShip)] as const)
    .filter(([, quantity]) => quantity.gt(0));
  return quantities.length > 0 ? { ...period, quantities: new Map(quantities) } : null;
}

/** Units that have not shipped go first, so that nothing is sent out only to come back. */
function planWithdrawal(visit: Visit, row: OrderRow, input: unknown): WithdrawalPlan {
  const { lines: asked, earlierWithdrawals = row.withdrawals.length } = parseInput(withdrawalInput, input);
  if (earlierWithdrawals !== row.withdrawals.length) refuse("ALREADY_WITHDRAWN");
  const books = booksOfOrder(row);
  const order = toOrderRecord(row, books);
  const { quantities } = withdrawalOfferOf(visit, order) ?? refuse("WITHDRAWAL_CLOSED");
  const portions = portionsOf(books.goods, asked, ({ lineId }) => quantities.get(lineId) ?? ZERO);
  if (portions.length === 0) refuse("NOTHING_TO_SHIP");
  checkDecimals(order, asked ?? []);
  const plan: WithdrawalPlan = { cancelled: [], toReturn: [] };
  for (const { line, quantity } of portions) {
    const unshipped = Decimal.min(quantity, line.toShip);
    const shipped = quantity.minus(unshipped);
    if (unshipped.gt(0)) plan.cancelled.push({ lineId: line.lineId, quantity: unshipped.toFixed() });
    if (shipped.gt(0)) plan.toReturn.push({ lineId: line.lineId, quantity: shipped.toFixed() });
  }
  return plan;
}

function planText(t: Translator, order: OrderRecord, plan: WithdrawalPlan): string {
  return (["cancelled", "toReturn"] as const)
    .filter((part) => plan[part].length > 0)
    .map((part) => `${t(`withdrawal.${part}`)}\n${linesText(t, order, plan[part])}`)
    .join("\n\n");
}

async function acknowledge(
  { site }: Visit,
  order: OrderRecord,
  plan: WithdrawalPlan,
  at: Date,
): Promise<void> {
  await mailBuyer("withdrawal", order, undefined, ({ t }) => ({
    receivedAt: at.toLocaleString(order.language, {
      dateStyle: "long",
      timeStyle: "long",
      timeZone: site.timeZone,
    }),
    lines: planText(t, order, plan),
    hasReturn: plan.toReturn.length > 0,
  }));
  await mailShop(
    site,
    (t) => ({
      subject: t("mail.withdrawal.toShop", { number: order.number }),
      text: planText(t, order, plan),
    }),
    `/admin/orders/${order.id}`,
  );
}

/** What `withdrawFromOrder` would do, for the buyer to confirm. */
export async function previewWithdrawal(
  visit: Visit,
  token: string,
  input: unknown,
): Promise<WithdrawalPlan> {
  return planWithdrawal(visit, await findOrderRow({ token, siteId: visit.site.id }), input);
}

/** Cancels what has not shipped, opens a return for what has, and mails both sides. It pays no money back. */
export function withdrawFromOrder(visit: Visit, token: string, input: unknown = {}): Promise<Receipt> {
  return withBuyersOrder(visit, token, async (row) => {
    const plan = planWithdrawal(visit, row, input);
    const { cancelled, toReturn } = plan;
    const { createdAt } = await db().withdrawal.create({ data: { orderId: row.id, cancelled, toReturn } });
    if (toReturn.length > 0) {
      await db().return.create({
        data: { orderId: row.id, state: "requested", lines: toReturn, reason: "", isWithdrawal: true },
      });
    }
    await announce(visit.actor, {
      model: "order",
      id: row.id,
      before: { withdrawalCount: row.withdrawals.length },
      after: { withdrawalCount: row.withdrawals.length + 1 },
    });
    await acknowledge(visit, toOrderRecord(row), plan, createdAt);
    if (cancelled.length === 0) return toOrderRecord(await findOrderRow({ id: row.id }));
    return cancelOrder(systemActor("Withdrawal"), row.id, { lines: cancelled });
  });
}
