import { db, Prisma } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import type { DecimalSource } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";

// Account credit belongs to receivables. It is here because currencies, customers and companies check for it
// before a deletion, and may not import that module.

export const DEBTOR_KINDS = ["company", "customer"] as const;

/** Who owes for an order: its company, or its customer if it has no company. */
export interface Debtor {
  kind: (typeof DEBTOR_KINDS)[number];
  id: number;
}

/** The part of an account payment that has been neither applied to an order nor paid back. */
export interface Unallotted {
  id: number;
  currency: string;
  decimals: number;
  amount: DecimalSource;
}

/**
 * Take this lock before locking the debtor's orders. It is a named lock, not the company's row,
 * because amending an order locks that row after the order.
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

/** Refuses to remove a debtor who has account credit, since the shop still owes them that money. */
export async function refuseWithAccountCredit(debtor: Debtor, name: string): Promise<void> {
  await lockDebtor(debtor);
  if ((await unallottedOf(debtor)).length > 0) refuse("HAS_CREDIT", undefined, { name });
}

export async function refuseCurrencyWithAccountCredit(currency: string): Promise<void> {
  if ((await findUnallotted(Prisma.sql`currency = ${currency}`)).length > 0) refuse("CURRENCY_HAS_CREDIT");
}
