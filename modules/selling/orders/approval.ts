import { membersOf } from "@/modules/buyers/companies/companies";
import { managedCompany } from "@/modules/buyers/customers/terms";
import { queueMail } from "@/modules/base/mail/outbox";
import { mailContext } from "@/modules/base/mail/context";
import { siteById } from "@/modules/base/sites/shop";
import { type Actor, nameOf, systemActor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { formatMoney } from "@/platform/language/format";
import { refuse } from "@/platform/errors/refusal";
import { cancelOrder } from "./cancel";
import { confirmOrder } from "./confirm";
import { buyersDetails, mailConfirmation, mailDeclined } from "./mail";
import type { OrderRecord } from "./record";
import { lockedOrder } from "./row";
import { finishStep } from "./step";

/** Lets an order that is not paid online go ahead: at checkout, or once a manager has approved it. */
export async function releaseOrder(actor: Actor, order: OrderRecord): Promise<OrderRecord> {
  const confirmsItself = order.isOnAccount && order.state === "pending";
  const going = confirmsItself ? await confirmOrder(actor, order.id, { notify: false }) : order;
  await mailConfirmation(going);
  return going;
}

export async function askForApproval(order: OrderRecord): Promise<void> {
  const { t, origin } = await mailContext(await siteById(order.siteId), order.language);
  const values = {
    number: order.number,
    buyer: order.email,
    total: formatMoney(order.total, order.currency, order.language),
    url: `${origin}/my/orders/${order.id}`,
  };
  for (const { email: recipient, isManager } of await membersOf(order.companyId ?? 0)) {
    if (isManager)
      await queueMail({
        recipient,
        subject: t("mail.approval.subject", values),
        text: [t("mail.approval.text", values), buyersDetails(order, t)].filter(Boolean).join("\n\n"),
      });
  }
}

/**
 * A company's manager approves or declines an order. Declining frees its stock and lowers the company's
 * credit used.
 */
export function decideOrder(manager: Actor, orderId: number, approves: boolean): Promise<void> {
  return transaction(async () => {
    const company = await managedCompany(manager);
    // Only staff may confirm or cancel an order, so the system does it in the manager's name.
    const actor = systemActor(nameOf(manager));
    if (!(await db().order.count({ where: { id: orderId, companyId: company.id } }))) refuse("NOT_FOUND");
    const row = await lockedOrder(actor, orderId);
    if (!row.needsApproval) refuse("ALREADY_DECIDED");
    if (approves) await releaseOrder(actor, await finishStep(actor, row, { needsApproval: false }));
    else await mailDeclined(await cancelOrder(actor, orderId));
  });
}
