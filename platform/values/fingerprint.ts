import { createHash } from "node:crypto";

/** Tells whether a text has changed, without keeping a copy of it. */
export function fingerprint(text: string): string {
  return createHash("sha256").update(text.trim()).digest("hex").slice(0, 12);
}
