import { z } from "zod";
import {
  type Actor,
  announce,
  at,
  browse,
  db,
  decimal,
  type Listed,
  type ListQuery,
  parseId,
  parseInput,
  type Person,
  Prisma,
  randomToken,
  refuse,
  requiredText,
  transaction,
} from "@/kit";
import { signedCredits } from "./amounts";
import { append, BALANCE, entriesOf, OPEN_HOLDS } from "./ledger";
import { getService, type Service } from "./services";

export interface Account {
  id: number;
  serviceId: number;
  customerId: number;
  customer: string;
  email: string;
  token: string;
  /** The balance, less what is held. Refunding prepaid credits that were already spent makes it negative. */
  available: string;
  held: string;
  holds: number;
}

const ACCOUNTS = Prisma.sql`addon_credits.account a JOIN "Customer" c ON c.id = a.customer_id`;

/** `where` is SQL over the account `a` and its customer `c`. */
export function findAccounts(where: Prisma.Sql, page: Prisma.Sql = Prisma.empty): Promise<Account[]> {
  return db().$queryRaw`
    SELECT a.id, a.service_id AS "serviceId", c.id AS "customerId", c.name AS customer, c.email, a.token,
      trim_scale(${BALANCE} - h.held)::text AS available, trim_scale(h.held)::text AS held, h.holds
    FROM ${ACCOUNTS}, LATERAL (SELECT coalesce(sum(amount), 0) AS held, count(*)::int AS holds FROM ${OPEN_HOLDS}) h
    WHERE ${where} ORDER BY a.id DESC ${page}`;
}

export function accountsOf(customerId: number): Promise<Account[]> {
  return findAccounts(Prisma.sql`c.id = ${customerId}`);
}

export async function getAccount(accountId: unknown): Promise<Account> {
  return (await findAccounts(Prisma.sql`a.id = ${parseId(accountId) ?? 0}`))[0] ?? refuse("NOT_FOUND");
}

export async function accountWithToken(service: Service, token: string): Promise<Account | undefined> {
  return (await findAccounts(Prisma.sql`a.service_id = ${service.id} AND a.token = ${token}`))[0];
}

export function browseAccounts(service: Service, query: ListQuery): Promise<Listed<Account>> {
  const matching = (tests: Prisma.Sql[]): Prisma.Sql =>
    Prisma.join([Prisma.sql`a.service_id = ${service.id}`, ...tests], " AND ");
  return browse<Prisma.Sql, Account>(query, {
    sorts: {},
    defaultSort: "",
    search: ({ contains }) => Prisma.sql`c.name || ' ' || c.email ILIKE ${`%${contains}%`}`,
    count: async ({ AND }) =>
      at(
        await db().$queryRaw<
          { count: number }[]
        >`SELECT count(*)::int FROM ${ACCOUNTS} WHERE ${matching(AND)}`,
        0,
      ).count,
    find: ({ where, skip, take }) =>
      findAccounts(matching(where.AND), Prisma.sql`LIMIT ${take} OFFSET ${skip}`),
  });
}

/** A new account starts with the prepaid credits that the service gives as a trial. */
export function ensureAccount(service: Service, customerId: number): Promise<number> {
  return transaction(async () => {
    const [made] = await db().$queryRaw<{ id: number }[]>`
      INSERT INTO addon_credits.account (service_id, customer_id, token) VALUES (${service.id}, ${customerId}, ${randomToken()})
      ON CONFLICT (customer_id, service_id) DO NOTHING RETURNING id`;
    if (made) await append(made.id, "trial", decimal(service.trial), "");
    return (
      made?.id ??
      at(await findAccounts(Prisma.sql`c.id = ${customerId} AND a.service_id = ${service.id}`), 0).id
    );
  });
}

export async function renewToken(service: Service, customerId: number): Promise<void> {
  await db().$executeRaw`
    UPDATE addon_credits.account SET token = ${randomToken()} WHERE service_id = ${service.id} AND customer_id = ${customerId}`;
}

/** A mistake is put right by a further entry, since none is ever changed. */
export function adjustAccount(actor: Actor, accountId: number, input: unknown): Promise<void> {
  const { amount, reason } = parseInput(
    z.strictObject({ amount: signedCredits, reason: requiredText(200) }),
    input,
  );
  return transaction(async () => {
    const account = await getAccount(accountId);
    await append(account.id, "adjustment", decimal(amount), reason);
    await announce(actor, { model: "creditAdjustment", id: account.id, before: null, after: { amount } });
  });
}

export async function exportAccounts(customer: Person): Promise<object[]> {
  const all = [];
  for (const account of await accountsOf(customer.id)) {
    const { label } = await getService(account.serviceId);
    all.push({ service: label, available: account.available, history: await entriesOf(account.id, null) });
  }
  return all;
}
