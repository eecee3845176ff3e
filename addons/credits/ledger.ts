import { db, type Decimal, Prisma } from "@/kit";

export type EntryKind = "trial" | "purchase" | "refund" | "use" | "adjustment";

export interface Entry {
  id: string;
  at: Date;
  kind: EntryKind;
  description: string;
  amount: string;
  balance: string;
}

/** SQL for the balance of an account `a`. Each entry stores the running balance, so only the newest is read. */
export const BALANCE: Prisma.Sql = Prisma.sql`coalesce((SELECT balance FROM addon_credits.entry WHERE account_id = a.id ORDER BY id DESC LIMIT 1), 0)`;

/** Uses clock_timestamp(), not now(): the transaction may have waited a long time for the account's lock. */
export const OPEN_HOLDS: Prisma.Sql = Prisma.sql`addon_credits.hold WHERE account_id = a.id AND state = 'pending' AND expires_at > clock_timestamp()`;

/** Everything that reads a balance in order to change it takes this first. */
export async function lockAccount(accountId: number): Promise<void> {
  await db().$executeRaw`SELECT FROM addon_credits.account WHERE id = ${accountId} FOR NO KEY UPDATE`;
}

/** Call it in a transaction. */
export async function append(
  accountId: number,
  kind: EntryKind,
  amount: Decimal,
  description: string,
): Promise<void> {
  if (amount.isZero()) return;
  await lockAccount(accountId);
  await db().$executeRaw`
    INSERT INTO addon_credits.entry (account_id, kind, description, amount, balance)
    SELECT a.id, ${kind}, ${description}, ${amount.toFixed()}::numeric, ${BALANCE} + ${amount.toFixed()}::numeric
    FROM addon_credits.account a WHERE a.id = ${accountId}`;
}

/** The newest first. */
export function entriesOf(
  accountId: number,
  take: number | null,
  before: number | null = null,
): Promise<Entry[]> {
  return db().$queryRaw`
    SELECT e.id::text, at, kind, description, trim_scale(amount)::text AS amount, trim_scale(balance)::text AS balance
    FROM addon_credits.entry e WHERE account_id = ${accountId} AND (${before}::bigint IS NULL OR e.id < ${before}::bigint)
    ORDER BY e.id DESC LIMIT ${take}::int`;
}
