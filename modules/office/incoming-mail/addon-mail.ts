import { installedAddons } from "@/platform/addons/registry";
import type { ReadMail } from "./read-mail";

declare module "@/platform/addons/manifest" {
  interface Manifest {
    mail?: AddonMailRules;
  }
}

export type AddonMail = Pick<
  ReadMail,
  "sender" | "senderName" | "subject" | "text" | "headerId" | "files" | "isAutomatic"
> & {
  /** Set only for a user's own reply to a mail that was sent to them. */
  userId?: number | null;
  /** It answers a mail that was sent to one of the thread's readers, whatever address it comes from. */
  isInvited?: boolean;
};

/** How mail reaches an add-on's threads: by an alias, or as a reply. */
export interface AddonMailRules {
  aliases(): Promise<{ name: string; threadId: number }[]>;
  /** It runs in the transaction that stores the mail. False leaves the mail waiting for an administrator. */
  receive(threadId: number, mail: AddonMail): Promise<boolean>;
}

export interface AddonDestination extends Pick<AddonMail, "userId" | "isInvited"> {
  addon: string;
  threadId: number;
}

export async function addonAliases(): Promise<(AddonDestination & { name: string })[]> {
  const all = [];
  for (const { name: addon, mail } of await installedAddons((one) => one.mail))
    for (const alias of (await mail?.aliases()) ?? []) all.push({ ...alias, addon });
  return all;
}

export async function handToAddon(
  { addon, threadId, userId, isInvited }: AddonDestination,
  mail: ReadMail,
): Promise<boolean> {
  const [manifest] = await installedAddons(({ name }) => name === addon);
  return (await manifest?.mail?.receive(threadId, { ...mail, userId, isInvited })) ?? false;
}
