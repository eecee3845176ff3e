import { z } from "zod";
import { colleagueFor } from "@/modules/office/conversations/people";
import type { IncomingMailSettings } from "@/modules/base/mail/incoming-settings";
import { distinct } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { id, requiredText, text } from "@/platform/input/fields";
import { recordStore, type RecordStore } from "@/platform/records/records";
import { refuse } from "@/platform/errors/refusal";
import { addonAliases } from "./addon-mail";

export const ALIAS_POLICIES = ["everyone", "contacts", "followers"] as const;

export interface AliasFields {
  /** A whole address, or the part before the @. */
  name: string;
  policy: (typeof ALIAS_POLICIES)[number];
  topic: string;
  assigneeId: number | null;
  followerIds: number[];
}

export const aliasName: z.ZodString = requiredText(254)
  .toLowerCase()
  .regex(/^[\w.+-]+(@[\w.-]+)?$/);

/** By any alias but the one named, whether the shop's or an add-on's. */
export async function isAliasTaken(
  name: string,
  own: { aliasId?: number | null; threadId?: number },
): Promise<boolean> {
  return (
    (await db().mailAlias.count({ where: { name, id: { not: own.aliasId ?? 0 } } })) > 0 ||
    (await addonAliases()).some((alias) => alias.name === name && alias.threadId !== own.threadId)
  );
}

export const aliases: RecordStore<AliasFields> = recordStore<AliasFields>({
  table: "MailAlias",
  permission: "settings",
  blank: { name: "", policy: "everyone", topic: "", assigneeId: null, followerIds: [] },
  shape: {
    name: aliasName,
    policy: z.enum(ALIAS_POLICIES),
    topic: text(200),
    assigneeId: id.nullable(),
    followerIds: z.array(id).max(100),
  },
  required: ["name"],
  async check({ name, assigneeId, followerIds }, aliasId) {
    if (await isAliasTaken(name, { aliasId })) refuse("ALREADY_TAKEN", "name");
    if (assigneeId) await colleagueFor("submission", assigneeId, "assigneeId");
    for (const userId of followerIds) await colleagueFor("submission", userId, "followerIds");
  },
});

/** The first alias that a recipient names: by its whole address, or by its local part within the shop's domains. */
export function aliasFor<Alias extends { name: string }>(
  all: Alias[],
  recipients: string[],
  { domains, catchall }: Pick<IncomingMailSettings, "domains" | "catchall">,
): Alias | undefined {
  const ours = [...domains.toLowerCase().split(/[\s,@]+/), catchall.split("@")[1]].filter(Boolean);
  const names = recipients.flatMap((address) => {
    const [local = "", domain] = address.split("@");
    const bare = local.replace(/\+.*/, "");
    return [address, `${bare}@${domain}`, ...(ours.includes(domain) ? [local, bare] : [])];
  });
  return names.map((name) => all.find((alias) => alias.name === name)).find(Boolean);
}

/** A policy only keeps strangers out. Since From can be forged, passing it gives no other right. */
export async function isAdmitted(
  { policy, followerIds, assigneeId }: AliasFields,
  email: string,
): Promise<boolean> {
  if (policy === "everyone") return true;
  if (policy === "followers")
    return (
      (await db().user.count({ where: { email, id: { in: distinct([...followerIds, assigneeId]) } } })) > 0
    );
  return (
    (await db().customer.count({ where: { email } })) + (await db().user.count({ where: { email } })) > 0
  );
}
