import { config } from "@/platform/runtime/config";
import { db, transaction, type Row } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { randomToken, sha256 } from "@/platform/access/secrets";

export type NewLink = Pick<Row.AccountLink, "purpose" | "email" | "name"> & {
  userId?: number;
  hours: number;
};

/** Only the token's hash is stored, so the URL that this returns cannot be recovered later. */
export async function issueLink(
  { hours, ...link }: NewLink,
  origin: string = config().origin,
): Promise<string> {
  const token = randomToken();
  await db().accountLink.create({
    data: { ...link, hash: sha256(token), expiresAt: new Date(Date.now() + hours * 3_600_000) },
  });
  return `${origin}/login/link/${token}`;
}

export async function hasAdministrator(): Promise<boolean> {
  return (
    (await db().user.findFirst({ where: { role: "admin", disabled: false }, select: { id: true } })) !== null
  );
}

/** Does not use the link up, since mail scanners open links before their readers do. */
export async function findLink(token: string): Promise<Row.AccountLink | null> {
  const link = await db().accountLink.findUnique({
    where: { hash: sha256(token), expiresAt: { gt: new Date() } },
  });
  return link?.purpose === "setup" && (await hasAdministrator()) ? null : link;
}

export async function spendLink(token: string): Promise<Row.AccountLink> {
  const link = await findLink(token);
  const { count } = await db().accountLink.deleteMany({ where: { hash: sha256(token) } });
  return link && count === 1 ? link : refuse("LINK_EXPIRED");
}

/** There is no default password. While a shop has no administrator, each start prints a way to make one. */
export function issueSetupLink(): Promise<string | null> {
  return transaction(async () => {
    await db().accountLink.deleteMany({ where: { purpose: "setup" } });
    return (await hasAdministrator())
      ? null
      : issueLink({ purpose: "setup", email: "", name: "", hours: 7 * 24 });
  });
}
