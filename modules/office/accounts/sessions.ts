import type { Actor } from "@/platform/access/access";
import { db, type Row, transaction } from "@/platform/db/client";
import type { Job } from "@/platform/jobs/queue";
import { randomToken, sha256 } from "@/platform/access/secrets";

export const SESSION_DAYS = 30;
const CODE_WINDOW_MS = 10 * 60 * 1000;

export type UserActor = Extract<Actor, { kind: "user" }>;

export function actorOf({ id, name, role, customerId }: Row.User): UserActor {
  return { kind: "user", id, name, role, customerId };
}

function sessionEnd(): Date {
  return new Date(Date.now() + SESSION_DAYS * 86_400_000);
}

/** Gives the token that the browser's cookie carries. With a second factor, the session first waits for its code. */
export async function openSession(user: Row.User): Promise<string> {
  const token = randomToken();
  const needsCode = user.totpSecret !== null;
  const expiresAt = needsCode ? new Date(Date.now() + CODE_WINDOW_MS) : sessionEnd();
  await db().session.create({ data: { hash: sha256(token), userId: user.id, needsCode, expiresAt } });
  if (!needsCode) await db().user.update({ where: { id: user.id }, data: { lastSignInAt: new Date() } });
  return token;
}

export async function completeSession(token: string): Promise<void> {
  const data = { needsCode: false, expiresAt: sessionEnd(), user: { update: { lastSignInAt: new Date() } } };
  await transaction(() => db().session.update({ where: { hash: sha256(token) }, data }));
}

/** A new role or a disabled account counts at once: this is read on every request, or again after any such write. */
export async function findSession(
  token: string | undefined,
): Promise<{ user: Row.User; needsCode: boolean; expiresAt: Date } | null> {
  if (!token) return null;
  return db().session.findUnique({
    where: { hash: sha256(token), expiresAt: { gt: new Date() }, user: { disabled: false } },
    select: { user: true, needsCode: true, expiresAt: true },
  });
}

/** In a transaction, which ends only once every process's page cache has heard of it. */
export async function closeSession(token: string | undefined): Promise<void> {
  if (token) await transaction(() => db().session.deleteMany({ where: { hash: sha256(token) } }));
}

/** Signs a user out everywhere but in the session to `keep`, and voids the links that were mailed to them. */
export async function revokeAccess(userId: number, keep?: string): Promise<void> {
  await db().session.deleteMany({ where: { userId, hash: { not: sha256(keep ?? "") } } });
  await db().accountLink.deleteMany({ where: { userId } });
}

export const forgetExpiredAccess: Job<void> = {
  name: "forget_expired_access",
  schedule: "41 * * * *",
  async run() {
    const where = { expiresAt: { lt: new Date() } };
    await db().session.deleteMany({ where });
    await db().accountLink.deleteMany({ where });
  },
};
