import { createHmac } from "node:crypto";
import { distinct } from "@/platform/values/collections";
import { config } from "@/platform/runtime/config";
import { keyFor } from "@/platform/access/secrets";

/**
 * A token that identifies one sent mail and cannot be forged. It is in lower case, since mail servers often
 * fold addresses.
 */
export function mailToken(mailId: number): string {
  return `m${mailId}-${createHmac("sha256", keyFor("mail token")).update(String(mailId)).digest("hex").slice(0, 24)}`;
}

/** The mails that the valid tokens in a text name, in order. */
export function mailsNamedIn(text: string): number[] {
  const found = [...text.toLowerCase().matchAll(/\bm(\d{1,9})-[\da-f]{24}\b/g)].slice(0, 100);
  return distinct(found.flatMap(([token, id]) => (token === mailToken(Number(id)) ? [Number(id)] : [])));
}

export function headerIdOf(mailId: number): string {
  return `<${mailToken(mailId)}@${new URL(config().origin).hostname}>`;
}

export function withToken(address: string, mailId: number): string {
  return address.replace("@", `+${mailToken(mailId)}@`);
}
