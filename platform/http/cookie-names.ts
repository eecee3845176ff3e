import { keyFor, sha256 } from "../access/secrets";

export type CookieName = "cart" | "payment" | "pricelist" | "picked" | "session" | "site" | "language";

let mark: string | undefined;

/** Browsers share cookies between ports, so each shop on a machine marks its own. */
export function cookieName(name: string): string {
  return `caselot_${name}_${(mark ??= sha256(keyFor("cookie names")).slice(0, 6))}`;
}
