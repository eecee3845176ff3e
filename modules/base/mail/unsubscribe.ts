import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { sign, unsign } from "@/platform/access/secrets";

const PURPOSE = "unsubscribe";

export function unsubscribePath(email: string): string {
  return `/shop/unsubscribe/${Buffer.from(sign(PURPOSE, email)).toString("base64url")}`;
}

export function addressToUnsubscribe(token: string): string | null {
  return unsign(PURPOSE, Buffer.from(token, "base64url").toString());
}

export async function unsubscribe(token: string): Promise<void> {
  await db().unsubscribed.createMany({
    data: [{ email: addressToUnsubscribe(token) ?? refuse("NOT_FOUND") }],
    skipDuplicates: true,
  });
}

export async function isUnsubscribed(email: string): Promise<boolean> {
  return (await db().unsubscribed.count({ where: { email } })) > 0;
}
