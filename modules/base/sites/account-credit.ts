import { db, Prisma } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import type { DecimalSource } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";

// This belongs to receivables. It stands this low because currencies, customers and companies ask it before a deletion.

export const DEBTOR_KINDS = ["company", "customer"] as const;

/** A company, or a customer for those of their orders that have no company. */
export interface Debtor {
  kind: (typeof DEBTOR_KINDS)[number];
  id: number;
}

/** What no order has taken of an account payment, and has not been paid back. */
export interface Unallotted {
  id: number;
  currency: string;
  decimals: number;
  amount: DecimalSource;
}

/**
 * Taken before the debtor's orders. It is a name rather than the company's row, because amending an order
 * locks that row after the order.
 */
export function lockDebtor({ kind, id }: Debtor): Promise<void> {
  return lockName(`debtor ${kind} ${id}`);
}

function findUnallotted(condition: Prisma.Sql): Promise<Unallotted[]> {
  return db().$queryRaw<Unallotted[]>`
    WITH chosen AS (SELECT * FROM "AccountPayment" WHERE ${condition}),
    moves AS (
      SELECT coalesce("sourceId", id) AS id, amount FROM chosen
      UNION ALL
      SELECT c.id, CASE p.operation WHEN 'reversal' THEN p.amount ELSE -p.amount END
      FROM chosen c JOIN "Payment" p ON p."accountPaymentId" = c.id)
    SELECT c.id, c.currency, c."currencyDecimals" AS decimals, sum(m.amount) AS amount
    FROM chosen c JOIN moves m USING (id)
    GROUP BY 1, 2, 3, c."paidOn" HAVING sum(m.amount) > 0 ORDER BY c."paidOn", c.id`;
}

/** Oldest first. */
export function unallottedOf({ kind, id }: Debtor): Promise<Unallotted[]> {
  return findUnallotted(
    kind === "company" ? Prisma.sql`"companyId" = ${id}` : Prisma.sql`"customerId" = ${id}`,
  );
}

/** Money that the shop owes must keep someone to send it to. */
export async function refuseWithCredit(debtor: Debtor, name: string): Promise<void> {
  await lockDebtor(debtor);
  if ((await unallottedOf(debtor)).length > 0) refuse("HAS_CREDIT", undefined, { name });
}

export async function refuseCurrencyWithCredit(currency: string): Promise<void> {
  if ((await findUnallotted(Prisma.sql`currency = ${currency}`)).length > 0) refuse("CURRENCY_HAS_CREDIT");
}
