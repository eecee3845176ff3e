import { loadShop } from "@/modules/base/sites/shop";
import { today } from "@/platform/calendar/days";
import { db, Prisma } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { type Decimal, decimal, type DecimalSource, sum } from "@/platform/numbers/decimal";
import { formatMoney } from "@/platform/language/format";
import { moneyText, roundMoney } from "@/platform/numbers/money";
import { type Problem, refuse, refuseIfAny } from "@/platform/errors/refusal";

interface Owed {
  companyId: number;
  currency: string;
  amount: DecimalSource;
}

/** In the shop's currency at today's rates. Amounts in a currency with no rate are named instead of counted. */
async function inShopCurrency(rows: Owed[]): Promise<{ amount: Decimal; unrated: string | undefined }> {
  const { currency, rates } = await loadShop();
  const amounts = rows.flatMap((row) => {
    const rate = rates.get(row.currency);
    return rate ? [decimal(row.amount).div(rate)] : [];
  });
  return {
    amount: roundMoney(sum(amounts), currency.decimals),
    unrated: rows.find((row) => !rates.has(row.currency))?.currency,
  };
}

function debtsOf(companyIds: number[]): Promise<Owed[]> {
  return db().$queryRaw<Owed[]>`
    SELECT "companyId", currency, sum(debt) AS amount FROM "Order"
    WHERE "companyId" = ANY(${companyIds}::int[]) AND debt > 0 GROUP BY 1, 2`;
}

/**
 * Each company's credit used: what is due on its orders on account, and on whatever else has been shipped or
 * invoiced to it.
 */
export async function creditUsedBy(companyIds: number[]): Promise<Map<number, Decimal>> {
  const debts = await debtsOf(companyIds);
  const used = new Map<number, Decimal>();
  for (const id of companyIds) {
    used.set(id, (await inShopCurrency(debts.filter(({ companyId }) => companyId === id))).amount);
  }
  return used;
}

export async function creditUsed(companyId: number): Promise<Decimal> {
  return (await inShopCurrency(await debtsOf([companyId]))).amount;
}

/** What the company should have paid by now. Debts that staff have yet to confirm do not count. */
export async function amountOverdue(companyId: number): Promise<Decimal> {
  const rows = await db().$queryRaw<Owed[]>(Prisma.sql`
    SELECT o."companyId", o.currency, sum(p.open) AS amount
    FROM "Order" o JOIN "InvoicePart" p ON p."orderId" = o.id JOIN "Invoice" i ON i.id = p."invoiceId"
    WHERE o."companyId" = ${companyId} AND NOT o."needsReview" AND p.open > 0 AND i."dueDate" < ${today()}::date
    GROUP BY 1, 2`);
  return (await inShopCurrency(rows)).amount;
}

export interface OnAccount {
  companyId: number | null;
  language: string;
}

/**
 * Why the company may not order on account, or null if it may. `more` is added to its credit used, in the
 * shop's currency.
 */
export async function whyNotOnAccount(
  { companyId, language }: OnAccount,
  more: DecimalSource = 0,
): Promise<Problem | null> {
  const field = "paymentProvider";
  if (!companyId) refuse("PAYMENT_NOT_OFFERED", field);
  const { currency, stopsWhenOverdue } = await loadShop();
  const money = (amount: Decimal): string =>
    formatMoney(moneyText(amount, currency), currency.code, language);
  const { creditLimit } = await db().company.findUniqueOrThrow({ where: { id: companyId } });
  const used = await inShopCurrency(await debtsOf([companyId]));
  if (used.unrated) return { code: "MISSING_RATE", field, params: { currency: used.unrated } };
  const over = roundMoney(
    used.amount.plus(decimal(more)).minus(decimal(creditLimit ?? 0)),
    currency.decimals,
  );
  if (over.gt(0)) return { code: "CREDIT_LIMIT_EXCEEDED", field, params: { over: money(over) } };
  const overdue = stopsWhenOverdue ? await amountOverdue(companyId) : null;
  return overdue?.gt(0) ? { code: "ACCOUNT_OVERDUE", field, params: { overdue: money(overdue) } } : null;
}

/** Call this after writing an order on account. It locks the company, so that simultaneous orders count each other. */
export async function creditLimitProblem(order: OnAccount): Promise<Problem | null> {
  if (order.companyId) await lockRows("Company", [order.companyId]);
  return whyNotOnAccount(order);
}

export async function refuseOverCreditLimit(order: OnAccount): Promise<void> {
  const problem = await creditLimitProblem(order);
  refuseIfAny(problem ? [problem] : []);
}
