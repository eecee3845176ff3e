import { z } from "zod";
import {
  type Actor,
  db,
  decimal,
  type Job,
  parseInput,
  randomToken,
  refuse,
  refuseWith,
  text,
  transaction,
} from "@/kit";
import { accountWithToken, getAccount } from "./accounts";
import { credits, SMALLEST, withoutFloatNoise } from "./amounts";
import { append, lockAccount } from "./ledger";
import type { Service } from "./services";

const MAX_OPEN_HOLDS = 10_000;
const USUAL_HOURS = 4320;
const MAX_HOURS = 8760;

/** In test mode: an account that does not exist, an empty one, and one that always has enough. */
const SANDBOX = new Map([
  ["000000", "0"],
  ["000111", "0"],
  ["111111", "1000000000000"],
]);

/** Odoo's clients send `false` for nothing. */
const absent = (given: unknown): unknown =>
  given === false || given === null ? undefined : withoutFloatNoise(given);

const authorization = z.object({
  account_token: text(200),
  credit: z.preprocess(withoutFloatNoise, credits(SMALLEST)),
  description: z.preprocess((given) => given || "", text(500)),
  ttl: z.preprocess((given) => given || USUAL_HOURS, z.number().positive().max(MAX_HOURS)),
});

const settlement = z.object({
  token: text(200),
  credit_to_capture: z.preprocess(absent, credits().optional()),
});

export interface Settled {
  state: "captured" | "cancelled" | "expired";
  /** The prepaid credits that were captured. */
  credit: string;
}

function sandboxBalance(service: Service, token: string): string | undefined {
  return service.state === "test" ? SANDBOX.get(token) : undefined;
}

/** Returns "0" for an unknown token, so that a caller cannot tell it from an empty account. */
export async function availableTo(service: Service, token: string): Promise<string> {
  return sandboxBalance(service, token) ?? (await accountWithToken(service, token))?.available ?? "0";
}

/** Returns the new hold's token or, if the balance is too low, the amounts available and wanted. */
export function authorizeHold(
  service: Service,
  input: unknown,
): Promise<{ token: string } | { available: string; wanted: string }> {
  const { account_token: accountToken, credit: wanted, description, ttl } = parseInput(authorization, input);
  if (service.state === "closed") refuseWith("credits", "closed");
  return transaction(async () => {
    const found = await accountWithToken(service, accountToken);
    if (found) await lockAccount(found.id);
    // Read again, now that nobody else can change it.
    const account = found && (await accountWithToken(service, accountToken));
    const available = account?.available ?? sandboxBalance(service, accountToken) ?? "0";
    if (decimal(available).lt(wanted)) return { available, wanted };
    if ((account?.holds ?? 0) >= MAX_OPEN_HOLDS) refuse("TOO_MANY", undefined, { max: MAX_OPEN_HOLDS });
    const token = randomToken();
    await db().$executeRaw`
      INSERT INTO addon_credits.hold (token, service_id, account_id, amount, description, expires_at)
      VALUES (${token}, ${service.id}, ${account?.id ?? null}, ${wanted}::numeric, ${description},
        clock_timestamp() + ${ttl}::float8 * interval '1 hour')`;
    return { token };
  });
}

interface Hold {
  accountId: number | null;
  amount: string;
  captured: string;
  description: string;
  state: Settled["state"] | "pending";
}

async function findHold(service: Service, token: string): Promise<Hold> {
  const [hold] = await db().$queryRaw<Hold[]>`
    SELECT account_id AS "accountId", trim_scale(amount)::text AS amount, trim_scale(captured)::text AS captured, description,
      CASE WHEN state = 'pending' AND expires_at <= clock_timestamp() THEN 'expired' ELSE state END AS state
    FROM addon_credits.hold WHERE token = ${token} AND service_id = ${service.id} FOR UPDATE`;
  return hold ?? refuseWith("credits", "unknownHold");
}

/** Captures or cancels a hold. Only the first call counts: a later one changes nothing and returns the same outcome. */
export function settleHold(
  service: Service,
  state: "captured" | "cancelled",
  input: unknown,
): Promise<Settled> {
  const { token, credit_to_capture: asked } = parseInput(settlement, input);
  return transaction(async () => {
    const { accountId } = await findHold(service, token);
    if (accountId) await lockAccount(accountId);
    // Read again: while we waited for the lock, it may have expired and its prepaid credits gone to another hold.
    const hold = await findHold(service, token);
    if (hold.state !== "pending") return { state: hold.state, credit: hold.captured };
    const captured = decimal(state === "cancelled" ? 0 : (asked ?? hold.amount));
    if (captured.gt(hold.amount))
      refuseWith("credits", "moreThanHeld", "credit_to_capture", { held: hold.amount });
    await db().$executeRaw`
      UPDATE addon_credits.hold SET state = ${state}, captured = ${captured.toFixed()}::numeric WHERE token = ${token}`;
    if (accountId) await append(accountId, "use", captured.negated(), hold.description);
    return { state, credit: captured.toFixed() };
  });
}

/** For a service that has lost track of its holds, which would otherwise last until they expire. */
export async function releaseHolds(_actor: Actor, accountId: number): Promise<void> {
  const account = await getAccount(accountId);
  await db()
    .$executeRaw`UPDATE addon_credits.hold SET state = 'cancelled' WHERE account_id = ${account.id} AND state = 'pending'`;
}

/** Deletes holds that expired long ago, only to save space. The ledger keeps what was captured. */
export const forgetOldHolds: Job<void> = {
  name: "credits_forget_holds",
  schedule: "47 3 * * *",
  run: async () =>
    void (await db()
      .$executeRaw`DELETE FROM addon_credits.hold WHERE expires_at < now() - interval '30 days'`),
};
