import { currencyOfOrder } from "@/modules/selling/orders/row";
import { type Debtor, lockDebtor } from "@/modules/base/sites/account-credit";
import { loadShopSettings } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { at, eachDespiteFailures, groupBy } from "@/platform/values/collections";
import { formatDay, fromDateColumn, today } from "@/platform/calendar/days";
import { db, type Prisma, transaction } from "@/platform/db/client";
import { sum } from "@/platform/numbers/decimal";
import { formatMoney } from "@/platform/language/format";
import type { Job } from "@/platform/jobs/queue";
import { moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { readAccount } from "./account";
import { contactOf, debtorOf, findDebtor, ordersOf } from "./debtor";
import { daysOverdue, type Debt, firstOrderOf } from "./debts";
import { mailDebtor } from "./mail";
import { overdueInvoices } from "./waiting";

async function overdueDebts(debtor: Debtor): Promise<Debt[]> {
  const { debts } = await readAccount(debtor);
  return debts.filter((debt) => !debt.needsReview && daysOverdue(debt, today()) > 0);
}

/** The debts must share a currency. */
function totalText(debts: Debt[], language: string): string {
  const currency = currencyOfOrder(firstOrderOf(at(debts, 0)));
  return formatMoney(moneyText(sum(debts.map(({ open }) => open)), currency), currency.code, language);
}

async function remind(debtor: Debtor, debts: Debt[]): Promise<{ email: string }> {
  await db().reminder.createMany({
    data: debts.flatMap((debt) =>
      debt.invoiceId ? { invoiceId: debt.invoiceId, daysOverdue: daysOverdue(debt, today()) } : [],
    ),
  });
  const byCurrency = [...groupBy(debts, (debt) => firstOrderOf(debt).currency).values()];
  return mailDebtor(
    "reminder",
    await findDebtor(debtor),
    await contactOf(debtor),
    ({ t, language, origin }) => {
      const lineOf = (debt: Debt): string => {
        const due = t("invoice.due", { date: formatDay(debt.dueDate ?? debt.date, language) });
        return `${debt.number} · ${due} · ${totalText([debt], language)}\n${origin}${debt.url}`;
      };
      return {
        lines: debts.map(lineOf).join("\n\n"),
        total: byCurrency.map((own) => totalText(own, language)).join(" + "),
      };
    },
  );
}

/** Mails the debtor all their overdue invoices now, whatever the schedule says. */
export async function sendReminder(actor: Actor, debtor: Debtor): Promise<{ email: string }> {
  authorize(actor, "orders");
  return transaction(async () => {
    await lockDebtor(debtor);
    const { name } = await findDebtor(debtor);
    const debts = await overdueDebts(debtor);
    return debts.length > 0 ? remind(debtor, debts) : refuse("NOTHING_OVERDUE", undefined, { name });
  });
}

/**
 * Debtors with an invoice that has passed a reminder day since its last reminder. Several missed days send
 * one reminder.
 */
async function debtorsToRemind(steps: number[], order?: Prisma.OrderWhereInput): Promise<Debtor[]> {
  const invoices = await db().invoice.findMany({
    where: { ...overdueInvoices(), order },
    select: {
      dueDate: true,
      reminders: { select: { daysOverdue: true } },
      order: { select: { companyId: true, customerId: true } },
    },
  });
  const debtors = invoices.flatMap(({ dueDate, reminders, order: buyer }) => {
    const days = daysOverdue({ dueDate: dueDate && fromDateColumn(dueDate) }, today());
    const last = Math.max(0, ...reminders.map((reminder) => reminder.daysOverdue));
    return (steps.some((step) => last < step && step <= days) && debtorOf(buyer)) || [];
  });
  return [...new Map(debtors.map((debtor) => [`${debtor.kind} ${debtor.id}`, debtor])).values()];
}

function remindOnSchedule(debtor: Debtor, steps: number[]): Promise<void> {
  return transaction(async () => {
    await lockDebtor(debtor);
    // Another run may have sent it while this one waited for the lock.
    if ((await debtorsToRemind(steps, ordersOf(debtor))).length === 0) return;
    const debts = await overdueDebts(debtor);
    if (debts.length > 0 && (await contactOf(debtor)).email) await remind(debtor, debts);
  });
}

export const sendDueReminders: Job<void> = {
  name: "send_due_reminders",
  schedule: "7 8 * * *",
  async run() {
    const { reminderDays } = await loadShopSettings();
    if (reminderDays.length === 0) return;
    await eachDespiteFailures(await debtorsToRemind(reminderDays), (debtor) =>
      remindOnSchedule(debtor, reminderDays),
    );
  },
};
